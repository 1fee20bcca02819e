package org.ttestudio.replay.passes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ttestudio.io.files.Cores;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Footprint;
import org.ttestudio.replay.run.Pass;
import org.ttestudio.replay.run.Timetable;
import org.ttestudio.replay.run.Workload;

/**
 * What becomes of all flows in some passes. Each flow is replayed on its own first, which keeps its
 * data in the processor's cache and is many times faster. That stands only if the flows cannot have
 * met, and otherwise all are replayed together.
 */
public final class Findings {
  /** The first of each flow. */
  public final Map<Integer, String> faults = new TreeMap<>();

  private final Workload workload;
  private final Timetable timetable;
  private final int[] deepest;

  private Findings(Workload workload, Timetable timetable) {
    this.workload = workload;
    this.timetable = timetable;
    deepest = new int[workload.network.problem.links().size()];
  }

  /** The listener gets what each flow holds of the network when it is on its own. */
  public static Findings of(
      Workload workload,
      Timetable timetable,
      List<Conditions> passes,
      Consumer<Footprint> listener) {
    return apart(workload, timetable, passes, listener)
        .orElseGet(() -> together(workload, timetable, passes));
  }

  static Optional<Findings> apart(
      Workload workload,
      Timetable timetable,
      List<Conditions> passes,
      Consumer<Footprint> listener) {
    Findings findings = new Findings(workload, timetable);
    Encounters encounters = new Encounters(workload.network);
    Cores.forEach(
        workload.sources,
        source -> {
          Footprint footprint = new Footprint();
          passes.forEach(pass -> findings.note(findings.run(List.of(source), pass, footprint)));
          findings.note(footprint);
          encounters.add(footprint);
          listener.accept(footprint);
        });
    return encounters.arePossible() ? Optional.empty() : Optional.of(findings);
  }

  static Findings together(Workload workload, Timetable timetable, List<Conditions> passes) {
    Findings findings = new Findings(workload, timetable);
    Cores.map(
            passes,
            pass -> {
              Footprint footprint = new Footprint();
              Map<Integer, String> found = findings.run(workload.sources, pass, footprint);
              findings.note(footprint);
              return found;
            })
        .forEach(findings::note);
    return findings;
  }

  private Map<Integer, String> run(
      List<Workload.Source> sources, Conditions pass, Footprint footprint) {
    return new Pass(workload, sources, timetable, pass, footprint).run();
  }

  private synchronized void note(Map<Integer, String> found) {
    found.forEach(faults::putIfAbsent);
  }

  private synchronized void note(Footprint footprint) {
    footprint.ports.forEach(
        (link, port) -> deepest[link] = Math.max(deepest[link], port.deepest()));
  }

  /** By link: the most frames that were in one queue of its port. */
  public List<Integer> deepestQueues() {
    return Arrays.stream(deepest).boxed().toList();
  }
}
