package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Measure;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads the numbers of a sheet, with their units, whichever sign it uses for decimals. A cell with
 * a fault counts as empty, and the fault is recorded.
 */
final class Amounts {
  private static final Pattern AMOUNT =
      Pattern.compile("\\+?([\\d.,' ]{1,40}?)([eE][+-]?\\d{1,2})? ?([\\p{L}][\\p{L}/]*)?");
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** Such as 100BASE-TX, whose number is in Mbps, and 10GBASE-T. */
  private static final Pattern ETHERNET =
      Pattern.compile("(?i)(\\d{1,5}(?:\\.\\d)?) ?(G?) ?BASE.*");

  private static final BigDecimal NANOS_IN_A_SECOND = BigDecimal.TEN.pow(9);

  private final Sheet sheet;
  private final Map<Measure, String> defaultUnits;
  private final Draft draft;

  /** The signs that some cell uses for decimals beyond doubt. */
  private final Set<Character> decimalSigns = new HashSet<>();

  /** A fault of a column's unit is told at its first cell only. */
  private final Map<List<Object>, FileProblem> unitFaults = new HashMap<>();

  /** The default units serve where neither the cell nor its column has one. */
  Amounts(Sheet sheet, Map<Measure, String> defaultUnits, Draft draft) {
    this.sheet = sheet;
    this.defaultUnits = defaultUnits;
    this.draft = draft;
    for (Column column : sheet.columns) {
      for (Grid.Row row :
          column.meaning().measure == Measure.NONE ? List.<Grid.Row>of() : sheet.rows) {
        Matcher amount = AMOUNT.matcher(row.cell(column.index()));
        if (amount.matches()
            && !row.numbers().contains(column.index())
            && amount.group(1).matches("\\d+[.,]\\d+")
            && !COULD_BE_THOUSANDS.matcher(amount.group(1)).matches()) {
          decimalSigns.add(amount.group(1).contains(",") ? ',' : '.');
        }
      }
    }
  }

  /**
   * In the base unit of the meaning's measure, and summed over its columns. A frequency is given as
   * its period.
   */
  Optional<BigDecimal> read(Grid.Row row, Meaning meaning) {
    return sheet.all(meaning).stream()
        .filter(column -> !Sheet.isBlank(row.cell(column.index())))
        .flatMap(column -> draft.faults.read(() -> read(row, column)).stream())
        .reduce(BigDecimal::add);
  }

