package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** What tables say of nodes: their kinds, other names, and what their ports can do. */
final class NodeTable {
  private static final Pattern SWITCH = Pattern.compile("sw|br|relay|.*(switch|bridge).*");
  private static final Pattern END_SYSTEM =
      Pattern.compile(
          "e[sdp]|.*(end(system|station|point|device|node)|host|station|terminal).*|talker|listener|end"
              + "|plc|ecu|lru|pc|server|client|sensor|actuator|camera|controller|computer|drive");
  private static final Pattern SHARED_MEDIUM = Pattern.compile("hub|bus|repeater|multidrop");

  private final Draft draft;

  /** With the cells of its row. */
  private final Map<String, List<String>> listed = new HashMap<>();

  private final Map<String, String> inAnyCase = new HashMap<>();
  private final Map<String, String> nameOfId = new HashMap<>();
  private final Map<String, BigDecimal> processing = new HashMap<>();
  private final Map<String, BigDecimal> rates = new HashMap<>();

  NodeTable(Draft draft) {
    this.draft = draft;
  }

  void read(Sheet sheet, Amounts amounts) {
    for (Grid.Row row : sheet.rows) {
      draft.faults.attempt(() -> readNode(sheet, amounts, row));
    }
    if (!processing.isEmpty()) {
      draft.notes.add(
          "A node's processing delay is added to the latency of the links that end at it.");
    }
  }

  private void readNode(Sheet sheet, Amounts amounts, Grid.Row row) throws FileProblem {
    sheet.refuseStrayCells(row);
    Meaning naming = naming(sheet, row);
    String name = sheet.required(row, naming);
    List<String> earlier = listed.putIfAbsent(name, row.filled());
    if (row.filled().equals(earlier)) {
      return;
    }
    if (earlier != null) {
      throw sheet.problem(
          row,
          naming,
          "the node '" + name + "' is listed twice, and the rows differ; rename or remove one");
    }
    inAnyCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
    String id = sheet.text(row, Meaning.ID);
    if (!id.isEmpty() && nameOfId.put(id, name) != null) {
      throw sheet.problem(row, Meaning.ID, "two nodes have the id '" + id + "'; change one");
    }
    amounts.read(row, Meaning.PROCESSING).ifPresent(delay -> processing.put(name, delay));
    amounts.read(row, Meaning.RATE).ifPresent(rate -> rates.put(name, rate));
    sheet
        .isYes(row, Meaning.SWITCH)
        .ifPresent(yes -> draft.devices.put(name, new Draft.Device(yes, "")));
    readKind(name, sheet.text(row, Meaning.KIND), sheet.place(row));
    int queues = amounts.whole(row, Meaning.QUEUES).orElse(Language.MOST_QUEUES);
    if (queues < Language.MOST_QUEUES) {
      Draft.Device device = draft.devices.get(name);
      if (device == null) {
        throw sheet.problem(
            row, Meaning.QUEUES, "a node with its own number of queues needs a kind; add it");
      }
      draft.devices.put(name, new Draft.Device(device.isSwitch(), " queues " + queues));
    }
  }

  private static Meaning naming(Sheet sheet, Grid.Row row) {
    return sheet.text(row, Meaning.NAME).isEmpty() && sheet.has(Meaning.ID)
        ? Meaning.ID
        : Meaning.NAME;
  }

  /** Adds a cable from each node to those that its row names, once all nodes are known. */
  void readNeighbours(Sheet sheet) {
    for (Grid.Row row : sheet.rows) {
      String node = sheet.text(row, naming(sheet, row));
      String cell = sheet.text(row, Meaning.NEIGHBOURS);
      for (String name :
          Sheet.isBlank(cell)
              ? List.<String>of()
              : lists(nameOf(cell)) ? List.of(cell) : NodeNames.split(cell)) {
        if (isAmbiguous(name) || !lists(nameOf(name))) {
          draft.faults.add(
              sheet.problem(
                  row,
                  Meaning.NEIGHBOURS,
                  "'"
                      + name
                      + "' is not the name or id of one node; check its spelling, or add its row"));
        } else {
          draft.addCable(
              sheet.place(row),
              new Draft.Wire(node, nameOf(name), Optional.empty(), BigDecimal.ZERO));
        }
      }
    }
  }

  /** From a cell of a table of nodes or of links. */
  void readKind(String node, String cell, String place) throws FileProblem {
    String kind = cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    boolean isSwitch = SWITCH.matcher(kind).matches();
    if (SHARED_MEDIUM.matcher(kind).matches()) {
      draft.refuseSharedMedium(place);
    } else if (isSwitch || END_SYSTEM.matcher(kind).matches()) {
      Draft.Device known = draft.devices.putIfAbsent(node, new Draft.Device(isSwitch, ""));
      if (known != null && known.isSwitch() != isSwitch) {
        throw new FileProblem(
            place, "'" + node + "' is given both kinds; make it a switch or an end system");
      }
    } else if (!Sheet.isBlank(cell)) {
      draft.noteOn(
          "These kinds are neither 'switch' nor 'end system', and count as not given",
          "'" + cell + "'");
    }
  }

  /** A star stands for all nodes that have several links and no kind. */
  void makeSwitch(String name, NodeNames names) throws FileProblem {
    Map<String, Set<String>> neighbours = draft.neighbours();
    if (name.equals("*")) {
      neighbours.entrySet().stream()
          .filter(node -> node.getValue().size() > 1)
          .forEach(node -> draft.devices.putIfAbsent(node.getKey(), new Draft.Device(true, "")));
      return;
    }
    for (String node : names.in(name, "--switch")) {
      draft.devices.merge(
          node,
          new Draft.Device(true, ""),
          (known, unused) -> new Draft.Device(true, known.attributes()));
    }
  }

  /** The name of the node that a cell means by its id, or in another letter case. */
  String nameOf(String cell) {
    if (listed.containsKey(cell)) {
      return cell;
    }
    return Optional.ofNullable(nameOfId.get(cell))
        .or(() -> Optional.ofNullable(inAnyCase.get(cell.toLowerCase(Locale.ROOT))))
        .orElse(cell);
  }

  /** Whether the cell is one node's name and another's id. */
  boolean isAmbiguous(String cell) {
    return listed.containsKey(cell) && !nameOfId.getOrDefault(cell, cell).equals(cell);
  }

  boolean lists(String name) {
    return listed.containsKey(name);
  }

  /** With the delay of the node that it ends at. Without a rate, it gets that of its slower end. */
  Draft.Wire completed(Draft.Wire wire) {
    return wire.completed(
        Stream.of(wire.from(), wire.to())
            .flatMap(end -> Stream.ofNullable(rates.get(end)))
            .filter(given -> given.signum() > 0)
            .min(BigDecimal::compareTo),
        processing.getOrDefault(wire.to(), BigDecimal.ZERO));
  }
}
