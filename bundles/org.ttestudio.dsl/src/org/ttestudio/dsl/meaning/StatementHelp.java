package org.ttestudio.dsl.meaning;

import java.util.Map;
import java.util.Objects;

/**
 * What messages say about a kind of statement. A test holds the table to the grammar.
 *
 * @param noun with its article
 * @param effect what the statement does, to follow its keyword in a sentence
 */
public record StatementHelp(String noun, String sample, String effect) {
  static final Map<String, StatementHelp> BY_KEYWORD =
      Map.ofEntries(
          entry("network", "the network", "network Plant", "names the network"),
          entry("flow", "a flow", "flow f from a to b period 1 ms", "declares a flow"),
          entry("link", "a link", "link a -- b", "declares a link"),
          entry("switch", "a switch", "switch a, b", "declares a new switch"),
          entry("endsystem", "an end system", "endsystem a, b", "declares a new end system"),
          entry(
              "reserve",
              "a reservation",
              "reserve a -> b every 10 slots at 0, 5",
              "keeps slots of a link free"),
          entry("slot", "the slot", "slot 15 us", "sets the slot length of the whole network"),
          entry(
              "rate",
              "the default rate",
              "rate 1 Gbps",
              "sets the rate of every link that names none"),
          entry("mtu", "the mtu", "mtu 1522 B", "sets the largest frame of the whole network"),
          entry(
              "precision",
              "the precision",
              "precision 500 ns",
              "sets by how much any two clocks of the network differ"),
          entry(
              "margin",
              "the margin",
              "margin 2 us",
              "sets the slack inside every window of the network"),
          entry(
              "device",
              "a 'device' statement",
              "device a queues 8 gates 64",
              "describes the devices that it names"),
          entry(
              "devices",
              "a 'devices' statement",
              "devices queues 8 gates 64",
              "describes every device of the network"),
          entry(
              "vlans",
              "the range of VLAN ids",
              "vlans 100 to 199",
              "sets the VLAN ids of the whole network"),
          entry(
              "shaper",
              "a shaper",
              "shaper priority 5 slope 50 Mbps",
              "sets the slope of one priority's shaper on every port"),
          entry(
              "other",
              "an 'other' statement",
              "other share 40 %",
              "describes the unscheduled traffic of the whole network"));

  /** Takes the keyword of a statement or of the head. */
  public static StatementHelp of(String keyword) {
    return Objects.requireNonNull(BY_KEYWORD.get(keyword), keyword);
  }

  /** The sample, to end a message with. */
  public String example() {
    return asExample(sample);
  }

  /** The same for a mistake within an attribute. */
  public String exampleOf(String attribute) {
    return asExample(Terms.named(attribute).flatMap(Term::sample).orElse(sample));
  }

  private static String asExample(String text) {
    return " (for example: " + text + ")";
  }

  private static Map.Entry<String, StatementHelp> entry(
      String keyword, String noun, String sample, String effect) {
    return Map.entry(keyword, new StatementHelp(noun, sample, effect));
  }
}
