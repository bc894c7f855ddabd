package org.portfolioeils.io.table.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import javax.xml.stream.XMLStreamException;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;

/** A merged cell belongs to every row that it spans. Across columns it counts once, as a title does, but for a tick. */
final class MergedCells {
    private static final int LETTERS = 26;
    private static final String ELEMENT = "mergeCell";

    private record Range(long top, int left, long bottom, int right) {}

    private final Queue<Range> ahead = new PriorityQueue<>(Comparator.comparingLong(Range::top));
    private final Map<Range, String> open = new LinkedHashMap<>();

    /** The ranges stand below the rows, so a sheet that has some is parsed twice. */
    MergedCells(Workbook workbook, String part) throws IOException, XMLStreamException {
        if (mentionsMerging(workbook.content(part))) {
            for (WorkbookPart xml = workbook.part(part); xml.find(ELEMENT); ) {
                String[] corners = xml.attribute("ref").split(":", 2);
                String last = corners[corners.length - 1];
                ahead.add(new Range(row(corners[0]), column(corners[0]), row(last), column(last)));
            }
        }
    }

    private static boolean mentionsMerging(InputStream sheet) throws IOException {
        byte[] block = new byte[1 << 16];
        int matched = 0;
        for (int count = sheet.read(block); count >= 0; count = sheet.read(block)) {
            for (int i = 0; i < count; i++) {
                // UTF-16 has zeros between the letters.
                matched = block[i] == ELEMENT.charAt(matched) ? matched + 1 : block[i] == 0 ? matched : 0;
                if (matched == ELEMENT.length()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The column of an address such as AB12, from 0. */
    static int column(String address) throws BadInput {
        int column = 0;
        for (int i = 0; i < address.length(); i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            column = letter >= 'A' ? LETTERS * column + (letter - 'A' + 1) : column;
            Limit.COLUMNS.check(column, 0);
        }
        return Math.max(column - 1, 0);
    }

    private static long row(String address) {
        return Long.parseLong(address.replaceAll("\\D", ""));
    }

    /** Fills in the next row. One with nothing of its own is only the lower half of a tall row, and stays empty. */
    List<String> fill(long line, List<String> cells) {
        while (!ahead.isEmpty() && ahead.element().top() <= line) {
            Range range = ahead.remove();
            open.put(range, range.top() == line && range.left() < cells.size() ? cells.get(range.left()) : "");
        }
        if (open.isEmpty()) {
            return cells;
        }
        open.keySet().removeIf(range -> range.bottom() < line);
        List<String> filled = new ArrayList<>(cells);
        open.forEach((range, value) -> {
            boolean tick = value.matches("(?i)x|yes|true|[\u2713\u2714]");
            for (int column = range.left(); column <= range.right(); column++) {
                if (column == range.left() || tick || column < filled.size()) {
                    Row.set(filled, column, column == range.left() || tick ? value : "");
                }
            }
        });
        return cells.stream().allMatch(String::isEmpty) ? cells : filled;
    }
}
