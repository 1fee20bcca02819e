package org.ttestudio.engine.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.dispatch.MoveChecks;
import org.ttestudio.engine.internal.Preconditions;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.auto.AutoSolver;
import org.ttestudio.engine.internal.explain.Explainer;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.keep.Keeping;
import org.ttestudio.engine.internal.keep.KeptReasons;
import org.ttestudio.engine.internal.keep.Moves;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.verify.Verifier;

/** Finds new places for the flows that one failure interrupts. */
final class Restoring {
  private static final Rejection NEVER_ADMITTED =
      new Rejection(
          "not tried: it was not admitted before the failure; get it admitted on the intact network first");

  /** What fitting a fallback to devices with limits is taken to cost, for each flow. */
  private static final long FITTING_STEPS = 20_000;

  private final Fallbacks task;
  private final Part part;
  private final Watch watch;
  private final Problem problem;
  private final Run run;
  private final Map<Integer, FlowPlan> kept = new TreeMap<>();
  private final Set<Integer> touched = new TreeSet<>();
  private final Set<Integer> cutOff = new TreeSet<>();
  private final int[] interrupted;
  private boolean searched;

  Restoring(Fallbacks task, Part part, Watch watch) {
    this.task = task;
    this.part = part;
    this.watch = watch;
    problem = task.problem().afterFailure(part);
    run = Run.afterwards(problem, task.schedule().scheme(), watch);
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (task.schedule().outcomes().get(flow) instanceof FlowPlan plan) {
        boolean hit =
            plan.routes().stream()
                .flatMap(List::stream)
                .map(problem.links()::get)
                .anyMatch(part::carries);
        if (hit) {
          touched.add(flow);
        }
        // Copies share only what no route avoids: if a route is left, so is a copy.
        if (hit && run.tecg().cutOff(flow).isPresent()) {
          cutOff.add(flow);
        } else if (!hit || plan.copies() > 1) {
          kept.put(flow, plan);
        }
      }
    }
    interrupted =
        touched.stream()
            .filter(flow -> !kept.containsKey(flow))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  long steps() {
    return run.spent();
  }

  boolean hasSearched() {
    return searched;
  }

  Fallback fallback() {
    Schedule schedule = fit(restore(task.mostMoves()));
    if (MoveChecks.needsSecondLook(schedule, kept)) {
      Schedule still = fit(restore(0));
      schedule = MoveChecks.paysOff(schedule, still, kept) ? schedule : still;
    }
    return new Fallback(part, schedule, touched, cutOff);
  }

  private Schedule restore(int mostMoves) {
    Tecg tecg = run.tecg();
    Hopeless hopeless = new Hopeless(run, interrupted);
    int[] wanted =
        FlowOrder.sorted(
            FlowOrder.tightestFirst(tecg, hopeless.candidates()),
            Comparator.comparingInt(flow -> -tecg.flow(flow).weight()));
    Snapshot start =
        Snapshot.of(
            tecg.flows(),
            kept::containsKey,
            flow -> FlowPlans.paths(tecg, flow, Objects.requireNonNull(kept.get(flow))));
    if (wanted.length == 0) {
      return assemble(start, kept.keySet(), hopeless);
    }
    searched = true;
    Moves moves = new Moves(run, start, kept.keySet(), flow -> tecg.flow(flow).copies() > 1);
    Snapshot found =
        moves.admit(Snapshot.of(Greedy.cyclicFirst(run, start.allocate(tecg), wanted)), wanted, 0);
    if (!Arrays.stream(wanted).allMatch(found::isAdmitted)) {
      found = found.orBetter(search(start, hopeless.candidates()));
      found = mostMoves == 0 ? found : moves.admit(found, wanted, mostMoves);
    }
    return assemble(found, moves.unmoved(found), hopeless);
  }

  /** The default solver chooses among the flows, if they do not all fit. */
  private Snapshot search(Snapshot start, int[] wanted) {
    Snapshot around =
        Keeping.solveAround(
            run,
            kept,
            wanted,
            false,
            rest -> {
              Result result = AutoSolver.solve(rest, new Hopeless(rest).candidates());
              run.spend(rest.spent());
              return result;
            });
    return Snapshot.of(
        problem.flows().size(),
        around::isAdmitted,
        flow -> (kept.containsKey(flow) ? start : around).paths(flow));
  }

  private Schedule assemble(Snapshot found, Set<Integer> unmoved, Hopeless hopeless) {
    int[] lost = Arrays.stream(interrupted).filter(flow -> !found.isAdmitted(flow)).toArray();
    Map<Integer, Rejection> rejections =
        KeptReasons.withProofs(
            run,
            found,
            unmoved,
            Explainer.explainSome(run, hopeless, new Result(found, OptionalLong.empty()), lost));
    List<Outcome> outcomes = new ArrayList<>();
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (unmoved.contains(flow)) {
        outcomes.add(task.schedule().outcomes().get(flow));
      } else {
        outcomes.add(
            found.isAdmitted(flow)
                ? FlowPlans.of(found.paths(flow).releasedLate())
                : rejections.getOrDefault(flow, NEVER_ADMITTED));
      }
    }
    Schedule schedule =
        new Schedule(
            run.scheme(), task.schedule().solver(), found.weight(), OptionalLong.empty(), outcomes);
    // Leaving flows out breaks no rule of the others, unless they relied on the part.
    if (schedule.admitted() > unmoved.size()) {
      Verifier.require(problem, schedule);
    } else {
      Map<Integer, FlowPlan> riding = new TreeMap<>(kept);
      riding.keySet().retainAll(touched);
      Preconditions.requireValid(problem, run.scheme(), riding);
    }
    return schedule;
  }

  private Schedule fit(Schedule schedule) {
    Set<Integer> unmoved = MoveChecks.unmoved(schedule, kept);
    if (!problem.hasDeviceLimits()
        || unmoved.size() == schedule.admitted()
        || !Dispatch.isWithinLimit(problem, schedule)) {
      return schedule;
    }
    Map<Integer, List<Integer>> priorities = new TreeMap<>(task.priorities());
    priorities.keySet().retainAll(unmoved);
    run.spend(FITTING_STEPS * schedule.admitted());
    return Dispatch.of(problem, schedule, new Kept(unmoved, priorities), Needs.NONE, watch)
        .schedule();
  }
}
