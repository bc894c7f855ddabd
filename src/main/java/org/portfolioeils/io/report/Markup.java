package org.portfolioeils.io.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * HTML under construction. Templates are this package's own literals; whatever fills their slots is escaped, so a
 * user's text cannot become markup. The result is ASCII, and so is right in whatever encoding it is saved.
 */
final class Markup {
    private static final String SLOT = "{}";

    private final StringBuilder html = new StringBuilder();

    /** Appends the template with each <code>{}</code> filled by the next value. A double gets two decimals. */
    Markup add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf(SLOT, from);
            html.append(template, from, slot);
            if (value instanceof Double number) {
                html.append(Math.round(100 * number) / 100.0);
            } else {
                value.toString().codePoints().forEach(this::escape);
            }
            from = slot + SLOT.length();
        }
        html.append(template, from, template.length());
        return this;
    }

    /** Opens a card with a heading. */
    Markup section(String id, String heading) {
        return add("\n<section id='{}'><h2>{}</h2>", id, heading);
    }

    /** Appends a paragraph in small print. */
    Markup note(String text) {
        return add("<p class='note'>{}</p>", text);
    }

    /** Says how many things are not shown, if any. */
    Markup leftOut(long count, String noun, String rest) {
        return count > 0 ? note("Left out: " + Words.count(count, noun) + "." + rest) : this;
    }

    /** Appends a list by this writer, with all but the first items folded, and says how many of the total it lacks. */
    void folded(List<String> items, int unfolded, int total, Consumer<List<String>> writer) {
        if (!items.isEmpty()) {
            writer.accept(items.subList(0, Math.min(items.size(), unfolded)));
        }
        if (items.size() > unfolded) {
            add("<details><summary>{} more</summary>", items.size() - unfolded);
            writer.accept(items.subList(unfolded, items.size()));
            add("</details>");
        }
        if (total > items.size()) {
            note("Left out: " + Words.number(total - items.size()) + " more.");
        }
    }

    /** Appends a list, unless it is empty. */
    Markup list(List<String> items) {
        if (!items.isEmpty()) {
            add("<ul>");
            items.forEach(item -> add("<li>{}</li>", item));
            add("</ul>");
        }
        return this;
    }

    /** Opens a table and its body. */
    Markup table(String style, String... columns) {
        add("<table class='{}'><thead><tr>", style);
        for (String column : columns) {
            add("<th scope='col'>{}</th>", column);
        }
        return add("</tr></thead><tbody>");
    }

    /** Appends a row of a table, with its heading. */
    Markup row(String heading, String... cells) {
        add("<tr><th scope='row'>{}</th>", heading);
        List.of(cells).forEach(cell -> add("<td>{}</td>", cell));
        return add("</tr>");
    }

    Markup endTable() {
        return add("</tbody></table>");
    }

    /** Appends a row of a three-column table, with a bar of this share of the full length. */
    Markup barRow(String label, double share, String value) {
        add("<tr><th scope='row'>{}</th><td><svg class='bar' aria-hidden='true'>", label);
        return add("<rect width='{}%' height='100%'/></svg></td><td>{}</td></tr>", 100 * share, value);
    }

    /** Appends a dot of a color, as a key. */
    Markup swatch(String fill) {
        add("<svg class='swatch' viewBox='-1 -1 2 2' aria-hidden='true'>");
        return add("<circle r='1' fill='{}'/></svg>", fill);
    }

    @Override
    public String toString() {
        return html.toString();
    }

    private void escape(int c) {
        if (isDisruptive(c)) {
            html.append(String.format(Locale.ROOT, "\\u%04x", c));
        } else if (c > '~' || "<>&'\"".indexOf(c) >= 0) {
            html.append("&#").append(c).append(';');
        } else {
            html.append((char) c);
        }
    }

    /** Characters that HTML cannot hold, or that would reorder the text after them, are spelled out. */
    private static boolean isDisruptive(int c) {
        boolean directional = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return directional || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
    }
}
