package org.ttestudio.engine.verify;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.Test;
import org.ttestudio.engine.Problems;
import org.ttestudio.engine.RandomProblems;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** Damages valid schedules of random problems, in one way a test. */
public class VerifierTest {
  /** One admitted flow of a valid schedule. A damage changes the draft, the spec or the header. */
  private static final class Case {
    final Flow flow;
    final Draft draft;
    final List<Node> nodes;
    final List<Link> links;
    final List<Reservation> reservations;
    final List<Flow> flows;
    final List<Outcome> outcomes;
    final int index;
    final int hypercycle;
    Scheme scheme = Scheme.HFS;
    long weight;
    OptionalLong bound = OptionalLong.empty();

    Case(Problem problem, Schedule schedule, int index) {
      this.index = index;
      flow = problem.flows().get(index);
      draft = new Draft((FlowPlan) schedule.outcomes().get(index));
      nodes = new ArrayList<>(problem.nodes());
      links = new ArrayList<>(problem.links());
      reservations = new ArrayList<>(problem.reservations());
      flows = new ArrayList<>(problem.flows());
      outcomes = new ArrayList<>(schedule.outcomes());
      hypercycle = problem.hypercycle();
      weight = schedule.weight();
    }

    List<Integer> route() {
      return draft.routes.get(0);
    }

    List<Integer> slots() {
      return draft.slots.get(0);
    }

    int addLink(int from, int to) {
      links.add(new Link(from, to, Problems.GIGABIT, 0));
      return links.size() - 1;
    }

    String faults(Problem original) {
      outcomes.set(index, draft.build());
      Problem problem =
          new Problem(
              "Damaged", original.slotNanos(), original.mtu(), nodes, links, reservations, flows);
      return Verifier.verify(problem, new Schedule(scheme, "test", weight, bound, outcomes))
          .toString();
    }
  }

  private static void assertCaught(String expected, Consumer<Case> damage) {
    assertCaught(expected, any -> true, damage);
  }

