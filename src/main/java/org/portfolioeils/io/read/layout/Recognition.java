package org.portfolioeils.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.Reuse;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Quoting;

/**
 * Proposes every layout for a table, each with the signs that speak for it; {@link Reading} weighs them. Pairs are the
 * default. Titles or times vouch for another layout, while mere content only gets one offered.
 */
final class Recognition {
    private final LayoutContext context;
    private final Schema schema;
    private final List<Column> columns;
    private final Reading<TableLayout> pairs;
    private final Column first;
    private final Column second;

    private final CellSigns cells;
    private final List<Reading<TableLayout>> readings = new ArrayList<>();

    private Recognition(LayoutContext context, Input input) {
        this.context = context;

        schema = context.schema;
        columns = context.columns();
        pairs = PairsLayout.propose(context);
        first = pairs.first(Purpose.NAME).orElseThrow();
        second = pairs.first(Purpose.PARTNER).orElseThrow();
        cells = new CellSigns(context, input, first, second, context.given.isEmpty() ? pairs.leftOut() : List.of());
    }

    static Reading<TableLayout> of(LayoutContext context, Input input) throws BadInput {
        return new Recognition(context, input).choose();
    }

    private Reading<TableLayout> choose() throws BadInput {
        boolean keyed = context.kind() == Table.Kind.KEYED;
        Reading<TableLayout> neighbors = ListColumns.propose(context, TableLayout.NEIGHBORS);
        Reading<TableLayout> choices = ListColumns.propose(context, TableLayout.CHOICES);
        Reading<TableLayout> uses = ListColumns.propose(context, TableLayout.USES);
        readings.addAll(List.of(neighbors, choices, uses));
        neighbors.offering("if each name conflicts with those it lists, use --layout neighbors");
        choices.offering("if the things in one person's list conflict, use --layout choices");
        uses.offering("if names with something in common conflict, use --layout uses");
        boolean roster = isRoster();
        Reading<TableLayout> names = NamesLayout.propose(context)
                .vouch(roster)
                .offering("if nothing conflicts, use --layout names, and give any quantities with --weights");
        readings.add(names.sign(Reading.CONTENT, roster));
        if (keyed) {
            weighKeyed(neighbors.byDefault(), List.of(choices, uses), names);
        } else {
            pairs.offering("if two columns are pairs, use --layout pairs, and perhaps --columns");
            readings.add(0, pairs.byDefault().sign(Reading.TITLES, areTwins() && !hasLead()));
            neighbors.vouch(areNeighbors(neighbors)).sign(Reading.CONTENT, areNeighbors(neighbors));
            choices.vouch(areChoices(choices)).sign(Reading.CONTENT, areChoices(choices));
            IntervalColumns.propose(context)
                    .map(reading -> IntervalColumns.weigh(reading, context))
                    .ifPresent(readings::add);
            if (!roster && !areNeighbors(neighbors) && !areChoices(choices) && !context.areWishes(TableLayout.PAIRS)) {
                weighLists(neighbors, choices, uses);
                names.sign(Reading.CONTENT, titlesQuantities() || cells.hasQuantities() || hasLead())
                        .sign(Reading.TITLES, titlesQuantities());
                offerOthers();
            }
        }
        return Reading.choose(
                readings,
                best -> best.meaning() == TableLayout.PAIRS && !cells.rows.isEmpty()
                        ? Quoting.cite(first.cell(cells.rows.get(0)) + ", " + second.cell(cells.rows.get(0)))
                                + " for a conflict, as --layout pairs does"
                        : "the rows for " + best.meaning());
    }

    /** Names that are listed should have lists of their own. */
    private void weighKeyed(
            Reading<TableLayout> neighbors, List<Reading<TableLayout>> rivals, Reading<TableLayout> names) {
        Set<String> listed = ListColumns.items(neighbors.all(Purpose.LIST));
        long own = first.overlap(listed);
        boolean whole = schema.table().isSampledWhole();
        boolean none = whole && own == 0 && !listed.isEmpty();
        boolean loops = first.all(Cells::isDigits)
                && cells.rows.stream().anyMatch(row -> row.cells().lastIndexOf(row.cell(0)) > 0);
        if (!isRoster()) {
            rivals.forEach(rival -> rival.sign(Reading.CONTENT, loops || (whole && 2 * own < listed.size()))
                    .sign(Reading.TITLES, none));
            names.sign(Reading.CONTENT + Reading.TITLES, none && listed.stream().allMatch(Quantities::isAmount));
        }
    }

