package org.ttestudio.importing.tables;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ttestudio.importing.draft.Measure;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads the sheets of an XLSX workbook, with the values that its formulas had when it was saved.
 */
public final class Workbook {
  private static final int MOST_UNPACKED_BYTES = 50_000_000;
  private static final int MOST_CELLS = 10_000_000;
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

  /** What a spreadsheet shows of a number; further digits are the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  /** The library keeps room in every row for the widest before it, which takes time too. */
  private static final int EMPTY_CELLS_AS_ONE = 100;

  private static final int MOST_ZEROS = 40;
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");

  private final Path file;
  private long cells;

  private Workbook(Path file) {
    this.file = file;
  }

  /**
   * Whether it starts as an office file of any age. A pipe is not looked into, which would use it
   * up.
   */
  public static boolean isOfficeFile(Path file) throws FileProblem {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] head = head(file);
    return Arrays.equals(head, ZIP) || Arrays.equals(head, OLD_OFFICE);
  }

  private static byte[] head(Path file) throws FileProblem {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(ZIP.length);
    } catch (IOException e) {
      throw FileProblem.reading(file, e);
    }
  }

  static List<Grid> read(Path file, Set<String> notes) throws FileProblem {
    if (Arrays.equals(head(file), OLD_OFFICE)) {
      throw Tables.unknownFormat(
          file.toString(),
          "it is an older office file, or has a password; save it as XLSX without one");
    }
    try {
      return new Workbook(file).sheets(notes);
    } catch (IOException | RuntimeException e) {
      // The library tells of a broken part by whichever exception it runs into.
      throw new FileProblem(
          file, "this workbook is damaged; save it again as XLSX, or its sheets as CSV");
    }
  }

  private List<Grid> sheets(Set<String> notes) throws IOException, FileProblem {
    List<String> parts = parts();
    if (!parts.contains("[Content_Types].xml")
        || parts.stream().noneMatch(part -> part.matches("(?i).*workbook\\d*\\.xml"))) {
      throw Tables.unknownFormat(
          file.toString(), "it is an archive, but no XLSX workbook; unpack it, or save it as XLSX");
    }
    boolean styled = parts.stream().anyMatch(part -> part.endsWith("styles.xml"));
    List<Grid> grids = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
      for (var sheet : book.getSheets().toList()) {
        String place = file + ": sheet '" + Grid.plain(sheet.getName()) + "'";
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
          notes.add(place + " is hidden, and left out.");
          continue;
        }
        try (Stream<Row> rows = sheet.openStream()) {
          grids.add(
              new Grid(
                  Grid.plain(sheet.getName()), place, Grid.NO_SEPARATOR, rows(rows.iterator())));
        }
      }
    }
    return grids;
  }

  /** Their names. It unpacks them to count their bytes, since an archive may state any size. */
  private List<String> parts() throws IOException, FileProblem {
    if (Files.size(file) > MOST_UNPACKED_BYTES) {
      throw tooLarge();
    }
    long left = MOST_UNPACKED_BYTES;
    List<String> names = new ArrayList<>();
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = zip()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        names.add(entry.getName());
        if (entry.getMethod() != ZipArchiveEntry.STORED
            && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
          throw new IOException("No workbook is packed by this method");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
              throw tooLarge();
            }
          }
        }
      }
    }
    return names;
  }

  @SuppressWarnings("deprecation") // The builder's types are those of a further bundle.
  private ZipFile zip() throws IOException {
    return new ZipFile(file);
  }

  private FileProblem tooLarge() {
    return new FileProblem(
        file,
        "it unpacks to more than the limit of "
            + MOST_UNPACKED_BYTES / 1_000_000
            + " MB or "
            + MOST_CELLS / 1_000_000
            + " million cells; copy the tables into a workbook of their own");
  }

  private List<Grid.Row> rows(Iterator<Row> all) throws FileProblem {
    List<Grid.Row> rows = new ArrayList<>();
    int number = 0;
    int widest = 0;
    while (all.hasNext()) {
      Row row = all.next();

      widest = Math.max(widest, row.getCellCount());
      cells += row.getCellCount() + widest / EMPTY_CELLS_AS_ONE;
      if (cells > MOST_CELLS) {
        throw tooLarge();
      }
      number = Math.max(number + 1, row.getRowNum());
      List<String> texts = new ArrayList<>();
      Set<Integer> numbers = new HashSet<>();
      for (Cell cell : row) {
        if (cell != null && cell.getValue() instanceof BigDecimal) {
          numbers.add(texts.size());
        }
        texts.add(cell == null ? "" : Grid.plain(text(cell)));
      }
      while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
        texts.remove(texts.size() - 1);
      }
      if (!texts.isEmpty()) {
        rows.add(new Grid.Row(number, List.copyOf(texts), numbers));
      }
    }
    return rows;
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal value) {
      return shown(value, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    // A formula that gives an empty text looks the same, but then it has that text in it.
    boolean neverCalculated =
        cell.getValue() == null && cell.getFormula() != null && !cell.getFormula().contains("\"\"");
    return neverCalculated ? "=" + cell.getFormula() : cell.getText();
  }

  /** A format may add the unit, or show that the spreadsheet made a date of what was typed. */
  private static String shown(BigDecimal value, String format) {
    BigDecimal rounded = value.round(SHOWN).stripTrailingZeros();
    String number =
        Math.abs(rounded.scale()) > MOST_ZEROS ? rounded.toString() : rounded.toPlainString();
    String positive = format.split(";", 2)[0];
    String codes =
        LITERAL.matcher(positive).replaceAll("").replaceAll("(?i)\\[[^]]*]|general|_.", "");
    if (codes.matches("(?is).*[dmyhs%].*")) {
      return number + " formatted as " + positive;
    }
    String unit =
        LITERAL
            .matcher(positive)
            .results()
            .map(literal -> Objects.requireNonNullElse(literal.group(1), literal.group(2)))
            .collect(Collectors.joining())
            .strip();
    return Measure.of(unit) == Measure.NONE ? number : number + " " + unit;
  }
}
