package org.portfolioeils.io.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** Which columns hold a row's own name and which its list, and whether the list is ticks under titles. */
final class ListColumns {
    /** More columns of lists than this are no guess, and comparing each with all would take long. */
    private static final int MOST_COMPARED = 50;

    private final LayoutContext context;
    private final Schema schema;
    private final TableLayout layout;
    private final List<Column> columns;
    private final Set<Column> series;

    private ListColumns(LayoutContext context, TableLayout layout) {
        this.context = context;
        this.layout = layout;
        schema = context.schema;
        columns = context.columns();
        series = schema.series().stream().filter(column -> !isDetail(column)).collect(Collectors.toSet());
        series.retainAll(new HashSet<>(columns));
    }

    /** Where no column has a name, every row stands for itself. */
    static Reading<TableLayout> propose(LayoutContext context, TableLayout layout) {
        return new ListColumns(context, layout).propose();
    }

    private Reading<TableLayout> propose() {
        Optional<Column> owner = context.given.isEmpty() && schema.hasHeader() && columns.size() > 1
                ? findOwner()
                : columns.stream().findFirst();
        boolean chosen = context.given.size() > 1;
        List<Column> others = new ArrayList<>(chosen ? columns : schema.columns());
        owner.ifPresent(name -> others.removeIf(name::covers));
        List<Column> ticks = findTicks(others, chosen);
        List<Column> lists =
                chosen || !schema.hasHeader() ? others : ticks.isEmpty() ? findLists(others, owner) : ticks;
        return context.reading(layout)
                .with(Purpose.NAME, owner)
                .with(ticks.isEmpty() ? Purpose.LIST : Purpose.TICKS, lists)
                .suspecting(column -> mayMatter(column, owner, lists));
    }

    /** All that the lists in these columns hold. */
    static Set<String> items(List<Column> columns) {
        return columns.stream().flatMap(column -> column.items().stream()).collect(Collectors.toSet());
    }

    private Optional<Column> findOwner() {
        if (layout == TableLayout.CHOICES
                && series.size() == columns.size()
                && !columns.get(0).is(Topic.PERSON)) {
            return Optional.empty();
        }
        List<Column> unticked =
                columns.stream().filter(column -> !column.holdsTicks()).toList();
        if (unticked.size() == 1 && columns.size() > 2) {
            return Optional.of(unticked.get(0));
        }
        // A layout that was recognized goes by the titles alone; one that was stated, by the order where it can.
        boolean byTitle = layout == TableLayout.NEIGHBORS || context.stated.isEmpty();
        List<Column> candidates = columns.stream()
                .filter(column -> !series.contains(column) && !(byTitle && isAnchor(column)))
                .filter(column -> !column.says(Cue.SIDE_NOTE) && (columns.size() == 2 || !column.is(Topic.REMARK)))
                .toList();
        if (candidates.isEmpty()) {
            return Optional.of(columns.get(0));
        }
        Column first = candidates.get(
                candidates.size() > 1 && columns.size() > 2 && isCounter(candidates.get(0), candidates.get(1)) ? 1 : 0);
        List<Column> lists = columns.stream().filter(this::isList).toList();
        return Optional.of(
                switch (layout) {
                    case CHOICES -> identity(first, candidates);
                    case NEIGHBORS -> mostListed(context, first, lists);
                    default ->
                        schema.fullName().filter(name -> name.covers(first)).orElse(first);
                });
    }

    private boolean isCounter(Column column, Column next) {
        boolean person = next.is(Topic.PERSON) && layout == TableLayout.CHOICES;
        // Lists of names do not refer to numbers.
        boolean listed = layout == TableLayout.NEIGHBORS
                && next.is(Column.Type.NAME)
                && !next.isAside()
                && columns.stream()
                        .anyMatch(list -> isAnchor(list) && !list.all(cell -> Character.isDigit(cell.charAt(0))));
        return (column.isCounter() || (person && column.is(Topic.QUANTITY)))
                && column.all(Cells::isDigits)
                && column.isKey()
                && (column.title().isEmpty() ? !next.all(Cells::isYesOrNo) : next.is(Topic.NAME) || person || listed);
    }

