package org.ttestudio.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ttestudio.replay.bursts.Buffers;
import org.ttestudio.replay.bursts.Bursts;
import org.ttestudio.replay.passes.Babble;
import org.ttestudio.replay.passes.Failure;
import org.ttestudio.replay.passes.Findings;
import org.ttestudio.replay.passes.Strangers;
import org.ttestudio.replay.passes.Strays;
import org.ttestudio.replay.passes.Timings;
import org.ttestudio.replay.read.SetupReader;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Ledger;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Timetable;
import org.ttestudio.replay.run.Way;
import org.ttestudio.replay.run.Workload;

/** Puts the network of one format through all passes that make sense for it. */
final class Examination {
  /** A small network gets more rounds of bad frames, until it has seen this many transmissions. */
  private static final long ENOUGH_TRANSMISSIONS = 20_000;

  private static final int MOST_ROUNDS = 8;

  private final Network network;
  private final Set<String> rejected;
  private final Workload workload;
  private final Timetable timetable;
  private final List<Conditions> passes = new ArrayList<>();
  private final List<String> tried = new ArrayList<>();
  private final List<String> untested = new ArrayList<>();
  private final Map<Integer, String> faults = new TreeMap<>();
  private final List<String> otherFaults = new ArrayList<>();

  Examination(Network network, Set<String> rejected) {
    this.network = network;
    this.rejected = rejected;
    workload = new Workload(network, rejected);
    timetable = new Timetable(network);
  }

  /** Takes what the reader has left aside, and the nominal conditions or a failure. */
  Report run(String format, List<String> unread, Conditions baseline) {
    network.setups.forEach(setup -> otherFaults.addAll(setup.unknown));
    untested.addAll(unread);
    boolean mixed = !network.problem.unscheduled().isEmpty();
    Buffers buffers = new Buffers(workload);
    Findings nominal =
        Findings.of(workload, timetable, List.of(baseline), mixed ? buffers::add : unused -> {});
    List<Report.FlowResult> results =
        timetable.ledgers().stream().map(Examination::result).toList();
    faults.putAll(nominal.faults);
    for (Report.FlowResult result : results) {
      if (result.lost() > 0 || result.jitter() > 0) {
        faults.putIfAbsent(
            result.flow(),
            baseline.describe(
                "%s of %s packets are lost, and the jitter is %s ns"
                    .formatted(result.lost(), result.packets(), result.jitter())));
      }
    }
    if (workload.hypercycles < workload.hypercyclesNeeded) {
      untested.add(
          "the rest of the "
              + workload.hypercyclesNeeded
              + " hypercycles that whole rotations take");
    }
    if (mixed || (faults.isEmpty() && !(baseline instanceof Failure))) {
      timetable.finish();
    }
    Optional<Bursts> bursts =
        mixed
            ? Optional.of(new Bursts(network, timetable, buffers, rejected, baseline))
            : Optional.empty();
    if (baseline instanceof Failure) {
      tried.add("one pass " + baseline.name());
      untested.add("the disturbances, which a replay without --fail tries on every copy");
    } else if (faults.isEmpty()) {
      if (!mixed || !workload.sources.isEmpty()) {
        disturb();
      }
      flood(bursts);
    } else {
      untested.add("any disturbance, since there are faults without one");
    }
    bursts.ifPresent(this::send);
    return new Report(
        format,
        workload.hypercycles,
        results,
        nominal.deepestQueues(),
        faults.entrySet().stream()
            .map(
                fault ->
                    "flow "
                        + network.problem.allFlows().get(fault.getKey()).name()
                        + ": "
                        + fault.getValue())
            .toList(),
        otherFaults,
        tried,
        untested,
        bursts.map(own -> own.delays.stream().map(this::result).toList()).orElse(List.of()));
  }

  private void send(Bursts bursts) {
    bursts.run();
    bursts.faults.forEach((flow, what) -> faults.put(network.problem.flows().size() + flow, what));
    tried.addAll(bursts.tried);
    untested.addAll(bursts.untested);
  }

