package org.ttestudio.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded spec with every feature of the language, whose few flows contend for a short hypercycle.
 * All times and sizes are drawn in proportion to the slot. The flows come last, a line each.
 */
final class CrowdedNetwork {
  /** In slots. The last of each is a multiple of the others. */
  private static final List<List<Integer>> PERIODS =
      List.of(
          List.of(2, 3, 6),
          List.of(4, 8),
          List.of(4, 6, 12),
          List.of(5, 10),
          List.of(8, 16),
          List.of(6, 9, 18),
          List.of(8, 12, 24),
          List.of(10, 15, 30),
          List.of(8, 16, 32),
          List.of(20, 40));

  private static final List<String> ODD_NAMES =
      List.of("any", "link", "s", "S", "B", "con", "Z\u00fcrich", "_1", "cyclic", "port");
  private static final int NANOS_PER_BYTE = 8;
  private static final int PREAMBLE_AND_GAP = 20;

  /** With it, some hypercycles are longer than the cycle that a format holds. */
  private static final int LONG_SLOT_NANOS = 200_000_000;

  private final Dice dice;
  private final StringBuilder text = new StringBuilder("network Crowded\n");
  private final int slotNanos;
  private final boolean statesSlot;
  private final boolean limited;
  private final List<Integer> periods;
  private final int hypercycle;
  private final int switches;
  private final List<String> names;
  private final Set<List<Integer>> directions = new HashSet<>();

  private CrowdedNetwork(Dice dice) {
    this.dice = dice;
    slotNanos =
        dice.oneIn(30)
            ? LONG_SLOT_NANOS
            : dice.pick(List.of(800, 1000, 2000, 5000, 12_500, 20_000));
    statesSlot = !dice.oneIn(10) || slotNanos == LONG_SLOT_NANOS;
    limited = dice.oneIn(3);
    periods = dice.pick(PERIODS);
    hypercycle = periods.get(periods.size() - 1);
    switches = dice.oneIn(30) ? 0 : dice.pick(List.of(1, 1, 2, 2, 2, 3, 3, 4));
    int nodes = switches + dice.between(2, 3);
    names =
        dice.oneIn(10)
            ? dice.shuffled(ODD_NAMES).subList(0, nodes)
            : IntStream.range(0, nodes).mapToObj(node -> "n" + node).toList();
  }

  static String spec(Dice dice) {
    CrowdedNetwork network = new CrowdedNetwork(dice);
    network.addSettings();
    network.addLinks();
    network.addDevices();
    for (int flow = dice.between(2, 7); flow > 0; flow--) {
      network.addFlow(flow);
    }
    return network.text.toString();
  }

  private void addSettings() {
    line(statesSlot ? "slot " + time(slotNanos) : "");
    line(dice.oneIn(6, "rate " + dice.pick("2.5 Gbps", "800 Mbps", "10 Gbit/s", "125 MB/s")));
    // The least of them makes long trains of the smallest frames.
    int mtu =
        dice.oneIn(5)
            ? 25 + slotBytes() / 10
            : dice.between(slotBytes() * 2 / 3, slotBytes() * 3 / 2);
    line(dice.oneIn(3, "mtu " + mtu + " B"));
    line(dice.oneIn(3, "precision " + delay(slotNanos / 2)));
    line(dice.oneIn(4, "margin " + delay(slotNanos / 3)));
    line(dice.oneIn(5, "vlans 7 to " + (limited ? dice.between(7, 12) : 40)));
    line(switches == 0 ? "" : "switch " + String.join(", ", names.subList(0, switches)));
    line("endsystem " + String.join(", ", names.subList(switches, names.size())));
  }

  /** A line of switches with chords, and end systems on one or more of them, or on each other. */
  private void addLinks() {
    for (int node = 1; node < names.size(); node++) {
      boolean end = node >= switches;
      int first = end && switches > 0 ? dice.below(switches) : node - 1;
      link(node, first, true);
      for (int other = 0; other < node; other++) {
        if (other != first && dice.oneIn(other < switches ? 2 : 12)) {
          link(node, other, !dice.oneIn(6));
        }
      }
    }
  }

  private void link(int from, int to, boolean duplex) {
    String ends = names.get(from) + (duplex ? " -- " : " -> ") + names.get(to);
    String port = dice.pick("swp", "lan", "") + (100 + directions.size());
    directions.add(List.of(from, to));
    if (duplex) {
      directions.add(List.of(to, from));
    }
    boolean named = dice.oneIn(10);
    line(
        "link " + ends,
        dice.oneIn(6, "rate " + dice.pick("500 Mbps", "2.5 Gbps", "10 Gbps")),
        dice.oneIn(4, "latency " + delay(dice.oneIn(4) ? 3 * slotNanos : 300)),
        named ? "ports \"" + port + "\", \"" + port + "\"" : "");
    if (named && port.startsWith("swp")) {
      line("device", names.get(from), "port \"" + port + "\"", port.substring(3));
    }
    if (dice.oneIn(12)) {
      reserve(ends);
    }
  }

  private void reserve(String ends) {
    int period = dice.pick(periods);
    int first = dice.below(period);
    int last = Math.min(period - 1, first + dice.below(3));
    String instant = time((long) first * slotNanos + dice.below(slotNanos / 2));
    String interval =
        instant + " to " + time((long) (last + 1) * slotNanos - dice.below(slotNanos / 2));
    line(
        "reserve " + ends,
        "every " + slots(period),
        "at",
        statesSlot
            ? dice.pick(first + " to " + last, "0, " + (period - 1), instant, interval)
            : dice.pick(instant, interval));
  }

