package org.portfolioeils.io.nested;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.portfolioeils.io.text.BadInput;

/** Imports GraphML. JGraphT's parser would fetch external entities, so it never sees a document type declaration. */
public final class GraphMlImport {
    /** Other XML and HTML pages count too: they are better refused here than read as lists of edges. */
    private static final Pattern START = Pattern.compile("(?i)\\s*<(\\?xml|!--|!doctype|html|(\\w+:)?graphml)");

    /** A declaration that only points to a DTD says nothing about the graph. */
    private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^>\\[]{0,500}>");

    private GraphMlImport() {}

    /** Whether the text starts as an XML document does. */
    public static boolean recognizes(String head) {
        return START.matcher(head).lookingAt();
    }

    public static Drawing read(String text) throws IOException {
        String document = PLAIN_DOCTYPE.matcher(text.stripLeading()).replaceFirst("");
        GraphMlSurvey survey = GraphMlSurvey.of(document);
        Drawing drawing = new Drawing();
        survey.drawnLabels().forEach(drawing::label);
        Set<String> labeled = new HashSet<>();
        GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        importer.addVertexConsumer(drawing::vertex);
        importer.addEdgeConsumer(edge -> drawing.edge(edge.getFirst(), edge.getSecond()));
        importer.addVertexAttributeConsumer((key, value) -> {
            String id = key.getFirst();
            boolean label = key.getSecond().equalsIgnoreCase("label");
            if (label ? labeled.add(id) : key.getSecond().equalsIgnoreCase("name") && !labeled.contains(id)) {
                drawing.label(id, value.getValue());
            }
        });
        Importers.run(importer, document, "GraphML");
        if (drawing.edgeCount() < survey.edges()) {
            throw new BadInput("the file has edges but no nodes");
        }
        return drawing;
    }
}
