package org.portfolioeils.io.nested;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.EventDrivenImporter;
import org.portfolioeils.io.text.BadInput;

/** Runs JGraphT's importers, which report bad input with all kinds of unchecked exception. */
final class Importers {
    static final String SEVERAL_GRAPHS = "the file holds several graphs; put the one to color in a file of its own";

    private static final Pattern SYNTAX_ERROR = Pattern.compile("line (\\d{1,18}):\\d+ ");

    private Importers() {}

    static void run(EventDrivenImporter<?, ?> importer, String text, String format) throws IOException {
        try {
            importer.importInput(new StringReader(text));
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof BadInput bad ? bad : new IOException(e);
        } catch (RuntimeException e) {
            Throwable root = e.getCause() == null ? e : e.getCause();
            String detail = String.valueOf(root.getMessage());
            Matcher syntax = SYNTAX_ERROR.matcher(detail);
            // The parser's own words would cite the rewritten text, which the user has never seen.
            throw syntax.lookingAt()
                    ? new BadInput(Long.parseLong(syntax.group(1)), "this is not valid " + format, e)
                    : new BadInput(0, "this is not valid " + format + ": " + detail, e);
        }
    }
}
