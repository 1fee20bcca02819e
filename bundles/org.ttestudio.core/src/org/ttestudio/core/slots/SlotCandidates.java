package org.ttestudio.core.slots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.Ratio;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.model.spec.Cyclic;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Quantity;

/** The slots that a spec's periods allow, and how large each makes the problem. */
public final class SlotCandidates {

  /** Up to these sizes a finer slot costs little time and memory. */
  private static final double MODERATE_HYPERCYCLE = 1e6;

  private static final double MODERATE_LINK_SLOTS = 1e8;
  private static final double MODERATE_RESERVED = 1e5;
  private static final double MODERATE_CHOICES = 3e8;

  /** A slot of a microsecond is no high price for a flow that can be cyclic. */
  private static final long REASONABLE = 1000;

  private static final int KEPT_PER_OCTAVE = 3;
  private static final int LARGEST_TRIED_FACTOR = 100_000;

  /** No slot brings a hypercycle of more bits, in nanoseconds, within the limit. */
  private static final int HOPELESS_BITS = 80;

  /** The leading digits of a round slot. */
  private static final List<Long> ROUND = List.of(1L, 2L, 25L, 5L);

  private final Rounding rounding;
  private final double hypercycleNanos;
  private final double longestTime;
  private final List<Long> slots;

  public SlotCandidates(Network network, Rounding rounding) {
    this.rounding = rounding;
    longestTime = rounding.longestTime();
    BigInteger multiple = BigInteger.ONE;
    BigInteger common = BigInteger.ZERO;
    Set<BigInteger> couldBeWhole = new LinkedHashSet<>();
    for (Quantity period : Times.periods(network)) {
      Ratio nanos = Times.nanos(period);
      BigInteger whole = nanos.numerator();
      if (multiple.bitLength() < HOPELESS_BITS && multiple.mod(whole).signum() != 0) {
        multiple = multiple.multiply(whole.divide(whole.gcd(multiple)));
      }
      if (!Times.mayBeUneven(period) || isCyclic(period)) {
        common = common.gcd(whole);
      } else if (nanos.isWhole()) {
        couldBeWhole.add(whole);
      }
    }
    hypercycleNanos = multiple.doubleValue();
    for (BigInteger period : couldBeWhole) {
      long slot =
          common.gcd(period).min(BigInteger.valueOf(Language.LONGEST_NANOS)).longValueExact();
      if (isModerate(slot) || (slot >= REASONABLE && isWithinLimits(slot))) {
        common = common.gcd(period);
      }
    }
    if (common.signum() == 0 || common.bitLength() >= Long.SIZE) {
      // Any slot will do, and one that divides the hypercycle does not lengthen it.
      common = common.gcd(multiple).gcd(BigInteger.valueOf(Language.LONGEST_NANOS));
    }
    slots = roundestDivisors(common.longValueExact());
  }

  private static boolean isCyclic(Quantity period) {
    return period.eContainer() instanceof Flow flow
        && Attributes.find(flow.getAttributes(), Cyclic.class).isPresent();
  }

  private static List<Long> roundestDivisors(long number) {
    List<Long> divisors = new ArrayList<>(List.of(1L));
    long rest = number;
    for (long factor = 2; rest > 1; factor = factor < LARGEST_TRIED_FACTOR ? factor + 1 : rest) {
      int known = divisors.size();
      for (; rest % factor == 0; rest /= factor) {
        for (long divisor :
            List.copyOf(divisors.subList(divisors.size() - known, divisors.size()))) {
          divisors.add(divisor * factor);
        }
      }
    }
    return divisors.stream()
        .filter(divisor -> divisor <= Language.LONGEST_NANOS)
        .collect(Collectors.groupingBy(Long::highestOneBit))
        .values()
        .stream()
        .flatMap(octave -> octave.stream().sorted(roundestFirst()).limit(KEPT_PER_OCTAVE))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /**
   * Those that {@link #isRound} names, then by the number of digits that are not trailing zeros;
   * then the longer.
   */
  static Comparator<Long> roundestFirst() {
    return Comparator.comparingInt(
            (Long slot) -> isRound(slot) ? 0 : Long.toString(digits(slot)).length())
        .thenComparing(Comparator.reverseOrder());
  }

  public static boolean isRound(long slot) {
    return ROUND.contains(digits(slot));
  }

  private static long digits(long slot) {
    return slot % 10 == 0 ? digits(slot / 10) : slot;
  }

  /** Longest first, whatever the limits say. There is always one. */
  public List<Long> all() {
    return slots;
  }

  public boolean isWithinLimits(long slot) {
    return hypercycleNanos / slot <= Limits.HYPERCYCLE
        && linkSlots(slot) <= Limits.LINK_SLOTS
        && longestTime / slot <= Language.LARGEST_NUMBER
        && rounding.reservedSlots(slot) <= Language.MOST_RESERVED_SLOTS;
  }

  public boolean isModerate(long slot) {
    return isWithinLimits(slot)
        && hypercycleNanos / slot <= MODERATE_HYPERCYCLE
        && linkSlots(slot) <= MODERATE_LINK_SLOTS
        && rounding.reservedSlots(slot) <= MODERATE_RESERVED
        && rounding.choices(slot) <= MODERATE_CHOICES;
  }

  /** Directed links times the hypercycle. */
  public double linkSlots(long slot) {
    return hypercycleNanos / slot * rounding.links();
  }
}
