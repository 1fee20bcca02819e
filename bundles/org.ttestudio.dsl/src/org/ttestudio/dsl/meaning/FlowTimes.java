package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;

/**
 * A flow's times in slots, rounded to the safe side: the release up, the due time down.
 *
 * @param releaseDelayNanos by how much the offset was rounded up
 * @param deadline from the rounded release to the rounded due time; below 1 if nothing is left
 */
public record FlowTimes(int period, int release, long releaseDelayNanos, int deadline) {
  /** The flow must have a period, and its quantities must be valid. */
  public static FlowTimes of(Flow flow, SlotClock clock) {
    BigDecimal period =
        clock.nanos(Attributes.find(flow.getAttributes(), Period.class).orElseThrow());
    BigDecimal offset =
        Attributes.find(flow.getAttributes(), Offset.class)
            .map(clock::nanos)
            .orElse(BigDecimal.ZERO);
    BigDecimal deadline =
        Attributes.find(flow.getAttributes(), Deadline.class).map(clock::nanos).orElse(period);
    int release = clock.slots(offset, RoundingMode.CEILING);
    int due = clock.slots(offset.add(deadline), RoundingMode.FLOOR);
    long delay =
        clock
            .slotNanos()
            .multiply(BigDecimal.valueOf(release))
            .subtract(offset)
            .setScale(0, RoundingMode.CEILING)
            .longValueExact();
    return new FlowTimes(clock.slots(period, RoundingMode.FLOOR), release, delay, due - release);
  }
}
