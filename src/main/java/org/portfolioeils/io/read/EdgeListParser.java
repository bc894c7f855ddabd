package org.portfolioeils.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.table.Columns;
import org.portfolioeils.io.table.Delimiter;
import org.portfolioeils.io.table.Heading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Remarks;

/** Edge lists, CSV and TSV: two names on a line are an edge, and one name is a vertex. */
final class EdgeListParser implements Parser {
    private final String usualDelimiters;

    /** All of these formats take any delimiter. The usual ones serve only to name a file's format. */
    EdgeListParser(String usualDelimiters) {
        this.usualDelimiters = usualDelimiters;
    }

    @Override
    public Match match(Input input) {
        return usualDelimiters.indexOf(Delimiter.detect(input, 0)) >= 0 ? Match.LIKELY : Match.NO;
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        Remarks remarks = input.remarks();
        Table table = open(input, options);
        Optional<Row> header = header(table, options, remarks);
        List<Row> sample = table.sample();
        Doubts doubts = new Doubts(sample, table.isSpaced(), remarks);
        if (!options.describesTable()) {
            doubts.refuseOtherNotations(input);
        }
        boolean given = !options.columns().isEmpty();
        Columns columns =
                given ? Columns.given(options.columns(), header, table) : Columns.detect(header, table, remarks);
        GraphSink sink = new GraphSink(0, remarks);
        int width = Columns.width(header, sample);
        if (width > 2) {
            remarks.note("edges from " + columns + " of " + width);
        }
        // Between blanks, further columns are often free text.
        int widest = given || (table.isSpaced() && width > 2) ? Integer.MAX_VALUE : span(header, sample);
        List<String> titles = header.filter(row -> options.header() == Header.AUTO)
                .map(Row::cells)
                .orElse(List.of());
        for (Row row = table.next(); row != null; row = table.next()) {
            if (row.width() > widest) {
                throw Columns.tooWide(row, widest);
            }
            if (row.cells().equals(titles)) {
                remarks.warn("skipped line " + row.line() + ", which repeats the header");
            } else if (!add(row, columns, sink)) {
                doubts.noticeLoneRow(row);
            }
        }
        ConflictGraph graph = sink.build();
        if (options.delimiter().isEmpty()) {
            doubts.checkLoneRows(graph);
        }
        if (header.isEmpty() && options.header() == Header.AUTO) {
            doubts.checkFirstRows(columns, graph, sink.listed());
        }
        NameCheck.run(graph, remarks);
        return graph;
    }

    static Table open(Input input, ReadOptions options) throws IOException {
        char delimiter = options.delimiter().orElseGet(() -> Delimiter.detect(input, options.skipLines()));
        return Table.open(input, delimiter, options.skipLines());
    }

    static Optional<Row> header(Table table, ReadOptions options, Remarks remarks) throws BadInput {
        Heading heading = new Heading(table, remarks);
        Optional<String> title = options.columns().stream()
                .filter(column -> !Columns.isPosition(column))
                .findFirst();
        if (title.isPresent() && options.header() != Header.NO) {
            return Optional.of(heading.requireWith(title.get()));
        }
        Optional<Row> header =
                switch (options.header()) {
                    case AUTO -> heading.detect();
                    case YES -> heading.require();
                    case NO -> Optional.empty();
                };
        if (header.isEmpty() && !table.isSpaced()) {
            remarks.note("no header");
        }
        if (header.isEmpty() && options.header() == Header.AUTO && heading.endsWithTitles()) {
            remarks.warn("took the only pair of names for an edge; if it is a header, use --header yes");
        }
        return header;
    }

    /** A spreadsheet pads its header to the widest row, so a row beyond that has a stray delimiter. */
    private static int span(Optional<Row> header, List<Row> sample) {
        List<Row> rows = header.map(List::of).orElse(sample);
        return Math.max(2, rows.stream().mapToInt(Row::span).max().orElse(0));
    }

    /** Adds what the row holds, and tells whether that was an edge. */
    private static boolean add(Row row, Columns columns, GraphSink sink) throws BadInput {
        String first = row.cell(columns.first());
        String second = row.cell(columns.second());
        if (!first.isEmpty() && !second.isEmpty()) {
            sink.edge(sink.vertex(first, row.line()), sink.vertex(second, row.line()));
            return true;
        }
        if (!first.isEmpty() || !second.isEmpty()) {
            sink.vertex(first + second, row.line());
        }
        return false;
    }
}
