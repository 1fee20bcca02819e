package org.ttestudio.engine.internal.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.GateList;

/**
 * When a port's gates are open to unscheduled frames. Each may open and close late by the margin.
 * For one thread.
 */
final class Openings {
  private final double cycle;
  private final double margin;

  /** What a frame may last beyond a closing, on a device with a guard band. */
  private final double overrun;

  private final double[] starts;
  private final double[] ends;
  private final Map<Double, Gaps> usable = new HashMap<>();
  private final Map<Double, Gaps> onOpenClock = new HashMap<>();
  private final Gaps open;
  private final Gaps widest;
  private final double lead;
  private final double longestOpening;

  Openings(GateList list, double slot, double margin, double overrun) {
    this.margin = margin;
    this.overrun = overrun;
    GateList merged = list.forOtherTraffic();
    cycle = list.openShare() == 1 ? 0 : merged.cycle() * slot;
    int count = (int) merged.entries().stream().filter(GateList.Entry::isForOtherTraffic).count();
    starts = new double[count];
    ends = new double[count];
    long time = merged.base();
    int gap = 0;
    for (GateList.Entry entry : merged.entries()) {
      if (entry.isForOtherTraffic()) {
        starts[gap] = time * slot;
        ends[gap++] = (time + entry.slots()) * slot;
      }
      time += entry.slots();
    }
    widest =
        gaps(
            starts,
            each ->
                Math.min(
                    ends[each] + margin + overrun,
                    each + 1 < count ? starts[each + 1] : starts[0] + cycle));
    lead = widest.lead();
    open = startable(0);
    longestOpening =
        isGated()
            ? IntStream.range(0, count)
                .mapToDouble(each -> ends[each] - starts[each] - margin)
                .max()
                .orElse(0)
            : Double.POSITIVE_INFINITY;
  }

  private Gaps gaps(double[] from, IntToDoubleFunction to) {
    double[] until = new double[from.length];
    Arrays.setAll(until, to);
    return isGated() ? new Gaps(cycle, from, until) : Gaps.ALWAYS;
  }

  boolean isGated() {
    return cycle > 0;
  }

  /** 0 without gates. */
  double cycle() {
    return cycle;
  }

  double longestOpening() {
    return longestOpening;
  }

  /** Whether the gates let a frame of this length overrun a window. */
  boolean isOverrunBy(double frame) {
    return isGated() && overrun > 0 && frame > overrun;
  }

  /** When a frame of this length can surely start; with 0, when the gate is surely open. */
  Gaps usable(double frame) {
    return frame == 0 || !isGated() ? open : usable.computeIfAbsent(frame, this::startable);
  }

  private Gaps startable(double frame) {
    return gaps(
        Arrays.stream(starts).map(start -> start + margin).toArray(), gap -> ends[gap] - frame);
  }

  /** The same on a clock that runs only while the gate is open, as a shaper's does. */
  Gaps onOpenClock(double frame) {
    return onOpenClock.computeIfAbsent(
        frame,
        unused -> {
          double[] from = new double[starts.length];
          double[] to = new double[starts.length];
          double time = 0;
          for (int gap = 0; gap < starts.length; gap++) {
            double length = ends[gap] - starts[gap];
            from[gap] = time;
            to[gap] = time + Math.max(0, length - margin - frame);
            time = to[gap] + Math.min(length + margin, frame);
          }
          return isGated() && time > 0 ? new Gaps(time, from, to) : usable(frame);
        });
  }

  /** In any time t, the port can send for at most {@code mostShare() * t + lead()}. */
  double mostShare() {
    return widest.share();
  }

  double lead() {
    return lead;
  }

  /** The share of the time that frames between these lengths surely fill, if there are enough. */
  double filled(double shortest, double longest) {
    double sum = 0;
    for (int gap = 0; gap < starts.length; gap++) {
      double length = ends[gap] - starts[gap] - margin;
      sum +=
          length < longest
              ? 0
              : shortest == longest
                  ? Math.floor(length / longest) * longest
                  : Math.max(shortest, length - longest);
    }
    return isGated() ? sum / cycle : 1;
  }
}
