package org.ttestudio.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttestudio.io.files.FileProblem;

/** Reads a table of links. */
final class LinkTable {
  static final Set<String> COLUMNS =
      Set.of(
          "name",
          "link",
          "source",
          "destination",
          "rate",
          "latency",
          "direction",
          "processing",
          "propagation",
          "queues");
  private static final Pattern PAIR =
      Pattern.compile("\\(\\s*([^,;()]+?)\\s*[,;]\\s*([^,;()]+?)\\s*\\)");

  private final Sheet sheet;
  private final boolean tsnKit;
  private final String timeUnit;

  /** Times without a unit have the given one, if it is not empty. */
  LinkTable(Sheet sheet, boolean tsnKit, String timeUnit) {
    this.sheet = sheet;
    this.tsnKit = tsnKit;
    this.timeUnit = timeUnit;
  }

  void readInto(Draft draft) throws FileProblem {
    Amounts amounts = new Amounts(sheet);
    List<Draft.Wire> backwards = new ArrayList<>();
    Set<BigDecimal> queues = new TreeSet<>();
    for (Sheet.Row row : sheet.rows) {
      List<String> ends =
          tsnKit
              ? pair(row)
              : List.of(sheet.required(row, "source"), sheet.required(row, "destination"));
      BigDecimal latency = BigDecimal.ZERO;
      for (String column : List.of("latency", "processing", "propagation")) {
        latency =
            latency.add(amounts.read(row, column, Measure.TIME, timeUnit).orElse(BigDecimal.ZERO));
      }
      Draft.Wire wire =
          new Draft.Wire(
              ends.get(0),
              ends.get(1),
              amounts.read(row, "rate", Measure.RATE, tsnKit ? "bit/ns" : ""),
              latency);
      if (ends.get(0).equals(ends.get(1)) || draft.wires.putIfAbsent(ends, wire) != null) {
        throw sheet.problem(
            row,
            tsnKit ? "link" : "destination",
            "this link is listed twice, or leads from a node to itself; remove the row");
      }
      if (!tsnKit
          && sheet.isYes(
              row,
              "direction",
              "|both|full|duplex|full duplex|yes|true|1|--|<->",
              "one|one-way|one way|simplex|no|false|0|->")) {
        backwards.add(new Draft.Wire(wire.to(), wire.from(), wire.rate(), latency));
      }
      amounts.read(row, "queues", Measure.COUNT, "").ifPresent(queues::add);
    }
    backwards.forEach(wire -> draft.wires.putIfAbsent(List.of(wire.from(), wire.to()), wire));
    int fewest =
        queues.stream()
            .findFirst()
            .map(count -> count.min(BigDecimal.valueOf(8)).intValue())
            .orElse(8);
    draft.settings = fewest < 8 ? "devices queues " + fewest + "\n" : "";
    if (queues.size() > 1) {
      draft.notes.add("Ports differ in their queues; all are given the fewest.");
    }
  }

  private List<String> pair(Sheet.Row row) throws FileProblem {
    Matcher ends = PAIR.matcher(sheet.required(row, "link"));
    if (!ends.matches()) {
      throw sheet.problem(row, "link", "this is no pair of nodes; write it like \"(0, 1)\"");
    }
    return List.of(ends.group(1), ends.group(2));
  }
}
