package org.portfolioeils.io.table.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.source.Literal.Mapping;
import org.portfolioeils.io.table.source.Literal.Scalar;
import org.portfolioeils.io.table.source.Literal.Sequence;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** A graph as an object with nodes and links, as NetworkX, D3, vis.js and Cytoscape write it. Each link is a row. */
final class NodeLink {
    private static final String[] NODES = {"nodes", "vertices"};
    private static final String[] LINKS = {"links", "edges", "conflicts", "adjacency"};

    /** The name of each node by its id, in the order of the file. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final Remarks remarks;
    private List<String> ids = List.of();
    private boolean byPosition;

    private NodeLink(Remarks remarks) {
        this.remarks = remarks;
    }

    static boolean matches(Mapping graph) {
        return graph.find(LINKS).orElse(null) instanceof Sequence links
                && links.items().stream().noneMatch(Scalar.class::isInstance)
                && (graph.find(NODES).isPresent() || !links.items().isEmpty());
    }

    static Table open(Mapping graph, Remarks remarks) throws IOException {
        NodeLink reader = new NodeLink(remarks);
        Optional<Literal> nodes =
                graph.find(NODES).filter(value -> !(value instanceof Scalar)).or(() -> listOfEnds(graph));
        if (nodes.isPresent()) {
            reader.readNodes(nodes.get());
        } else if (graph.find("nodes", "vertices", "n").isPresent()) {
            remarks.warn("ignored the number of vertices; list those without a conflict under \"nodes\"");
        }
        List<Literal> links = LiteralRows.items(graph.find(LINKS).orElseThrow());
        boolean adjacency = graph.find(LINKS).equals(graph.find("adjacency"));
        List<Row> rows = reader.rows(adjacency ? reader.pairs(links) : links);
        remarks.note("nodes and links");
        return Table.of(rows, Table.Kind.TITLED, List.copyOf(reader.names.values()));
    }

    /** The nodes under any other key, such as "people": a list that has an end of the first link. */
    private static Optional<Literal> listOfEnds(Mapping graph) {
        Literal links = graph.find(LINKS).orElseThrow();
        List<String> ends = LiteralRows.items(links).stream()
                .limit(1)
                .flatMap(link -> LiteralRows.items(link).stream())
                .map(Literal::name)
                .toList();
        return graph.members().values().stream()
                .filter(member -> member instanceof Sequence list
                        && !member.equals(links)
                        && list.items().stream().map(Literal::name).anyMatch(ends::contains))
                .findFirst();
    }

    private void readNodes(Literal nodes) throws BadInput {
        List<String> keys =
                nodes instanceof Mapping byId ? List.copyOf(byId.members().keySet()) : List.of();
        for (Literal node : LiteralRows.items(nodes)) {
            Mapping fields = node instanceof Mapping ? LiteralRows.fields(node) : new Mapping(1, Map.of("id", node));
            String id = keys.isEmpty()
                    ? fields.find("id", "key", "name", "label")
                            .map(Literal::name)
                            .orElse(Integer.toString(names.size()))
                    : keys.get(names.size());
            String label = fields.find("label", "name").map(Literal::name).orElse("");
            if (names.put(id, label.isEmpty() ? id : label) != null) {
                throw new BadInput(node.line(), "two nodes have the id " + Quoting.cite(id));
            }
        }
        if (new HashSet<>(names.values()).size() < names.size()) {
            names.replaceAll((id, label) -> id);
            remarks.note("named by id, as labels repeat");
        }
        ids = List.copyOf(names.keySet());
    }

    /** NetworkX's adjacency data has a list of neighbors for each node. */
    private List<Literal> pairs(List<Literal> lists) throws BadInput {
        if (lists.size() != ids.size()) {
            throw new BadInput("there are " + ids.size() + " nodes, but " + lists.size() + " lists of neighbors");
        }
        List<Literal> pairs = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            for (Literal neighbor : LiteralRows.items(lists.get(i))) {
                long line = neighbor.line();
                pairs.add(new Sequence(line, List.of(new Scalar(line, ids.get(i)), neighbor), true));
            }
        }
        return pairs;
    }

    private List<Row> rows(List<Literal> links) throws BadInput {
        List<Mapping> ends = new ArrayList<>();
        for (Literal link : links) {
            ends.add(withEndsFirst(link));
        }
        // Older D3 files point to nodes by their place in the list.
        byPosition = ends.stream().anyMatch(link -> !names.containsKey(end(link, "source")))
                && ends.stream().allMatch(link -> isPosition(end(link, "source")) && isPosition(end(link, "target")))
                && ids.stream().noneMatch(Cells::isDigits);
        for (Mapping link : ends) {
            for (String key : List.of("source", "target")) {
                link.members().put(key, new Scalar(link.line(), name(end(link, key), link.line())));
            }
        }
        return ends.isEmpty() ? List.of() : LiteralRows.records(List.copyOf(ends));
    }

    private static Mapping withEndsFirst(Literal link) throws BadInput {
        Map<String, Literal> members = new LinkedHashMap<>();
        List<Literal> items = LiteralRows.items(link);
        if (link instanceof Mapping) {
            Mapping fields = LiteralRows.fields(link);
            fields.find("source", "from", "src", "u", "a", "node1").ifPresent(end -> members.put("source", end));
            fields.find("target", "to", "dst", "v", "b", "node2").ifPresent(end -> members.put("target", end));
            if (members.size() == 2) {
                fields.members().forEach(members::putIfAbsent);
            }
        } else if (items.size() == 2 || (items.size() == 3 && isWeight(items.get(2)))) {
            members.put("source", items.get(0));
            members.put("target", items.get(1));
            items.stream().skip(2).filter(Scalar.class::isInstance).forEach(weight -> members.put("weight", weight));
        }
        if (members.size() < 2) {
            throw new BadInput(link.line(), "expected a link with a source and a target");
        }
        return new Mapping(link.line(), members);
    }

    private static boolean isWeight(Literal value) {
        return value instanceof Mapping || Cells.isNumber(value.name());
    }

    private static String end(Mapping link, String key) {
        return link.find(key).map(Literal::name).orElse("");
    }

    private boolean isPosition(String end) {
        return end.matches("\\d{1,9}") && Integer.parseInt(end) < ids.size();
    }

    private String name(String end, long line) throws BadInput {
        String name = names.get(byPosition ? ids.get(Integer.parseInt(end)) : end);
        name = name == null ? names.get(Quoting.trim(end)) : name;
        if (name == null && !names.isEmpty()) {
            remarks.warnOnce("line ", line + " links " + Quoting.cite(end) + ", which is not the id of a node");
        }
        if ("".equals(name)) {
            throw new BadInput(line, "a link ends at a node whose id is blank; give it a name");
        }
        return name == null ? end : name;
    }
}
