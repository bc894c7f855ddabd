package org.portfolioeils.io;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.Group;
import org.portfolioeils.Options;
import org.portfolioeils.io.coloring.ColoringReader;
import org.portfolioeils.io.rules.GroupNames;
import org.portfolioeils.io.rules.GroupsFile;
import org.portfolioeils.io.rules.ListFiles;
import org.portfolioeils.io.rules.RuleBook;
import org.portfolioeils.io.rules.WeightsFile;
import org.portfolioeils.io.rules.WishFile;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.text.Remarks;

/**
 * Reads the rules about one graph, as the command line does: from any table, plain or packed. A source that is given as
 * text is a file; or, after {@link GraphFileReader#readTable}, {@code column:TITLE} or {@code sheet:NAME}. A name that
 * the graph lacks is an error. Weights with more decimals than can be summed exactly are rounded. Nothing is printed.
 */
public final class RuleFiles {
    private final RuleBook book;
    private final Optional<String> defaultWeight;

    /** Creates a reader that hands over a warning for each thing that was dropped or guessed. */
    public RuleFiles(ConflictGraph graph, Consumer<String> warnings) {
        this(graph, Optional.empty(), "", warnings);
    }

    RuleFiles(ConflictGraph graph, Optional<MainTable> table, String file, Consumer<String> warnings) {
        BiConsumer<String, Remarks> listener =
                (name, remarks) -> remarks.warnings().forEach(warning -> warnings.accept(name + ": " + warning));
        book = new RuleBook(graph, table, file, false, name -> Files.newInputStream(Path.of(name)), listener);
        defaultWeight = Optional.empty();
    }

    private RuleFiles(RuleBook book, Optional<String> defaultWeight) {
        this.book = book;
        this.defaultWeight = defaultWeight;
    }

    /** Returns the graph that the rules are about. */
    public ConflictGraph graph() {
        return book.graph();
    }

    /** Returns a reader that passes over names which the graph lacks, and warns how many there were. */
    public RuleFiles withUnknownSkipped() {
        return new RuleFiles(
                new RuleBook(graph(), book.table(), book.file(), true, book.opener(), book.remarks()), defaultWeight);
    }

    /** Returns a reader that gives an unlisted vertex this weight: a number, or {@code mean} for that of the listed. */
    public RuleFiles withDefaultWeight(String weight) {
        return new RuleFiles(book, Optional.of(WeightsFile.checkDefault(weight)));
    }

    /** Reads a name and a weight from each row, or a DIMACS file's n lines, for {@link Options#withWeights}. */
    public Map<String, BigDecimal> weights(Path file) throws InputException {
        return WeightsFile.read(at(file), nameOf(file), defaultWeight);
    }

    /** Does the same for any source, or for {@code count}: the number of rows or sets that name each vertex. */
    public Map<String, BigDecimal> weights(String source) throws InputException {
        return WeightsFile.read(book, source, defaultWeight);
    }

    /** Reads a name and perhaps a capacity from each row, for {@link Options#withGroups}. */
    public List<Group> groups(Path file) throws InputException {
        return at(file).read(nameOf(file), GroupsFile::read).groups();
    }

    /** Does the same for any source. */
    public List<Group> groups(String source) throws InputException {
        return book.read(source, GroupsFile::read).groups();
    }

    /** Reads the column {@code day} of a table of groups, if it has one, for {@link Options#withSpacing}. */
    public List<String> days(String source) throws InputException {
        return book.read(source, GroupsFile::read).days();
    }

    /**
     * Reads a name and its colors from each row, or a DIMACS file's f lines, for {@link Options#withAllowed}.
     *
     * @param groups those whose names the file may use, or none
     */
    public Map<String, List<Integer>> allowed(Path file, List<Group> groups) throws InputException {
        return at(file).read(nameOf(file), opened -> ListFiles.allowed(opened, GroupNames.of(groups)));
    }

    /** Does the same for any source. */
    public Map<String, List<Integer>> allowed(String source, List<Group> groups) throws InputException {
        return book.read(source, opened -> ListFiles.allowed(opened, GroupNames.of(groups)));
    }

    /** Reads a name and groups from each row, the best first, for {@link Options#withRanked}. */
    public Map<String, List<Integer>> ranked(String source, List<Group> groups) throws InputException {
        return book.read(source, opened -> ListFiles.ranked(opened, GroupNames.of(groups)));
    }

    /** Reads a name and its group from each row, for {@link Options#withPins} or {@link Options#withStart}. */
    public Map<String, Integer> pins(String source, List<Group> groups) throws InputException {
        return book.read(
                source, opened -> ColoringReader.pins(opened, GroupNames.of(groups), UnaryOperator.identity()));
    }

    /** Reads names that must share a group from each row, or a name and a label, for {@link Options#withTogether}. */
    public List<List<String>> together(Path file) throws InputException {
        return at(file).read(nameOf(file), ListFiles::together);
    }

    /** Does the same for any source. */
    public List<List<String>> together(String source) throws InputException {
        return book.read(source, ListFiles::together);
    }

    /** Reads a name and its list from each row, for {@link Options#withFriends}. */
    public Map<String, List<String>> friends(String source) throws InputException {
        return book.read(source, ListFiles::friends);
    }

    /** Reads pairs, lists or a matrix, for {@link Options#withPreferred}. */
    public Map<String, Map<String, BigDecimal>> preferred(String source) throws InputException {
        return book.read(source, opened -> WishFile.read(opened, false));
    }

    /** Reads pairs, lists or a matrix, for {@link Options#withAvoided}. */
    public Map<String, Map<String, BigDecimal>> avoided(String source) throws InputException {
        return book.read(source, opened -> WishFile.read(opened, true));
    }

    /** Reads the column of the main table with this title, for {@link Options#withBalance}. */
    public Map<String, String> values(String title) throws InputException {
        return book.column(title, WeightsFile::categories);
    }

    /** Reads the column of the main table with this title, for {@link Options#withBalancedMean}. */
    public Map<String, BigDecimal> numbers(String title) throws InputException {
        return book.column(title, WeightsFile::numbers);
    }

    /** A path may lie in any file system, and is a file whatever its name. */
    private RuleBook at(Path file) {
        RuleBook.Opener opener = name -> Files.newInputStream(file);
        return new RuleBook(graph(), book.table(), book.file(), book.skipsUnknown(), opener, book.remarks());
    }

    private static String nameOf(Path file) {
        return RuleBook.isFile(file.toString())
                ? file.toString()
                : file.toAbsolutePath().toString();
    }
}
