package org.ttestudio.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ttestudio.io.files.FileProblem;

/**
 * A CSV table as people save it: with any common separator, perhaps a title above it, and empty
 * rows.
 */
final class Sheet {
  private static final int MOST_TITLE_ROWS = 30;
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]+");
  private static final Pattern HEADING =
      Pattern.compile(
          "(.*?)(?:\\s*[(\\[]\\s*(?:in )?([^)\\]]*?)\\s*[)\\]]|(?:\\s+in|\\s*/)?[\\s_]+([^\\s_]+))?");

  /**
   * A column by the name that its heading stands for, with the unit that the heading gives, if any.
   */
  record Column(int index, String heading, String unit) {}

  /** Rows count as in a spreadsheet. */
  record Row(int number, List<String> cells) {}

  final Path file;
  final char separator;
  final Map<String, Column> columns = new LinkedHashMap<>();
  final List<String> unknownHeadings = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  private Sheet(Path file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /**
   * The heading row is the first with two headings out of the vocabulary, which maps each to its
   * column's name.
   */
  static Sheet read(Path file, String text, Map<String, String> vocabulary) throws FileProblem {
    for (char separator : ",;\t|".toCharArray()) {
      Sheet sheet = new Sheet(file, separator);
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .build();
      int number = 0;
      try (CSVParser parser = CSVParser.parse(text, format)) {
        for (Iterator<CSVRecord> records = parser.iterator();
            records.hasNext() && (number < MOST_TITLE_ROWS || !sheet.columns.isEmpty()); ) {
          sheet.add(
              new Row(++number, records.next().stream().map(Sheet::plain).toList()), vocabulary);
        }
      } catch (IOException | UncheckedIOException e) {
        if (!sheet.columns.isEmpty()) {
          throw new FileProblem(
              file + ": row " + (number + 1),
              "a quotation mark is out of place or never closed; mend it");
        }
      }
      if (!sheet.columns.isEmpty()) {
        return sheet;
      }
    }
    throw new FileProblem(
        file,
        "it is no table of links or flows; it needs a row of headings such as 'from,to' or 'name,source,destination,period'");
  }

  private void add(Row row, Map<String, String> vocabulary) throws FileProblem {
    if (columns.isEmpty()) {
      if (row.cells().stream().filter(cell -> heading(cell, vocabulary).isPresent()).count() >= 2) {
        readHeadings(row, vocabulary);
      }
    } else if (row.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
      int width = columns.size() + unknownHeadings.size();
      if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        throw problem(
            row,
            width,
            "this cell has no heading; if a cell holds a '"
                + separator
                + "', put it in quotation marks");
      }
      rows.add(row);
    }
  }

  private void readHeadings(Row row, Map<String, String> vocabulary) throws FileProblem {
    for (int index = 0; index < row.cells().size(); index++) {
      String cell = row.cells().get(index);
      Optional<List<String>> found = heading(cell, vocabulary);
      if (found.isEmpty()) {
        unknownHeadings.add(cell);
      } else if (columns.putIfAbsent(
              found.get().get(0), new Column(index, cell, found.get().get(1)))
          != null) {
        throw problem(
            row,
            index,
            "'" + cell + "' means the same as an earlier heading; rename or remove one");
      }
    }
  }

  /** The column's name and the unit. */
  private static Optional<List<String>> heading(String cell, Map<String, String> vocabulary) {
    Function<String, Optional<String>> known =
        words ->
            Optional.ofNullable(
                vocabulary.get(words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "")));
    Matcher parts =
        HEADING.matcher(
            cell.length() > 100
                ? ""
                : Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u03bc', 'u'));
    if (known.apply(cell).isPresent() || !parts.matches()) {
      return known.apply(cell).map(name -> List.of(name, ""));
    }
    String unit =
        Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(3), ""));
    boolean isUnit =
        parts.group(2) != null
            || Arrays.stream(Measure.values())
                .anyMatch(measure -> measure.factor(unit).isPresent());
    return known.apply(parts.group(1)).filter(name -> isUnit).map(name -> List.of(name, unit));
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  /** Empty if the column or the cell is missing. */
  String text(Row row, String column) {
    Column found = columns.get(column);
    return found == null || found.index() >= row.cells().size()
        ? ""
        : row.cells().get(found.index());
  }

  String required(Row row, String column) throws FileProblem {
    if (!has(column)) {
      throw new FileProblem(
          file, "it has no column '" + column + "'; add one, or rename the column that holds it");
    }
    if (text(row, column).isEmpty()) {
      throw problem(row, column, "this cell is empty; fill it in, or remove the row");
    }
    return text(row, column);
  }

  String place(Row row) {
    return file + ": row " + row.number();
  }

  FileProblem problem(Row row, String column, String what) {
    Column found = Objects.requireNonNull(columns.get(column));
    return new FileProblem(
        place(row) + ", column " + (found.index() + 1) + " (" + found.heading() + ")", what);
  }

  private FileProblem problem(Row row, int index, String what) {
    return new FileProblem(place(row) + ", column " + (index + 1), what);
  }

  /** Takes the patterns of the two answers. */
  boolean isYes(Row row, String column, String yes, String no) throws FileProblem {
    String cell = text(row, column).toLowerCase(Locale.ROOT);
    if (!cell.matches(yes) && !cell.matches(no)) {
      throw problem(row, column, "'" + cell + "' is neither yes nor no; write one of those");
    }
    return cell.matches(yes);
  }

  /**
   * With single spaces, nothing invisible, and ASCII for the full-width forms that East Asian
   * keyboards type.
   */
  private static String plain(String cell) {
    String narrow =
        FULL_WIDTH
            .matcher(cell)
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(run.group(), Normalizer.Form.NFKC)));
    return narrow.replaceAll("[\\p{Z}\\s]+", " ").replaceAll("\\p{Cf}", "").strip();
  }
}
