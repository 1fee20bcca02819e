package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.device.Tag;

/** An interface in YANG, with its gates as IEEE 802.1Qcw has them or as its draft did. */
final class YangPort {
  final int[] queueOfPriority = new int[Tag.PRIORITIES];

  /** By queue. */
  final int[] mostBytes = new int[Gates.QUEUES];

  /** By queue. */
  final Map<Integer, Shaper> shapers = new HashMap<>();

  final int defaultVlan;
  final int defaultPriority;
  final boolean admitsUntagged;
  final boolean admitsTagged;
  final boolean filtersIngress;
  final boolean isDraft;
  final Gates gates;

  /** Of its gates; 0 if it has none. */
  final long cycle;

  YangPort(XmlNode port, long epoch) {
    String frames = port.optional("bridge-port", "acceptable-frame").orElse("admit-all-frames");
    admitsUntagged = !frames.equals("admit-only-VLAN-tagged-frames");
    admitsTagged = !frames.equals("admit-only-untagged-and-priority-tagged");
    defaultVlan = Integer.parseInt(port.optional("bridge-port", "pvid").orElse("1"));
    defaultPriority =
        index(Long.parseLong(port.optional("bridge-port", "default-priority").orElse("0")));
    filtersIngress =
        port.optional("bridge-port", "enable-ingress-filtering").orElse("false").equals("true");
    readClasses(port);
    Arrays.fill(mostBytes, Policing.ANY_SIZE);
    List<XmlNode> limits = new ArrayList<>(port.all("max-sdu-table"));
    limits.addAll(port.all("bridge-port", "gate-parameter-table", "queue-max-sdu-table"));
    for (XmlNode limit : limits) {
      mostBytes[index(limit.number("traffic-class"))] =
          YangReader.mostBytes(limit.number("queue-max-sdu"));
    }
    isDraft = port.has("gate-parameters");
    List<XmlNode> tables =
        isDraft ? port.all("gate-parameters") : port.all("bridge-port", "gate-parameter-table");
    gates = tables.isEmpty() ? Gates.OPEN : gates(tables.get(0), isDraft, epoch);
    cycle = tables.isEmpty() ? 0 : YangReader.cycle(tables.get(0));
  }

  private void readClasses(XmlNode port) {
    List<XmlNode> maps = port.all("bridge-port", "traffic-class", "traffic-class-map");
    for (XmlNode map : maps) {
      queueOfPriority[index(map.number("priority"))] =
          Objects.checkIndex(
              index(map.number("available-traffic-class", "traffic-class")),
              (int) map.number("available-traffic-class", "num-traffic-class"));
    }
    for (int priority = 0; maps.isEmpty() && priority < Tag.PRIORITIES; priority++) {
      queueOfPriority[priority] =
          Objects.checkIndex(
              index(classTable(port, "priority" + priority)),
              (int) classTable(port, "number-of-traffic-classes"));
    }
  }

  /** A device multiplies a slope by the cycle over the time for which the queue is open in it. */
  void readShapers(XmlNode port) {
    Map<Integer, Long> slopes = new HashMap<>();
    for (XmlNode entry : port.all("bridge-port", "cbsa", "cbsa-parameter-table")) {
      slopes.put(index(entry.number("traffic-class")), entry.number("admin-idle-slope"));
    }
    for (XmlNode entry :
        port.all(
            "bridge-port",
            "transmission-selection-algorithm-table",
            "transmission-selection-algorithm-map")) {
      int queue = index(entry.number("traffic-class"));
      entry.expect("transmission-selection-algorithm", "credit-based-shaper");
      double open = gates.windows(queue).share();
      if (open > 0) {
        shapers.put(queue, Shaper.standard(slopes.getOrDefault(queue, 0L) / open));
      }
    }
  }

  private static long classTable(XmlNode port, String leaf) {
    return port.number("bridge-port", "traffic-class", "traffic-class-table", leaf);
  }

  private static Gates gates(XmlNode table, boolean draft, long epoch) {
    long cycle = YangReader.cycle(table);
    long base = YangReader.base(table, draft ? "fractional-seconds" : "nanoseconds") - epoch;
    boolean takesEffect = table.optional("config-change").orElse("false").equals("true");
    int atFirst = Integer.parseInt(table.optional("admin-gate-states").orElse("255"));
    List<Gates.Entry> entries = new ArrayList<>();
    for (XmlNode entry :
        YangReader.sorted(
            draft
                ? table.all("admin-control-list")
                : table.all("admin-control-list", "gate-control-entry"),
            "index")) {
      entry.expect("operation-name", "set-gate-states");
      XmlNode values = draft ? entry.all("sgs-params").get(0) : entry;
      entries.add(
          new Gates.Entry(
              (int) values.number("gate-states-value"), values.number("time-interval-value")));
    }
    table.expect("admin-control-list-length", String.valueOf(entries.size()));
    if (!table.value("gate-enabled").equals("true")) {
      return Gates.OPEN;
    }
    return takesEffect
        ? Gates.ofList(base, cycle, entries)
        : Gates.ofList(0, 1, List.of(new Gates.Entry(atFirst, 1)));
  }

  private static int index(long priorityOrQueue) {
    return Objects.checkIndex(Math.toIntExact(priorityOrQueue), Gates.QUEUES);
  }
}