  private Report.Delay result(Bursts.Delay delay) {
    return new Report.Delay(
        network.problem.flows().size() + delay.flow(),
        delay.destination(),
        delay.longest(),
        delay.bound());
  }

  private void flood(Optional<Bursts> bursts) {
    if (network.isFirstRelease) {
      return;
    }
    tried.add("flooding");
    Set<Way> ways = new HashSet<>(timetable.ways);
    bursts.ifPresent(own -> ways.addAll(own.ways()));
    otherFaults.addAll(
        Strangers.faults(
            network,
            new Strangers.Guarded(
                timetable, ways, bursts.map(Bursts::lowestGuardedQueues).orElse(Map.of()))));
  }

  private static Report.FlowResult result(Ledger ledger) {
    LongSummaryStatistics latencies = ledger.latencies();
    boolean any = latencies.getCount() > 0;
    return new Report.FlowResult(
        ledger.index,
        ledger.packets,
        ledger.packets - latencies.getCount(),
        ledger.lastArrival(),
        any ? latencies.getMax() : 0,
        any ? latencies.getMax() - latencies.getMin() : 0);
  }

  private void disturb() {
    add("lost frames", List.of(new Timings.Losses()));
    add("other traffic", List.of(new Timings.Crowd(timetable)));
    if (network.wires.precision() > 0) {
      add("skewed clocks", Timings.skews(network));
    } else {
      untested.add("skewed clocks, since the spec states no precision");
    }
    if (network.isFirstRelease) {
      passes.add(new Timings.Handovers(false));
      untested.add(
          "policing, flooding, handover intervals and how receivers tell frames apart, which this"
              + " folder of an earlier release lacks"
              + SetupReader.REMEDY);
    } else {
      addHandovers();
      addBadFrames();
    }
    faults.putAll(Findings.of(workload, timetable, passes, unused -> {}).faults);
  }

  private void addHandovers() {
    add("early and late handovers", List.of(new Timings.Handovers(false)));
    // Without a lag, the nominal pass is the late one.
    if (workload.sources.stream()
        .flatMap(source -> source.rows().stream())
        .anyMatch(row -> row.send().lag() > 0)) {
      passes.add(new Timings.Handovers(true));
    }
  }

  private void addBadFrames() {
    long rounds = ENOUGH_TRANSMISSIONS / Math.max(1, timetable.transmissions());
    List<Conditions> strays = new ArrayList<>();
    for (int round = 0; round < Math.max(1, Math.min(MOST_ROUNDS, rounds)); round++) {
      for (Strays.Kind kind : Strays.Kind.values()) {
        strays.add(new Strays(kind, round));
      }
    }
    add("stray, late and oversize frames", strays);
    add("babbling sources", List.of(new Babble(false)));
    if (timetable.ways.stream().anyMatch(way -> !way.atExit.gates().isEmpty())) {
      passes.add(new Babble(true));
    }

    if (!network.defenceless().isEmpty()) {
      untested.add(
          "bad frames at "
              + String.join(", ", network.defenceless())
              + ", whose model has no policing");
    }
    nameUntested(
        way -> way.atExit.gates().isEmpty(),
        "bad frames in a source's own queues, which the files do not police for %s");
    nameUntested(
        way -> !network.problem.nodes().get(network.to(way.link)).forwards(),
        "bad frames of %s on a cable straight to a destination");
  }

  /** Takes a text with a place for how many flows start by such a way. */
  private void nameUntested(Predicate<Way> lacking, String text) {
    long flows =
        workload.sources.stream()
            .filter(
                source ->
                    source.rows().stream().flatMap(row -> row.way().stream()).anyMatch(lacking))
            .count();
    if (flows > 0) {
      untested.add(text.formatted(flows + " of " + workload.sources.size() + " flows"));
    }
  }

  private void add(String what, List<Conditions> conditions) {
    tried.add(what);
    passes.addAll(conditions);
  }
}