  private void addDevices() {
    if (switches > 0 && dice.oneIn(3)) {
      line(devices(switches), "cutthrough", dice.pick("14", "24", "64", "200"), "B");
    }
    String guard = dice.pick("0", "64", "300", String.valueOf(slotBytes()), "1522");
    sometimes(5, "guardband " + guard + " B");
    sometimes(10, "yangdraft");
    sometimes(6, "offload");
    sometimes(12, "bridge \"br<0>\" component \"a&b\"");
    line(dice.oneIn(10, "device " + dice.pick(names) + " address \"02:00:00:00:00:0A\""));
    line(dice.oneIn(4, "devices basetime " + dice.pick("0 s", "1700000000000012345 ns")));
    if (limited) {
      sometimes(2, "queues " + dice.between(2, 5));
      sometimes(2, "gates " + dice.between(2, 12));
      sometimes(3, "buffer " + dice.between(slotBytes(), 5 * slotBytes()) + " B");
    }
  }

  private void sometimes(int oneIn, String setting) {
    line(dice.oneIn(oneIn, devices(names.size()) + " " + setting));
  }

  /** All devices, or one of the first so many. */
  private String devices(int count) {
    return dice.oneIn(2) ? "devices" : "device " + names.get(dice.below(count));
  }

  private void addFlow(int flow) {
    int source = dice.oneIn(2) ? switches : dice.below(names.size());
    List<Integer> others =
        dice.shuffled(IntStream.range(0, names.size()).filter(n -> n != source).boxed().toList());
    List<Integer> destinations =
        others.subList(0, Math.min(others.size(), dice.oneIn(5) ? dice.between(2, 3) : 1));
    List<Integer> route = new ArrayList<>(List.of(source));
    boolean pinned = destinations.size() == 1 && dice.oneIn(6) && extend(route, others.get(0));
    boolean copied = !pinned && dice.oneIn(7);
    boolean fraction = dice.oneIn(8);
    int period = dice.pick(periods);
    line(
        "flow f" + flow + " from " + names.get(source) + " to " + list(destinations),
        "period " + (fraction ? fraction() : slots(period)),
        dice.oneIn(2, "deadline " + roughly(dice.between(2, 6 + 3 * period / 2))),
        offset(period),
        dice.oneIn(12) ? "" : "size " + size() + " B",
        dice.oneIn(2, "weight " + (dice.oneIn(20) ? 1_000_000_000 : dice.between(1, 5))),
        fraction ? "" : dice.oneIn(6, "cyclic"),
        pinned ? "route " + list(route) : "",
        copied ? "copies " + dice.pick("2", "2", "2", "3", "1") : "",
        limited ? dice.oneIn(5, "priority " + dice.between(1, 7)) : "",
        limited && !copied ? dice.oneIn(5, "vlan " + dice.pick("2", "8", "20")) : "",
        dice.oneIn(15, "address \"03:00:00:00:00:0" + flow + "\""));
  }

  /** Leads the route on to the destination by any way, and tells whether there is one. */
  private boolean extend(List<Integer> route, int destination) {
    int last = route.get(route.size() - 1);
    if (last == destination || (route.size() > 1 && last >= switches)) {
      return last == destination;
    }
    for (int next : dice.shuffled(IntStream.range(0, names.size()).boxed().toList())) {
      if (directions.contains(List.of(last, next)) && !route.contains(next)) {
        route.add(next);
        if (extend(route, destination)) {
          return true;
        }
        route.remove(route.size() - 1);
      }
    }
    return false;
  }

  /** At times it leaves nothing to round. */
  private String delay(int mostNanos) {
    return time(dice.oneIn(6) ? slotNanos : dice.between(1, mostNanos));
  }

  private int size() {
    if (dice.oneIn(6)) {
      return dice.between(1, 2) * slotBytes() - PREAMBLE_AND_GAP;
    }
    return dice.between(1, dice.oneIn(3) ? 5 * slotBytes() / 2 : 3 * slotBytes() / 4);
  }

  private String fraction() {
    int packets = dice.between(2, Math.min(5, hypercycle / 2));
    long nanos = (long) hypercycle * slotNanos;
    return dice.oneIn(2)
        ? nanos + "/" + packets + " ns"
        : packets * 1_000_000L + "/" + nanos + " kHz";
  }

  private String offset(int period) {
    int first = dice.below(dice.oneIn(6) ? 2 * hypercycle : period);
    return switch (dice.below(5)) {
      case 0 -> "offset any";
      case 1 -> "offset " + roughly(first);
      case 2 -> "offset " + roughly(first) + " to " + roughly(first + dice.between(1, period));
      default -> "";
    };
  }

  /** So many slots, and at times part of another. */
  private String roughly(int count) {
    return dice.oneIn(4) ? time((long) count * slotNanos + dice.below(slotNanos)) : slots(count);
  }

  private String slots(int count) {
    return statesSlot && dice.oneIn(2) ? count + " slots" : time((long) count * slotNanos);
  }

  private String time(long nanos) {
    int unit = dice.below(3);
    return BigDecimal.valueOf(nanos, 3 * unit).stripTrailingZeros().toPlainString()
        + List.of(" ns", " us", "ms").get(unit);
  }

  /** What a link of the default rate carries in a slot, up to a large frame. */
  private int slotBytes() {
    return Math.min(2500, slotNanos / NANOS_PER_BYTE);
  }

  private String list(List<Integer> nodes) {
    return nodes.stream().map(names::get).collect(Collectors.joining(", "));
  }

  private void line(String... words) {
    String line = String.join(" ", List.of(words).stream().filter(w -> !w.isEmpty()).toList());
    if (!line.isEmpty()) {
      text.append(line).append('\n');
    }
  }
}
