package org.portfolioeils.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.InputException;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Remarks;

/** Reads a graph in any format, and says how. A graph that does not fit the heap ends in an OutOfMemoryError. */
public final class GraphReader {
    private GraphReader() {}

    public static LoadedGraph read(Path file, ReadOptions options) throws InputException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), options);
        } catch (IOException e) {
            throw BadInput.in(file.toString(), e);
        }
    }

    /** Reads the stream to its end and leaves it open. The source's name serves for messages and for its extension. */
    public static LoadedGraph read(InputStream in, String sourceName, ReadOptions options) throws InputException {
        try (Input input = Input.open(in, sourceName, options.encoding())) {
            if (input.isBlank()) {
                throw new BadInput("the input is empty");
            }
            GraphFormat format =
                    options.format().isPresent() ? options.format().get() : GraphFormat.detect(input, options);
            if (options.needsTable() && !format.isTable()) {
                throw new BadInput(
                        "--layout, --where, --blank, --sheet and rules in columns are for tables, but this is " + format
                                + "; if it is a table, use --input-format csv");
            }
            List<MainTable> table = new ArrayList<>();
            ConflictGraph graph = format.parser().parse(input, options, table::add);
            Remarks remarks = input.remarks();
            return new LoadedGraph(
                    graph,
                    format,
                    remarks.notes(),
                    remarks.warnings(),
                    table.stream().findFirst());
        } catch (IOException e) {
            throw BadInput.in(sourceName, e);
        }
    }
}
