package org.ttestudio.engine.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.devices.Fitting;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * A fallback that was fitted with only the running flows that its restored ones meet. Most differ
 * from the intact network in a few ports, and the lists of all others still serve.
 *
 * @param priorities of the frames of the flows that were fitted
 */
record Nearby(Snapshot schedule, Map<Integer, List<Integer>> priorities) {
  /** Empty if a flow would have to leave those ports, or VLAN ids are scarce. */
  static Optional<Nearby> fit(Task task, Run run, Solved solved, Watch watch) {
    Snapshot all = solved.schedule();
    int[] placed =
        Arrays.stream(all.flows()).filter(flow -> !solved.staying().contains(flow)).toArray();
    if (placed.length == 0) {
      return Optional.of(new Nearby(all, Map.of()));
    }
    Needs needs = task.devices().orElseThrow();
    if (!needs
        .vlans()
        .areAmple(
            task.running().vlans().values().stream().flatMap(List::stream).distinct().count())) {
      return Optional.empty();
    }
    BitSet links = links(run.tecg(), all, placed);
    IntPredicate near =
        flow ->
            all.isAdmitted(flow)
                && (!solved.staying().contains(flow)
                    || crosses(Objects.requireNonNull(task.running().plans().get(flow)), links));
    Snapshot part = Snapshot.of(run.tecg().flows(), near, all::paths);
    Fitting fitting =
        new Fitting(
            run.tecg(),
            run.scheme(),
            part,
            task.running().only(flow -> part.isAdmitted(flow) && solved.staying().contains(flow)),
            needs,
            watch);
    boolean fits = fitting.fitOnce();
    run.spend(fitting.steps());
    Snapshot fitted = fitting.schedule();
    if (!fits || !links(run.tecg(), fitted, placed).stream().allMatch(links::get)) {
      return Optional.empty();
    }

    return Optional.of(
        new Nearby(
            Snapshot.of(
                run.tecg().flows(),
                all::isAdmitted,
                flow -> (part.isAdmitted(flow) ? fitted : all).paths(flow)),
            fitting.priorities()));
  }

  /** Those that the flows take, and those that share a limited buffer with one. */
  private static BitSet links(Tecg tecg, Snapshot schedule, int[] flows) {
    BitSet links = new BitSet();
    Arrays.stream(flows)
        .boxed()
        .flatMap(flow -> FlowPlans.of(schedule.paths(flow)).routes().stream())
        .flatMap(List::stream)
        .forEach(
            link -> {
              int node = tecg.topology().tail(link);
              Arrays.stream(
                      tecg.problem().nodes().get(node).limits().bufferBytes() < Long.MAX_VALUE
                          ? tecg.topology().ports(node)
                          : new int[] {link})
                  .forEach(links::set);
            });
    return links;
  }

  static boolean crosses(FlowPlan plan, BitSet links) {
    return plan.routes().stream().anyMatch(route -> route.stream().anyMatch(links::get));
  }
}
