package org.portfolioeils.io.nested;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.portfolioeils.io.nested.Tokens.Kind;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;

/**
 * Imports DOT. In {@code a -- {b c}} JGraphT loses the edges to vertices that it has seen before, so each mention of a
 * name reaches it as a new number. That also spares it the names that its lexer does not know.
 */
public final class DotImport {
    private static final List<String> KEYWORDS = List.of("strict", "graph", "digraph", "subgraph", "node", "edge");
    private static final Pattern ID = Pattern.compile("[\\w.\\P{ASCII}]+|-[\\d.]+");

    private final Tokens tokens;
    private final Rewrite rewrite = new Rewrite();

    private DotImport(String text) {
        tokens = new Tokens(text, true);
    }

    /** Whether the text starts as a DOT file does. */
    public static boolean recognizes(String head) {
        Tokens tokens = new Tokens(head, true);
        try {
            if (tokens.next() && tokens.is("strict")) {
                tokens.next();
            }
            boolean graph = tokens.is("graph") || tokens.is("digraph");
            return graph && tokens.next() && (tokens.is("{") || (tokens.next() && tokens.is("{")));
        } catch (BadInput notDot) {
            return false;
        }
    }

    public static Drawing read(String text) throws IOException {
        Rewrite rewrite = new DotImport(text).rewrite();
        Drawing drawing = new Drawing();
        DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
        importer.addVertexConsumer(vertex -> drawing.vertex(rewrite.word(vertex)));
        importer.addEdgeConsumer(edge -> drawing.edge(rewrite.word(edge.getFirst()), rewrite.word(edge.getSecond())));
        importer.addVertexAttributeConsumer((key, value) -> {
            if (key.getSecond().equals("label")) {
                String id = rewrite.word(key.getFirst());
                drawing.label(
                        id,
                        rewrite.word(value.getValue())
                                .replaceAll("\\\\[nlr]", " ")
                                .replace("\\N", id));
            }
        });
        Importers.run(importer, rewrite.text(), "DOT");
        return drawing;
    }

    private Rewrite rewrite() throws BadInput {
        boolean afterKeyword = false;
        boolean closed = false;
        tokens.next();
        while (tokens.kind() != Kind.END) {
            long line = tokens.line();
            boolean keyword = KEYWORDS.stream().anyMatch(tokens::is);
            if (closed && !tokens.is(";")) {
                throw new BadInput(line, keyword ? Importers.SEVERAL_GRAPHS : "text follows the end of the graph");
            }
            if (tokens.is("[")) {
                String label = attributeLabel();
                // A default label is the same for many vertices, and so names none of them.
                rewrite.append(
                        afterKeyword || label.isEmpty() ? "[other=0]" : "[label=" + rewrite.alias(label) + "]", line);
                continue;
            }
            afterKeyword = keyword;
            if (keyword || tokens.kind() == Kind.SYMBOL) {
                rewrite.append(closed ? "" : tokens.text(), line);
                closed |= tokens.is("}") && tokens.depth() == 0;
                tokens.next();
            } else {
                rewrite.append(rewrite.alias(name()), line);
            }
        }
        return rewrite;
    }

    /** Takes a list of attributes, and returns its plain label or "". */
    private String attributeLabel() throws BadInput {
        String label = "";
        String key = "";
        tokens.next();
        while (!tokens.is("]")) {
            if (tokens.is("=") && tokens.next() && tokens.kind() != Kind.SYMBOL) {
                boolean plain = tokens.kind() != Kind.HTML;
                String value = joinedText();
                label = key.equals("label") && plain ? value : label;
            } else if (tokens.kind() != Kind.SYMBOL || tokens.is(",") || tokens.is(";")) {
                key = joinedText();
            } else {
                throw new BadInput(tokens.line(), "unexpected " + Quoting.cite(tokens.text()) + " among attributes");
            }
        }
        tokens.next();
        return label;
    }

    private String name() throws BadInput {
        if (tokens.kind() == Kind.WORD && !ID.matcher(tokens.text()).matches()) {
            throw new BadInput(tokens.line(), "DOT needs quotes around the name " + Quoting.cite(tokens.text()));
        }
        return joinedText();
    }

    /** Takes a token, or strings that are joined with plus signs. */
    private String joinedText() throws BadInput {
        StringBuilder joined = new StringBuilder();
        do {
            joined.append(tokens.text().replace("\\\"", "\"").replace("\\\n", ""));
        } while (tokens.next() && tokens.is("+") && tokens.next());
        return joined.toString();
    }
}
