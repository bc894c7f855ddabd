package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.GraphSink;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;

/** The layouts in which a name has a list: neighbors, choices and uses. */
final class ListLayout {
    private final LayoutContext context;
    private final TableLayout layout;
    private final Optional<Column> owners;
    private final boolean ticks;
    private final List<Column> lists;
    private final CellLists cellLists;
    private final SharedSets sets;
    private final Placeholders placeholders;
    private final Roster roster;

    /** Among neighbors, the vertices that have a row of their own. */
    private final BitSet owning = new BitSet();

    private String example = "no one lists another";
    private boolean someListIsEmpty;

    private ListLayout(LayoutContext context, Reading<TableLayout> reading) {
        this.context = context;
        layout = reading.meaning();
        owners = reading.first(Purpose.NAME);
        ticks = !reading.all(Purpose.TICKS).isEmpty();
        lists = reading.all(ticks ? Purpose.TICKS : Purpose.LIST);
        cellLists = new CellLists(context, owners, lists, layout == TableLayout.NEIGHBORS);
        sets = new SharedSets(context.sink);
        placeholders = new Placeholders(context.remarks);
        roster = new Roster(context, reading);
    }

    static ConflictGraph read(LayoutContext context, Reading<TableLayout> reading) throws IOException {
        TableLayout layout = reading.meaning();
        ListLayout lists = new ListLayout(context, reading);
        context.report(reading);
        if (context.given.isEmpty()) {
            lists.doubtColumns();
        }
        lists.addRows(new SideColumns(
                context,
                reading,
                Roster.isOne(reading) && !(layout == TableLayout.CHOICES && lists.lists.size() == 1)));
        if (layout == TableLayout.NEIGHBORS) {
            ConflictGraph graph = context.finish(layout, lists.example);
            Map<Boolean, List<String>> names = IntStream.range(0, graph.vertexCount())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            lists.owning::get, Collectors.mapping(graph::name, Collectors.toList())));
            boolean complete = lists.someListIsEmpty
                    || (Roster.isOne(reading) && reading.leftOut().stream().anyMatch(column -> column.is(Topic.TRAIT)))
                    || !context.claimed.isEmpty()
                    || (context.stated.isPresent()
                            && lists.owners
                                    .filter(own -> own.overlap(ListColumns.items(lists.lists)) == 0)
                                    .isPresent());
            lists.roster.reportStrangers(
                    names.getOrDefault(false, List.of()), names.getOrDefault(true, List.of()), complete);
            return graph;
        }
        boolean choices = layout == TableLayout.CHOICES;
        lists.placeholders.checkZeros();
        NameCheck.checkLooks(lists.sets.names(), context.remarks);
        if (!choices) {
            NameCheck.checkFillers(lists.sets.names(), context.remarks);
        }
        return context.finish(
                layout, lists.sets.addEdges(set -> choices ? set + " chose both" : "both have " + set, context::count));
    }

    private void doubtColumns() {
        Schema schema = context.schema;
        ListColumns.oddOneOut(schema, ticks && lists.stream().allMatch(Column::hasGaps) ? List.of() : lists, layout)
                .ifPresent(column -> context.remarks.warn(
                        "took the column " + column + " for part of the lists; " + LayoutContext.COLUMNS_ADVICE));
        Column owner = owners.orElse(schema.column(schema.width()));
        if (context.options.delimiter().isEmpty() && owner.mostly(name -> name.matches("[^,;]+[,;]\\S.*"))) {
            context.remarks.warn("took " + Quoting.cite(owner.cells().get(0))
                    + " for one name; if it is two cells, name what separates them with --delimiter");
        }
        Optional<String> listed = owner.cells().stream()
                .filter(name -> !Cells.isMark(name)
                        && lists.stream().anyMatch(list -> list.values().contains(name)))
                .findFirst();
        if (layout == TableLayout.USES && listed.isPresent()) {
            context.remarks.warn(Quoting.cite(listed.get()) + " both names a row and is listed; "
                    + LayoutContext.COLUMNS_ADVICE + ", or use --layout neighbors");
        } else if (layout == TableLayout.CHOICES && (listed.isPresent() || owner.is(Topic.CHOICE))) {
            context.remarks.warn(
                    "took the column " + owner + " for who chose; if it holds what was chosen, use --layout uses, "
                            + "or --input-format cliques if no column names a person");
        }
    }

    private void addRows(SideColumns sides) throws IOException {
        for (Column column : ticks && layout == TableLayout.CHOICES ? lists : List.<Column>of()) {
            context.sink.vertex(thing(column), 0);
        }
        String owner = "";
        for (Row row = context.schema.next(); row != null; row = context.schema.next()) {
            String name = owners.isEmpty() ? "line " + row.line() : owners.get().cell(row);
            if (context.schema.isTotal(row)) {
                continue;
            }
            // A row that is left out still names the rows below it.
            owner = name.isEmpty() ? owner : name;
            if (context.keeps(row)) {
                add(owner, ticks ? ticked(row) : items(row), row);
                sides.notice(row);
                if (layout != TableLayout.CHOICES || lists.size() > 1) {
                    roster.isNamesake(name, row);
                }
            }
        }
        sides.report();
    }

    private static String thing(Column column) {
        return column.title().isEmpty() ? Integer.toString(column.index()) : column.title();
    }

    private List<String> ticked(Row row) throws BadInput {
        List<String> items = new ArrayList<>();
        for (Column column : lists) {
            if (Double.isNaN(Cells.mark(column.cell(row)))) {
                throw MatrixLayout.stray(column.cell(row), row.line());
            } else if (Cells.mark(column.cell(row)) != 0) {
                items.add(thing(column));
            }
        }
        return items;
    }

    private List<String> items(Row row) {
        List<String> cells = context.cells(row, lists);
        List<String> items = cells.size() == 1
                ? cellLists.items(cells.get(0))
                : cells.stream().flatMap(cell -> cellLists.items(cell).stream()).toList();
        placeholders.notice(items, row);
        return items;
    }

    private void add(String owner, List<String> items, Row row) throws BadInput {
        if (owner.isEmpty() && !items.isEmpty()) {
            throw new BadInput(row.line(), "the list " + row.cite() + " has no name before it; see to --columns");
        }
        context.remember(
                row,
                layout != TableLayout.CHOICES ? owner : lists.size() == 1 && items.size() == 1 ? items.get(0) : "");
        GraphSink sink = context.sink;
        int vertex = layout == TableLayout.CHOICES || owner.isEmpty() ? -1 : sink.vertex(owner, row.line());
        if (vertex >= 0 && layout == TableLayout.NEIGHBORS) {
            owning.set(vertex);
            context.count(vertex);
        }
        someListIsEmpty |= items.isEmpty();
        for (String item : items) {
            int known = sink.vertices() + sets.names().size();
            switch (layout) {
                case CHOICES -> sets.add(owner, item, row.line());
                case USES -> sets.add(item, owner, row.line());
                default -> addNeighbor(owner, vertex, item, row);
            }
            if (!ticks && sink.vertices() + sets.names().size() > known) {
                cellLists.check(item, row);
            }
        }
    }

    private void addNeighbor(String owner, int vertex, String item, Row row) throws BadInput {
        int other = context.sink.vertex(item, row.line());
        if (other != vertex && context.sink.listed() == context.sink.loops()) {
            example = LayoutContext.because(
                    owner, item, LayoutContext.brief(owner) + " lists " + LayoutContext.brief(item));
        }
        context.count(other);
        if (!context.areWishes(layout)) {
            context.sink.edge(vertex, other);
        }
    }
}
