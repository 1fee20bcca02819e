package org.ttestudio.devices.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ttestudio.io.files.Json;

/** Rows of names and numbers, written as JSON or as CSV. */
record Table(String name, List<String> columns, List<List<Object>> rows) {
  Table(String name, List<String> columns) {
    this(name, columns, new ArrayList<>());
  }

  void add(Object... cells) {
    rows.add(List.of(cells));
  }

  /** The same without the named column and those after it. */
  Table before(String column) {
    int kept = columns.indexOf(column);
    return new Table(
        name, columns.subList(0, kept), rows.stream().map(row -> row.subList(0, kept)).toList());
  }

  /** A member of a JSON object, with a line for each row. */
  void appendJson(StringBuilder out) {
    // The same few names fill most rows.
    Map<String, String> quoted = new HashMap<>();
    out.append("  \"").append(name).append("\": [");
    for (int row = 0; row < rows.size(); row++) {
      out.append(row == 0 ? "\n    {" : ",\n    {");
      for (int column = 0; column < columns.size(); column++) {
        Object cell = rows.get(row).get(column);
        out.append(column == 0 ? "\"" : ", \"")
            .append(columns.get(column))
            .append("\": ")
            .append(cell instanceof String text ? quoted.computeIfAbsent(text, Json::quote) : cell);
      }
      out.append('}');
    }
    out.append(rows.isEmpty() ? "]" : "\n  ]");
  }

  /**
   * A list of numbers becomes one cell, with spaces between them. The language lets no name start
   * with a sign that would make it a formula.
   */
  String csv() {
    StringBuilder out = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180)) {
      printer.printRecord(columns);
      for (List<Object> row : rows) {
        for (Object cell : row) {
          printer.print(
              cell instanceof List<?> list
                  ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
                  : cell);
        }
        printer.println();
      }
    } catch (IOException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    // Spreadsheets take a file for UTF-8 only if it has a byte-order mark.
    return (out.chars().allMatch(sign -> sign < 128) ? "" : "\ufeff") + out;
  }
}
