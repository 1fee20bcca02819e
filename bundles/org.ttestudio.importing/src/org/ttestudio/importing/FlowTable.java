package org.ttestudio.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.io.files.FileProblem;

/** Reads a table of flows into a draft that has its links. */
final class FlowTable {
  static final Set<String> COLUMNS =
      Set.of(
          "name",
          "source",
          "destination",
          "period",
          "deadline",
          "offset",
          "size",
          "weight",
          "cyclic",
          "route",
          "jitter");

  private final Sheet sheet;
  private final Amounts amounts;
  private final String timeUnit;
  private final boolean freeRelease;
  private final Draft draft;
  private final Set<String> nodes;

  /**
   * Times without a unit have the given one, if it is not empty. A flow without an offset is
   * released freely, or else at 0.
   */
  FlowTable(Sheet sheet, String timeUnit, boolean freeRelease, Draft draft) {
    this.freeRelease = freeRelease;
    this.sheet = sheet;
    this.timeUnit = timeUnit;
    this.draft = draft;
    amounts = new Amounts(sheet);
    nodes = draft.neighbours().keySet();
  }

  void read() throws FileProblem {
    for (Sheet.Row row : sheet.rows) {
      readFlow(row);
    }
    fillSizes();
  }

  /**
   * A frame without a size takes no time on the wire, which beside real frames would be a promise
   * that the network breaks.
   */
  private void fillSizes() {
    List<String> sizeless =
        draft.streams.stream()
            .filter(stream -> stream.size().isEmpty())
            .map(Draft.Traffic::name)
            .toList();
    if (sizeless.size() == draft.streams.size()) {
      draft.notes.add("The flows have no sizes, so each frame is taken to fit one slot.");
    } else if (!sizeless.isEmpty()) {
      draft.streams.replaceAll(stream -> stream.withSize(stream.size().orElse(Draft.FULL_FRAME)));
      draft.notes.add(
          "Flows without a size are given "
              + Draft.FULL_FRAME
              + " B, a full frame: "
              + Draft.some(sizeless)
              + ".");
    }
  }

  private Optional<BigDecimal> offset(Sheet.Row row) throws FileProblem {
    return sheet.text(row, "offset").equalsIgnoreCase("any")
        ? Optional.empty()
        : amounts
            .read(row, "offset", Measure.TIME, timeUnit)
            .or(() -> freeRelease ? Optional.empty() : Optional.of(BigDecimal.ZERO));
  }

  private void readFlow(Sheet.Row row) throws FileProblem {
    sheet.required(row, "period");
    sheet.required(row, "destination");
    String attributes =
        amounts
                .read(row, "weight", Measure.COUNT, "")
                .map(weight -> " weight " + weight.stripTrailingZeros().toPlainString())
                .orElse("")
            + (sheet.isYes(row, "cyclic", "yes|y|true|x|1", "|no|n|false|0") ? " cyclic" : "");
    BigDecimal period = amounts.read(row, "period", Measure.TIME, timeUnit).orElseThrow();
    if (period.signum() == 0
        || period.stripTrailingZeros().scale() > 0
        || period.compareTo(BigDecimal.TEN.pow(12)) > 0) {
      throw sheet.problem(
          row,
          "period",
          "a period must be a whole number of nanoseconds, from 1 ns to 1000 s; check its unit");
    }
    draft.streams.add(
        new Draft.Traffic(
            sheet.place(row),
            sheet.has("name") ? sheet.required(row, "name") : String.valueOf(draft.streams.size()),
            node(row, "source", sheet.required(row, "source")),
            nodes(row, "destination"),
            period,
            amounts.read(row, "deadline", Measure.TIME, timeUnit),
            offset(row),
            amounts.read(row, "size", Measure.SIZE, "B"),
            nodes(row, "route"),
            attributes));
  }

  /** A cell is one node if a node has that name, and else a list. */
  private List<String> nodes(Sheet.Row row, String column) throws FileProblem {
    String cell = sheet.text(row, column);
    String list = cell.replaceAll("^\\[|]$", "").strip();
    boolean one = nodes.stream().anyMatch(cell::equalsIgnoreCase);
    List<String> found = new ArrayList<>();
    for (String name :
        one
            ? new String[] {cell}
            : list.split(
                Pattern.compile("[,;|>]").matcher(list).find() ? "\\s*(?:[,;|]|-?>)\\s*" : " ")) {
      if (!name.isEmpty()) {
        found.add(node(row, column, name));
      }
    }
    if (found.isEmpty() && !cell.isEmpty()) {
      throw sheet.problem(row, column, "this list is empty; name a node");
    }
    return found;
  }

  private String node(Sheet.Row row, String column, String name) throws FileProblem {
    List<String> alike =
        nodes.contains(name)
            ? List.of(name)
            : nodes.stream().filter(name::equalsIgnoreCase).toList();
    if (alike.size() != 1) {
      throw sheet.problem(
          row,
          column,
          alike.isEmpty()
              ? "no link has the node '" + name + "'; check its spelling, or add its link"
              : "'" + name + "' could be any of " + alike + "; spell it as the links do");
    }
    return alike.get(0);
  }
}
