package org.ttestudio.io.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.io.files.FileProblem;

/** Reads a table of links and a table of flows: an engineer's own, or TSNKit's. */
final class TablePair {
  /** Each column's name, then the other headings that stand for it. */
  private static final List<String> HEADINGS =
      List.of(
          "name flow flowname flowid stream streamname streamid id vl virtuallink message",
          "source from src sender talker nodea node1 enda",
          "destination destinations to dst dest receiver receivers listener listeners nodeb node2 endb target",
          "period cycle cycletime interval bag",
          "deadline maxlatency",
          "offset phase",
          "size framesize length bytes",
          "weight",
          "cyclic",
          "route path",
          "jitter",
          "rate speed bandwidth bitrate datarate",
          "latency delay",
          "direction duplex",
          "link",
          "queues qnum",
          "processing tproc",
          "propagation tprop");

  static final Map<String, String> VOCABULARY =
      HEADINGS.stream()
          .flatMap(
              line ->
                  Arrays.stream(line.split(" "))
                      .map(word -> List.of(word, line.substring(0, (line + " ").indexOf(' ')))))
          .collect(Collectors.toUnmodifiableMap(pair -> pair.get(0), pair -> pair.get(1)));

  private static final Pattern PAIR =
      Pattern.compile("\\(\\s*([^,;()]+?)\\s*[,;]\\s*([^,;()]+?)\\s*\\)");

  private final Draft draft = new Draft();
  private final boolean tsnKit;
  private Set<String> nodes = Set.of();

  private TablePair(boolean tsnKit) {
    this.tsnKit = tsnKit;
  }

  static Draft read(Sheet links, Sheet flows) throws FileProblem {
    TablePair pair =
        new TablePair(links.has("link") && links.has("processing") && !links.has("source"));
    pair.draft.origin =
        pair.tsnKit
            ? "TSNKit's stream and topology files"
            : "a table of links and a table of flows";
    pair.readLinks(links);
    pair.nodes = pair.draft.neighbours().keySet();
    Amounts amounts = new Amounts(flows);
    for (Sheet.Row row : flows.rows) {
      pair.readFlow(flows, amounts, row);
    }
    pair.noteUnread(
        links,
        "links",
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
            "queues"));
    pair.noteUnread(
        flows,
        "flows",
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
            "jitter"));
    if (flows.has("jitter")) {
      pair.draft.notes.add("Jitter limits are left out: every flow is delivered without jitter.");
    }
    return pair.draft;
  }

  private void readLinks(Sheet sheet) throws FileProblem {
    Amounts amounts = new Amounts(sheet);
    List<Draft.Wire> backwards = new ArrayList<>();
    Set<BigDecimal> queues = new TreeSet<>();
    for (Sheet.Row row : sheet.rows) {
      List<String> ends =
          tsnKit
              ? pair(sheet, row)
              : List.of(sheet.required(row, "source"), sheet.required(row, "destination"));
      BigDecimal latency = BigDecimal.ZERO;
      for (String column : List.of("latency", "processing", "propagation")) {
        latency =
            latency.add(
                amounts.read(row, column, Measure.TIME, unit("ns")).orElse(BigDecimal.ZERO));
      }
      Draft.Wire wire =
          new Draft.Wire(
              ends.get(0),
              ends.get(1),
              amounts.read(row, "rate", Measure.RATE, unit("bit/ns")),
              latency);
      if (ends.get(0).equals(ends.get(1)) || draft.wires.putIfAbsent(ends, wire) != null) {
        throw sheet.problem(
            row,
            tsnKit ? "link" : "destination",
            "this link is listed twice, or leads from a node to itself; remove the row");
      }
      if (!tsnKit
          && choice(
              sheet,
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

  private static List<String> pair(Sheet sheet, Sheet.Row row) throws FileProblem {
    Matcher ends = PAIR.matcher(sheet.required(row, "link"));
    if (!ends.matches()) {
      throw sheet.problem(row, "link", "this is no pair of nodes; write it like \"(0, 1)\"");
    }
    return List.of(ends.group(1), ends.group(2));
  }

  private void readFlow(Sheet sheet, Amounts amounts, Sheet.Row row) throws FileProblem {
    sheet.required(row, "period");
    sheet.required(row, "destination");
    String attributes =
        amounts
                .read(row, "weight", Measure.COUNT, "")
                .map(weight -> " weight " + weight.stripTrailingZeros().toPlainString())
                .orElse("")
            + (choice(sheet, row, "cyclic", "yes|y|true|x|1", "|no|n|false|0") ? " cyclic" : "");
    BigDecimal period = amounts.read(row, "period", Measure.TIME, unit("ns")).orElseThrow();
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
            node(sheet, row, "source", sheet.required(row, "source")),
            nodes(sheet, row, "destination"),
            period,
            amounts.read(row, "deadline", Measure.TIME, unit("ns")),
            amounts.read(row, "offset", Measure.TIME, unit("ns")).orElse(BigDecimal.ZERO),
            amounts.read(row, "size", Measure.SIZE, "B"),
            nodes(sheet, row, "route"),
            attributes));
  }

  /** A cell is one node if a node has that name, and else a list. */
  private List<String> nodes(Sheet sheet, Sheet.Row row, String column) throws FileProblem {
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
        found.add(node(sheet, row, column, name));
      }
    }
    if (found.isEmpty() && !cell.isEmpty()) {
      throw sheet.problem(row, column, "this list is empty; name a node");
    }
    return found;
  }

  private String node(Sheet sheet, Sheet.Row row, String column, String name) throws FileProblem {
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

  private static boolean choice(Sheet sheet, Sheet.Row row, String column, String yes, String no)
      throws FileProblem {
    String cell = sheet.text(row, column).toLowerCase(Locale.ROOT);
    if (!cell.matches(yes) && !cell.matches(no)) {
      throw sheet.problem(row, column, "'" + cell + "' is neither yes nor no; write one of those");
    }
    return cell.matches(yes);
  }

  /** Only TSNKit's files have fixed units. */
  private String unit(String inTsnKit) {
    return tsnKit ? inTsnKit : "";
  }

  private void noteUnread(Sheet sheet, String table, Set<String> read) {
    Stream.concat(
            sheet.unknownHeadings.stream(),
            sheet.columns.entrySet().stream()
                .filter(column -> !read.contains(column.getKey()))
                .map(column -> column.getValue().heading()))
        .filter(heading -> !heading.isEmpty())
        .forEach(
            heading ->
                draft.notes.add("The column '" + heading + "' of the " + table + " is left out."));
  }
}
