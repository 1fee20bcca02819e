package org.ttestudio.importing.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells switches from end systems, also where the files do not. */
public final class NodeKinds {
  private static final Pattern SWITCH_NAME =
      Pattern.compile("(.*[^a-z])?(sw|switch|bridge)([^a-z].*)?");

  private final Draft draft;
  private final Map<String, Set<String>> neighbours;
  private final Set<String> switches = new HashSet<>();

  /** Notes what is assumed. */
  public NodeKinds(Draft draft) {
    this.draft = draft;
    neighbours = draft.neighbours();
    Set<String> talking = new HashSet<>();
    for (Draft.Traffic flow : draft.streams) {
      talking.add(flow.source());
      talking.addAll(flow.destinations());
    }
    List<String> doubtful = new ArrayList<>();
    for (String node : neighbours.keySet()) {
      Draft.Device device = draft.devices.get(node);
      if (device != null ? device.isSwitch() : draft.relays.contains(node)) {
        switches.add(node);
      } else if (device == null && hasSeveralLinks(node) && talking.contains(node)) {
        doubtful.add(node);
      } else if (device == null && hasSeveralLinks(node)) {
        switches.add(node);
        draft.noteOn(
            "These have several links and no flows of their own, so they count as switches", node);
      }
    }
    if (!doubtful.isEmpty()) {
      settle(doubtful);
    }
  }

  public boolean isSwitch(String node) {
    return switches.contains(node);
  }

  /** A node that sends or receives forwards only if both its name and the flows call for it. */
  private void settle(List<String> doubtful) {
    List<String> cutOff = flowsWithoutRoute();
    Set<String> stems =
        switches.stream().map(NodeKinds::stem).collect(Collectors.toCollection(HashSet::new));
    neighbours.keySet().stream()
        .filter(node -> !hasSeveralLinks(node))
        .map(NodeKinds::stem)
        .forEach(stems::remove);
    List<String> alike =
        doubtful.stream()
            .filter(
                node ->
                    (stems.contains(stem(node)) && stem(node).matches(".*\\p{L}.*"))
                        || SWITCH_NAME.matcher(stem(node)).matches())
            .toList();
    switches.addAll(alike);
    List<String> stillCutOff = flowsWithoutRoute();
    if (stillCutOff.size() == cutOff.size()) {
      alike.forEach(switches::remove);
    }
    for (String node : doubtful) {
      draft.noteOn(
          isSwitch(node)
              ? "These send or receive, but are named like switches and some flows have no other way, so they count as switches"
              : "These have several links, but send or receive, so they are end systems and forward nothing",
          node);
    }
    stillCutOff.forEach(
        flow ->
            draft.noteOn(
                "Name any node that does forward in a table of nodes or with --switch, since these flows have no route",
                flow));
  }

  private List<String> flowsWithoutRoute() {
    Map<String, Set<String>> reached = new HashMap<>();
    return draft.streams.stream()
        .filter(
            flow ->
                !reached
                    .computeIfAbsent(flow.source(), this::reach)
                    .containsAll(flow.destinations()))
        .map(Draft.Traffic::name)
        .toList();
  }

  private Set<String> reach(String source) {
    Set<String> reached = new HashSet<>(Set.of(source));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      String node = open.remove();
      for (String next : neighbours.getOrDefault(node, Set.of())) {
        if (draft.wires.containsKey(new Draft.Ends(node, next))
            && reached.add(next)
            && isSwitch(next)) {
          open.add(next);
        }
      }
    }
    return reached;
  }

  private boolean hasSeveralLinks(String node) {
    return neighbours.getOrDefault(node, Set.of()).size() > 1;
  }

  /** What s1 and s2 have in common. */
  private static String stem(String node) {
    return node.toLowerCase(Locale.ROOT).replaceAll("\\d+", "0");
  }
}
