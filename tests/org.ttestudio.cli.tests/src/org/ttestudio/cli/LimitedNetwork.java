package org.ttestudio.cli;

import java.util.List;

/**
 * Small specs in which the devices' limits bind: a ring of three or four switches, and a flow on
 * each line.
 */
final class LimitedNetwork {
  private LimitedNetwork() {}

  static String spec(Dice dice) {
    int switches = dice.between(3, 4);
    StringBuilder text =
        new StringBuilder(
            "network Limited slot 5 us\n"
                + dice.oneIn(2, "precision 500 ns\n")
                + dice.oneIn(6, "vlans 10 to 11\n"));
    for (int node = 0; node < switches; node++) {
      text.append(
          "switch s# endsystem e# link e# -- s# link s# -- s".replace("#", "" + node)
              + (node + 1) % switches
              + dice.oneIn(4, " latency 3 us")
              + "\n");
    }
    text.append(
        "devices "
            + dice.pick(
                "gates " + dice.between(3, 8),
                "queues " + dice.between(2, 3),
                "gates " + dice.between(4, 12) + " queues " + dice.between(3, 4),
                "buffer " + 300 * dice.between(2, 6) + " B")
            + "\n");
    text.append(
        dice.oneIn(
            4,
            "device e0 guardband 500 B\nreserve e0 -> s0 every 12 slots at "
                + dice.below(12)
                + "\n"));
    for (int flow = 0, flows = dice.between(4, 9); flow < flows; flow++) {
      int source = dice.below(dice.oneIn(2) ? 1 : switches);
      int period = dice.pick(List.of(6, 8, 12, 24));
      String fixed =
          dice.pick(
              "",
              "",
              "",
              "",
              " vlan 20",
              " priority " + dice.between(4, 7),
              " copies 2",
              " cyclic");
      text.append(
          "flow f"
              + flow
              + " from e"
              + source
              + " to e"
              + (source + dice.between(1, switches - 1)) % switches
              + " period "
              + period
              + " slots"
              + dice.oneIn(2, " deadline " + dice.between(3, period + 2) + " slots")
              + dice.pick("", " offset any", " offset " + dice.below(period) + " slots")
              + " size "
              + dice.pick("100", "300", "500", "1000", period == 24 ? "3000" : "64")
              + " B weight "
              + dice.between(1, 4)
              + fixed
              + "\n");
    }
    return text.toString();
  }
}
