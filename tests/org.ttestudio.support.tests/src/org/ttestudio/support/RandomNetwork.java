package org.ttestudio.support;

import java.util.Random;
import java.util.stream.Collectors;

/** A seeded spec that draws on every feature of the language. */
public final class RandomNetwork {
  private final Random random;
  private final StringBuilder text = new StringBuilder("network Random\n");
  private final boolean limited;
  private final int switches;
  private final int nodes;

  private RandomNetwork(int seed, boolean limited) {
    // The first draws of neighbouring seeds are alike.
    random = new Random(new Random(seed).nextLong());
    this.limited = limited;
    switches = 1 + random.nextInt(5);
    nodes = switches + 2 + random.nextInt(4);
  }

  /** Only a limited one declares what devices or senders cannot do. */
  public static String spec(int seed, boolean limited) {
    RandomNetwork network = new RandomNetwork(seed, limited);
    network.addSettings();
    network.addLinks();
    if (limited) {
      network.addLimits();
    }
    for (int flow = 3 + network.random.nextInt(12); flow > 0; flow--) {
      network.addFlow(flow);
    }
    return network.text.toString();
  }

  /** The same, with copies for some flows. */
  public static String withCopies(int seed, boolean limited) {
    // A fixed VLAN implies one route.
    return spec(seed, limited)
        .replace("vlan 20", "")
        .replace("weight 2", "weight 2 copies 2")
        .replace("weight 3", "weight 3 copies " + (2 + seed % 2));
  }

  /**
   * The same with unscheduled flows of all classes. Every third one has no scheduled flow. Some
   * flows of each kind have copies.
   */
  public static String withUnscheduled(int seed, boolean limited) {
    RandomNetwork network = new RandomNetwork(seed, limited);
    network.line(network.pick("", "rate 100 Mbps", "rate 300 Mbps"));
    network.addSettings();
    network.addLinks();
    if (limited) {
      network.addLimits();
    }
    for (int flow = network.random.nextInt(3) == 0 ? 0 : 1 + network.random.nextInt(6);
        flow > 0;
        flow--) {
      network.addFlow(flow);
    }

    network.line(network.pick("", "", "other none"));
    network.line(network.pick("", "", "", "other share 30 %"));
    network.line(network.pick("", "", "", "shaper priority 5 slope 60 Mbps"));
    for (int flow = 3 + network.random.nextInt(12); flow > 0; flow--) {
      network.addUnscheduledFlow(flow);
    }
    String text =
        network.text.toString().replace("vlan 20", "").replace("weight 3", "weight 3 copies 2");
    // A device with the draft's model has no shapers.
    return text.contains("class cbs") ? text.replace("device n0 yangdraft\n", "") : text;
  }

  private void addSettings() {
    line(pick("", "slot 500 ns", "slot 1 us", "slot 2 us", "slot 5 us", "slot 10 us"));
    line(pick("", "mtu 300 B", "mtu 500 B"));
    line(pick("", "", "precision 300 ns", "precision 1 us"));
    line(pick("", "", "margin 0.6 us", "margin 2 us"));
    line(pick("", "", "vlans 7 to 40"));
    for (int node = 0; node < nodes; node++) {
      line((node < switches ? "switch n" : "endsystem n") + node);
    }
    line(pick("", "", "devices cutthrough 24 B", "device n0 cutthrough 64 B"));
    line(pick("", "", "", "devices guardband 1522 B", "device n0 guardband 300 B"));
    line(pick("", "", "", "devices basetime 0 s", "devices basetime 1700000000000012345 ns"));
    line(pick("", "", "", "device n0 yangdraft", "devices offload"));
  }

  /** A line of switches with some chords, and end systems on one or two of them. */
  private void addLinks() {
    for (int node = 1; node < switches; node++) {
      link(node - 1, "--", node);
      if (node > 1 && random.nextBoolean()) {
        link(node, pick("--", "--", "->"), random.nextInt(node - 1));
      }
    }
    for (int node = switches; node < nodes; node++) {
      int first = random.nextInt(switches);
      link(node, "--", first);
      if (switches > 1 && random.nextInt(4) == 0) {
        link(node, "--", (first + 1) % switches);
      }
    }
    if (switches > 1 && random.nextInt(4) == 0 && text.indexOf("slot") > 0) {
      line("reserve n0 -- n1 every 20 slots at 0, 7");
    }
  }

  private void link(int from, String arrow, int to) {
    line(
        "link n%s %s n%s %s %s"
            .formatted(
                from,
                arrow,
                to,
                pick("", "", "", "rate 2.5 Gbps", "rate 10 Gbps"),
                pick("", "", "latency 0.7 us", "latency 3 us")));
  }

  private void addLimits() {
    line(pick("", "devices queues 4", "device n0 queues 3", "devices queues 2"));
    line(pick("", "devices gates 8", "devices gates 16", "device n0 gates 63"));
    line(pick("", "", "device n0 buffer 3000 B", "device n0 buffer 12000 B"));
  }

  private void addFlow(int flow) {
    int source = random.nextInt(nodes);
    int early = random.nextInt(90);
    line(
        "flow f%s from n%s to %s period %s %s %s %s weight %s %s"
            .formatted(
                flow,
                source,
                destinations(source),
                pick(
                    "100 us",
                    "200 us",
                    "200 us cyclic",
                    "250 us",
                    "500 us",
                    "1 ms",
                    "3000 Hz",
                    "1/7 ms"),
                pick(
                    "",
                    "offset any",
                    "offset " + early + ".3 us",
                    "offset " + early + " us to " + (early + 12 + random.nextInt(60)) + " us"),
                pick("", "", "deadline " + (40 + random.nextInt(400)) + " us"),
                random.nextInt(8) == 0 ? "" : "size " + (1 + random.nextInt(1800)) + " B",
                1 + random.nextInt(3),
                limited ? pick("", "", "", "", "", "priority 7", "vlan 20") : ""));
  }

  private String destinations(int source) {
    return random
        .ints(random.nextInt(4) == 0 ? 3 : 1, 1, nodes)
        .distinct()
        .mapToObj(step -> "n" + (source + step) % nodes)
        .collect(Collectors.joining(", "));
  }

  /** A class's fixed priorities are its own, since a priority serves one class on a port. */
  private void addUnscheduledFlow(int flow) {
    int source = random.nextInt(nodes);
    String service =
        pick(
            "rc",
            "rc",
            "rc priority 3",
            "rc priority 6",
            "cbs",
            "cbs",
            "cbs priority 5",
            "cbs priority 4",
            "be",
            "be priority 1");
    line(
        "flow u%s from n%s to %s period %s %s %s size %s B weight %s class %s"
            .formatted(
                flow,
                source,
                destinations(source),
                pick("60 us", "125 us", "200 us", "333.3 us", "1 ms", "3000 Hz", "4 ms"),
                pick(
                    "",
                    "",
                    "jitter " + (1 + random.nextInt(100)) + " us",
                    "jitter " + (1 + random.nextInt(700)) + " us"),
                service.startsWith("be")
                    ? ""
                    : pick("", "deadline 500 us", "deadline 5 ms", "deadline 5 ms"),
                1
                    + random.nextInt(
                        random.nextInt(6) == 0 ? 6000 : random.nextBoolean() ? 1500 : 300),
                1 + random.nextInt(3),
                service));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void line(String line) {
    if (!line.isEmpty()) {
      text.append(line).append('\n');
    }
  }
}
