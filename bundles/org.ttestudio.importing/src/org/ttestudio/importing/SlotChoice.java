package org.ttestudio.importing;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Picks a slot that divides all periods: the longest that wastes little of the links' time. */
record SlotChoice(long nanos, double waste) {
  private static final double LITTLE = 0.05;
  private static final long MOST_SLOTS_IN_A_PERIOD = 50_000;

  /** A deadline of fewer slots would lose too much to rounding at each hop. */
  private static final long FEWEST_SLOTS_IN_A_DEADLINE = 20;

  private static final double LARGEST_FRAME = 1522;

  static SlotChoice of(Draft draft) {
    long common =
        draft.streams.stream()
            .mapToLong(stream -> stream.period().longValueExact())
            .reduce(0, LongMath::gcd);
    long longest =
        draft.streams.stream()
            .mapToLong(stream -> stream.period().longValueExact())
            .max()
            .orElseThrow();
    double deadline =
        draft.streams.stream()
            .mapToDouble(stream -> stream.deadline().orElse(stream.period()).doubleValue())
            .min()
            .orElseThrow();
    double[] rates =
        draft.wires.values().stream()
            .mapToDouble(wire -> wire.rate().map(BigDecimal::doubleValue).orElse(1e9))
            .filter(rate -> rate > 0)
            .distinct()
            .sorted()
            .toArray();
    long[] slots =
        LongStream.rangeClosed(1, Math.max(1, MOST_SLOTS_IN_A_PERIOD * common / longest))
            .filter(parts -> common % parts == 0)
            .map(parts -> common / parts)
            .toArray();
    if (rates.length == 0) {
      return new SlotChoice(common, 0);
    }
    if (draft.streams.stream().anyMatch(stream -> stream.size().isEmpty())) {
      // A frame of unknown size counts as fitting one slot, so the slot must hold the largest.
      double needed =
          wire(LARGEST_FRAME, rates[0])
              + draft.wires.values().stream()
                  .mapToDouble(wire -> wire.latency().doubleValue())
                  .max()
                  .orElse(0);
      long slot = Arrays.stream(slots).filter(each -> each >= needed).min().orElse(common);
      draft.notes.add("Some flows have no size, so each of their frames is taken to fit one slot.");
      return new SlotChoice(slot, waste(draft, rates, slot));
    }
    List<SlotChoice> choices =
        Arrays.stream(slots)
            .mapToObj(slot -> new SlotChoice(slot, waste(draft, rates, slot)))
            .toList();
    return choices.stream()
        .filter(
            choice ->
                choice.waste() <= LITTLE && choice.nanos() * FEWEST_SLOTS_IN_A_DEADLINE <= deadline)
        .findFirst()
        .orElseGet(
            () ->
                Collections.min(
                    choices,
                    Comparator.<SlotChoice>comparingDouble(choice -> choice.waste())
                        .thenComparingLong(SlotChoice::nanos)));
  }

  /** The share of the held time in which nothing is sent. */
  private static double waste(Draft draft, double[] rates, long slot) {
    double sent = 0;
    double held = 0;
    for (Draft.Traffic stream : draft.streams) {
      for (double rate : new double[] {rates[0], rates[rates.length - 1]}) {
        double wire =
            wire(
                Math.min(
                    LARGEST_FRAME,
                    stream.size().map(BigDecimal::doubleValue).orElse(LARGEST_FRAME)),
                rate);
        sent += wire / stream.period().doubleValue();
        held += Math.ceil(wire / slot - 1e-9) * slot / stream.period().doubleValue();
      }
    }
    return 1 - sent / held;
  }

  private static double wire(double bytes, double rate) {
    return 8e9 * (Math.max(64, bytes) + 20) / rate;
  }
}
