package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.ttestudio.engine.internal.greedy.LightestLoad;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Flow;

/** A subproblem as a Choco model that asks for a schedule of a given weight. It is solved once. */
final class ScheduleModel {
  private static final int RESTART_FAILURES = 100;

  private final Subproblem problem;
  private final Model model = new Model(SettingsBuilder.prod().setLCG(true).build());
  private final Clauses clauses = new Clauses(model);
  private final List<BoolVar> admissions = new ArrayList<>();
  private final List<FrameModel> frames = new ArrayList<>();
  private final Map<Integer, ReleaseModel> releases = new HashMap<>();
  private final LlfBranching branching;

  ScheduleModel(Subproblem problem) {
    this.problem = problem;
    Capacity capacity = new Capacity(clauses);
    for (Subproblem.Part part : problem.parts()) {
      BoolVar admitted = clauses.variable();
      admissions.add(admitted);
      for (int frame = 0; frame < part.edges().size(); frame++) {
        frames.add(new FrameModel(clauses, problem.tecg().topology(), part, frame, admitted));
      }
      List<FrameModel> own = frames.subList(frames.size() - part.edges().size(), frames.size());
      releases.put(part.flow(), new ReleaseModel(clauses, own));
      CopyModel.post(clauses, problem.tecg(), own);
    }
    frames.forEach(capacity::add);
    capacity.post();

    postCuts(flow -> List.of(flow.source()), problem.tecg().topology()::outgoing);
    postCuts(Flow::destinations, problem.tecg().topology()::incoming);
    branching = new LlfBranching(model, admissions);
  }

  /** Redundant: the flows that start or end at a node fit into the free slots of its links. */
  private void postCuts(Function<Flow, List<Integer>> ends, IntFunction<int[]> cut) {
    Occupancy occupancy = problem.occupancy();
    problem.parts().stream()
        .flatMap(part -> ends.apply(part.shape().flow()).stream())
        .distinct()
        .forEach(
            node -> {
              int[] links = cut.apply(node);
              limit(
                  flow ->
                      !ends.apply(problem.tecg().flow(flow)).contains(node)
                          ? 0
                          : problem.tecg().problem().frames(problem.tecg().flow(flow))
                              * Arrays.stream(links)
                                  .map(problem.tecg().corridor(flow).timing()::hold)
                                  .min()
                                  .orElse(0),
                  Arrays.stream(links)
                      .mapToLong(link -> occupancy.hypercycle() - occupancy.taken(link))
                      .sum());
            });
  }

  /** The amounts of the admitted flows add up to at most the limit. */
  void limit(IntToLongFunction amount, long limit) {
    clauses.weighted(admissions, amounts(amount), true, limit);
  }

  /** Very large weights are rounded up, so the caller checks the weight of a solution. */
  void requireWeight(long least) {
    clauses.weighted(admissions, amounts(flow -> problem.tecg().flow(flow).weight()), false, least);
  }

  /** At least one flow is admitted that is not among these. */
  void requireOtherThan(Set<Integer> flows) {
    clauses.any(
        IntStream.range(0, admissions.size())
            .filter(index -> !flows.contains(problem.parts().get(index).flow()))
            .mapToObj(admissions::get)
            .toList());
  }

  private long[] amounts(IntToLongFunction amount) {
    return problem.parts().stream().mapToInt(Subproblem.Part::flow).mapToLong(amount).toArray();
  }

  /** Searches in the order of the parts, from their paths in a schedule and LLF's loads in it. */
  Optional<Map<Integer, FramePaths>> solve(
      Snapshot guide, Occupancy loads, BooleanSupplier stopped) {
    LightestLoad llf = new LightestLoad(loads);
    for (FrameModel frame : frames) {
      Corridor corridor = problem.tecg().corridor(frame.part.flow());
      int release = frame.part.shape().release(frame.frame);
      // A hop still to come counts as a link of half load, and an earlier start breaks ties.
      branching.add(
          frame,
          edge ->
              llf.load(edge.link(), release, frame.flow().deadline())
                  + (frame.flow().route().isEmpty() ? corridor.hopsAfter(edge.link(), 0) : 0)
                  + 1e-9 * edge.start(),
          Subproblem.pathOf(guide, frame.part.flow(), frame.frame));
    }
    var solver = model.getSolver();
    solver.setSearch(branching, Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    solver.plugMonitor(branching);
    solver.setLubyRestart(
        RESTART_FAILURES, new FailCounter(model, RESTART_FAILURES), Integer.MAX_VALUE);
    solver.limitSearch(stopped::getAsBoolean);
    return solver.solve() ? Optional.of(solution()) : Optional.empty();
  }

  private Map<Integer, FramePaths> solution() {
    Map<Integer, FramePaths> paths = new TreeMap<>();
    for (FrameModel frame : frames) {
      if (frame.admitted.isInstantiatedTo(1)) {
        int postponement = Objects.requireNonNull(releases.get(frame.part.flow())).postponement();
        paths
            .computeIfAbsent(
                frame.part.flow(),
                flow ->
                    new FramePaths(problem.tecg(), flow, frame.part.shape().cycle(), postponement))
            .set(frame.frame, frame.path(postponement));
      }
    }
    paths.values().forEach(FramePaths::held);
    return paths;
  }

  /** After a search that found nothing: whether it ran to its end. */
  boolean isRefuted() {
    return model.getSolver().getSearchState() == SearchState.TERMINATED;
  }

  /** Without those that only fill in the helper variables of a solution. */
  long nodes() {
    return branching.decisions();
  }

  long assignments() {
    return clauses.assignments();
  }
}
