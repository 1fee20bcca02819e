package org.ttestudio.dsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded specs with every construct, in a wild layout. */
final class RandomSpecs {
  private static final List<String> NAMES =
      List.of(
          "s",
          "B",
          "ms",
          "slot",
          "rate",
          "link",
          "to",
          "any",
          "Hz",
          "margin",
          "precision",
          "cutthrough",
          "vlan",
          "priority",
          "port",
          "offload",
          "basetime",
          "copies",
          "class",
          "jitter",
          "shaper",
          "slope",
          "other",
          "share",
          "none",
          "be",
          "n_1",
          "Gr\u00f6\u00dfe");
  private static final List<String> GAPS =
      List.of(" ", " ", " ", "   ", "\t", "\n", "\r\n\r\n\r\n  ", " /* a\n b */ ", " // note \n");

  private final Random random;

  private RandomSpecs(long seed) {
    random = new Random(seed);
  }

  static String text(long seed) {
    return new RandomSpecs(seed).spec();
  }

  private String spec() {
    List<String> statements =
        new ArrayList<>(
            List.of(
                "slot 2.5 us",
                "mtu 1000B",
                "switch " + String.join(" , ", NAMES),
                "endsystem e",
                "vlans 10 to 20",
                "devices queues 4 cutthrough 24B",
                "devices basetime 1800000000.000000001s guardband 1522B bridge \"b/*0\"",
                "device offload, port offload yangdraft component \"//\" guardband 0 B",
                "endsystem bridge, component",
                "link bridge -- component ports \"3\",\"p\"",
                "link component -- e",
                "device component port \"p\"7 port \"eth0\" 2",
                "precision 0.5 us",
                "margin 1 slot",
                "shaper priority 5 slope 50Mbit/s",
                "other share 12.5%",
                "other none",
                "device e, rate gates 64 buffer 9000B",
                "device s address \"02:00:00:00:00:01\""));
    for (int index = 1; index < NAMES.size(); index++) {
      String from = NAMES.get(index - 1);
      String to = NAMES.get(index);
      statements.add(
          "link "
              + from
              + (random.nextBoolean() ? " -- " : "->")
              + to
              + some("rate 0.1 Gbps", "latency 1 slot", "ports \"up\",\"down\""));
      statements.add(
          "reserve " + from + " -> " + to + " every 4 slots at 0,1 to 2,5us to 3 slot,3");
      statements.add(
          "flow "
              + to
              + " from "
              + from
              + " to "
              + to
              + " period 10\u00b5s"
              + some(
                  "deadline 1 ms",
                  List.of("offset 1 slot", "offset any", "offset 1 slot to 7.5us")
                      .get(random.nextInt(3)),
                  "size 64 B",
                  "weight 2",
                  "priority 6",
                  "vlan 100",
                  "cyclic",
                  "copies 1",
                  "route " + from + ", " + to));
    }
    statements.add("flow many from e to s, B period 8 slots copies 2");
    statements.add("flow video from e to any period 60Hz offset any");
    statements.add("flow thrice from e to copies copies 3 period 8 slots");
    statements.add("flow third from e to Hz period 1 / 3 ms");
    statements.add("flow ntsc from e to margin period 30/1.001 kHz");
    statements.add("flow bag from e to other period 8 ms jitter 1 slot size 200 B class rc");
    statements.add("flow rc from e to class class cbs period 125us size 64 B priority 5 copies 2");
    statements.add(
        "flow tree from s to ms, B period 3 Hz size 2 kB class be priority 0 route s, B route s, B, ms");
    Collections.shuffle(statements, random);
    String plain = " network Wild rate 100 Mbps " + String.join(" ", statements) + " ";
    return Pattern.compile(" ")
        .matcher(plain)
        .replaceAll(space -> GAPS.get(random.nextInt(GAPS.size())));
  }

  private String some(String... attributes) {
    List<String> chosen = new ArrayList<>(List.of(attributes));
    Collections.shuffle(chosen, random);
    return " " + String.join(" ", chosen.subList(0, random.nextInt(chosen.size() + 1)));
  }
}
