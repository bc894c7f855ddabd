package org.portfolioeils.io.text;

import java.io.IOException;
import java.io.Reader;

/** The remaining lines as characters, each line ended by LF, for libraries that take a Reader. */
public class LineReader extends Reader {
    private final Lines lines;
    private String current = "";
    private int position;

    public LineReader(Lines lines) {
        this.lines = lines;
    }

    /** The text of the line that the cursor is on. */
    protected String text(Lines cursor) throws BadInput {
        return cursor.rest();
    }

    @Override
    public final int read(char[] into, int offset, int length) throws IOException {
        if (position == current.length()) {
            if (!lines.next()) {
                return -1;
            }
            current = text(lines) + '\n';
            position = 0;
        }
        int count = Math.min(length, current.length() - position);
        current.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    /** Leaves the source, which is the caller's, open. */
    @Override
    public final void close() {}
}
