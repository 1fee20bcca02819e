package org.ttestudio.engine.internal.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.bounds.ClassLine;
import org.ttestudio.engine.internal.bounds.Journal;
import org.ttestudio.engine.internal.bounds.Visit;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.Slope;

/**
 * The flows that are in for now, with all that is picked for them. Every change can be taken back
 * by {@link #attempt}. For one thread.
 */
final class Roster {
  private final Problem problem;
  private final boolean blind;
  private final Analysis analysis;
  private final Journal journal;
  private final Slopes slopes;
  private final List<UnscheduledFlow> specs;
  private final List<Optional<Choice>> choices;
  private final List<Gates> gates;
  private final BitSet pinned = new BitSet();

  /**
   * By link: the share of its time that the flows take, and the work of a packet of each bounded
   * one.
   */
  private final double[] loads;

  private final double[] bursts;
  private final double[] held;
  private long weight;

  Roster(Problem problem, boolean blind, boolean exact) {
    this.problem = problem;
    this.blind = blind;
    analysis = new Analysis(problem, blind, exact);
    journal = analysis.journal();
    slopes = new Slopes(analysis);
    specs = new ArrayList<>(problem.unscheduled());
    choices = new ArrayList<>(Collections.nCopies(specs.size(), Optional.empty()));
    gates = new ArrayList<>(Collections.nCopies(problem.links().size(), Gates.NONE));
    loads = new double[gates.size()];
    bursts = new double[gates.size()];
    held = new double[problem.nodes().size()];
  }

  /**
   * The same flows, gates and slopes on a variant of the network, worked out afresh and exactly.
   */
  Roster copyOn(Problem other) {
    Roster copy = new Roster(other, blind, true);
    IntStream.range(0, gates.size()).forEach(link -> copy.setGates(link, gates.get(link)));
    IntStream.range(0, held.length).forEach(node -> copy.setHeld(node, (long) held[node]));
    for (int flow : admitted()) {
      copy.put(flow, choice(flow));
      copy.pin(flow, isPinned(flow));
    }
    copy.slopes.adopt(slopes());
    return copy;
  }

  Problem problem() {
    return problem;
  }

  Analysis analysis() {
    return analysis;
  }

  Slopes shapers() {
    return slopes;
  }

  int size() {
    return specs.size();
  }

  /** Its index among the flows of all classes. */
  int number(int flow) {
    return problem.flows().size() + flow;
  }

  UnscheduledFlow spec(int flow) {
    return specs.get(flow);
  }

  /** Lets a variant stand for a flow that is out. */
  void vary(int flow, UnscheduledFlow variant) {
    journal.set(specs, flow, variant);
  }

  long weight() {
    return weight;
  }

  boolean has(int flow) {
    return choices.get(flow).isPresent();
  }

  Choice choice(int flow) {
    return choices.get(flow).orElseThrow();
  }

  int[] admitted() {
    return IntStream.range(0, size()).filter(this::has).toArray();
  }

  /** Whether the flow runs already, and has to stay as it is. */
  boolean isPinned(int flow) {
    return pinned.get(flow);
  }

  void pin(int flow, boolean pins) {
    journal.set(pinned, flow, pins);
  }

  double load(int link) {
    return loads[link];
  }

  double burst(int link) {
    return bursts[link];
  }

  /** Asks while the loads and bursts leave the flow out. */
  <T> T without(int flow, Supplier<T> question) {
    weigh(flow, -1);
    T answer = question.get();
    weigh(flow, 1);
    return answer;
  }

  void setGates(int link, Gates now) {
    if (!now.equals(gates.get(link))) {
      journal.set(gates, link, now);
      analysis.setGates(link, now.list(), now.scheduled());
      slopes.review(link);
    }
  }

  void setHeld(int node, long bytes) {
    if (bytes != (long) held[node]) {
      journal.set(held, node, (double) bytes);
      analysis.setHeld(node, bytes);
    }
  }

  /**
   * Those that its sender can give it. Best effort takes no queue from others unless it is told to.
   */
  int allowed(int flow) {
    UnscheduledFlow spec = spec(flow);
    return spec.priority().isPresent()
        ? 1 << spec.priority().getAsInt()
        : spec.trafficClass().isBounded() ? ~1 : 1;
  }

  /** In place of any choice that it has. */
  void put(int flow, Choice choice) {
    drop(flow);
    journal.set(choices, flow, Optional.of(choice));
    analysis.add(flow, spec(flow), choice.priority(), choice.routes());
    count(flow, 1);
  }

  void drop(int flow) {
    if (has(flow)) {
      count(flow, -1);
      analysis.remove(flow);
      journal.set(choices, flow, Optional.empty());
      pin(flow, false);
    }
  }

  private void count(int flow, int sign) {
    long before = weight;
    journal.note(() -> weight = before);
    weight += (long) sign * spec(flow).weight();
    weigh(flow, sign);
    for (Visit visit : analysis.visits(flow)) {
      if (spec(flow).trafficClass() == TrafficClass.CBS) {
        slopes.free(visit.link());
      } else {
        slopes.review(visit.link());
      }
    }
  }

  private void weigh(int flow, int sign) {
    for (Visit visit : analysis.visits(flow)) {
      int link = visit.link();
      journal.set(loads, link, loads[link] + sign * visit.load());
      journal.set(
          bursts,
          link,
          bursts[link] + (spec(flow).trafficClass().isBounded() ? sign * visit.packet() : 0));
      analysis.spend(10);
    }
  }

  /** See {@link Analysis#late}. */
  int[] late() {
    slopes.pick();
    return analysis.late();
  }

  /** Whether it is proved that no flow is late. */
  boolean holds() {
    return late().length == 0 && analysis.provedLate().length == 0;
  }

  /** Keeps what the trial changes only if it returns true. */
  boolean attempt(BooleanSupplier trial) {
    slopes.pick();
    return analysis.attempt(
        () -> {
          boolean kept = trial.getAsBoolean();
          if (!kept) {
            slopes.forget();
          }
          return kept;
        });
  }

  /** Keeps nothing but the answer. */
  <T> T asking(Supplier<T> question) {
    List<T> answer = new ArrayList<>(1);
    attempt(() -> !answer.add(question.get()));
    return answer.get(0);
  }

  List<Slope> slopes() {
    slopes.pick();
    List<Slope> all = new ArrayList<>();
    for (int link = 0; link < gates.size(); link++) {
      for (ClassLine line : analysis.outlet(link).lines()) {
        if (line.isShaped()) {
          all.add(new Slope(link, line.priority(), line.slope()));
        }
      }
    }
    return all;
  }
}
