package org.ttestudio.importing;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.io.files.FileProblem;

/** Reads the numbers of a sheet, with their units, whichever sign it uses for decimals. */
final class Amounts {
  private static final Pattern AMOUNT =
      Pattern.compile("\\+?([\\d.,' ]{1,40}?)([eE][+-]?\\d{1,2})? ?([\\p{L}][\\p{L}/]*)?");
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final Sheet sheet;

  /** The signs that some cell uses for decimals beyond doubt. */
  private final Set<Character> decimalSigns = new HashSet<>();

  Amounts(Sheet sheet) {
    this.sheet = sheet;
    for (Sheet.Row row : sheet.rows) {
      for (String column :
          List.of(
              "period",
              "deadline",
              "offset",
              "size",
              "rate",
              "latency",
              "processing",
              "propagation")) {
        Matcher amount = AMOUNT.matcher(sheet.text(row, column));
        if (amount.matches()
            && amount.group(1).matches("\\d+[.,]\\d+")
            && !COULD_BE_THOUSANDS.matcher(amount.group(1)).matches()) {
          decimalSigns.add(amount.group(1).contains(",") ? ',' : '.');
        }
      }
    }
  }

  /**
   * In the measure's base unit; empty for an empty cell. The unit is the cell's, else the
   * heading's, else the default.
   */
  Optional<BigDecimal> read(Sheet.Row row, String column, Measure measure, String defaultUnit)
      throws FileProblem {
    String cell = sheet.text(row, column);
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    Matcher amount = AMOUNT.matcher(cell);
    if (!amount.matches()) {
      throw sheet.problem(
          row,
          column,
          "'" + cell + "' is no number from 0 up; write it like 1.5, or leave the cell empty");
    }
    String digits = amount.group(1).replaceAll("(?<=\\d)[' ](?=\\d{3})", "");
    // Before an exponent, a sign can only be for decimals.
    BigDecimal number =
        new BigDecimal(
            amount.group(2) != null && digits.matches("\\d[.,]\\d+")
                ? digits.replace(',', '.') + amount.group(2)
                : plain(digits, row, column) + Objects.requireNonNullElse(amount.group(2), ""));
    String unit =
        Stream.of(
                amount.group(3),
                Objects.requireNonNull(sheet.columns.get(column)).unit(),
                defaultUnit)
            .filter(each -> each != null && !each.isEmpty())
            .findFirst()
            .orElse("");
    if (measure == Measure.COUNT && amount.group(3) == null) {
      return Optional.of(number);
    }
    return Optional.of(
        number.multiply(
            measure
                .factor(unit)
                .orElseThrow(
                    () ->
                        sheet.problem(
                            row,
                            column,
                            (unit.isEmpty()
                                    ? "'" + cell + "' has no unit"
                                    : "the unit '" + unit + "' is unknown here")
                                + "; give "
                                + (measure == Measure.COUNT
                                    ? "none"
                                    : measure.usual
                                        + ", in the cell or in brackets in the heading")))));
  }

  /** With a point for decimals, and nothing between thousands. */
  private String plain(String digits, Sheet.Row row, String column) throws FileProblem {
    if (COULD_BE_THOUSANDS.matcher(digits).matches()) {
      char sign = digits.contains(",") ? ',' : '.';
      // Files with decimal commas are separated by semicolons, and the others by commas.
      char own = sign == ',' ? ';' : ',';
      char other = sign == ',' ? ',' : ';';
      boolean decimal =
          !column.equals("size")
              && sheet.separator != other
              && (decimalSigns.isEmpty()
                  ? sheet.separator == own
                  : decimalSigns.equals(Set.of(sign)));
      if (!decimal) {
        throw sheet.problem(
            row,
            column,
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
    throw sheet.problem(row, column, "'" + digits + "' is no number; write it like 1.5");
  }
}
