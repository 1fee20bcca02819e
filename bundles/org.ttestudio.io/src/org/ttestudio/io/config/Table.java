package org.ttestudio.io.config;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of names and numbers, written as JSON or as CSV. */
record Table(String name, List<String> columns, List<List<Object>> rows) {
  Table(String name, String columns) {
    this(name, List.of(columns.split(" ")), new ArrayList<>());
  }

  void add(Object... cells) {
    rows.add(List.of(cells));
  }

  /** A member of a JSON object, with a line for each row. */
  void appendJson(StringBuilder out) {
    out.append("  \"").append(name).append("\": [");
    for (int row = 0; row < rows.size(); row++) {
      out.append(row == 0 ? "\n    {" : ",\n    {");
      for (int column = 0; column < columns.size(); column++) {
        Object cell = rows.get(row).get(column);
        out.append(column == 0 ? "\"" : ", \"")
            .append(columns.get(column))
            .append("\": ")
            .append(cell instanceof String text ? quoted(text) : cell);
      }
      out.append('}');
    }
    out.append(rows.isEmpty() ? "]" : "\n  ]");
  }

  /** A list of numbers becomes one cell, with spaces between them. */
  String csv() {
    StringBuilder out = new StringBuilder(String.join(",", columns)).append("\r\n");
    for (List<Object> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        Object cell = row.get(column);
        out.append(column == 0 ? "" : ",")
            .append(
                cell instanceof List<?> list
                    ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
                    : cell);
      }
      out.append("\r\n");
    }
    // Spreadsheets take a file for UTF-8 only if it has a byte-order mark.
    return (out.chars().allMatch(sign -> sign < 128) ? "" : "\ufeff") + out;
  }

  /**
   * The language allows no sign in a name that JSON or CSV would have to escape, or that starts a
   * formula.
   */
  static String quoted(String name) {
    return '"' + name + '"';
  }
}
