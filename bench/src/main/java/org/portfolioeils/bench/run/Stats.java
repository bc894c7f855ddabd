package org.portfolioeils.bench.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The tables that {@code --stats} prints: each follows a blank line and has a header, and no cell holds a space. */
public record Stats(String log) {
    /** Stands for the first column of any table. */
    private static final String FIRST = "";

    private static final String METHOD = "strategy";

    /** The number in this row and column; NaN if there is none. */
    public double cell(String row, String column) {
        return values(row, column).stream().findFirst().orElse(Double.NaN);
    }

    /** The sum of a column of the workers' table. */
    public double workersTotal(String column) {
        return values("\\d+", column).stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The sum of a column of the machines' table. */
    public double machinesTotal(String column) {
        return values(".*:\\d+", column).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** The methods in the workers' table. */
    public List<String> methods() {
        return rows().stream()
                .map(row -> row.get(METHOD))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The sum of a column over one method's rows. */
    public double methodTotal(String method, String column) {
        return rows().stream()
                .filter(row -> method.equals(row.get(METHOD)))
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .sum();
    }

    private List<Double> values(String rowPattern, String column) {
        return rows().stream()
                .filter(row -> row.getOrDefault(FIRST, "").matches(rowPattern))
                .map(row -> row.getOrDefault(column, ""))
                .filter(cell -> cell.matches("[\\d.]+"))
                .map(Double::valueOf)
                .toList();
    }

    /** The cells of each row, by their headers. */
    private List<Map<String, String>> rows() {
        List<Map<String, String>> rows = new ArrayList<>();
        List<String> header = List.of();
        boolean afterBlank = false;
        for (String line : log.lines().toList()) {
            List<String> cells = List.of(line.trim().split(" +"));
            if (afterBlank) {
                header = cells;
            } else if (cells.size() == header.size()) {
                Map<String, String> row = new HashMap<>(Map.of(FIRST, cells.get(0)));
                for (int i = 0; i < cells.size(); i++) {
                    row.put(header.get(i), cells.get(i));
                }
                rows.add(row);
            }
            afterBlank = line.isBlank();
        }
        return rows;
    }
}