    /** Two people may share a name, so all that identifies a person counts. */
    private Column identity(Column first, List<Column> candidates) {
        Column lead = candidates.stream()
                .filter(column -> context.stated.isEmpty() && column.index() >= first.index() && column.isPersonal())
                .findFirst()
                .orElse(first);
        int anchor = columns.stream()
                .filter(column -> column.index() > lead.index() && isAnchor(column))
                .mapToInt(Column::index)
                .min()
                .orElse(Integer.MAX_VALUE);
        List<Column> all = candidates.stream()
                .filter(column -> column.equals(lead) || (column.index() > lead.index() && column.isAliasOf(lead)))
                // After a course, "Title" and "Code" are those of the course.
                .filter(column -> column.index() < anchor
                        || (column.isPersonal() && !column.words().contains("label")))
                .filter(column -> column.cells().size() == lead.cells().size())
                .toList();
        return all.size() < columns.size() ? schema.joined(all) : lead;
    }

    /** The column by which these lists, and those that rules read, refer to the rows; or else this one. */
    static Column mostListed(LayoutContext context, Column otherwise, List<Column> lists) {
        List<Column> all = new ArrayList<>(context.claimed);
        all.removeIf(column ->
                (column.isAside() || !column.hasGaps()) && !column.is(Topic.LIKE) && !column.is(Column.Type.LIST));
        all.addAll(lists);
        Set<String> listed = items(all);
        Optional<Column> full = context.schema.fullName();
        // Of equals the first wins.
        Stream<Column> preferred = Stream.concat(
                full.filter(name -> name.covers(otherwise) && !otherwise.isKey()).stream(),
                Stream.concat(Stream.of(otherwise), full.stream()));
        Stream<Column> others = context.columns().stream()
                .filter(column -> !column.isAside() && !column.is(Topic.LIKE, Topic.AVOID) && !lists.contains(column))
                .filter(column -> !listed.isEmpty() && (column.isPersonal() || column.is(Column.Type.NAME)));
        return Stream.concat(preferred, others)
                .max(Comparator.comparingLong(column -> column.overlap(listed)))
                .orElse(otherwise);
    }

    /** The columns of ticks, if the list is made of them.  */
    private List<Column> findTicks(List<Column> others, boolean chosen) {
        List<Column> candidates = others.stream()
                .filter(column -> chosen || !column.says(Cue.SIDE_NOTE))
                .toList();
        List<Column> strict = candidates.stream().filter(Column::holdsTicks).toList();
        long filled = strict.stream().filter(column -> !column.isEmpty()).count();
        if (!schema.hasHeader()) {
            return context.kind() != Table.Kind.KEYED && filled > 2 && strict.equals(others) ? strict : List.of();
        }
        List<Column> rest = candidates.stream()
                .filter(column -> !column.holdsTicks() && !isDetail(column))
                .toList();
        if (rest.stream().anyMatch(this::isList)
                || strict.stream().anyMatch(column -> layout == TableLayout.NEIGHBORS && isAnchor(column))) {
            return List.of();
        }
        if (!rest.isEmpty() && holdRanks(rest, candidates)) {
            return candidates.stream()
                    .filter(column -> column.holdsTicks() || !isDetail(column))
                    .toList();
        }
        return strict.size() > 1 && filled > rest.size() ? strict : List.of();
    }

    /** Ranks or amounts under the names of things, with gaps or zeros between them. */
    private boolean holdRanks(List<Column> rest, List<Column> all) {
        long marks = all.stream()
                .flatMap(column -> column.cells().stream())
                .filter(cell -> Cells.mark(cell) != 0)
                .count();
        return all.size() > 1
                && 5 * marks <= 4L * all.size() * schema.sample().size()
                && rest.stream()
                        .allMatch(column -> !column.title().isEmpty()
                                && !Titles.isGeneric(column.title())
                                && column.all(Cells::isMark));
    }

    private static boolean isDetail(Column column) {
        return column.isAside() || column.is(Topic.NAME);
    }

    private boolean isList(Column column) {
        return series.contains(column) || isAnchor(column);
    }

