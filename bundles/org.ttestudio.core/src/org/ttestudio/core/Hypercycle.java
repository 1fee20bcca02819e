package org.ttestudio.core;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.Statement;

/** The hypercycle of a valid model, which may be far too long, and the periods that make it so. */
final class Hypercycle {
  /** Past this the exact figure is of no use, and takes long to compute. */
  private static final BigInteger ASTRONOMICAL = BigInteger.TEN.pow(18);

  private static final int MOST_NAMED = 6;

  /** A distinct period, where it is first written, and how many statements have it. */
  private record Use(int slots, Quantity first, int count) {}

  private final SlotClock clock;
  private final List<Use> uses;

  Hypercycle(Network network, SlotClock clock) {
    this.clock = clock;
    Map<Integer, Use> found = new TreeMap<>();
    for (Statement statement : network.getStatements()) {
      Quantity period =
          statement instanceof Flow flow
              ? Attributes.find(flow.getAttributes(), Period.class).orElseThrow()
              : statement instanceof Reservation reservation ? reservation.getCycle() : null;
      if (period != null) {
        int slots = clock.slots(clock.nanos(period), RoundingMode.UNNECESSARY);
        found.merge(
            slots,
            new Use(slots, period, 1),
            (old, added) -> new Use(slots, old.first(), old.count() + 1));
      }
    }
    // The common periods are taken as meant, and the rare ones get the blame.
    uses = found.values().stream().sorted(Comparator.comparingInt(use -> -use.count())).toList();
  }

  boolean isAbove(long slots) {
    return length().compareTo(BigInteger.valueOf(slots)) > 0;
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

  /** Reports a limit that is passed, at the period that lengthens the hypercycle most. */
  void blame(String problem, Reporter reporter) {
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
    String periods =
        named.stream()
            .map(
                use ->
                    String.format(
                        Locale.ROOT,
                        "%s (%s, x%,d)",
                        clock.time(use.slots()),
                        owner(use),
                        factors.get(use)))
            .collect(Collectors.joining(", "));
    reporter.error(
        Span.ofValue(named.get(0).first()),
        problem
            + "; these periods multiply it: "
            + periods
            + "; choose periods that divide each other, or a longer slot");
  }

  private static BigInteger growth(BigInteger length, Use use) {
    BigInteger period = BigInteger.valueOf(use.slots());
    return period.divide(period.gcd(length));
  }

  private static String owner(Use use) {
    String first = use.first().eContainer() instanceof Flow flow ? flow.getName() : "a reservation";
    return use.count() == 1 ? first : first + " and " + (use.count() - 1) + " more";
  }
}
