package org.portfolioeils.io.nested;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** A first pass over GraphML, which refuses what is unsafe or would be misread, and finds the labels that yEd draws. */
final class GraphMlSurvey extends DefaultHandler {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private final Map<String, String> drawnLabels = new HashMap<>();
    private final StringBuilder label = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private String node = "";
    private boolean inLabel;
    private int depth;
    private int graphs;
    private long edges;

    private GraphMlSurvey() {}

    static GraphMlSurvey of(String document) throws IOException {
        GraphMlSurvey survey = new GraphMlSurvey();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(NO_DOCTYPE, true);
            factory.newSAXParser().parse(new InputSource(new StringReader(document)), survey);
        } catch (SAXParseException e) {
            String reason = String.valueOf(e.getMessage()).contains(NO_DOCTYPE)
                    ? "a DOCTYPE that declares entities is not allowed"
                    : "this is not well-formed XML: " + e.getMessage();
            throw new BadInput(e.getLineNumber(), reason, e);
        } catch (SAXException e) {
            throw e.getCause() instanceof BadInput bad ? bad : new BadInput(0, "this is not well-formed XML", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be secured", e);
        }
        if (survey.graphs == 0) {
            throw new BadInput("the file has no <graph> element");
        }
        return survey;
    }

    Map<String, String> drawnLabels() {
        return drawnLabels;
    }

    long edges() {
        return edges;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        try {
            open(name, attributes);
        } catch (BadInput e) {
            throw new SAXException(e);
        }
    }

    private void open(String name, Attributes attributes) throws BadInput {
        int line = locator.getLineNumber();
        // One level early, so that this message comes before that of a newer JDK's own limit.
        Limit.NESTING.check(++depth + 1, line);
        if (depth == 1 && !name.equals("graphml")) {
            throw new BadInput(
                    line, "expected GraphML, but the document starts with the element " + Quoting.cite(name));
        }
        if (depth == 2 && name.equals("graph") && ++graphs > 1) {
            throw new BadInput(line, Importers.SEVERAL_GRAPHS);
        }
        switch (name) {
            case "hyperedge" ->
                throw new BadInput(line, "hyperedges are not supported; list them in the cliques format");
            case "node" -> node = Objects.requireNonNullElse(attributes.getValue("id"), "");
            case "edge" -> edges++;
            default -> {}
        }
        inLabel = name.equals("NodeLabel");
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (inLabel) {
            label.append(text, start, length);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        depth--;
        inLabel = false;
        if (name.equals("NodeLabel")) {
            drawnLabels.putIfAbsent(node, label.toString());
            label.setLength(0);
        }
    }
}
