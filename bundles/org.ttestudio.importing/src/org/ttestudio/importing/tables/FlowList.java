package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Service;

/**
 * Makes flows of the rows of tables, where a flow may have several rows, and a row several frames.
 */
final class FlowList {
  private static final int MOST_FLOWS = 200_000;

  private final Draft draft;
  private final List<FlowRow> flows = new ArrayList<>();
  private final Map<List<Object>, Integer> indexOfAlike = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private int latest;

  FlowList(Draft draft) {
    this.draft = draft;
  }

  int size() {
    return flows.size();
  }

  void add(FlowRow row) {
    Integer alike = row.label().isEmpty() ? null : indexOfAlike.get(row.allButWays());
    if (alike != null && !flows.get(alike).covers(row)) {
      latest = alike;
      extendLatest(row.flow().destinations(), row.carriage().paths());
      return;
    }
    if (!names.add(row.flow().name())) {
      draft.noteOn(
          "Rows that share a name, but repeat a receiver or differ in more, are separate flows",
          row.flow().name());
    }
    latest = flows.size();
    indexOfAlike.put(row.allButWays(), latest);
    flows.add(row);
  }

  /** Gives the flow of the row above further receivers or paths. */
  void extendLatest(List<String> destinations, List<List<String>> paths) {
    flows.set(latest, flows.get(latest).withFurther(destinations, paths));
    draft.noteOn(
        "Rows that differ only in the receiver or the path are one flow",
        flows.get(latest).flow().name());
  }

  /** For tables that have no other word on the links. */
  void addLinksOfPaths() {
    for (FlowRow row : flows) {
      for (List<String> path : row.carriage().paths()) {
        for (int hop = 1; hop < path.size(); hop++) {
          Draft.Wire wire =
              new Draft.Wire(path.get(hop - 1), path.get(hop), Optional.empty(), BigDecimal.ZERO);
          if (!draft.wires.containsKey(wire.ends())) {
            draft.addCable(row.flow().place(), wire);
          }
        }
      }
    }
    draft.notes.add("There is no table of links, so the paths give them.");
    Set<String> linked = draft.neighbours().keySet();
    for (FlowRow row : flows) {
      Stream.concat(Stream.of(row.flow().source()), row.flow().destinations().stream())
          .filter(node -> !linked.contains(node))
          .forEach(
              node ->
                  draft.faults.add(
                      row.flow().place(),
                      "no path has the node '"
                          + node
                          + "'; give this flow its path, or add a table of links"));
    }
  }

  void addToDraft() {
    for (FlowRow row : flows) {
      Draft.Traffic flow = row.flow().with(withCopies(row));
      if (draft.streams.size() + (long) row.frames() > MOST_FLOWS) {
        draft.faults.add(
            flow.place(),
            "this makes more than " + MOST_FLOWS + " flows; check the frames in a period");
        return;
      }

      if (flow.size().filter(size -> size.compareTo(Draft.FULL_FRAME) > 0).isPresent()) {
        draft.noteOn(
            "A size above " + Draft.FULL_FRAME + " B is cut into frames, unless you raise the mtu",
            flow.name());
      }
      if (row.frames() > 1) {
        draft.noteOn(
            "Each frame of a period is a flow of its own, with a number after the name",
            flow.name());
      }
      for (int frame = 1; frame <= row.frames(); frame++) {
        draft.addFlow(
            row.frames() == 1 ? flow : flow.as(flow.name() + "_" + frame, flow.destinations()));
      }
    }
    fillSizes();
  }

  /**
   * For tables without weights. If all flows were worth the same, two of best effort could displace
   * any other.
   */
  void letBestEffortYield() {
    Predicate<Draft.Traffic> yields = flow -> flow.carriage().service() == Service.BE;
    long yielding = draft.streams.stream().filter(yields).count();
    if (yielding > 0 && yielding < draft.streams.size()) {
      draft.streams.replaceAll(flow -> yields.test(flow) ? flow : flow.withWeight(yielding + 1));
      draft.notes.add(
          "Best effort yields to all other flows: each of those gets weight "
              + (yielding + 1)
              + ", more than all of best effort together.");
    }
  }

  /** Several paths to one receiver are copies. */
  private Carriage withCopies(FlowRow row) {
    Carriage given = row.carriage();
    int ways =
        given.paths().stream()
            .collect(
                Collectors.groupingBy(path -> path.get(path.size() - 1), Collectors.counting()))
            .values()
            .stream()
            .mapToInt(Long::intValue)
            .max()
            .orElse(1);
    if (ways <= given.copies()) {
      return given;
    }
    draft.noteOn(
        "A flow with several paths to one receiver is sent as that many copies", row.flow().name());
    return given.over(ways, given.paths());
  }

  /**
   * A frame without a size takes no time on the wire, which beside real frames would be a promise
   * that the network breaks.
   */
  private void fillSizes() {
    List<String> sizeless =
        draft.streams.stream()
            .filter(stream -> stream.size().isEmpty())
            .map(Draft.Traffic::name)
            .toList();
    if (sizeless.size() == draft.streams.size()
        && draft.streams.stream().allMatch(Draft.Traffic::isScheduled)) {
      draft.notes.add("The flows have no sizes, so each frame is taken to fit one slot.");
    } else if (!sizeless.isEmpty()) {
      draft.streams.replaceAll(stream -> stream.withSize(stream.size().orElse(Draft.FULL_FRAME)));
      draft.notes.add(
          "Flows without a size are given "
              + Draft.FULL_FRAME
              + " B, a full frame: "
              + Draft.some(sizeless)
              + ".");
    }
  }
}
