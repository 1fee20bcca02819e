package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** Brute force judges the moves, the advice and the proofs on tiny problems. */
public class MovesTest {
  private static final int SEEDS = 600;

  /** All flows but the last are placed; the last comes new. */
  private record Change(Problem problem, Scheme scheme, Map<Integer, FlowPlan> kept) {
    static Optional<Change> of(int seed) {
      Problem whole = RandomProblems.tiny(seed);
      whole = seed % 5 == 0 ? RandomProblems.withMulticast(whole, seed) : whole;
      whole = seed % 7 == 0 ? RandomProblems.withTime(whole, seed) : whole;
      Scheme scheme = Scheme.values()[seed % 2];
      List<Flow> all = whole.flows();
      List<Flow> flows = new ArrayList<>();
      Map<Integer, FlowPlan> kept = new TreeMap<>();
      Schedule earlier = Problems.solve(whole, scheme, Solver.LLF);
      for (int flow = 0; flow < all.size(); flow++) {
        if (earlier.outcomes().get(flow) instanceof FlowPlan plan) {
          kept.put(flows.size(), plan);
          flows.add(all.get(flow));
        }
      }
      for (int flow = 0; flow < all.size(); flow++) {
        if (earlier.outcomes().get(flow) instanceof Rejection rejection
            && rejection.cause() != Rejection.Cause.IMPOSSIBLE_ALONE) {
          flows.add(all.get(flow));
          Problem problem = whole.withFlows(flows);
          return problem.hypercycle() == whole.hypercycle()
              ? Optional.of(new Change(problem, scheme, kept))
              : Optional.empty();
        }
      }
      return Optional.empty();
    }

    Schedule solve(int mostMoves) {
      return Scheduler.scheduleAround(
              problem, kept, mostMoves, Settings.of(scheme, Solver.AUTO), Monitor.SILENT)
          .schedule();
    }

    long moved(Schedule schedule) {
      return kept.keySet().stream()
          .filter(flow -> !schedule.outcomes().get(flow).equals(kept.get(flow)))
          .count();
    }

    OptionalInt fewestMoves() {
      return IntStream.range(0, 1 << kept.size())
          .boxed()
          .sorted(Comparator.comparingInt(Integer::bitCount))
          .filter(this::fitsMoving)
          .mapToInt(Integer::bitCount)
          .findFirst();
    }

    /** The slots of the flows that stay count as reserved. */
    private boolean fitsMoving(int set) {
      Measures measures = new Measures(problem);
      List<Reservation> reserved = new ArrayList<>(problem.reservations());
      List<Integer> free = new ArrayList<>(List.of(kept.size()));
      kept.forEach(
          (index, plan) -> {
            if ((set >> index & 1) == 1) {
              free.add(index);
              return;
            }
            Flow flow = problem.flows().get(index);
            int cycle = plan.packets() / flow.packetsPerPeriod() * flow.period();
            for (int frame = 0; frame < plan.frames(); frame++) {
              for (int hop = 0; hop < plan.hops(frame); hop++) {
                int link = plan.routes().get(plan.route(frame)).get(hop);
                long start =
                    plan.release(flow) + flow.releaseOf(plan.packet(frame)) + plan.slot(frame, hop);
                IntStream.range(0, measures.hold(index, link))
                    .forEach(
                        held ->
                            reserved.add(
                                new Reservation(link, cycle, (int) ((start + held) % cycle))));
              }
            }
          });
      return new BruteForce(problem.toBuilder().reservations(reserved).build(), scheme).fit(free);
    }
  }

  @Test
  public void asFewFlowsMoveAsBruteForceNeeds() {
    int[] seen = new int[3];
    List<String> misses = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Optional<Change> found = Change.of(seed);
      if (found.isEmpty()) {
        continue;
      }
      Change change = found.get();
      String where = "seed " + seed;
      OptionalInt fewest = change.fewestMoves();
      Schedule moved = change.solve(9);
      if (fewest.isPresent() != moved.admitsAll() || fewest.orElse(0) != change.moved(moved)) {
        misses.add(where + " " + fewest + " " + moved.admitsAll() + " " + change.moved(moved));
      }
      assertTrue(
          where,
          change.kept.keySet().stream()
              .allMatch(flow -> moved.outcomes().get(flow) instanceof FlowPlan));
      Schedule still = change.solve(0);
      assertEquals(where, 0, change.moved(still));
      if (still.outcomes().get(change.kept.size()) instanceof Rejection rejection) {
        if (rejection.reason().startsWith("no place exists around the kept flows")) {
          assertNotEquals(where, OptionalInt.of(0), fewest);
          seen[0]++;
        }
        for (Remedy remedy : rejection.remedies()) {
          if (remedy instanceof Remedy.Move move) {
            assertEquals(where, fewest, OptionalInt.of(move.flows().size()));
            assertTrue(where, change.solve(move.flows().size()).admitsAll());
            assertFalse(where, change.solve(move.flows().size() - 1).admitsAll());
            seen[Math.min(2, move.flows().size())]++;
          }
        }
      }
    }
    assertEquals(List.of(), misses);
    assertTrue(Arrays.toString(seen), seen[0] > 10 && seen[1] > 10 && seen[2] > 0);
  }

  @Test
  public void theOneMoveGoesToTheHeavierFlow() {
    Problems links = Problems.over("s>d t>e").flow("s", "d", 2).flow("t", "e", 2);
    Schedule earlier = links.solve(Scheme.FCS, Solver.AUTO);
    Map<Integer, FlowPlan> kept =
        Map.of(0, (FlowPlan) earlier.outcomes().get(0), 1, (FlowPlan) earlier.outcomes().get(1));
    Change change =
        new Change(
            links.flow("s", "d", 2, 0, 1, 0).flow("t", "e", 2, 0, 1, 0).with(5, false).build(),
            Scheme.FCS,
            kept);
    assertEquals(
        List.of(2L, 7L, 8L), Stream.of(0, 1, 2).map(most -> change.solve(most).weight()).toList());
    assertEquals(1, change.moved(change.solve(1)));
    assertThrows(IllegalArgumentException.class, () -> change.solve(-1));
  }
}