  /** A part that is not given counts as 0. */
  BigDecimal sum(Grid.Row row, List<Meaning> parts) {
    return parts.stream()
        .flatMap(part -> read(row, part).stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  OptionalInt whole(Grid.Row row, Meaning meaning) {
    Optional<BigDecimal> number = read(row, meaning);
    if (number.isEmpty()) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(number.get().intValueExact());
    } catch (ArithmeticException e) {
      draft.faults.add(
          sheet.problem(
              row,
              meaning,
              "'" + sheet.text(row, meaning) + "' is no whole number, or too large; mend it"));
      return OptionalInt.empty();
    }
  }

  private BigDecimal read(Grid.Row row, Column column) throws FileProblem {
    String cell = row.cell(column.index());
    Measure measure = column.meaning().measure;
    Matcher ethernet =
        ETHERNET.matcher(
            cell.replaceFirst("(?i)^fast ?ethernet$", "100BASE")
                .replaceFirst("(?i)^gigabit( ?ethernet)?$", "1000BASE"));
    if (measure == Measure.RATE && ethernet.matches()) {
      return new BigDecimal(ethernet.group(1)).movePointRight(ethernet.group(2).isEmpty() ? 6 : 9);
    }
    Matcher amount = AMOUNT.matcher(cell);
    if (!amount.matches()) {
      throw new FileProblem(
          sheet.place(row, column),
          cell.startsWith("=")
              ? "this formula has no saved value; open the file in a spreadsheet, and save it"
              : "'"
                  + cell
                  + "' is no number from 0 up; write it like 1.5, or leave the cell empty");
    }
    BigDecimal number = number(amount, row, column);
    String ownUnit = Objects.requireNonNullElse(amount.group(3), "");
    if (ownUnit.isEmpty() && (measure == Measure.NONE || number.signum() == 0)) {
      return number;
    }
    String unit =
        Stream.of(ownUnit, column.unit(), defaultUnits.getOrDefault(measure, ""))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    if (measure == Measure.RATE && isEthernetRateInCapitals(number, unit)) {
      draft.fileNotes.add(
          "'" + unit + "' is read as bits, since only that gives a rate of Ethernet.");
      unit = unit.toLowerCase(Locale.ROOT);
    }
    return inBaseUnit(number, unit, row, column, ownUnit);
  }

  /** Capitals hide whether bits or bytes are meant, but no Ethernet runs at 100 MB/s. */
  private boolean isEthernetRateInCapitals(BigDecimal number, String unit) {
    return !sheet.is(TableKind.FLOWS)
        && Measure.RATE.factor(unit).isEmpty()
        && Measure.RATE
            .factor(unit.toLowerCase(Locale.ROOT))
            .filter(
                factor ->
                    number
                        .multiply(factor)
                        .stripTrailingZeros()
                        .toPlainString()
                        .matches("10{7,11}|250{8,9}"))
            .isPresent();
  }

  private BigDecimal inBaseUnit(
      BigDecimal number, String unit, Grid.Row row, Column column, String ownUnit)
      throws FileProblem {
    Measure measure = column.meaning().measure;
    boolean repeats = Meaning.REPETITIONS.contains(column.meaning());
    Optional<BigDecimal> hertz = Measure.FREQUENCY.factor(unit).map(number::multiply);
    if (repeats && hertz.isPresent()) {
      return number.signum() == 0
          ? number
          : NANOS_IN_A_SECOND.divide(hertz.get(), MathContext.DECIMAL128);
    }
    return number.multiply(
        (repeats ? Measure.TIME : measure)
            .factor(unit)
            .orElseThrow(() -> unitFault(row, column, unit, ownUnit)));
  }

  private FileProblem unitFault(Grid.Row row, Column column, String unit, String ownUnit) {
    Measure measure = column.meaning().measure;
    String option = column.option(column.meaning().label() + " (" + measure.example + ")");
    String what =
        unit.isEmpty()
            ? "'"
                + row.cell(column.index())
                + "' has no unit; give "
                + measure.usual
                + " in the cell or the heading, or as with "
                + (measure == Measure.TIME ? "--time-unit us" : option)
            : measure.refusal(unit)
                + (ownUnit.isEmpty() ? ", in the heading or as with " + option : "");
    return unitFaults.computeIfAbsent(
        List.of(column, unit), unused -> new FileProblem(sheet.place(row, column), what));
  }

  private BigDecimal number(Matcher amount, Grid.Row row, Column column) throws FileProblem {
    String digits = amount.group(1).replaceAll("(?<=\\d)[' ](?=\\d{3})", "");
    String exponent = Objects.requireNonNullElse(amount.group(2), "");
    // Before an exponent, a sign can only be for decimals.
    boolean sure =
        row.numbers().contains(column.index())
            || (!exponent.isEmpty() && digits.matches("\\d[.,]\\d+"));
    return new BigDecimal(
        (sure ? digits.replace(',', '.') : plain(digits, row, column)) + exponent);
  }

  /** With a point for decimals, and nothing between thousands. */
  private String plain(String digits, Grid.Row row, Column column) throws FileProblem {
    if (COULD_BE_THOUSANDS.matcher(digits).matches()) {
      char sign = digits.contains(",") ? ',' : '.';
      // Files with decimal commas are separated by semicolons, and the others by commas.
      char own = sign == ',' ? ';' : ',';
      char other = sign == ',' ? ',' : ';';
      boolean decimal =
          column.meaning().measure != Measure.SIZE
              && sheet.grid.separator() != other
              && (decimalSigns.isEmpty()
                  ? sheet.grid.separator() == own
                  : decimalSigns.equals(Set.of(sign)));
      if (!decimal) {
        throw new FileProblem(
            sheet.place(row, column),
            "'"
                + digits
                + "' could have decimals or thousands; write it without a separator, in a smaller unit if need be");
      }
    }
    if (digits.matches("\\d*[.,]?\\d+")) {
      return digits.replace(',', '.');
    }
    if (digits.matches("\\d{1,3}(,\\d{3})+(\\.\\d+)?")) {
      return digits.replace(",", "");
    }
    if (digits.matches("\\d{1,3}(\\.\\d{3})+(,\\d+)?")) {
      return digits.replace(".", "").replace(',', '.');
    }
    throw new FileProblem(
        sheet.place(row, column), "'" + digits + "' is no number; write it like 1.5");
  }
}