  private static void assertCaught(
      String expected, Predicate<Case> applies, Consumer<Case> damage) {
    int cases = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.medium(seed);
      Schedule schedule = Problems.solve(problem, Scheme.HFS, Solver.LLF);
      for (int flow = 0; flow < problem.flows().size(); flow++) {
        if (schedule.outcomes().get(flow) instanceof FlowPlan) {
          Case subject = new Case(problem, schedule, flow);
          assertEquals("[]", subject.faults(problem));
          if (applies.test(subject)) {
            damage.accept(subject);
            String faults = subject.faults(problem);
            assertTrue(
                "seed " + seed + ", flow " + flow + ": " + faults, faults.contains(expected));
            cases++;
          }
        }
      }
    }
    assertTrue("only " + cases + " cases", cases >= 10);
  }

  @Test
  public void twoFramesInOneSlot() {
    assertCaught(
        "held by another frame",
        it -> {
          it.flows.add(it.flow);
          it.outcomes.add(it.draft.build());
          it.weight += it.flow.weight();
        });
  }

  @Test
  public void aReservedSlotInTheLastRepetition() {
    assertCaught(
        "is reserved",
        it -> {
          int pattern = it.draft.slots.size() / it.draft.fragments * it.flow.period();
          int slot =
              (it.flow.release() + it.slots().get(0) + it.hypercycle - pattern) % it.hypercycle;
          it.reservations.add(new Reservation(it.route().get(0), it.hypercycle, slot));
        });
  }

  @Test
  public void aReservedSlotUnderTheTailOfALongFrame() {
    assertCaught(
        "is reserved",
        it ->
            it.flow.size() == 140
                && it.links.get(it.route().get(0)).bitsPerSecond() == Problems.GIGABIT,
        it ->
            it.reservations.add(
                new Reservation(
                    it.route().get(0),
                    it.hypercycle,
                    (it.flow.release() + it.slots().get(0) + 1) % it.hypercycle)));
  }

  @Test
  public void aStartBeforeTheRelease() {
    assertCaught("is not there before", it -> it.slots().set(0, -1));
  }

  @Test
  public void leavingANodeBeforeArriving() {
    assertCaught(
        "is not there before",
        it -> it.slots().size() > 1,
        it -> it.slots().set(1, it.slots().get(0)));
  }

  @Test
  public void aLatencyThatTheScheduleIgnores() {
    assertCaught(
        "still under way",
        it -> {
          Link link = it.links.get(it.route().get(0));
          it.links.set(
              it.route().get(0),
              new Link(
                  link.from(),
                  link.to(),
                  link.bitsPerSecond(),
                  it.draft.delivery * 1_000_000L + 1));
        });
  }

  @Test
  public void deliveryBeforeTheSlowestFrame() {
    assertCaught("still under way", it -> it.draft.delivery--);
  }

  @Test
  public void deliveryAfterTheDeadline() {
    assertCaught("misses the deadline", it -> it.draft.delivery = it.flow.deadline() + 1);
  }

  @Test
  public void aWrongNumberOfFragments() {
    assertCaught("fragments, not", it -> it.draft.fragments--);
  }

  @Test
  public void aMissingFragment() {
    assertCaught("not whole packets", it -> it.draft.fragments > 1, it -> it.draft.slots.remove(0));
  }

  @Test
  public void noFrames() {
    assertCaught("not whole packets", it -> it.draft.slots.clear());
  }

  @Test
  public void aPatternThatDoesNotDivideTheHypercycle() {
    assertCaught("does not divide", it -> it.draft.repeat(5));
  }

  @Test
  public void aFlexiblePatternUnderFcs() {
    assertCaught(
        "must be cyclic",
        it -> it.draft.slots.size() > it.draft.fragments,
        it -> it.scheme = Scheme.FCS);
  }

  @Test
  public void aFlexiblePatternOfACyclicFlow() {
    assertCaught(
        "must be cyclic",
        it -> it.flow.cyclic() && it.hypercycle > it.flow.period(),
        it -> it.draft.repeat(it.hypercycle / it.flow.period()));
  }

  @Test
  public void aRouteThatStopsShort() {
    assertCaught("does not reach", it -> it.route().remove(it.route().size() - 1));
  }

  @Test
  public void aRouteWithAGap() {
    assertCaught("without having reached", it -> it.route().size() > 1, it -> it.route().remove(0));
  }

  @Test
  public void aLoop() {
    assertCaught(
        "twice",
        it -> it.route().size() > 1,
        it ->
            it.route()
                .addAll(
                    0,
                    List.of(
                        it.route().get(0),
                        it.addLink(it.links.get(it.route().get(0)).to(), it.flow.source()))));
  }

  @Test
  public void anEndSystemThatForwards() {
    assertCaught(
        "forwarded by end system",
        it -> it.route().size() > 1,
        it -> {
          it.flows.replaceAll(flow -> flow.withRoute(List.of()));
          it.nodes.set(it.links.get(it.route().get(0)).to(), new Node("e", false));
        });
  }

  @Test
  public void leavingThePinnedRoute() {
    assertCaught(
        "not the route that the spec declares",
        it ->
            it.flows.set(
                it.index,
                it.flow.withRoute(
                    List.of(it.addLink(it.flow.source(), it.flow.destinations().get(0))))));
  }

  @Test
  public void aRouteThatDoesNotExist() {
    assertCaught("does not have", it -> it.draft.routeOfFrame.set(0, it.draft.routes.size()));
  }

  @Test
  public void moreSlotsThanLinks() {
    assertCaught("slots for", it -> it.slots().add(0));
  }

  @Test
  public void aWrongWeight() {
    assertCaught("claims a weight", it -> it.weight++);
  }

  @Test
  public void aBoundBelowTheWeight() {
    assertCaught("is below the admitted weight", it -> it.bound = OptionalLong.of(it.weight - 1));
  }

  @Test
  public void aFlowTooMany() {
    assertCaught("flows, the spec", it -> it.outcomes.add(it.draft.build()));
  }
}
