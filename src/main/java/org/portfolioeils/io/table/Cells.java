package org.portfolioeils.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.portfolioeils.io.text.Quoting;

/** What people write in a cell: numbers, ticks, placeholders and lists. */
public final class Cells {
    private static final Set<String> TICKS =
            Set.of("x y t yes true on checked ja oui si sí sim wahr vrai * + • ● × √ ✓ ✔ ✅ ☑ ☒ ✗ ✘ ❌ [x]".split(" "));
    private static final Set<String> CROSSINGS =
            Set.of("n,f,no,false,off,unchecked,nein,non,não,falsch,faux,-,–,—,.,·,☐,[ ]".split(","));
    private static final Set<String> PLACEHOLDERS = Set.of("""
            n/a,n.a,none,null,nil,nobody,nothing,empty,blank,free,tbd,tba,unknown,undefined,missing,<na>,(none),(null),\
            (blank),(empty),no one,no choice,no preference,no conflict,no conflicts,not applicable,keine,keiner,\
            niemand,aucun,ninguno,nenhum,\\n,-,--,---,–,—,?,.""".split(","));

    /** Na and Nan are also people, and NO is Norway, so these count in their own spelling only. */
    private static final Pattern MISSING = Pattern.compile("NA|na|NaN|nan|#N/A|#[A-Z/0]+[!?]|[Nn]o");

    private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?");

    /** Short enough for exact arithmetic to cost nothing. */
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,40}([.,]\\d{0,40})?|[.,]\\d{1,40})(e[-+]?\\d{1,3})?");

    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "grand totals", "sum", "summe");

    private Cells() {}

    /** Whether the cell looks like a number, with any marks between its digits. */
    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Whether the cell has nothing but digits. */
    public static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** The value of a number with at most a decimal point or comma between its digits. */
    public static Optional<BigDecimal> number(String cell) {
        String text = keyword(cell).replace('−', '-');
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text.replace(',', '.'))) : Optional.empty();
    }

    /** The value of a number, 1 for a tick, 0 for an empty cell or a "no", and NaN for anything else. */
    public static double mark(String cell) {
        if (cell.isEmpty()) {
            return 0;
        }
        if (cell.length() == 1 && isDigits(cell)) {
            return cell.charAt(0) - '0';
        }
        String word = keyword(cell);
        if (TICKS.contains(word) || CROSSINGS.contains(word)) {
            return TICKS.contains(word) ? 1 : 0;
        }
        return number(word).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }

    /** Whether {@link #mark} has a value for the cell. */
    public static boolean isMark(String cell) {
        return !Double.isNaN(mark(cell));
    }

    /** Whether the cell says yes or no, and not how much. */
    public static boolean isYesOrNo(String cell) {
        double mark = mark(cell);
        return mark == 0 || mark == 1;
    }

    /** Whether the cell looks as if it stood for nothing. */
    public static boolean isPlaceholder(String cell) {
        return PLACEHOLDERS.contains(keyword(cell)) || MISSING.matcher(cell).matches();
    }

    /** Whether the cell starts a row of sums. */
    public static boolean isTotal(String cell) {
        return TOTALS.contains(
                cell.substring(0, cell.length() - (cell.endsWith(":") ? 1 : 0)).toLowerCase(Locale.ROOT));
    }

    /** The cell without what differs when people type one word: case, width, and a period at the end. */
    public static String keyword(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace("\uFE0F", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        return text.length() > 1 && text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    }

    /** The items between any of these separators, which do not count within parentheses or quotes. */
    public static List<String> split(String text, String separators) {
        List<String> items = new ArrayList<>();
        int from = 0;
        int to = 0;
        boolean atStart = true;
        // Once a search for a closing sign has failed it is not repeated, which keeps the time linear.
        String openers = "(\"'";
        while (to < text.length()) {
            char c = text.charAt(to);
            if (separators.indexOf(c) >= 0) {
                addItem(text.substring(from, to), items);
                from = to + 1;
            } else if (openers.indexOf(c) >= 0 && (c == '(' || atStart)) {
                int end = text.indexOf(c == '(' ? ')' : c, to + 1);
                openers = end < 0 ? openers.replace(c, '\0') : openers;
                to = Math.max(to, end);
            }
            atStart = from > to || (atStart && Quoting.isSpace(c));
            to++;
        }
        addItem(text.substring(from), items);
        return items;
    }

    private static void addItem(String text, List<String> items) {
        String item = unwrap(unwrap(Quoting.trim(text), "\"", "\""), "'", "'");
        if (!item.isEmpty()) {
            items.add(item);
        }
    }

    /** The items of a cell, if it is a list with any of the usual signs. */
    public static List<String> items(String cell) {
        return !cell.isEmpty() && isDigits(cell) ? List.of(cell) : split(withoutBrackets(cell), ",;|\n");
    }

    /** A list without the brackets that Python or a database printed around it. */
    public static String withoutBrackets(String list) {
        return unwrap(unwrap(list, "[", "]"), "{", "}");
    }

    /** The text within these two, if it has them at its ends and nowhere else. */
    public static String unwrap(String text, String open, String close) {
        int end = text.length() - close.length();
        boolean wrapped = text.startsWith(open) && end >= open.length() && text.indexOf(close, open.length()) == end;
        return wrapped ? text.substring(open.length(), end) : text;
    }
}
