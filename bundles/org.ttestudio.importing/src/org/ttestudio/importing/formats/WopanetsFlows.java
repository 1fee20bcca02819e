package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads the flows of a file of WOPANets, once its topology is known. */
final class WopanetsFlows {
  private static final Set<String> FLOW =
      Set.of(
          "name",
          "source",
          "period",
          "deadline",
          "jitter",
          "max-payload",
          "min-payload",
          "overhead",
          "priority");

  /** The preamble and the gap, which the language adds to every frame itself. */
  private static final BigDecimal AROUND_A_FRAME = BigDecimal.valueOf(20);

  /** Those of Ethernet, of Ethernet with a VLAN tag, and of AFDX, when they count these 20 B. */
  private static final List<BigDecimal> WHOLE_OVERHEADS =
      Stream.of(38, 42, 67).map(BigDecimal::valueOf).toList();

  private final ListedNetwork network;
  private final Draft draft;
  private final XmlElement head;
  private final WopanetsClasses classes;

  WopanetsFlows(ListedNetwork network, XmlElement head, WopanetsClasses classes) {
    this.network = network;
    this.classes = classes;
    this.head = head;
    draft = network.draft;
  }

  void read(XmlElement root) {
    if (root.all("flow").isEmpty()) {
      draft.faults.add(root.place(), "there are no flows; add a <flow>, or name another file");
    }
    root.all("flow").forEach(flow -> draft.faults.attempt(() -> readFlow(flow)));
  }

  private void readFlow(XmlElement flow) throws FileProblem {
    Wopanets.checkParts(network, flow, FLOW, Set.of("target"));
    String name = flow.get("name");
    Optional<BigDecimal> period =
        draft.faults.read(
            () ->
                time(flow, "period")
                    .orElseThrow(
                        () ->
                            flow.problem(
                                "this flow has no 'period', which a flow of any class needs; add one, or remove the flow")));
    Optional<BigDecimal> deadline =
        draft.faults.read(() -> time(flow, "deadline")).flatMap(time -> time);
    Optional<BigDecimal> size = draft.faults.read(() -> size(flow));
    BigDecimal jitter =
        draft
            .faults
            .read(() -> flow.amount("jitter", Units.Kind.TIME, "ms"))
            .flatMap(time -> time)
            .orElse(BigDecimal.ZERO);
    String source = network.node(flow.place(), flow.get("source"));
    if (flow.all("target").isEmpty()) {
      throw flow.problem("this flow has no <target>; add one for each receiver");
    }
    // By the destination, whether each way to it is a backup.
    Map<String, Set<Boolean>> ways = new LinkedHashMap<>();
    List<List<String>> paths = new ArrayList<>();
    for (XmlElement target : flow.all("target")) {
      draft.faults.attempt(() -> readTarget(target, source, ways, paths));
    }
    int copies = ways.values().stream().mapToInt(Set::size).max().orElse(1);
    if (ways.values().stream().anyMatch(modes -> modes.size() < copies)) {
      draft.noteOn("These have a backup for some targets, and get a second copy for all", name);
    }
    if (period.isPresent()) {
      draft.addFlow(
          new Draft.Traffic(
              flow.place(),
              name,
              source,
              List.copyOf(ways.keySet()),
              period.get(),
              deadline,
              Optional.empty(),
              size,
              "",
              new Carriage(
                  classes.service(),
                  jitter,
                  classes.priority(flow.find("priority").orElse(""), name),
                  OptionalInt.empty(),
                  copies,
                  paths)));
    }
  }

  private void readTarget(
      XmlElement target, String source, Map<String, Set<Boolean>> ways, List<List<String>> paths)
      throws FileProblem {
    Wopanets.checkParts(network, target, Set.of("name", "mode"), Set.of("path"));
    List<String> path = new ArrayList<>(List.of(source));
    for (XmlElement stop : target.all("path")) {
      Wopanets.checkParts(network, stop, Set.of("node"), Set.of());
      String node = network.node(stop.place(), stop.get("node"));
      if (path.size() > 1 || !node.equals(source)) {
        path.add(node);
      }
    }
    String last = path.get(path.size() - 1);
    String destination =
        path.size() > 1 && target.find("name").isEmpty()
            ? last
            : network.node(target.place(), target.get("name"));
    if (!ways.computeIfAbsent(destination, unused -> new HashSet<>()).add(isBackup(target))) {
      throw target.problem(
          "'"
              + destination
              + "' is a target of this flow already; remove one, or give it mode=\"BACKUP\"");
    }
    if (path.size() > 1) {
      if (!last.equals(destination)) {
        path.add(destination);
      }
      network.checkPath(target.place(), path);
      paths.add(path);
    }
  }

  private static boolean isBackup(XmlElement target) throws FileProblem {
    return switch (target.find("mode").orElse("MAIN").toUpperCase(Locale.ROOT)) {
      case "M", "MAIN" -> false;
      case "B", "BACKUP" -> true;
      default -> throw target.problem("this target's mode is unknown; write MAIN or BACKUP");
    };
  }

  private BigDecimal size(XmlElement flow) throws FileProblem {
    BigDecimal payload =
        flow.amount("max-payload", Units.Kind.SIZE, "B")
            .orElseThrow(() -> flow.missing("max-payload"));
    BigDecimal overhead =
        (flow.find("overhead").isPresent() ? flow : head)
            .amount("overhead", Units.Kind.SIZE, "B")
            .orElse(BigDecimal.ZERO);
    boolean isWhole = WHOLE_OVERHEADS.stream().anyMatch(each -> each.compareTo(overhead) == 0);
    draft.notes.add(
        "A flow's size is its max-payload plus the overhead of "
            + overhead.stripTrailingZeros().toPlainString()
            + " B"
            + (isWhole
                ? ", less the 20 B of preamble and gap, which every frame's wire time includes."
                : "; preamble and gap come on top."));
    return ListedNetwork.frame(
        flow.place(), payload.add(isWhole ? overhead.subtract(AROUND_A_FRAME) : overhead));
  }

  private static Optional<BigDecimal> time(XmlElement flow, String attribute) throws FileProblem {
    Optional<BigDecimal> nanos = flow.amount(attribute, Units.Kind.TIME, "ms");
    return nanos.isEmpty()
        ? nanos
        : Optional.of(ListedNetwork.interval(flow.place(), attribute, nanos.get()));
  }
}
