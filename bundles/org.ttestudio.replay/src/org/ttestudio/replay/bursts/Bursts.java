package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.Cores;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Timetable;
import org.ttestudio.replay.run.Way;

/**
 * Puts the unscheduled flows of one format through their trials. The effort is counted in frames,
 * so each run gives the same.
 */
public final class Bursts {
  /** Frames that ports are given in the hunts: for one flow, and for all. */
  private static final long WORK_PER_FLOW = 30_000;

  private static final long MOST_WORK = 16_000_000;

  /** After so many hunts, the effort is looked at. */
  private static final int BATCH = 32;

  private static final int STORMS = 8;

  /** So many hops get all storms, and more get fewer. */
  private static final int FEW_HOPS = 10_000;

  /**
   * The longest delay of a flow, at the destination with the greatest bound, unless another fails.
   * Times are in nanoseconds.
   *
   * @param flow among the unscheduled ones
   * @param longest empty if some destination gets nothing
   * @param bound 0 if it has none
   */
  public record Delay(int flow, int destination, OptionalLong longest, long bound) {
    boolean fails() {
      return longest.isEmpty() || (bound > 0 && longest.getAsLong() > bound);
    }
  }

  /** The first of each flow, by its place among the unscheduled ones. */
  public final Map<Integer, String> faults = new TreeMap<>();

  public final List<String> tried = new ArrayList<>();
  public final List<String> untested = new ArrayList<>();
  public final List<Delay> delays = new ArrayList<>();

  private final Network network;
  private final Conditions baseline;
  private final Routes routes;
  private final Records records;
  private final List<Sender> sent;

  /** Takes the nominal conditions, or a failure. */
  public Bursts(
      Network network,
      Timetable timetable,
      Buffers buffers,
      Set<String> rejected,
      Conditions baseline) {
    this.network = network;
    this.baseline = baseline;
    buffers.finish();
    records = new Records(network, buffers);
    routes = new Routes(network, timetable, rejected);
    Safeguards safeguards = new Safeguards(network, routes);
    routes.faults.forEach(this::fault);
    safeguards.faults.forEach(this::fault);
    routes
        .outlets
        .values()
        .forEach(outlet -> outlet.hops.removeIf(hop -> safeguards.stuck.contains(hop.sender)));
    sent =
        routes.senders.stream()
            .filter(sender -> !sender.hops.isEmpty() && !safeguards.stuck.contains(sender))
            .toList();
  }

  /** Those that the flows take. */
  public Set<Way> ways() {
    return sent.stream()
        .flatMap(sender -> sender.hops.stream())
        .map(hop -> hop.way)
        .collect(Collectors.toSet());
  }

  /** By link, the lowest queue from which on a stranger would delay a flow that has a bound. */
  public Map<Integer, Integer> lowestGuardedQueues() {
    Map<Integer, Integer> queues = new HashMap<>();
    routes.outlets.forEach((link, outlet) -> queues.put(link, outlet.lowestBoundedQueue()));
    return queues;
  }

  public void run() {
    if (!sent.isEmpty()) {
      long hops =
          sent.stream().mapToLong(sender -> (long) sender.hops.size() * sender.sentFragments).sum();
      int storms = (int) Math.max(2, Math.min(STORMS, STORMS * FEW_HOPS / hops));
      Cores.forEach(IntStream.range(0, storms).boxed().toList(), this::storm);
      tried.add("unscheduled flows all at once");
      if (baseline.equals(Conditions.NOMINAL)) {
        hunt();
        noteDefences();
      }
      note(
          sender -> sender.burst() > Trial.mostPackets(sender),
          "the part of a burst beyond " + Trial.MOST_FRAMES + " frames, for %s");
      note(
          sender -> sender.sentFragments < sender.fragments,
          "the part of a packet beyond " + Sender.MOST_FRAGMENTS + " fragments, for %s");
    }
    routes.senders.forEach(this::conclude);
  }

