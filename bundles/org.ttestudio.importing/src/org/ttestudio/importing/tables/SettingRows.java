package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Measure;
import org.ttestudio.importing.draft.NodeKinds;

/**
 * Finds and applies rows such as "Link speed, 100 Mbps", on a sheet of their own or above a table.
 */
final class SettingRows {
  private static final Pattern AMOUNT =
      Pattern.compile("\\d[\\d.,' ]{0,40}(?:[eE][+-]?\\d+)? ?(\\S*)");

  /** Such as "Link speed: 100 Mbps". */
  private static final Pattern IN_ONE_CELL =
      Pattern.compile("(.{1,80}?)[:= ]+(\\d[\\d.,]* ?\\p{L}[\\p{L}/]*)\\.?");

  private static final List<Meaning> ON_THE_WIRE = List.of(Meaning.LATENCY, Meaning.PROPAGATION);

  private SettingRows() {}

  /** As a table of one row, with the labels for headings; empty if none tells of the links. */
  static Optional<TableFinder.Found> in(Grid grid, List<Grid.Row> rows) {
    List<String> labels = new ArrayList<>();
    List<String> values = new ArrayList<>();
    Set<Integer> numbers = new HashSet<>();
    boolean telling = false;
    for (Grid.Row row : rows.stream().limit(TableFinder.MOST_COLUMNS).toList()) {
      List<String> cells = parted(row.filled());
      if (cells.size() < 2 || row.isComment() || Grid.isNumber(cells.get(0))) {
        continue;
      }
      boolean unitApart = cells.size() > 2 && Measure.of(cells.get(2)) != Measure.NONE;
      String value = cells.get(1) + (unitApart ? " " + cells.get(2) : "");
      Matcher amount = AMOUNT.matcher(value);
      if (amount.matches()) {
        if (row.numbers().contains(row.cells().indexOf(cells.get(1)))) {
          numbers.add(values.size());
        }
        labels.add(cells.get(0));
        values.add(value);
        telling |=
            Headings.match(cells.get(0), TableKind.SETTINGS).isPresent()
                || (cells.size() == (unitApart ? 3 : 2)
                    && Measure.of(amount.group(1)) == Measure.RATE);
      }
    }
    return telling
        ? Optional.of(
            new TableFinder.Found(
                grid,
                Optional.of(TableKind.SETTINGS),
                new Grid.Row(0, labels, Set.of()),
                List.of(new Grid.Row(0, values, numbers))))
        : Optional.empty();
  }

  /** Completes the draft's links. A processing delay counts on those that end at a switch. */
  static void apply(Sheet settings, Amounts amounts, List<Sheet> all, Draft draft) {
    boolean ownWire =
        all.stream()
            .anyMatch(
                other -> other.is(TableKind.LINKS) && ON_THE_WIRE.stream().anyMatch(other::has));
    boolean ownSwitch =
        all.stream()
            .anyMatch(other -> !other.is(TableKind.SETTINGS) && other.has(Meaning.PROCESSING));
    for (Grid.Row row : settings.rows) {
      Optional<BigDecimal> rate = amounts.read(row, Meaning.RATE);
      BigDecimal onWire = amounts.sum(row, ON_THE_WIRE);
      BigDecimal inSwitch = amounts.read(row, Meaning.PROCESSING).orElse(BigDecimal.ZERO);
      NodeKinds kinds = new NodeKinds(draft);
      draft.wires.replaceAll(
          (ends, wire) ->
              wire.completed(
                  rate,
                  (ownWire ? BigDecimal.ZERO : onWire)
                      .add(ownSwitch || !kinds.isSwitch(wire.to()) ? BigDecimal.ZERO : inSwitch)));
    }
    draft.notes.add(
        "The settings serve where no other table gives a link's rate or that part of its latency.");
  }

  /** A title may end in a setting, whose label then is the words before it. */
  private static List<String> parted(List<String> cells) {
    Matcher both = IN_ONE_CELL.matcher(cells.get(cells.size() - 1));
    return both.matches() && (cells.size() == 1 || !AMOUNT.matcher(cells.get(1)).lookingAt())
        ? List.of(both.group(1), both.group(2))
        : cells;
  }
}