    private boolean isAnchor(Column column) {
        return layout != TableLayout.USES
                && column.topic() == (layout == TableLayout.NEIGHBORS ? Topic.AVOID : Topic.CHOICE);
    }

    private List<Column> findLists(List<Column> others, Optional<Column> owner) {
        List<Column> titled = others.stream().filter(this::isAnchor).toList();
        List<Column> anchors = titled.isEmpty() && layout != TableLayout.USES
                ? others.stream().filter(series::contains).toList()
                : titled;
        if (anchors.isEmpty()) {
            List<Column> plain =
                    others.stream().filter(column -> !isAside(column, owner)).toList();
            return plain.isEmpty() ? others : plain;
        }
        Column lead = anchors.get(0);
        boolean rowForEach = owner.filter(
                        name -> 4 * name.values().size() < 3 * name.cells().size())
                .isPresent();
        Predicate<Column> kept = column -> column.equals(lead)
                || ((titled.isEmpty() || isAnchor(column)) && series.contains(column))
                || (isAnchor(column)
                        && !rowForEach
                        && !column.isAliasOf(lead)
                        && !column.is(Column.Type.TEXT, Column.Type.TICK)
                        && column.is(Column.Type.NUMBER) == lead.is(Column.Type.NUMBER));
        Set<String> things = items(others.stream().filter(kept).toList());
        things.removeIf(Cells::isMark);
        return others.stream()
                .filter(kept.or(column -> (column.title().isEmpty() && column.index() > lead.index())
                        || (layout == TableLayout.CHOICES && !Collections.disjoint(column.items(), things))))
                .toList();
    }

    private boolean isAside(Column column, Optional<Column> owner) {
        return switch (column.topic()) {
            case REMARK -> true;
            case STATUS, LIKE -> layout != TableLayout.USES;
            case QUANTITY, TRAIT -> column.all(Quantities::isAmount) || layout == TableLayout.NEIGHBORS;
            default ->
                owner.filter(name -> column.isAliasOf(name) || (column.index() < name.index() && column.isCounter()))
                        .isPresent();
        };
    }

    /** Beside a list of neighbors, only another column with the roster's names may have been meant. */
    private boolean mayMatter(Column column, Optional<Column> owner, List<Column> lists) {
        if (column.isCounter()
                || Stream.concat(owner.stream(), lists.stream().limit(1)).anyMatch(column::isAliasOf)) {
            return false;
        }
        return switch (layout) {
            case NEIGHBORS ->
                column.is(Topic.LIKE)
                        ? !context.options.isReusedAs(Reuse.PREFERRED, Reuse.OTHER)
                        : (!column.isAside()
                                && owner.filter(name -> name.isNamedIn(column)).isPresent());
            case CHOICES -> !isDetail(column);
            default -> !column.says(Cue.SIDE_NOTE);
        };
    }

    /** A column that may not belong to the lists: it has one value throughout, or is unlike the others. */
    static Optional<Column> oddOneOut(Schema schema, List<Column> lists, TableLayout layout) {
        if (lists.size() < 2 || lists.size() > MOST_COMPARED) {
            return Optional.empty();
        }
        return lists.stream()
                .filter(column -> {
                    List<String> body = column.cells().stream()
                            .skip(schema.hasHeader() ? 0 : 1)
                            .toList();
                    if (column.cells().size() > 3 && !column.hasGaps() && new HashSet<>(body).size() == 1) {
                        return Cells.mark(body.get(0)) != 0 && column.equals(lists.get(lists.size() - 1));
                    }
                    if (column.title().isEmpty()
                            || column.holdsTicks()
                            || schema.series().contains(column)
                            || column.is(Topic.AVOID, Topic.CHOICE)) {
                        return false;
                    }
                    Set<String> rest = items(lists.stream()
                            .filter(other -> !other.equals(column))
                            .toList());
                    // Room 3 and teacher 3 would count as one thing.
                    return layout == TableLayout.USES
                            ? column.is(Topic.UNKNOWN)
                                    || column.items().stream()
                                            .anyMatch(item -> rest.contains(item) && item.matches("\\d+|."))
                            : Collections.disjoint(column.items(), rest);
                })
                .findFirst();
    }
}
