package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded tables of one small network, with the columns, headings and signs that people use. */
final class RandomTables {
  static final int FLOWS = 3;
  private static final List<String> ENDS = List.of("PLC 1", "drive-2", "cam");

  private record Column(String heading, IntFunction<String> cell) {}

  private final Dice dice;
  private final String separator;
  private final List<Column> columns = new ArrayList<>();

  private RandomTables(Dice dice) {
    this.dice = dice;
    separator = dice.pick(",", ",", ";", "\t", "|");
  }

  /** The texts by their files' names. */
  static Map<String, String> of(Dice dice) {
    RandomTables tables = new RandomTables(dice);
    Map<String, String> files = new LinkedHashMap<>();
    files.put("links.csv", tables.links());
    files.put("flows.csv", tables.flows());
    if (dice.oneIn(3)) {
      files.put("nodes.csv", tables.nodes());
    }
    return files;
  }

  private String links() {
    if (dice.oneIn(6)) {
      add("Link", row -> "(" + ENDS.get(row) + ", sw)");
    } else {
      List<String> ends =
          dice.pick(
              List.of(
                  List.of("From", "To"), List.of("Node A", "Node B"), List.of("source", "target")));
      add(ends.get(0), ENDS::get);
      add(ends.get(1), row -> "sw");
    }
    quantity(dice.pick("Rate", "Link speed", "bandwidth"), "Mbps", "100", "1000", "2500");
    if (dice.oneIn(2)) {
      quantity(dice.pick("Latency", "Prop delay", "Switch delay"), "us", "0", "0.5", "2");
    }
    sometimes("To port", row -> String.valueOf(row + 1));
    sometimes("Direction", row -> "both");
    sometimes("Duplex", row -> "full");
    sometimes("Queues", row -> dice.pick("4", "8"));
    return table(ENDS.size());
  }

  private String flows() {
    add(dice.pick("Name", "Stream", "flow"), row -> "flow " + row);
    add(dice.pick("Source", "Talker", "src"), ENDS::get);
    add(
        dice.pick("Destination", "Listeners", "dst"),
        row -> next(row) + (row == 1 ? dice.oneIn(2, ", " + ENDS.get(0)) : ""));
    if (dice.oneIn(5)) {
      quantity("Frequency", "Hz", "1000", "500", "60");
    } else {
      quantity(dice.pick("Period", "Cycle time", "BAG"), "ms", "0.5", "1", "2");
    }
    quantity(dice.pick("Size", "Max frame size", "Payload"), "B", "64", "300", "1200", "4000");
    if (dice.oneIn(2)) {
      quantity(dice.pick("Deadline", "Max latency"), "us", "400", "500");
    }
    if (dice.oneIn(4)) {
      quantity(dice.pick("Offset", "Phase"), "us", "0", "100");
    }
    sometimes("Path", row -> row == 1 ? "" : ENDS.get(row) + " > sw > " + next(row));
    sometimes(dice.pick("Priority", "PCP"), row -> dice.pick("0", "5", "7"));
    sometimes(dice.pick("VLAN id", "Weight"), row -> dice.pick("1", "10", "20"));
    sometimes("Redundant", row -> dice.pick("yes", "no"));
    sometimes("Comment", row -> dice.pick("", "say \"when\"", "a; b"));
    return table(FLOWS);
  }

  private String nodes() {
    add(dice.pick("Node", "Device"), row -> row < ENDS.size() ? ENDS.get(row) : "sw");
    add(
        dice.pick("Type", "Role"),
        row -> row < ENDS.size() ? dice.pick("ES", "host") : dice.pick("switch", "bridge"));
    sometimes("Processing (us)", row -> dice.pick("0", "2"));
    return table(ENDS.size() + 1);
  }

  private static String next(int row) {
    return ENDS.get((row + 1) % ENDS.size());
  }

  /** The unit stands in the heading or in each cell. */
  private void quantity(String heading, String unit, String... amounts) {
    boolean inCell = dice.oneIn(2);
    String point = separator.equals(";") ? "," : ".";
    add(
        inCell ? heading : heading + " (" + unit + ")",
        row -> dice.pick(amounts).replace(".", point) + (inCell ? " " + unit : ""));
  }

  private void sometimes(String heading, IntFunction<String> cell) {
    if (dice.oneIn(4)) {
      add(heading, cell);
    }
  }

  private void add(String heading, IntFunction<String> cell) {
    columns.add(new Column(heading, cell));
  }

  /** Uses the columns up. */
  private String table(int rows) {
    List<Column> order = dice.oneIn(3) ? dice.shuffled(columns) : List.copyOf(columns);
    columns.clear();
    String end = dice.pick("\n", "\r\n");
    return dice.oneIn(6, "Plant 7" + end + end)
        + IntStream.range(-1, rows)
            .mapToObj(
                row ->
                    order.stream()
                        .map(
                            column -> quoted(row < 0 ? column.heading() : column.cell().apply(row)))
                        .collect(Collectors.joining(separator, "", end)))
            .collect(Collectors.joining());
  }

  private String quoted(String cell) {
    return cell.contains(separator) || cell.contains("\"")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
