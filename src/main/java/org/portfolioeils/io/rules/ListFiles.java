package org.portfolioeils.io.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** The rules with a list in each row: of groups, of friends, or of companions. */
public final class ListFiles {
    private ListFiles() {}

    /** The colors, from 1, of each vertex that has a list. */
    public static Map<String, List<Integer>> allowed(RuleSource source, GroupNames groups) throws IOException {
        Map<String, List<Integer>> lists = colors(source, RuleTable.open(source, 'f'), groups);
        List<String> free = lists.keySet().stream()
                .filter(name -> lists.getOrDefault(name, List.of()).isEmpty())
                .toList();
        if (!free.isEmpty() && !source.isColumn()) {
            source.remarks()
                    .warn("the list is empty for " + Remarks.count(free.size(), "vertex") + ", such as "
                            + Quoting.cite(free.get(0)) + "; such a vertex may take any color");
        }
        free.forEach(lists::remove);
        return lists;
    }

    /** The same, the best first. Under the groups' names, numbers are ranks. */
    public static Map<String, List<Integer>> ranked(RuleSource source, GroupNames groups) throws IOException {
        Map<String, List<Integer>> lists = colors(source, RuleTable.open(source), groups);
        lists.values().removeIf(List::isEmpty);
        return lists;
    }

    private static Map<String, List<Integer>> colors(RuleSource source, Table rows, GroupNames groups)
            throws IOException {
        Predicate<String> isColor = name -> groups.find(name).isPresent();
        Map<String, List<Integer>> lists = new LinkedHashMap<>();
        for (RuleTable.Entry entry : entries(new RuleTable(source, rows, isColor.or(source::isVertex)), isColor)) {
            List<Integer> list = lists.computeIfAbsent(entry.name(), absent -> new ArrayList<>());
            List<String> items = new ArrayList<>(entry.items());
            if (!entry.marks().isEmpty()) {
                items.sort(Comparator.comparingDouble(
                        item -> Cells.mark(entry.marks().get(entry.items().indexOf(item)))));
            }
            for (String item : items) {
                list.add(groups.color(item, entry.row().line()));
            }
        }
        return lists;
    }

    private static List<RuleTable.Entry> entries(RuleTable table, Predicate<String> isItem) throws BadInput {
        List<Column> lists = new ArrayList<>(table.listColumns(List.of(table.names()), isItem, Topic.AVOID));
        if (table.schema.series().containsAll(lists)) {
            // "Choice 1" goes first, wherever it stands.
            lists.sort(Comparator.comparingDouble(
                    column -> Cells.mark(column.title().replaceAll("\\D", ""))));
        }
        return table.entries(lists, Optional.empty(), isItem);
    }

    /** Each name that lists others, with those others. */
    public static Map<String, List<String>> friends(RuleSource source) throws IOException {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        for (RuleTable.Entry entry : entries(RuleTable.of(source), source::isVertex)) {
            for (String friend : entry.items()) {
                if (friend.equals(entry.name())) {
                    source.remarks().warn("ignored that " + Quoting.cite(friend) + " is on their own list");
                } else if (source.admits(friend, entry.row().line())) {
                    lists.computeIfAbsent(entry.name(), absent -> new ArrayList<>())
                            .add(friend);
                }
            }
        }
        return lists;
    }

    /** The sets of vertices that must share a group: the names in a row, or those with one label. */
    public static List<List<String>> together(RuleSource source) throws IOException {
        RuleTable table = RuleTable.of(source);
        Column names = table.names();
        List<Column> partners = table.listColumns(List.of(names), source::isVertex, Topic.AVOID);
        Optional<Column> label =
                label(table, names, partners.stream().anyMatch(column -> table.holdsItems(column, source::isVertex)));
        List<Column> members = Stream.concat(Stream.of(names), label.isPresent() ? Stream.empty() : partners.stream())
                .toList();
        table.report(table.reading(Purpose.LIST, members).with(Purpose.GROUP, label), source::isVertex);
        Map<String, List<String>> sets = new LinkedHashMap<>();
        for (int i = 0; i < table.rows.size(); i++) {
            Row row = table.rows.get(i);
            String key = label.isPresent() ? label.get().cell(row) : Integer.toString(i);
            for (String name : Cells.isPlaceholder(key) || key.isEmpty()
                    ? List.<String>of()
                    : table.items(table.cells(row, members))) {
                if (source.admits(name, row.line())) {
                    sets.computeIfAbsent(key, absent -> new ArrayList<>()).add(name);
                }
            }
        }
        NameCheck.checkLooks(sets.keySet(), source.remarks());
        List<List<String>> lone =
                sets.values().stream().filter(set -> set.size() < 2).toList();
        if (!lone.isEmpty() && (lone.size() == sets.size() || (label.isEmpty() && !table.schema.hasHeader()))) {
            source.remarks()
                    .warn("ignored " + Remarks.count(lone.size(), "set") + " with only one name, such as "
                            + Quoting.cite(lone.get(0).get(0))
                            + "; names that stay together go in one row, or have one label");
        }
        return sets.values().stream().filter(set -> set.size() > 1).toList();
    }

    /** The column whose equal values join rows. One in which no value comes twice would join nobody. */
    private static Optional<Column> label(RuleTable table, Column names, boolean listsVertices) throws BadInput {
        if (listsVertices && !table.source.isColumn()) {
            return Optional.empty();
        }
        List<Column> labels = table.besides(List.of(names)).stream()
                .filter(column -> !table.schema.series().contains(column)
                        && (!column.isKey() || (table.source.isColumn() && !listsVertices)))
                .toList();
        if (listsVertices && !labels.isEmpty() && labels.get(0).is(Column.Type.NAME, Column.Type.LIST)) {
            table.remarks.warn("rows with the same value stay together, but not with the vertex that the value names");
        }
        return Reading.pick(
                table.schema, Purpose.GROUP, labels, column -> false, "write column:TITLE, or title it \"group\"");
    }
}
