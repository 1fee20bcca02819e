package org.ttestudio.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.dsl.meaning.Ratio;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Cyclic;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.LatestOffset;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;

/** The rules on when a flow's packets are released. Its quantities must be valid. */
final class ReleaseRules {
  private ReleaseRules() {}

  /** Tells whether the flow has a slot for its first release. */
  static boolean checkRange(Flow flow, SlotClock clock, Reporter reporter) {
    Offset offset = Attributes.find(flow.getAttributes(), Offset.class).orElse(null);
    if (offset == null || offset.getLast() == null) {
      return true;
    }
    LatestOffset last = offset.getLast();
    Span span = Span.ofValue(offset);
    Ratio from = clock.inSlots(offset);
    Ratio to = clock.inSlots(last);
    if (from.compareTo(to) > 0) {
      reporter.error(
          span,
          "this range of offsets runs backwards; give the earlier time first",
          Fix.replace(span, Times.written(last) + " to " + Times.written(offset)));
      return false;
    }
    if (from.ceiling().compareTo(to.floor()) > 0) {
      String before = clock.time(to.floor().longValueExact());
      String after = clock.time(from.ceiling().longValueExact());
      reporter.error(
          span,
          "no slot of "
              + clock.time(1)
              + " starts in this range of offsets; widen it to hold "
              + before
              + " or "
              + after
              + ", or use a shorter slot",
          Fix.replace(span, before + " to " + after));
      return false;
    }
    return true;
  }

  static void checkCyclic(Flow flow, SlotClock clock, Reporter reporter) {
    Period period = Attributes.find(flow.getAttributes(), Period.class).orElseThrow();
    Optional<Cyclic> cyclic = Attributes.find(flow.getAttributes(), Cyclic.class);
    if (cyclic.isPresent() && clock.isUneven(period)) {
      Span span = Span.of(cyclic.get());

      reporter.error(
          span,
          "flow "
              + flow.getName()
              + " cannot be cyclic, since its period of "
              + Times.written(period)
              + " is not a whole number of "
              + clock.time(1)
              + " slots; remove 'cyclic', or use a period of whole slots",
          new Fix("Remove 'cyclic'", List.of(Lines.around(flow).removal(span))));
    }
  }
}
