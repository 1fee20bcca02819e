package org.ttestudio.dsl.validation;

import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.FlowTimes;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;

/** Reports the times of a flow that fall between slots. */
final class RoundingNotes {
  private RoundingNotes() {}

  /** The flow's quantities must be valid. */
  static void report(Flow flow, SlotClock clock, Reporter reporter) {
    Optional<Offset> offset =
        Attributes.find(flow.getAttributes(), Offset.class)
            .filter(
                each ->
                    isRounded(each, clock)
                        || (each.getLast() != null && isRounded(each.getLast(), clock)));
    if (offset.isPresent()) {
      FlowTimes times = FlowTimes.of(flow, clock);
      boolean range = offset.get().getLast() != null;
      reporter.info(
          Span.ofValue(offset.get()),
          "the offset of "
              + flow.getName()
              + (range
                  ? " is rounded to the range "
                      + clock.time(times.release())
                      + " to "
                      + clock.time(times.latestRelease())
                  : " is rounded up to "
                      + clock.time(times.release())
                      + ", which leaves "
                      + clock.time(Math.max(0, times.deadline()))
                      + " until the packet is due"));
      if (!range) {
        return;
      }
    }
    Optional<Deadline> deadline = Attributes.find(flow.getAttributes(), Deadline.class);
    if (deadline.isEmpty()) {
      return;
    }
    Period period = Attributes.find(flow.getAttributes(), Period.class).orElseThrow();
    boolean uneven = clock.isUneven(period);
    if (uneven || isRounded(deadline.get(), clock)) {
      reporter.info(
          Span.ofValue(deadline.get()),
          "the deadline of "
              + flow.getName()
              + " is rounded down to "
              + clock.time(Math.max(0, FlowTimes.of(flow, clock).deadline()))
              + (uneven ? ", since some packets are released between two slots" : ""));
    }
  }

  private static boolean isRounded(Quantity time, SlotClock clock) {
    return !clock.isWholeSlots(clock.nanos(time));
  }
}