  /** All flows send: in the first two storms at one instant, and then around one. */
  private void storm(int number) {
    SplittableRandom random = new SplittableRandom(number);
    Problem problem = network.problem;
    Weather weather =
        number == 0 ? Weather.SLOWEST : number == 1 ? Weather.FASTEST : Weather.draw(random);
    Trial trial =
        new Trial(
            records.new Logbook(number, baseline.describe("with all flows at once")),
            weather,
            link -> !baseline.isDead(link),
            link -> number % 2 == 0);
    long start =
        number == 0
            ? 0
            : random.nextLong(problem.hypercycle() * problem.slotNanos()) * Gaps.PICOS_PER_NANO;
    for (Sender sender : sent) {
      long spread = number < 2 ? 0 : random.nextLong(sender.flow.periodPicos()) >> number;
      Salvo salvo = new Salvo(start + spread, false, number % 2 == 1 && random.nextBoolean());
      long bound = sender.ends.stream().mapToLong(end -> end.bound).max().orElse(0);
      trial.send(
          sender,
          salvo,
          salvo.anchor(),
          Math.max(salvo.release(sender, 2), start + bound),
          number % 2 == 0);
    }
    trial.runPast(null);
  }

  private void hunt() {
    List<Sender> victims = new ArrayList<>(sent.stream().filter(Sender::isBounded).toList());
    if (victims.isEmpty()) {
      return;
    }
    // Should the effort run out, all parts of the spec have had their share.
    Collections.shuffle(victims, new Random(0));
    long budget = Math.min(WORK_PER_FLOW, MOST_WORK / 2 / victims.size());
    long work = 0;
    int done = 0;
    while (done < victims.size() && work < MOST_WORK) {
      List<Sender> batch = victims.subList(done, Math.min(victims.size(), done + BATCH));
      for (long own : Cores.map(batch, victim -> new Hunt(victim, logbook(victim)).run(budget))) {
        work += own;
      }
      done += batch.size();
    }
    tried.add("bursts lined up against each other and the gates");
    if (done < victims.size()) {
      untested.add(
          "bursts lined up against %s of %s flows with a bound, for want of time"
              .formatted(victims.size() - done, victims.size()));
    }
  }

  private Records.Logbook logbook(Sender victim) {
    return records
    .new Logbook(STORMS + victim.index, "with bursts lined up against " + victim.flow.name());
  }

  private void noteDefences() {
    if (sent.stream().anyMatch(Sender::isBounded)) {
      tried.add("babbling unscheduled senders");
    }
    note(
        sender ->
            sender.isBounded()
                && sender.starts.stream()
                    .anyMatch(start -> !network.mustPolice(start.outlet.wire.to())),
        "a babbling sender of %s, where the next device has no meters");
  }

  /** Takes a text with a place for how many flows it is about. */
  private void note(Predicate<Sender> about, String text) {
    long flows = sent.stream().filter(about).count();
    if (flows > 0) {
      untested.add(text.formatted(flows + " of " + routes.senders.size() + " unscheduled flows"));
    }
  }

  private void conclude(Sender sender) {
    records.fault(sender).ifPresent(what -> faults.putIfAbsent(sender.index, what));
    Delay worst =
        sender.flow.destinations().stream()
            .map(destination -> delay(sender, destination))
            .max(
                Comparator.comparing(Delay::fails)
                    .thenComparingLong(Delay::bound)
                    .thenComparingLong(delay -> delay.longest().orElse(0)))
            .orElseThrow();
    delays.add(worst);
    if (worst.longest().isEmpty()) {
      fault(sender, "no packet reaches " + network.problem.nodeName(worst.destination()));
    }
  }

  private Delay delay(Sender sender, int destination) {
    List<Hop> ends = sender.endsAt(destination);
    return new Delay(
        sender.index,
        destination,
        ends.stream().flatMapToLong(end -> records.longest(end).stream()).map(Records::nanos).max(),
        ends.stream().mapToLong(end -> Records.nanos(end.bound)).max().orElse(0));
  }

  private void fault(Sender sender, String what) {
    faults.putIfAbsent(sender.index, baseline.describe(what));
  }
}
