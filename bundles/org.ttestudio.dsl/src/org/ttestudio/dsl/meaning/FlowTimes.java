package org.ttestudio.dsl.meaning;

import java.math.BigInteger;
import java.util.Optional;
import org.ttestudio.model.spec.AnyOffset;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;

/**
 * A flow's times in slots, rounded to the safe side: each release up, each due time down.
 *
 * @param period the time between two packets
 * @param release of the first packet; the earliest, if the scheduler chooses it
 * @param latestRelease below the release if a range of offsets holds the start of no slot
 * @param releaseLead by how much the offset was rounded up, in slots divided by the period's
 *     denominator, rounded down
 * @param releaseDelayNanos the same in nanoseconds, rounded up
 * @param deadline from a rounded release to its rounded due time, for the packet that loses most;
 *     below 1 if nothing is left
 */
public record FlowTimes(
    Ratio period,
    int release,
    int latestRelease,
    BigInteger releaseLead,
    long releaseDelayNanos,
    int deadline) {
  /** The flow must have a period, and its quantities must be valid. */
  public static FlowTimes of(Flow flow, SlotClock clock) {
    var attributes = flow.getAttributes();
    Ratio period = clock.inSlots(Attributes.find(attributes, Period.class).orElseThrow());
    Optional<Offset> offset = Attributes.find(attributes, Offset.class);
    Ratio start = offset.map(clock::inSlots).orElse(Ratio.ZERO);
    int release = start.ceiling().intValueExact();
    int latest = release;
    // A chosen release is a whole slot, and the deadline counts from it.
    Ratio delay = Ratio.ZERO;
    if (offset.isEmpty()) {
      if (Attributes.find(attributes, AnyOffset.class).isPresent()) {
        latest = period.ceiling().intValueExact() - 1;
      }
    } else if (offset.get().getLast() != null) {
      latest = clock.inSlots(offset.get().getLast()).floor().intValueExact();
    } else {
      delay = Ratio.of(start.ceiling()).minus(start);
    }
    Ratio deadline = Attributes.find(attributes, Deadline.class).map(clock::inSlots).orElse(period);
    if (period.isWhole() && delay.equals(Ratio.ZERO)) {
      return new FlowTimes(
          period, release, latest, BigInteger.ZERO, 0, deadline.floor().intValueExact());
    }
    // The packets' delays are all the values below one slot that differ from the first's by whole
    // parts, so the longest is in the last part.
    BigInteger parts = period.denominator();
    BigInteger lead = delay.times(Ratio.of(parts)).floor();
    Ratio toLastPart = new Ratio(parts.subtract(lead).subtract(BigInteger.ONE), parts);
    return new FlowTimes(
        period,
        release,
        latest,
        lead,
        delay.times(Ratio.of(clock.slotNanos())).ceiling().longValueExact(),
        deadline.minus(delay).minus(toLastPart).floor().intValueExact());
  }
}