    private boolean areTwins() {
        List<String> both = List.of(first.title(), second.title());
        return Titles.directed(both).isPresent()
                || (Titles.numbered(both).isPresent() && schema.series().size() <= 2 && !cells.isMesh());
    }

    /** In "Meeting, Attendee 1, Attendee 2" and "id, n1, n2", the row is a thing of its own, and the twins its list. */
    private boolean hasLead() {
        return schema.series().contains(first)
                && cells.further.stream()
                        .anyMatch(column -> column.index() < first.index()
                                && !column.title().isEmpty()
                                && (column.isCounter()
                                        ? first.title().matches("[np]_?1") || first.hasGaps() || second.hasGaps()
                                        : !column.isAside() && (column.isKey() || column.is(Topic.PERSON))));
    }

    /** One column of names; or names whose other columns are read by options, or say nothing of conflicts. */
    private boolean isRoster() {
        if (columns.size() == 1 || (columns.size() == 2 && schema.fullName().isPresent() && context.given.isEmpty())) {
            return schema.hasHeader() || !context.given.isEmpty() || holdsRules();
        }
        boolean linked =
                second.is(Column.Type.NAME, Column.Type.LIST) && !second.is(Topic.LIKE) && first.isNamedIn(second);
        return holdsRules()
                && (hasLead()
                        || (!linked
                                && !areTwins()
                                && (first.isKey() || columns.stream().anyMatch(column -> column.is(Topic.NAME)))))
                && columns.stream().noneMatch(column -> column.is(Topic.AVOID) || column.says(Cue.END));
    }

    private boolean holdsRules() {
        return !context.claimed.isEmpty()
                || (context.areWishes(TableLayout.PAIRS)
                        ? second.is(Topic.LIKE) && first.isKey()
                        : context.options.isReusedAs(Reuse.values()));
    }

    /** Columns such as "Keep apart from", with the names of another column or with gaps. */
    private boolean areNeighbors(Reading<TableLayout> reading) {
        List<Column> lists = reading.all(Purpose.LIST);
        if (lists.isEmpty() || !lists.get(0).is(Topic.AVOID) || lists.get(0).is(Column.Type.TICK)) {
            return false;
        }
        Column owner = reading.first(Purpose.NAME).orElse(first);
        Column list = lists.get(0);
        boolean open = list.hasGaps() || schema.width() > 2;
        boolean named =
                owner.overlap(ListColumns.items(lists)) > 0 || (open && !list.is(Column.Type.NUMBER, Column.Type.TEXT));
        return named && !arePlainPairs(owner, lists) && (!areTwins() || second.is(Topic.AVOID));
    }

    /** A row for each conflict, perhaps with its number or its weight. */
    private boolean arePlainPairs(Column owner, List<Column> lists) {
        if (lists.size() > 1) {
            return lists.size() == 2 && owner.isCounter() && !lists.get(1).hasGaps();
        }
        return owner.equals(first)
                && lists.get(0).equals(second)
                && second.all(cell -> Cells.items(cell).size() == 1)
                && (context.options.weighsConflicts() || (!owner.isKey() && !second.hasGaps()));
    }

    /** A title such as "student" beside titles such as "exam", where someone has more than one. */
    private boolean areChoices(Reading<TableLayout> reading) {
        List<Column> lists = reading.all(Purpose.LIST);
        if (lists.isEmpty()
                || lists.get(0).is(Column.Type.TICK, Column.Type.EMPTY)
                || columns.stream().anyMatch(column -> column.is(Topic.AVOID))) {
            return false;
        }
        Column list = lists.get(0);
        boolean series = lists.size() > 1 && schema.series().contains(list);
        boolean offered =
                list.says(Cue.OFFER) && (series ? lists.size() > 2 : columns.size() == 2 && first.is(Topic.PERSON));
        return (list.is(Topic.CHOICE) || offered)
                && reading.first(Purpose.NAME)
                        .map(who -> isPerson(who, lists) && (series || choosesSeveral(who, list)))
                        .orElse(lists.size() > 2);
    }

