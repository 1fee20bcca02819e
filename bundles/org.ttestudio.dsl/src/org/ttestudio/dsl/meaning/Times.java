package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SlotRange;
import org.ttestudio.model.spec.Statement;

/** What can be said about valid times without knowing the slot. */
public final class Times {
  private static final Ratio SECOND = Ratio.of(BigInteger.TEN.pow(9));

  private Times() {}

  /** Whether it is a period written as a frequency or a fraction, which need not be whole slots. */
  public static boolean mayBeUneven(Quantity time) {
    return time instanceof Period period
        && (period.getDivisor() != null || Dimension.isFrequency(period.getUnit()));
  }

  /** Whether it is a time in slots or a slot's number, whose meaning changes with the slot. */
  public static boolean countsInSlots(Quantity time) {
    if (time instanceof SlotNumber && time.getUnit() == null) {
      // The bare zero of '0 to 200 us' is a time.
      SlotNumber last = ((SlotRange) time.eContainer()).getLast();
      return last == null || last.getUnit() == null;
    }
    return Dimension.isSlots(time.getUnit());
  }

  /** The nanoseconds of a time that is not given in slots; for a frequency, of its period. */
  public static Ratio nanos(Quantity time) {
    Ratio value = divided(Dimension.inBaseUnit(time), time);
    return Dimension.isFrequency(time.getUnit()) ? SECOND.over(value) : value;
  }

  /** The periods of all scheduled flows and reservations, in the order of the text. */
  public static List<Quantity> periods(Network network) {
    List<Quantity> periods = new ArrayList<>();
    for (Statement statement : network.getStatements()) {
      if (statement instanceof Flow flow && FlowClasses.isScheduled(flow)) {
        Attributes.find(flow.getAttributes(), Period.class).ifPresent(periods::add);
      } else if (statement instanceof Reservation reservation) {
        periods.add(reservation.getCycle());
      }
    }
    return periods;
  }

  /** The number and the unit as written. */
  public static String written(Quantity time) {
    return time.getAmount().toPlainString()
        + (time instanceof Period period && period.getDivisor() != null
            ? "/" + period.getDivisor().toPlainString()
            : "")
        + (time.getUnit() == null ? "" : " " + time.getUnit());
  }

  static Ratio divided(BigDecimal amount, Quantity time) {
    return time instanceof Period period && period.getDivisor() != null
        ? Ratio.of(amount).over(Ratio.of(period.getDivisor()))
        : Ratio.of(amount);
  }
}
