package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Switching;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.device.Windows;
import org.ttestudio.replay.device.Windows.Span;
import org.ttestudio.replay.read.JsonTables.Row;

/**
 * A device that goes by tables. In the VLANs that they name, a switch lets in only what has an
 * acceptance window. All else is other traffic, which it floods by queue 0 of the ports for that.
 */
final class TableSwitch implements Switching {
  private static final int ANY_PRIORITY = -1;

  private record Port(List<Long> queues, boolean otherTraffic, long guard) {}

  private record Door(String port, Tag.Stream stream, int priority) {}

  /** The rows of one port or stream, which must share a cycle. */
  private static final class Rows {
    final List<Span> spans = new ArrayList<>();
    long cycle;
    int bytes;

    void add(Row row, long shift, long value) {
      long own = row.positive("cycleNs");
      if (cycle != 0 && cycle != own) {
        throw new IllegalArgumentException("cycleNs differs from that of the rows before");
      }
      cycle = own;
      spans.add(new Span(row.number("openNs") + shift, row.positive("lengthNs"), value));
    }
  }

  private record Use(String flow, int queue) {}

  private final boolean forwards;
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final List<String> forOthers = new ArrayList<>();
  private final Map<Tag.Stream, List<String>> forwarding = new HashMap<>();
  private final Map<Door, Policing> acceptance = new HashMap<>();
  private final Map<String, Rows> dispatch = new HashMap<>();

  /** The value of a dispatch window is a place in these two. */
  private final List<Use> useAt;

  private final List<String> flowAt;
  private final Set<String> acceptedAddresses = new HashSet<>();
  private final Set<Integer> vlans = new HashSet<>();

  TableSwitch(JsonTables tables, boolean forwards) throws FileProblem {
    this.forwards = forwards;
    tables.each("ports", row -> ports.put(row.text("port"), port(row)), "number", "neighbour");
    ports.forEach(
        (name, port) -> {
          if (port.otherTraffic()) {
            forOthers.add(name);
          }
        });
    tables.each(
        "forwarding",
        row ->
            forwarding
                .computeIfAbsent(row.stream(), unused -> new ArrayList<>())
                .add(row.text("port")),
        "flow");
    forwarding.keySet().forEach(stream -> vlans.add(stream.vlan()));
    readAcceptance(tables);
    Map<Use, Integer> uses = new LinkedHashMap<>();
    tables.each(
        "dispatch",
        row -> {
          if (!ports.containsKey(row.text("port"))) {
            throw new IllegalArgumentException("its port is not among the ports");
          }
          Use use = new Use(row.text("flow"), Objects.checkIndex(row.count("queue"), Gates.QUEUES));
          dispatch
              .computeIfAbsent(row.text("port"), unused -> new Rows())
              .add(row, tables.shift, uses.computeIfAbsent(use, unused -> uses.size()));
        },
        "vlan");
    useAt = List.copyOf(uses.keySet());
    flowAt = useAt.stream().map(Use::flow).toList();
  }

  private static Port port(Row row) {
    List<Long> queues = row.numbers("queueOfPriority");
    if (queues.size() != Tag.PRIORITIES
        || queues.stream().anyMatch(queue -> queue < 0 || queue >= Gates.QUEUES)) {
      throw new IllegalArgumentException(
          "a port needs a queue from 0 to 7 for each of 8 priorities");
    }
    return new Port(
        queues,
        !row.has("otherTraffic") || row.flag("otherTraffic"),
        row.has("guardNs") ? row.number("guardNs") : 0);
  }

  private void readAcceptance(JsonTables tables) throws FileProblem {
    Map<Door, Rows> doors = new HashMap<>();
    tables.each(
        "acceptance",
        row -> {
          int priority = row.has("priority") ? row.priority() : ANY_PRIORITY;
          Rows rows =
              doors.computeIfAbsent(
                  new Door(row.text("port"), row.stream(), priority), unused -> new Rows());
          rows.add(
              row, tables.shift, row.has("frames") ? row.number("frames") : Policing.UNLIMITED);
          rows.bytes =
              Math.max(rows.bytes, row.has("bytes") ? row.count("bytes") : Policing.ANY_SIZE);
        },
        "flow");
    doors.forEach(
        (door, rows) -> {
          Policing.Gate gate = new Policing.Gate(new Windows(rows.cycle, rows.spans), true, 0);
          acceptance.put(door, new Policing(rows.bytes, List.of(gate)));
          vlans.add(door.stream().vlan());
          acceptedAddresses.add(door.stream().address());
        });
  }

  @Override
  public Optional<Entry> enter(String port, Tag tag) {
    if (!forwards) {
      return Optional.of(new Entry(Policing.NONE, tag, 0, List.of(), true));
    }
    if (!vlans.contains(tag.vlan())) {
      if (!forOthers.contains(port)) {
        return Optional.empty();
      }
      List<String> exits = new ArrayList<>(forOthers);
      exits.remove(port);
      return Optional.of(new Entry(Policing.NONE, tag, 0, exits, false));
    }
    if (!acceptedAddresses.contains(tag.address())) {
      return Optional.empty();
    }
    Policing policing = acceptance.get(new Door(port, tag.stream(), tag.priority()));
    if (policing == null) {
      policing = acceptance.get(new Door(port, tag.stream(), ANY_PRIORITY));
    }
    if (policing == null) {
      return Optional.empty();
    }
    List<String> exits = new ArrayList<>(forwarding.getOrDefault(tag.stream(), List.of()));
    exits.removeIf(port::equals);
    return Optional.of(new Entry(policing, tag, tag.priority(), exits, true));
  }

  @Override
  public Optional<Exit> leave(String port, Tag tag, int rank) {
    return Optional.ofNullable(ports.get(port))
        .map(known -> new Exit(Policing.NONE, tag, known.queues().get(rank).intValue()));
  }

  /** Between the windows, up to a guard band before the next, queue 0 is open. */
  @Override
  public Gates gates(String port) {
    Rows rows = dispatch.get(port);
    if (rows == null) {
      return Gates.ofList(0, 1, List.of(new Gates.Entry(1, 1)));
    }
    long guard = Objects.requireNonNull(ports.get(port)).guard();
    List<Span> all = Windows.inOneCycle(rows.cycle, rows.spans);
    List<List<Span>> queues = Gates.noWindows();
    for (int number = 0; number < all.size(); number++) {
      Span span = all.get(number);
      queues.get(useAt.get((int) span.value()).queue()).add(span);
      long next =
          number + 1 < all.size() ? all.get(number + 1).open() : all.get(0).open() + rows.cycle;
      long gap = next - guard - span.close();
      if (gap > 0) {
        queues.get(0).add(new Span(span.close(), gap, Gates.ANY_FLOW));
      }
    }
    return new Gates(rows.cycle, queues, flowAt);
  }
}
