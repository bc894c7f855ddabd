package org.portfolioeils.io.rules;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.table.Nearest;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;
import org.portfolioeils.rules.NamedGraph;

/** An open source of rules or of a coloring, and the graph whose names it may use. */
public final class RuleSource {
    private final RuleBook book;
    private final Remarks remarks;
    private final @Nullable Input input;
    private final @Nullable Table column;
    private final Optional<String> sheet;
    private final Set<String> unknown = new LinkedHashSet<>();

    public RuleSource(RuleBook book, Input input, Optional<String> sheet) {
        this.book = book;
        this.input = input;
        this.sheet = sheet;
        remarks = input.remarks();
        column = null;
    }

    RuleSource(RuleBook book, Table column) {
        this.book = book;
        this.column = column;
        remarks = new Remarks();
        input = null;
        sheet = Optional.empty();
    }

    public RuleBook book() {
        return book;
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Whether it is a table of the main table's names and some of its columns, in which nothing is left to guess. */
    public boolean isColumn() {
        return column != null;
    }

    /** The text, unless it is a column or a workbook. */
    public Optional<Input> text() {
        return Optional.ofNullable(input).filter(file -> !file.isWorkbook());
    }

    public Table open(Optional<Character> delimiter, Sources.Hint hint) throws IOException {
        return input == null ? Objects.requireNonNull(column) : new Sources(delimiter, 0, sheet, hint).open(input);
    }

    public boolean isVertex(String name) {
        return book.graph().indexOf(name).isPresent();
    }

    /** Whether a rule about this name counts. One that the graph lacks is passed over on request, and else refused. */
    public boolean admits(String name, long line) throws BadInput {
        if (isVertex(name)) {
            return true;
        }
        if (book.skipsUnknown()) {
            unknown.add(name);
            return false;
        }
        if (name.isEmpty()) {
            throw new BadInput(line, "the row has no name; --skip-unknown passes over it");
        }
        throw new BadInput(
                line,
                Quoting.cite(name) + " is not in the graph" + Nearest.hint(name, NamedGraph.names(book.graph()))
                        + "; --skip-unknown passes over such names, and --vertices adds them"
                        + (line == 1 && !isColumn() ? "; if this line holds titles, start it with #" : ""));
    }

    void reportUnknown() {
        if (!unknown.isEmpty()) {
            remarks.warn("skipped the rules for " + Remarks.count(unknown.size(), "unknown name")
                    + (unknown.size() > 1 ? ", such as " : ", ")
                    + Quoting.cite(unknown.iterator().next()));
        }
    }
}
