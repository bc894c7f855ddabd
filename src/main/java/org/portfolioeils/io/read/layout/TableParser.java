package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.Parser;
import org.portfolioeils.io.read.ReadOptions;
import org.portfolioeils.io.read.Reuse;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.source.Delimiter;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;

/** Every format of tables: a source gives the rows, and the layout that is stated or recognized gives the conflicts. */
public final class TableParser implements Parser {
    /** What makes a file this format. All take any source; these serve mainly to name it. */
    public enum Sign {
        WORKBOOK,
        LITERAL,
        SEPARATORS,
        TABS,
        /** Here alone the format says what a row means, unless a layout is stated. */
        CLIQUES,
        NONE
    }

    private final Sign sign;

    public TableParser(Sign sign) {
        this.sign = sign;
    }

    @Override
    public Match match(Input input) throws IOException {
        return switch (sign) {
            case WORKBOOK -> input.isWorkbook() ? Match.CERTAIN : Match.NO;
            case LITERAL -> Sources.isLiteral(input) ? Match.LIKELY : Match.NO;
            case SEPARATORS -> ",;|".indexOf(Delimiter.detect(input, 0)) >= 0 ? Match.LIKELY : Match.NO;
            case TABS -> Delimiter.detect(input, 0) == '\t' ? Match.LIKELY : Match.NO;
            case CLIQUES -> CliquesLayout.isToronto(input) ? Match.LIKELY : Match.NO;
            case NONE -> Match.NO;
        };
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        return parse(input, options, table -> {});
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options, Consumer<MainTable> kept) throws IOException {
        // A list of wishes is no list of names, whatever else it says about who there is.
        boolean wishes = options.isReusedAs(Reuse.PREFERRED, Reuse.AVOIDED);
        Optional<TableLayout> stated = options.layout()
                .filter(layout -> layout != TableLayout.NAMES
                        || !wishes
                        || !options.columns().isEmpty());
        Sources sources = sources(stated, options);
        Table table = sign == Sign.LITERAL && !input.isWorkbook() ? sources.openLiteral(input) : sources.open(input);
        if (sign == Sign.CLIQUES && options.layout().isEmpty()) {
            LayoutContext context = new LayoutContext(table, Optional.of(TableLayout.PAIRS), options, input.remarks());
            ConflictGraph graph = CliquesLayout.read(context);
            kept.accept(context.mainTable(Optional.empty(), true));
            return graph;
        }
        stated = stated.map(layout -> layout == TableLayout.MATRIX && isSparse(table) ? TableLayout.NEIGHBORS : layout);
        if (table.isSpaced()
                && stated.equals(Optional.of(TableLayout.INTERVALS))
                && options.columns().isEmpty()) {
            table.rewrite(IntervalsLayout::withWholeName);
        }
        LayoutContext context = new LayoutContext(table, stated, options, input.remarks());
        Reading<TableLayout> reading =
                context.stated.isPresent() ? propose(context, context.stated.get()) : Recognition.of(context, input);
        ConflictGraph graph =
                switch (reading.meaning()) {
                    case PAIRS -> PairsLayout.read(context, reading);
                    case NEIGHBORS, CHOICES, USES -> ListLayout.read(context, reading);
                    case ELEMENTS -> ElementsLayout.read(context, reading);
                    case MATRIX -> MatrixLayout.read(context);
                    case INTERVALS -> IntervalsLayout.read(context, reading);
                    case NAMES -> NamesLayout.read(context, reading);
                };
        boolean chosen = reading.meaning() == TableLayout.CHOICES;
        kept.accept(context.mainTable(reading.first(chosen ? Purpose.LIST : Purpose.NAME), chosen));
        return graph;
    }

    /** Of a matrix as an object of objects, the source has already kept the names whose cell is not zero. */
    private static boolean isSparse(Table table) {
        List<Row> rows = table.sample();
        return table.kind() == Table.Kind.KEYED
                && rows.stream().anyMatch(row -> row.width() <= rows.size() || !Cells.isMark(row.cell(1)));
    }

    private static Reading<TableLayout> propose(LayoutContext context, TableLayout layout) throws BadInput {
        return switch (layout) {
            case PAIRS -> PairsLayout.propose(context);
            case NEIGHBORS, CHOICES, USES -> ListColumns.propose(context, layout);
            case ELEMENTS -> ElementsLayout.propose(context);
            case MATRIX -> context.reading(layout);
            case INTERVALS ->
                IntervalColumns.propose(context)
                        .orElseThrow(() ->
                                new BadInput("expected columns with a name, a start and an end; see to --columns"));
            case NAMES -> NamesLayout.propose(context);
        };
    }

    private static Sources sources(Optional<TableLayout> stated, ReadOptions options) {
        Sources.Hint hint = stated.map(layout -> switch (layout) {
                    case NEIGHBORS, CHOICES, USES -> Sources.Hint.LISTS;
                    case NAMES ->
                        options.columns().isEmpty() && options.ruleColumns().isEmpty()
                                ? Sources.Hint.NAMES
                                : Sources.Hint.NONE;
                    case PAIRS, ELEMENTS, MATRIX, INTERVALS -> Sources.Hint.NONE;
                })
                .orElse(options.header().orElse(false) ? Sources.Hint.HEADER : Sources.Hint.NONE);
        return new Sources(options.delimiter(), options.skipLines(), options.sheet(), hint);
    }
}
