package org.ttestudio.importing.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The cells of a text file, or of a workbook's sheet.
 *
 * @param name of the file without its folder, or of the sheet
 * @param place starts the messages about it
 * @param separator between the cells of a text file
 * @param rows those that are not empty
 */
record Grid(String name, String place, char separator, List<Row> rows) {
  /** The separator of a workbook's sheet. */
  static final char NO_SEPARATOR = '\0';

  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]+");
  private static final Pattern ALREADY_PLAIN = Pattern.compile("[!-~]*");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d[\\d.,]*([eE][+-]?\\d+)?");

  /**
   * Rows count as in a spreadsheet.
   *
   * @param numbers the columns that a workbook holds as numbers, whose point is beyond doubt
   */
  record Row(int number, List<String> cells, Set<Integer> numbers) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(Grid::isNumber);
    }

    boolean isComment() {
      String first = filled().stream().findFirst().orElse("");
      // A spreadsheet's errors start with a # too.
      return first.startsWith("//")
          || (first.startsWith("#") && !first.matches("#(N/A|[A-Z/0]+[!?])"));
    }

    /** With only these columns filled, so that they keep their numbers. */
    Row part(int from, int to) {
      return new Row(
          number,
          IntStream.range(0, Math.min(to, cells.size()))
              .mapToObj(column -> column < from ? "" : cells.get(column))
              .toList(),
          numbers);
    }
  }

  boolean isInWorkbook() {
    return separator == NO_SEPARATOR;
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /**
   * With single spaces, nothing invisible, and ASCII for the full-width forms that East Asian
   * keyboards type.
   */
  static String plain(String cell) {
    if (ALREADY_PLAIN.matcher(cell).matches()) {
      return cell;
    }
    String narrow =
        FULL_WIDTH
            .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(run.group(), Normalizer.Form.NFKC)));
    return narrow.replaceAll("[\\p{Z}\\s]+", " ").replaceAll("\\p{Cf}", "").strip();
  }
}
