package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.FlowTimes;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Offset;

/** Reports the times of a flow that fall between slots. */
final class RoundingNotes {
  private RoundingNotes() {}

  /** The flow's quantities must be valid. */
  static void report(Flow flow, SlotClock clock, Reporter reporter) {
    Optional<Offset> offset = Attributes.find(flow.getAttributes(), Offset.class);
    Optional<Deadline> deadline = Attributes.find(flow.getAttributes(), Deadline.class);
    BigDecimal offsetNanos = offset.map(clock::nanos).orElse(BigDecimal.ZERO);
    if (!clock.isWholeSlots(offsetNanos)) {
      FlowTimes times = FlowTimes.of(flow, clock);
      reporter.info(
          Span.ofValue(offset.orElseThrow()),
          "the offset of "
              + flow.getName()
              + " is rounded up to "
              + clock.time(times.release())
              + ", which leaves "
              + clock.time(Math.max(0, times.deadline()))
              + " until the packet is due");
    } else if (deadline.isPresent() && !clock.isWholeSlots(clock.nanos(deadline.get()))) {
      reporter.info(
          Span.ofValue(deadline.get()),
          "the deadline of "
              + flow.getName()
              + " is rounded down to "
              + clock.time(FlowTimes.of(flow, clock).deadline()));
    }
  }
}
