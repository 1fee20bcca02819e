package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** Holds the solvers' claims against {@link BruteForce}, on tiny problems with every feature. */
@RunWith(Parameterized.class)
public class BruteForceTest {
  private static final int SEEDS = Integer.getInteger("tte.seeds", 80);

  @Parameterized.Parameter public Scheme scheme;

  /** What the problems have on top. */
  public enum Extra {
    NOTHING,
    TIME,
    COPIES,
    TREES
  }

  @Parameterized.Parameter(1)
  public Extra extra;

  @Parameterized.Parameters(name = "{0}, {1}")
  public static List<Object[]> kinds() {
    return Stream.of(Scheme.values())
        .flatMap(scheme -> Stream.of(Extra.values()).map(extra -> new Object[] {scheme, extra}))
        .toList();
  }

  @Test
  public void exactFindsAndProvesTheOptimumAndNoBoundIsBelowIt() {
    int betterThanLlf = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = seed % 4 == 0 ? withHugeWeights(tiny(seed)) : tiny(seed);
      long optimum = new BruteForce(problem, scheme).optimum();
      Schedule exact = Problems.solve(problem, scheme, Solver.EXACT);
      assertEquals(
          "seed " + seed,
          List.of(optimum, optimum),
          List.of(exact.weight(), exact.bound().orElseThrow()));
      Schedule auto = Problems.solve(problem, scheme, Solver.AUTO);
      assertTrue("seed " + seed, auto.weight() == optimum && auto.bound().orElseThrow() >= optimum);
      betterThanLlf += Problems.solve(problem, scheme, Solver.LLF).weight() < optimum ? 1 : 0;
    }
    assertTrue(betterThanLlf >= (extra == Extra.NOTHING ? 10 : 5));
  }

  private Problem tiny(int seed) {
    Problem problem =
        seed % 3 == 2 || extra == Extra.TREES
            ? RandomProblems.withMulticast(RandomProblems.tiny(seed), seed)
            : RandomProblems.tiny(seed);
    return switch (extra) {
      case NOTHING -> problem;
      case TIME -> RandomProblems.withTime(problem, seed);
      case TREES ->
          RandomProblems.withTrees(
              seed % 5 != 0 ? RandomProblems.withTime(problem, seed) : problem, seed);
      case COPIES ->
          RandomProblems.withCopies(
              seed % 5 == 0 ? RandomProblems.withTime(problem, seed) : problem, seed);
    };
  }

  /** Too large for Choco's ints, and so close together that rounding blurs them. */
  private static Problem withHugeWeights(Problem problem) {
    return problem.withFlows(
        problem.flows().stream()
            .map(
                flow -> changed(flow, 1_000_000_000 - flow.weight() - flow.period(), flow.cyclic()))
            .toList());
  }

  @Test
  public void whatIsCalledImpossibleIsSoAndEveryRemedyWorks() {
    Set<Object> seen = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = tiny(seed);
      BruteForce oracle = new BruteForce(problem, scheme);
      for (Solver solver : List.of(Solver.LLF, Solver.AUTO)) {
        Schedule schedule = Problems.solve(problem, scheme, solver);
        List<Integer> admitted =
            IntStream.range(0, problem.flows().size())
                .filter(flow -> schedule.outcomes().get(flow) instanceof FlowPlan)
                .boxed()
                .toList();
        for (int flow = 0; flow < problem.flows().size(); flow++) {
          if (schedule.outcomes().get(flow) instanceof Rejection rejection) {
            String context =
                "seed " + seed + ", " + solver + ", f" + flow + ": " + rejection.reason();
            seen.add(rejection.cause());
            List<Integer> blamed =
                rejection.cause() == Rejection.Cause.IMPOSSIBLE_WITH_ADMITTED
                    ? admitted
                    : rejection.flows();
            assertTrue(
                context,
                rejection.cause() == Rejection.Cause.NOT_PLACED || !oracle.fit(plus(blamed, flow)));
            for (Remedy remedy : rejection.remedies()) {
              seen.add(remedy.getClass());
              assertTrue(context, works(problem, admitted, flow, remedy));
            }
          }
        }
      }
    }
    assertEquals("all causes and remedies should occur: " + seen, 10, seen.size());
  }

  private boolean works(Problem problem, List<Integer> admitted, int index, Remedy remedy) {
    List<Flow> flows = new ArrayList<>(problem.flows());
    List<Integer> others = new ArrayList<>(admitted);
    Flow flow = flows.get(index);
    List<Link> links = new ArrayList<>(problem.links());
    if (remedy instanceof Remedy.Deadline deadline) {
      flows.set(index, flow.withDeadline(deadline.slots()));
    } else if (remedy instanceof Remedy.LeaveOut leaveOut) {
      others.removeAll(leaveOut.flows());
    } else if (remedy instanceof Remedy.AnyOffset) {
      flows.set(
          index,
          flow.toBuilder()
              .release(0)
              .releaseLead(0)
              .latestRelease((flow.period() - 1) / flow.packetsPerPeriod())
              .build());
    } else if (remedy instanceof Remedy.Period longer) {
      flows.set(
          index,
          flow.toBuilder()
              .period(longer.slots())
              .deadline(longer.deadlineToo() ? longer.slots() : flow.deadline())
              .build());
    } else if (remedy instanceof Remedy.Rate faster) {
      faster
          .links()
          .forEach(
              link ->
                  links.set(
                      link,
                      links.get(link).toBuilder().bitsPerSecond(faster.bitsPerSecond()).build()));
    } else if (((Remedy.Flexibility) remedy).needsUncyclic()) {
      flows.set(index, changed(flow, 1, false));
    }
    Scheme needed =
        remedy instanceof Remedy.Flexibility flexibility && flexibility.needsHfs()
            ? Scheme.HFS
            : scheme;
    Problem changed = problem.toBuilder().links(links).flows(flows).build();
    if (changed.hypercycle() > problem.hypercycle()) {
      // Too long for brute force, but a verified schedule proves it as well.
      return Problems.solve(
              changed.withFlows(plus(others, index).stream().map(flows::get).toList()),
              needed,
              Solver.EXACT)
          .admitsAll();
    }
    return new BruteForce(changed, needed).fit(plus(others, index));
  }

  private static List<Integer> plus(List<Integer> flows, int flow) {
    return Stream.concat(flows.stream(), Stream.of(flow)).toList();
  }

  private static Flow changed(Flow flow, int weight, boolean cyclic) {
    return flow.toBuilder().weight(weight).cyclic(cyclic).build();
  }
}
