package org.ttestudio.core.lowering;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Ratio;
import org.ttestudio.dsl.meaning.RoundedFrequency;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Quantity;

/** The hypercycle of a valid model, which may be far too long, and the periods that make it so. */
public final class Hypercycle {
  /** Past this the exact figure is of no use, and takes long to compute. */
  private static final BigInteger ASTRONOMICAL = BigInteger.TEN.pow(18);

  private static final int MOST_NAMED = 6;

  /** A distinct period, where it is first written, and how many statements have it. */
  private record Use(Ratio slots, Quantity first, int count) {}

  private final SlotClock clock;
  private final List<Quantity> periods;
  private final List<Use> uses;

  public Hypercycle(Network network, SlotClock clock) {
    this.clock = clock;
    periods = Times.periods(network);
    Map<Ratio, Use> found = new HashMap<>();
    for (Quantity period : periods) {
      Ratio slots = clock.inSlots(period);
      found.merge(
          slots,
          new Use(slots, period, 1),
          (old, added) -> new Use(slots, old.first(), old.count() + 1));
    }
    // The common periods are taken as meant, and the rare ones get the blame.
    uses =
        found.values().stream()
            .sorted(Comparator.comparingInt((Use use) -> -use.count()).thenComparing(Use::slots))
            .toList();
  }

  boolean isAbove(long slots) {
    return length().compareTo(BigInteger.valueOf(slots)) > 0;
  }

  /** The first period that has more packets than this before its releases repeat. */
  Optional<Quantity> denserThan(long packets) {
    return uses.stream()
        .filter(use -> use.slots().denominator().compareTo(BigInteger.valueOf(packets)) > 0)
        .map(Use::first)
        .findFirst();
  }

  private BigInteger length() {
    BigInteger length = BigInteger.ONE;
    for (int index = 0; index < uses.size() && length.compareTo(ASTRONOMICAL) <= 0; index++) {
      length = length.multiply(growth(length, uses.get(index)));
    }
    return length;
  }

  /** The length in words. */
  String describe() {
    return length().compareTo(ASTRONOMICAL) > 0
        ? "more than 10^18 slots"
        : String.format(Locale.ROOT, "%,d slot%s", length(), isAbove(1) ? "s" : "");
  }

  /**
   * Reports a limit that is passed, at the period that lengthens the hypercycle most.
   *
   * @param countsSlots whether the limit is one on slots, which a longer slot would help
   */
  public void blame(String problem, boolean countsSlots, Reporter reporter) {
    Map<Use, BigInteger> factors = new LinkedHashMap<>();
    BigInteger length = BigInteger.ONE;
    for (int index = 0; index < uses.size() && length.compareTo(ASTRONOMICAL) <= 0; index++) {
      BigInteger factor = growth(length, uses.get(index));
      length = length.multiply(factor);
      if (!factor.equals(BigInteger.ONE)) {
        factors.put(uses.get(index), factor);
      }
    }
    List<Use> named =
        factors.keySet().stream()
            .sorted(Comparator.comparing((Use use) -> factors.get(use)).reversed())
            .limit(MOST_NAMED)
            .toList();
    String causes =
        named.stream()
            .map(
                use ->
                    String.format(
                        Locale.ROOT,
                        "%s (%s, x%,d)",
                        Times.mayBeUneven(use.first())
                            ? Times.written(use.first())
                            : SlotClock.format(clock.nanos(use.first())),
                        owner(use),
                        factors.get(use)))
            .collect(Collectors.joining(", "));
    // A problem whose hypercycle is one slot has only periods shorter than that to blame.
    if (named.isEmpty()) {
      reporter.error(Span.ofValue(uses.get(0).first()), problem + "; use longer periods");
      return;
    }
    Span span = Span.ofValue(named.get(0).first());
    String start = problem + "; these periods multiply it: " + causes + "; ";
    String frequencies =
        named.stream()
            .map(Use::first)
            .flatMap(
                period ->
                    RoundedFrequency.of(period)
                        .map(hertz -> hertz + " for " + Times.written(period))
                        .stream())
            .collect(Collectors.joining(" and "));
    String advice = advice(countsSlots);
    if (frequencies.isEmpty()) {
      reporter.error(span, start + advice);
    } else {
      reporter.error(
          span,
          start + "write " + frequencies + " if that is meant, or " + advice,
          RoundedFrequency.fix("Write " + frequencies, periods));
    }
  }

  /** Where the hypercycle is just the longest period, the periods divide each other already. */
  private String advice(boolean countsSlots) {
    Use longest = Collections.max(uses, Comparator.comparing(Use::slots));
    Use shortest = Collections.min(uses, Comparator.comparing(Use::slots));
    if (!longest.slots().isWhole() || !longest.slots().numerator().equals(length())) {
      return "choose periods that divide each other" + (countsSlots ? ", or a longer slot" : "");
    }
    return "shorten the period of "
        + owner(longest)
        + (countsSlots
            ? ", or choose a longer slot"
            : longest.equals(shortest) ? "" : ", or lengthen that of " + owner(shortest));
  }

  /** An uneven period counts with the whole slots after which its releases repeat. */
  private static BigInteger growth(BigInteger length, Use use) {
    BigInteger period = use.slots().numerator();
    return period.divide(period.gcd(length));
  }

  private static String owner(Use use) {
    String first = use.first().eContainer() instanceof Flow flow ? flow.getName() : "a reservation";
    return use.count() == 1 ? first : first + " and " + (use.count() - 1) + " more";
  }
}
