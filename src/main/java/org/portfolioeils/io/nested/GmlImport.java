package org.portfolioeils.io.nested;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.portfolioeils.io.nested.Tokens.Kind;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;

/**
 * Imports GML. JGraphT stumbles over exponents and ids that are strings, and silently drops an edge with a long id or a
 * missing end, so values reach it as small numbers, and incomplete nodes and edges are refused first.
 */
public final class GmlImport {
    private static final List<String> USED_KEYS = List.of("id", "label", "name", "source", "target");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*");
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(quot|amp|lt|gt|apos));");
    private static final Map<String, String> NAMED =
            Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");

    /** The graph is at depth 1, and what describes a node or an edge at depth 2. */
    private static final int ELEMENT_DEPTH = 2;

    private final Tokens tokens;
    private final Rewrite rewrite = new Rewrite();
    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> keys = new HashSet<>();
    private String element = "";
    private int graphs;

    private GmlImport(String text) {
        tokens = new Tokens(text, false);
    }

    /** Whether the text is keys and values up to the opening of a graph. */
    public static boolean recognizes(String head) {
        Tokens tokens = new Tokens(head, false);
        try {
            while (tokens.next() && tokens.kind() == Kind.WORD) {
                boolean graph = tokens.is("graph");
                if (tokens.next() && tokens.is("[")) {
                    return graph;
                }
            }
            return false;
        } catch (BadInput notGml) {
            return false;
        }
    }

    public static Drawing read(String text) throws IOException {
        Rewrite rewrite = new GmlImport(text).rewrite();
        Drawing drawing = new Drawing();
        Set<String> declared = new HashSet<>();
        Set<String> labeled = new HashSet<>();
        GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
        importer.addVertexConsumer(vertex -> {
            drawing.vertex(rewrite.word(vertex));
            if (!declared.add(rewrite.word(vertex))) {
                throw new IllegalArgumentException("two nodes have the id " + Quoting.cite(rewrite.word(vertex)));
            }
        });
        importer.addEdgeConsumer(edge -> drawing.edge(rewrite.word(edge.getFirst()), rewrite.word(edge.getSecond())));
        importer.addVertexAttributeConsumer((key, value) -> {
            String id = rewrite.word(key.getFirst());
            if (key.getSecond().equals("label")
                    ? labeled.add(id)
                    : key.getSecond().equals("name") && !labeled.contains(id)) {
                drawing.label(id, rewrite.word(value.getValue()));
            }
        });
        Importers.run(importer, rewrite.text(), "GML");
        if (drawing.vertexCount() > declared.size()) {
            throw new BadInput("an edge ends at an id that no node has");
        }
        return drawing;
    }

    private Rewrite rewrite() throws BadInput {
        while (tokens.next()) {
            if (tokens.is("]")) {
                close();
                continue;
            }
            if (tokens.kind() != Kind.WORD || !KEY.matcher(tokens.text()).matches()) {
                throw new BadInput(tokens.line(), "expected a key of GML, but found " + Quoting.cite(tokens.text()));
            }
            String key = tokens.text().toLowerCase(Locale.ROOT);
            if (tokens.next() && tokens.is("[")) {
                open(key);
            } else if (tokens.kind() == Kind.SYMBOL || tokens.kind() == Kind.END) {
                throw new BadInput(tokens.line(), "the key " + Quoting.cite(key) + " has no value");
            } else if (tokens.depth() == ELEMENT_DEPTH && USED_KEYS.contains(key)) {
                value(key);
            }
        }
        if (graphs == 0) {
            throw new BadInput("found no \"graph [\", so this is not GML");
        }
        return rewrite;
    }

    private void open(String key) throws BadInput {
        boolean graph = tokens.depth() == 1 && key.equals("graph");
        if (graph && ++graphs > 1) {
            throw new BadInput(tokens.line(), Importers.SEVERAL_GRAPHS);
        }
        boolean nodeOrEdge = key.equals("node") || key.equals("edge");
        if (nodeOrEdge && tokens.depth() != ELEMENT_DEPTH) {
            throw new BadInput(tokens.line(), "this " + key + " is not directly inside the graph; check the brackets");
        }
        if (tokens.depth() == ELEMENT_DEPTH) {
            element = key;
            keys.clear();
        }
        rewrite.append(graph || nodeOrEdge ? key + " [" : "other [", tokens.line());
    }

    private void value(String key) throws BadInput {
        if (!keys.add(key) && !key.equals("label") && !key.equals("name")) {
            throw new BadInput(tokens.line(), "the key " + Quoting.cite(key) + " appears twice");
        }
        String value = ENTITY.matcher(tokens.text().replace("\\\"", "\"")).replaceAll(GmlImport::character);
        rewrite.append(key + " " + aliases.computeIfAbsent(value, rewrite::alias), tokens.line());
    }

    private void close() throws BadInput {
        if (tokens.depth() == ELEMENT_DEPTH - 1) {
            if (element.equals("node") && !keys.contains("id")) {
                throw new BadInput(tokens.line(), "a node has no id");
            }
            if (element.equals("edge") && !keys.containsAll(List.of("source", "target"))) {
                throw new BadInput(tokens.line(), "an edge lacks its source or its target");
            }
        }
        rewrite.append("]", tokens.line());
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), "");
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Matcher.quoteReplacement(Character.toString(code));
    }
}
