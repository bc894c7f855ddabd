package org.portfolioeils.io.table.source;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Rows;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.source.Workbook.Sheet;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** The rows of one sheet of an Excel workbook, as Excel shows them. A formula counts as its stored result. */
final class WorkbookRows implements Rows {
    /** A double has 17 digits, and the time to parse digits grows with their square. */
    private static final int LONGEST_NUMBER = 400;

    private final Workbook workbook;
    private final WorkbookPart xml;
    private final MergedCells merged;
    private final int skipLines;
    private final Remarks remarks;
    private long line;
    private boolean dateShown;

    private WorkbookRows(Workbook workbook, Sheet sheet, int skipLines, Remarks remarks)
            throws IOException, XMLStreamException {
        this.workbook = workbook;
        this.skipLines = skipLines;
        this.remarks = remarks;
        merged = new MergedCells(workbook, sheet.part());
        xml = workbook.part(sheet.part());
    }

    static Table open(Input input, Optional<String> name, int skipLines) throws IOException {
        byte[] bytes = input.bytes().readNBytes((int) Limit.DOCUMENT.most() + 1);
        Limit.DOCUMENT.check(bytes.length, 0);
        try {
            Workbook workbook = new Workbook(bytes);
            Sheet sheet = choose(workbook.sheets, name);
            Table table = Table.of(new WorkbookRows(workbook, sheet, skipLines, input.remarks()), Table.Kind.GRID);
            describe(sheet, name.isPresent() ? List.of(sheet) : workbook.sheets, table, input.remarks());
            return table;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static Sheet choose(List<Sheet> sheets, Optional<String> name) throws BadInput {
        Optional<Sheet> chosen = sheets.stream()
                .filter(sheet -> name.map(wanted ->
                                wanted.strip().equalsIgnoreCase(sheet.name().strip()))
                        .orElse(sheet.visible()))
                .findFirst();
        return chosen.orElseThrow(() -> new BadInput("the workbook has no sheet "
                + name.map(Quoting::cite).orElse("that is visible") + "; with --sheet, choose from " + names(sheets)));
    }

    private static void describe(Sheet sheet, List<Sheet> sheets, Table table, Remarks remarks) throws BadInput {
        String which = "sheet " + Quoting.cite(sheet.name());
        String advice = sheets.size() > 1 ? "; with --sheet, choose from " + names(sheets) : "";
        if (table.sample().isEmpty()) {
            throw new BadInput(which + " is empty" + advice);
        }
        remarks.note(sheets.size() > 1 ? which + " of " + names(sheets) : which);
        if (sheets.size() > 1
                && table.sample().stream().allMatch(row -> row.filled().size() < 2)) {
            remarks.warn("read " + which + ", which has only one column" + advice);
        }
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> Quoting.cite(sheet.name())).collect(Collectors.joining(", "));
    }

    /** The parsers of zip, XML and numbers each report a broken file in their own way. */
    private static BadInput damaged(Exception failure) {
        Throwable cause = failure instanceof XMLStreamException parsing ? parsing.getNestedException() : failure;
        if (cause instanceof BadInput worded) {
            return worded;
        }
        String detail = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new BadInput(
                0, "cannot read the workbook: " + Quoting.cite(detail) + "; save it again as .xlsx or as CSV", failure);
    }

    @Override
    public @Nullable Row next() throws BadInput {
        try {
            while (xml.find("row")) {
                Row row = row();
                if (line > skipLines) {
                    return row;
                }
            }
            return null;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private Row row() throws IOException, XMLStreamException {
        String number = xml.attribute("r");
        line = Math.max(line + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
        boolean hidden = xml.isSet("hidden");
        dateShown = false;
        List<String> cells = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                Limit.COLUMNS.check(cells.size() + 1, line);
                Row.set(cells, address.isEmpty() ? cells.size() : MergedCells.column(address), cell(address));
            }
        }
        Row row = Row.of(line, merged.fill(line, cells));
        if (hidden && row.width() > 0) {
            remarks.warnOnce("read hidden rows too, such as row ", line + "; choose rows with --where");
        }
        return row;
    }

    private String cell(String address) throws IOException, XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            formula |= xml.is("f");
            if (xml.is("is")) {
                type = "inlineStr";
                value = xml.richText();
            } else if (xml.is("v")) {
                value = WorkbookPart.unescaped(xml.text());
            }
        }
        if (formula && !type.equals("str") && line > skipLines) {
            checkResult(value, address.isEmpty() ? "row " + line : address);
        }
        return switch (value.isEmpty() ? "str" : type) {
            case "s" -> workbook.strings.get(Integer.parseInt(value));
            case "b" -> value.equals("1") || value.equalsIgnoreCase("true") ? "TRUE" : "FALSE";
            case "d" ->
                value.replaceFirst("(T00:00:00)?(\\.0+)?Z?$", "")
                        .replace('T', ' ')
                        .strip();
            case "", "n" -> number(value, style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> value;
        };
    }

    private void checkResult(String value, String place) throws BadInput {
        String advice = "; open the workbook in a spreadsheet program and save it";
        if (value.isEmpty()) {
            throw new BadInput(line, "the formula in " + place + " has no stored result" + advice);
        }
        if (value.equals("0") && workbook.awaitsCalculation) {
            remarks.warnOnce("read the formula in ", place + " as 0, but it may never have been calculated" + advice);
        }
    }

    private String number(String value, int style) {
        if (value.length() > LONGEST_NUMBER) {
            return value;
        }
        NumberFormat format = style < workbook.formats.size() ? workbook.formats.get(style) : NumberFormat.GENERAL;
        dateShown |= format.dated();
        return format.show(new BigDecimal(value), workbook.countsFrom1904, dateShown);
    }
}
