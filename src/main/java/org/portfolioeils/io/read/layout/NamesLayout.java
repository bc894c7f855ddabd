package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.Reuse;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;

/** One name in each row, and no conflicts. The name may have a weight beside it, which is left for --weights. */
final class NamesLayout {
    private static final Pattern WEIGHED = Pattern.compile(
            "(.*?[^\\s:=])[\\s:=]++((?:\\d++(?::[0-5]\\d){1,2}+|" + "\\d++(?:h|m|min)(?: \\d[\\d.]*+(?:min|m|s))++|"
                    + "\\d[\\d.,]*+(?:e-?\\d++)?)(?: ?[a-z]{1,7}+(?:\\d[\\d.]*+[ms])*+)?)");

    private static final String BULLETS = "-*•";

    private NamesLayout() {}

    /** The full name, or the first column, as --weights has it, unless that only numbers the rows or dates them. */
    static Reading<TableLayout> propose(LayoutContext context) {
        Schema schema = context.schema;
        List<Column> columns = context.columns();
        Column first = columns.stream()
                .filter(column -> !schema.hasHeader() || (!column.title().isBlank() && !column.isAside()))
                .max(Comparator.comparing(column -> context.stated.isEmpty()
                        && 10 * column.values().size() > 9 * schema.sample().size()))
                .orElse(columns.isEmpty() ? schema.column(0) : columns.get(0));
        Column name = context.given.isEmpty()
                ? ListColumns.mostListed(context, schema.fullName().orElse(first), List.of())
                : schema.joined(context.given);
        return context.reading(TableLayout.NAMES)
                .with(Purpose.NAME, name)
                .suspecting(column ->
                        schema.hasHeader() ? mayMatter(column, name, context) : !column.all(Quantities::isAmount));
    }

    /** Whether a titled column may hold conflicts, or the names that these numbers stand for. */
    private static boolean mayMatter(Column column, Column name, LayoutContext context) {
        if (name.all(Cells::isDigits)) {
            return column.is(Topic.AVOID) || (column.is(Column.Type.NAME) && column.isKey() && !column.hasGaps());
        }
        boolean unread = !context.options.isReusedAs(Reuse.PREFERRED, Reuse.AVOIDED, Reuse.OTHER);
        return column.is(Topic.AVOID)
                || (unread
                        && context.stated.isEmpty()
                        && !column.isAside()
                        && !column.isAliasOf(name)
                        && name.isNamedIn(column));
    }

    static ConflictGraph read(LayoutContext context, Reading<TableLayout> reading) throws IOException {
        Column column = reading.first(Purpose.NAME).orElseThrow();
        boolean weighed =
                context.schema.width() == 1 && endInWeights(column.cells(), context.options.isReusedAs(Reuse.WEIGHTS));
        context.report(reading);
        Roster roster = new Roster(context, reading);
        SideColumns sides = new SideColumns(context, reading, true);
        String example = "there are no names";

        for (Row row = context.next(); row != null; row = context.next()) {
            String name = column.cell(row).strip();
            name = name.startsWith(" ", 1) && BULLETS.indexOf(name.charAt(0)) >= 0
                    ? name.substring(2).strip()
                    : name;
            Limit.NAME.check(name.length(), row.line());
            name = weighed ? withoutWeight(name) : name;
            context.remember(row, name);
            sides.notice(row);
            if (name.isEmpty()) {
                context.remarks.warn("skipped line " + row.line() + ", " + row.cite() + ", which has no name");
                continue;
            }
            int known = context.sink.vertices();
            int vertex = context.sink.vertex(name, row.line());
            context.count(vertex);
            if (!roster.isNamesake(name, row) && vertex < known) {
                context.remarks.warnOnce(
                        "line ", row.line() + " repeats " + Quoting.cite(name) + ", which is one vertex");
            }
            example = known == 0 ? LayoutContext.brief(name) + " is one name, and nothing conflicts" : example;
        }
        sides.report();
        if (weighed) {
            context.remarks.note("the number after each name is no part of it");
        }
        return context.finish(TableLayout.NAMES, example);
    }

    private static String withoutWeight(String line) {
        Matcher parts = WEIGHED.matcher(line);
        return parts.matches() ? Cells.unwrap(parts.group(1), "\"", "\"") : line;
    }

    /** Unless the user says otherwise, the number in "Room 101" is part of the name, and that in "0001 12" is not. */
    private static boolean endInWeights(List<String> lines, boolean stated) {
        Set<String> names = new HashSet<>();
        for (String line : lines) {
            Matcher parts = WEIGHED.matcher(line.length() > Limit.NAME.most() ? "" : line);
            boolean path = parts.matches()
                    && parts.group(1).matches(".*/.*\\.\\p{Alpha}+")
                    && parts.group(2).contains(".");
            if (!parts.matches() || !names.add(parts.group(1)) || !(stated || path || Cells.isDigits(parts.group(1)))) {
                return false;
            }
        }
        return lines.size() > 1 || stated;
    }
}