    private boolean isPerson(Column who, List<Column> lists) {

        boolean sole =
                columns.size() == lists.size() + 1 && lists.size() != 2 && (lists.size() > 2 || who.says(Cue.ACCOUNT));
        boolean titled =
                who.is(Topic.PERSON) || who.words().contains("name") || (who.is(Topic.NAME) && lists.size() > 2);
        return (titled || sole)
                && (who.all(Cells::isDigits)
                        || columns.stream()
                                .noneMatch(other -> !who.covers(other)
                                        && (lists.contains(other) || other.is(Topic.UNKNOWN))
                                        && who.isNamedIn(other)));
    }

    /** In "Exam, Students", the students are a list or a count. A sample sorted by course shows nobody twice. */
    private boolean choosesSeveral(Column who, Column list) {
        boolean one = who.index() < list.index()
                || (!who.title().endsWith("s") && !who.is(Column.Type.LIST) && context.given.isEmpty());
        return one
                && (!who.isKey()
                        || who.hasGaps()
                        || !schema.table().isSampledWhole()
                        || list.items().size() > list.values().size()
                        || list.is(Column.Type.LIST));
    }

    private void weighLists(Reading<TableLayout> neighbors, Reading<TableLayout> choices, Reading<TableLayout> uses) {
        boolean ticks = choices.all(Purpose.TICKS).size() > 1 && schema.hasHeader() && second.holdsTicks();
        boolean series = schema.series().size() > 2 && schema.series().contains(first);
        boolean sure = context.given.isEmpty()
                && (ticks || series || columns.stream().anyMatch(column -> column.mostly(cell -> cell.endsWith("\n"))));
        boolean lists = sure || cells.areLists();
        for (Reading<TableLayout> shared : List.of(choices, uses)) {
            shared.sign(Reading.CONTENT, lists || hasLead() || cells.areSides())
                    .sign(Reading.TITLES, sure)
                    .refutedBy(row -> !lists && cells.crosses(row));
        }
        // Titles of pairs do not explain a list in a cell, or an empty first cell.
        boolean listed = cells.hasListInCell() || cells.isContinued();
        neighbors
                .sign(Reading.CONTENT, lists || listed || hasFurtherNames())
                .sign(Reading.TITLES, areTwins() ? listed : hasFurtherNames());
    }

    private boolean hasFurtherNames() {
        return !areTwins() && cells.hasFurtherNames();
    }

    private boolean titlesQuantities() {
        return !areTwins()
                && !first.isAside()
                && (second.is(Topic.TRAIT) || (second.is(Topic.QUANTITY) && second.mostly(Quantities::isAmount)));
    }

    /** The readings that only an option can ask for. */
    private void offerOthers() {
        Column label = schema.column(1);
        boolean labels = Cells.keyword(schema.header().cell(0) + "," + label.title())
                        .matches(".*(id|code),(label|name)")
                && schema.column(0).isKey()
                && label.is(Column.Type.NAME)
                && context.given.isEmpty()
                && columns.stream().skip(2).noneMatch(column -> column.is(Topic.AVOID) || label.isNamedIn(column));
        boolean unsplit = cells.isUnsplitSheet();
        boolean series = schema.series().size() > 2 && schema.series().contains(first);
        offer(
                labels || cells.areNumberedNames(),
                labels,
                "if it lists names with their ids or quantities, give it with --vertices or --weights, "
                        + "or use --layout names");
        boolean whole = unsplit || cells.hasStrayTab() || cells.areWholeNames();
        offer(whole, unsplit, "if each line is one name, use --layout names");
        offer(unsplit, true, "if spaces separate the names, use --delimiter space");
        offer(cells.hasZeroForNone(), false, "if 0 stands for none, use --blank 0");
        boolean mesh = cells.isMesh() || (series && first.is(Column.Type.NUMBER));
        offer(mesh, false, "if each row has the nodes of a mesh element, use --layout elements");
        boolean matrix = MatrixShape.isLikely(schema) && context.given.isEmpty() && !areTwins();
        offer(matrix, true, "if it is an adjacency matrix, use --layout matrix");
        offer(hasFurtherNames(), true, "if all in a row conflict, use --input-format cliques");
        offer(cells.hasStrayWords(), true, "if names have spaces, put them in quotes");
    }

    private void offer(boolean shows, boolean strongly, String advice) {
        int points = Reading.CONTENT + (strongly ? Reading.TITLES : 0);
        readings.add(context.reading(TableLayout.NAMES).sign(points, shows).offering(advice));
    }
}
