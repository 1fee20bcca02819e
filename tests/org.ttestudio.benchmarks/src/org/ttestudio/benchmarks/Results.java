package org.ttestudio.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One experiment's figures: a row for each case, and a column for each measure. */
final class Results {
  private final String title;
  private final String cases;
  private final Map<String, Map<String, Double>> rows = new LinkedHashMap<>();

  private String note = "";

  Results(String title, String cases) {
    this.title = title;
    this.cases = cases;
  }

  void put(Object row, String column, double value) {
    rows.computeIfAbsent(row.toString(), unused -> new LinkedHashMap<>()).put(column, value);
  }

  /** A line for below the table. */
  void note(String line) {
    note = "\n" + line + "\n";
  }

  /** Prints the table, and writes it with a plot of the columns whose names match. */
  void write(Path folder, String name, String plotted) throws IOException {
    List<String> columns = columns();
    StringBuilder table =
        new StringBuilder(
            "## "
                + title
                + "\n\n| "
                + cases
                + " | "
                + String.join(" | ", columns)
                + " |\n|---|"
                + "--:|".repeat(columns.size())
                + "\n");
    rows.forEach(
        (row, cells) ->
            table.append(
                cells.values().stream()
                    .map(Results::number)
                    .collect(Collectors.joining(" | ", "| " + row + " | ", " |\n"))));
    System.out.println(table.append(note));
    Files.writeString(folder.resolve(name + ".md"), table);
    plot(folder, name, plotted);
  }

  private List<String> columns() {
    return List.copyOf(rows.values().iterator().next().keySet());
  }

  void plot(Path folder, String name, String plotted) throws IOException {
    Map<String, List<Double>> series = new LinkedHashMap<>();
    columns().stream()
        .filter(column -> column.matches(plotted))
        .forEach(
            column ->
                series.put(
                    column, rows.values().stream().map(cells -> cells.get(column)).toList()));
    Files.writeString(
        folder.resolve(name + ".svg"),
        BarPlot.svg(title, cases, List.copyOf(rows.keySet()), series));
  }

  static String number(double value) {
    return !Double.isFinite(value)
        ? "-"
        : Math.abs(value) >= 100
            ? String.valueOf(Math.round(value))
            : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
