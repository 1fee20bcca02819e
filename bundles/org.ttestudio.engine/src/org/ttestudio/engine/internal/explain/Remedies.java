package org.ttestudio.engine.internal.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.EarliestArrival;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Finds changes that let a rejected flow in, by placing it on trial. It leaves the allocation as it
 * was.
 */
final class Remedies {
  static final int MOST_DEADLINE = 1_000_000_000;
  private static final int SUSPECTS_TRIED = 6;
  private static final int MOST_LEFT_OUT = 3;

  private final Run run;
  private final Tecg tecg;
  private final Allocation allocation;
  private final FlowPlacer placer;
  private final EdgeCosts costs;
  private final EdgeCosts earliest;
  private final Wording wording;

  Remedies(Run run, Allocation allocation) {
    this.run = run;
    this.allocation = allocation;
    tecg = run.tecg();
    placer = new FlowPlacer(allocation, () -> false);
    costs = new ShortAndLight(allocation.occupancy());
    earliest = new EarliestArrival(allocation.occupancy());
    wording = new Wording(tecg.problem());
  }

  long steps() {
    return placer.steps();
  }

  /** Whether the flow fits as it is. */
  boolean fits(int flow) {
    return trial(flow, tecg.corridor(flow), run.cycle(flow), costs).isPresent();
  }

  /** Takes the flows that are most likely in the way. */
  List<Remedy> find(int flow, List<Integer> suspects) {
    if (Tecg.isBarred(tecg.flow(flow), run.scheme())) {
      return flexibility(flow).stream().toList();
    }
    return Stream.of(flexibility(flow), deadline(flow), leaveOut(flow, suspects))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Remedy> flexibility(int flow) {
    int hypercycle = tecg.problem().hypercycle();
    return run.cycle(flow) == hypercycle && !Tecg.isBarred(tecg.flow(flow), run.scheme())
        ? Optional.empty()
        : trial(flow, tecg.corridor(flow), hypercycle, costs)
            .map(
                paths ->
                    new Remedy.Flexibility(run.scheme() == Scheme.FCS, tecg.flow(flow).cyclic()));
  }

  /** Places every frame as early as it can arrive; the slowest gives the deadline. */
  private Optional<Remedy> deadline(int index) {
    Flow flow = tecg.flow(index);
    return trial(
            index, tecg.corridor(flow.withDeadline(MOST_DEADLINE - 1)), run.cycle(index), earliest)
        .map(paths -> paths.releasedLate().latestArrival())
        .filter(slots -> slots > flow.deadline())
        .map(slots -> new Remedy.Deadline(slots, wording.deadline(flow, slots)));
  }

  private Optional<Remedy> leaveOut(int flow, List<Integer> suspects) {
    List<Integer> lightest =
        suspects.stream()
            .sorted(Comparator.comparingInt(other -> tecg.flow(other).weight()))
            .limit(SUSPECTS_TRIED)
            .toList();
    return Stream.concat(
            lightest.stream().map(List::of),
            IntStream.rangeClosed(2, Math.min(MOST_LEFT_OUT, lightest.size()))
                .mapToObj(count -> lightest.subList(0, count)))
        .filter(others -> fitsWithout(flow, others))
        .findFirst()
        .map(others -> new Remedy.LeaveOut(List.copyOf(others), wording.flows(others)));
  }

  private boolean fitsWithout(int flow, List<Integer> others) {
    Map<Integer, FramePaths> removed = new HashMap<>();
    others.forEach(other -> removed.put(other, allocation.withdraw(other)));
    boolean fits = fits(flow);
    removed.forEach(allocation::admit);
    return fits;
  }

  private Optional<FramePaths> trial(int flow, Corridor corridor, int cycle, EdgeCosts edgeCosts) {
    return placer.admit(flow, corridor, cycle, edgeCosts)
        ? Optional.of(allocation.withdraw(flow))
        : Optional.empty();
  }
}
