package org.ttestudio.devices.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.ttestudio.io.files.Json;

/** Rows of names and whole numbers, written as JSON or as CSV. */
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
    List<String> keys =
        columns.stream()
            .map(column -> (column.equals(columns.get(0)) ? "\"" : ", \"") + column + "\": ")
            .toList();
    out.append("  \"").append(name).append("\": [");
    for (int row = 0; row < rows.size(); row++) {
      out.append(row == 0 ? "\n    {" : ",\n    {");
      for (int column = 0; column < columns.size(); column++) {
        Object cell = rows.get(row).get(column);
        out.append(keys.get(column));
        if (cell instanceof Number number) {
          out.append(number.longValue());
        } else {
          out.append(cell instanceof String text ? Json.quote(text) : cell);
        }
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
    try {
      CSVFormat.RFC4180.printRecord(out, columns.toArray());
      for (List<Object> row : rows) {
        for (int column = 0; column < row.size(); column++) {
          appendCsv(out, row.get(column), column == 0);
        }
        CSVFormat.RFC4180.println(out);
      }
    } catch (IOException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    // Spreadsheets take a file for UTF-8 only if it has a byte-order mark.
    return (out.chars().allMatch(sign -> sign < 128) ? "" : "\ufeff") + out;
  }

  private static void appendCsv(StringBuilder out, Object cell, boolean first) throws IOException {
    if (cell instanceof Number number) {
      // Most cells are numbers, which need no search for signs to quote.
      out.append(first ? "" : ",").append(number.longValue());
    } else {
      CSVFormat.RFC4180.print(
          cell instanceof List<?> list
              ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
              : cell,
          out,
          first);
    }
  }
}
