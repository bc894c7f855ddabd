package org.portfolioeils.io;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Input that cannot be read or makes no sense. The message is one line that names the file, the line and the cause. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1;

    /** The name of the input. */
    private final String file;

    /** The line from 1, or 0 for none. */
    private final long line;

    /** What is wrong. */
    private final String reason;

    /** Reports a fault on this line, counted from 1, or with line 0 a fault of the whole file. */
    public InputException(String file, long line, String reason, @Nullable Throwable cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + reason, cause);
        this.file = file;
        this.line = line;
        this.reason = reason;
    }

    /** Returns the name of the input. */
    public String file() {
        return file;
    }

    /** Returns the line of the fault, counted from 1, if it has one. */
    public OptionalLong line() {
        return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
    }

    /** Returns what is wrong, without the file and the line. */
    public String reason() {
        return reason;
    }
}
