package org.ttestudio.importing.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ttestudio.io.files.FileProblem;

/** Parts a text into cells, at whichever common separator it uses. */
final class CsvFile {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');

  /** The rows up to the first that cannot be read, whose number is then given. */
  private record Parsed(Grid grid, OptionalInt brokenRow) {}

  private CsvFile() {}

  /** The separator is the one under which the first rows score best, or else are widest. */
  static Grid read(Path file, String text, ToIntFunction<Grid> score) throws FileProblem {
    char best = ',';
    long bestScore = 0;
    for (char separator : SEPARATORS) {
      Grid head = parse(file, text, separator, TableFinder.MOST_TITLE_ROWS).grid();
      int parted = (int) head.rows().stream().filter(row -> row.filled().size() > 1).count();
      // Titles and names hold spaces too, so these part cells only if nothing else does.
      boolean fits = separator != ' ' || bestScore <= head.rows().size() / 2;
      long own = (long) score.applyAsInt(head) * (TableFinder.MOST_TITLE_ROWS + 1) + parted;
      if (fits && own > bestScore) {
        best = separator;
        bestScore = own;
      }
    }
    Parsed parsed = parse(file, text, best, Integer.MAX_VALUE);
    if (parsed.brokenRow().isPresent() && score.applyAsInt(parsed.grid()) > 0) {
      throw new FileProblem(
          file + ": row " + parsed.brokenRow().getAsInt(),
          "a quotation mark is out of place or never closed; mend it");
    }
    return parsed.brokenRow().isPresent() ? parse(file, "", best, 0).grid() : parsed.grid();
  }

  private static Parsed parse(Path file, String text, char separator, int mostRows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .build();
    List<Grid.Row> rows = new ArrayList<>();
    Grid grid = new Grid(String.valueOf(file.getFileName()), file.toString(), separator, rows);
    int number = 0;
    String parted =
        separator == ' ' ? text.replaceAll("(?m)^\\h+", "").replaceAll("\\h+", " ") : text;
    try (CSVParser parser = CSVParser.parse(parted, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < mostRows && records.hasNext(); ) {
        List<String> all = rejoined(records.next().toList(), separator);
        // Past the limit, one filled cell is enough to have the row refused.
        List<String> cells =
            Stream.concat(
                    all.stream().limit(TableFinder.MOST_COLUMNS),
                    all.stream()
                        .skip(TableFinder.MOST_COLUMNS)
                        .filter(cell -> !cell.isEmpty())
                        .limit(1))
                .toList();
        Grid.Row row = new Grid.Row(++number, cells.stream().map(Grid::plain).toList(), Set.of());
        if (!row.filled().isEmpty()) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      return new Parsed(grid, OptionalInt.of(number + 1));
    }
    return new Parsed(grid, OptionalInt.empty());
  }

  /** Scripts write lists such as [1,2] without quotation marks. */
  private static List<String> rejoined(List<String> cells, char separator) {
    List<String> joined = new ArrayList<>();
    int start = 0;
    long depth = 0;
    for (int end = 0; end < cells.size(); end++) {
      String cell = cells.get(end);
      if (depth > 0 || cell.startsWith("[") || cell.startsWith("(") || cell.startsWith("{")) {
        depth +=
            cell.chars()
                .map(sign -> "[({".indexOf(sign) >= 0 ? 1 : "])}".indexOf(sign) >= 0 ? -1 : 0)
                .sum();
      }
      if (depth <= 0) {
        joined.add(String.join(String.valueOf(separator), cells.subList(start, end + 1)));
        start = end + 1;
        depth = 0;
      }
    }
    joined.addAll(cells.subList(start, cells.size()));
    return joined;
  }
}
