package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.device.Switching;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.device.Windows;
import org.ttestudio.replay.device.Windows.Span;
import org.ttestudio.replay.read.JsonTables.Row;

/**
 * A device that goes by tables. In the VLANs that they name, a switch lets in only what has an
 * acceptance window or a row of policing. All else is other traffic, which it floods by queue 0 of
 * the ports for that.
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

  private record Queue(String port, int number) {}

  private static final double NANOS_PER_SECOND = 1e9;

  private final boolean forwards;

  /** Whether the gaps are open to all queues that have no window, or else to queue 0 alone. */
  private final boolean servesClasses;

  private final Map<Queue, Shaper> shapers = new HashMap<>();
  private final Map<Queue, Long> backlogs = new HashMap<>();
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
    servesClasses = tables.has("queues");
    tables.eachIfAny("queues", this::readQueue, "bytes");
    tables.eachIfAny("policing", this::readPolicing, "flow");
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
          accept(door, Policing.NONE.atMost(rows.bytes).then(gate));
        });
  }

  private void accept(Door door, Policing policing) {
    acceptance.put(door, policing);
    vlans.add(door.stream().vlan());
    acceptedAddresses.add(door.stream().address());
  }

  private void readQueue(Row row) {
    Queue queue = new Queue(row.text("port"), row.count("queue"));
    if (!ports.containsKey(queue.port()) || queue(queue.port(), row.priority()) != queue.number()) {
      throw new IllegalArgumentException("the ports give its priority another queue");
    }
    long backlog = row.number("backlogBytes");
    if (row.isBounded()) {
      backlogs.put(queue, backlog);
    }
    long slope = row.number("slopeBps");
    long high = row.number("highCreditBits");
    long low = row.number("lowCreditBits");
    if (slope != 0) {
      shapers.put(queue, new Shaper(slope, true, OptionalLong.empty(), high, low, 0));
    }
  }

  /** A switch may go by the meter, or by the BAG and the jitter. So a frame must pass both. */
  private void readPolicing(Row row) {
    Policing policing = Policing.NONE.atMost(row.count("bytes"));
    long rate = row.number("rateBps");
    long burst = row.number("burstBytes");
    if (rate != 0 || burst != 0) {
      policing = policing.then(new Policing.Bucket((double) rate / Byte.SIZE, burst, false, 0));
    }
    double frames = (double) row.positive("fragments") / row.positive("bagNs");
    double depth = frames * ((double) row.number("bagNs") + row.number("jitterNs"));
    if (row.isBounded()) {
      policing = policing.then(new Policing.Bucket(frames * NANOS_PER_SECOND, depth, true, 0));
    }
    accept(new Door(row.text("port"), row.stream(), row.priority()), policing);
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

  @Override
  public int queue(String port, int priority) {
    Port known = ports.get(port);
    return known == null ? 0 : known.queues().get(priority).intValue();
  }

  @Override
  public Optional<Shaper> shaper(String port, int queue) {
    return Optional.ofNullable(shapers.get(new Queue(port, queue)));
  }

  @Override
  public long backlog(String port, int queue) {
    return backlogs.getOrDefault(new Queue(port, queue), Policing.UNLIMITED);
  }

  /** A gap lasts from a window up to a guard band before the next. */
  @Override
  public Gates gates(String port) {
    Rows rows = dispatch.get(port);
    if (rows == null) {
      return servesClasses ? Gates.OPEN : Gates.ofList(0, 1, List.of(new Gates.Entry(1, 1)));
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
    int unused = 0;
    for (int queue = 1; servesClasses && queue < Gates.QUEUES; queue++) {
      unused |= queues.get(queue).isEmpty() ? 1 << queue : 0;
    }
    return new Gates(rows.cycle, queues, flowAt).withBehindFirst(unused);
  }
}
