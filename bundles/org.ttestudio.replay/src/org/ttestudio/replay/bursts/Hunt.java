package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Problem;

/**
 * Looks for the longest delay of one flow: by line-ups at several phases of the gates, and then by
 * shifts that do not shorten the best of them.
 */
final class Hunt {
  private static final int MOST_LINE_UPS = 24;
  private static final int MOST_SHIFTS = 120;

  /** The sizes of shifts, as parts of the delay. */
  private static final double[] STRIDES = {0.004, 0.03, 0.15};

  /**
   * What makes a trial.
   *
   * @param history for how long before the packet's release the flows have been sending
   */
  private record Attempt(
      List<Hop> path, Map<Sender, Salvo> salvos, BitSet links, Weather weather, long history) {
    Hop end() {
      return path.get(path.size() - 1);
    }
  }

  private final Sender victim;
  private final Records.Logbook records;
  private final Problem problem;
  private final SplittableRandom random;

  /** By hop, how long after its release the packet came to that port in the last line-up. */
  private final Map<Hop, Long> lags = new HashMap<>();

  private @Nullable Attempt best;

  /** Its delay, as a part of the bound. */
  private double bestShare;

  private long work;

  Hunt(Sender victim, Records.Logbook records) {
    this.victim = victim;
    this.records = records;
    problem = records.network().problem;
    random = new SplittableRandom(victim.index);
  }

  /** It makes one line-up in any case. Returns the work that it has done. */
  long run(long budget) {
    List<Hop> ends = new ArrayList<>(victim.ends);
    ends.sort(Comparator.comparingLong(end -> -end.bound));
    for (int round = 0; round < MOST_LINE_UPS && (round == 0 || work < budget * 2 / 3); round++) {
      consider(lineUp(ends.get(round % ends.size()).path(), round < ends.size()));
    }
    for (int step = 0; step < MOST_SHIFTS && work < budget && best != null; step++) {
      consider(shifted(best));
    }
    return work;
  }

  private Attempt lineUp(List<Hop> path, boolean plain) {
    Weather weather = plain ? Weather.SLOWEST : Weather.draw(random);
    long release = release(path, weather, plain);
    LineUp lineUp = new LineUp(path, release, weather, problem.marginPicos(), random, plain);
    long bound = path.get(path.size() - 1).bound;
    Attempt attempt =
        new Attempt(
            path,
            lineUp.salvos,
            lineUp.links,
            weather,
            plain || random.nextBoolean() ? 0 : bound / 2);
    long arrival = release;
    for (Hop hop : path) {
      lags.put(hop, arrival - release);
      lineUp.join(hop, arrival);
      work += hop.outlet.hops.size();
      if (!hop.equals(attempt.end())) {
        Trial trial = trial(attempt);
        arrival = trial.runUntil(hop);
        work += trial.work;
      }
      if (arrival == Gaps.NEVER) {
        break;
      }
    }
    return attempt;
  }

  /**
   * Such that the packet comes to some port a little before a gate closes: too late to fit, or
   * behind a frame that makes it so.
   */
  private long release(List<Hop> path, Weather weather, boolean plain) {
    List<Hop> gated = path.stream().filter(hop -> hop.gaps(weather.tardy()).size() > 0).toList();
    if (gated.isEmpty()) {
      return 0;
    }
    Hop hop = gated.get(plain ? 0 : random.nextInt(gated.size()));
    Gaps gaps = hop.gaps(weather.tardy());
    int gap =
        plain || random.nextBoolean()
            ? beforeLongestWait(gaps, hop.needed())
            : random.nextInt(gaps.size());
    long ahead =
        switch (plain ? 0 : random.nextInt(3)) {
          case 0 -> 0;
          case 1 ->
              hop.outlet.busy(
                      hop.outlet.hops.stream()
                          .mapToInt(other -> other.sender.bytes)
                          .reduce(hop.outlet.otherBytes, Math::max))
                  - 2;
          default -> random.nextLong(gaps.close(gap) - gaps.open(gap));
        };
    long unhindered =
        path.stream()
            .takeWhile(other -> !other.equals(hop))
            .mapToLong(other -> other.busy() + other.outlet.wire.latencyPicos())
            .sum();
    return gaps.close(gap)
        - hop.needed()
        + 1
        - ahead
        - weather.clockAhead(problem, hop.outlet.node)
        - lags.getOrDefault(hop, unhindered);
  }

  private static int beforeLongestWait(Gaps gaps, long needed) {
    int worst = 0;
    long longest = 0;
    for (int gap = 0; gap < gaps.size(); gap++) {
      long close = gaps.close(gap);
      long wait = close - gaps.open(gap) < needed ? 0 : gaps.nextStart(close, needed) - close;
      if (wait > longest) {
        worst = gap;
        longest = wait;
      }
    }
    return worst;
  }

  /** Moves all flows against the gates, or one of them, or all that come to a port by one cable. */
  private Attempt shifted(Attempt attempt) {
    long shift =
        (long)
            (random.nextGaussian()
                * STRIDES[random.nextInt(STRIDES.length)]
                * bestShare
                * attempt.end().bound);
    List<Hop> there = attempt.path().get(random.nextInt(attempt.path().size())).outlet.hops;
    Hop one = there.get(random.nextInt(there.size()));
    Collection<Sender> moved =
        switch (random.nextInt(3)) {
          case 0 -> attempt.salvos().keySet();
          case 1 -> List.of(one.sender);
          default ->
              there.stream()
                  .filter(hop -> hop.cable() == one.cable())
                  .map(hop -> hop.sender)
                  .toList();
        };
    Map<Sender, Salvo> salvos = new LinkedHashMap<>(attempt.salvos());
    moved.forEach(
        sender -> salvos.computeIfPresent(sender, (unused, salvo) -> salvo.shifted(shift)));
    return new Attempt(
        attempt.path(), salvos, attempt.links(), attempt.weather(), attempt.history());
  }

  private void consider(Attempt attempt) {
    Trial trial = trial(attempt);
    long arrival = trial.runPast(attempt.end());
    work += trial.work;
    double share = (double) (arrival - release(attempt)) / attempt.end().bound;
    if (arrival != Gaps.NEVER && share >= bestShare) {
      best = attempt;
      bestShare = share;
    }
  }

  private long release(Attempt attempt) {
    return Objects.requireNonNull(attempt.salvos().get(victim)).anchor();
  }

  private Trial trial(Attempt attempt) {
    BitSet path = new BitSet();
    attempt.path().forEach(hop -> path.set(hop.way.link));
    Trial trial = new Trial(records, attempt.weather(), attempt.links()::get, path::get);
    long release = release(attempt);
    // What comes much later than the longest delay so far cannot add to it.
    long until =
        release + (long) (attempt.end().bound * (best == null ? 1 : Math.min(1, 1.3 * bestShare)));
    attempt
        .salvos()
        .forEach(
            (sender, salvo) -> {
              boolean hunted = sender.equals(victim);
              // Its next packet shows whether a meter has room for one that catches up.
              trial.send(
                  sender,
                  salvo,
                  Math.min(release, salvo.anchor()) - attempt.history(),
                  hunted ? Math.max(until, salvo.release(sender, 1)) : until,
                  hunted);
            });
    return trial;
  }
}
