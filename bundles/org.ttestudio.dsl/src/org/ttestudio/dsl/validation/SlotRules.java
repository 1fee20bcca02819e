package org.ttestudio.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.ReservationCycle;
import org.ttestudio.model.spec.SlotRange;

/**
 * The rules that depend on the slot. They can be applied for any number of slots, by any thread.
 */
public final class SlotRules {
  private final Network network;
  private final Optional<SlotClock> stated;
  private final Reporter findings;
  private final List<Quantity> times;
  private final List<Flow> flows;
  private final List<SlotRange> ranges;

  /** Takes what the other rules have found, and the elements that have passed them. */
  SlotRules(
      Network network,
      Optional<SlotClock> stated,
      Reporter findings,
      List<Quantity> times,
      List<Flow> flows,
      List<SlotRange> ranges) {
    this.network = network;
    this.stated = stated;
    this.findings = findings;
    this.times = times;
    this.flows = flows;
    this.ranges = ranges;
  }

  /** Empty if the spec has no slot, or an invalid one. */
  public Optional<SlotClock> statedClock() {
    return stated;
  }

  /** Whether some time is given in slots, or some slot by its number. */
  public boolean countsInSlots() {
    return times.stream().anyMatch(Times::countsInSlots);
  }

  /** The diagnostics of all rules, these and the others. */
  public List<Diagnostic> check(SlotClock clock) {
    Reporter reporter = findings.copy();
    // The flows, reservations and ranges with a time that is too long to count with.
    Set<EObject> spoilt = new HashSet<>();
    List<Quantity> periods = new ArrayList<>();
    for (Quantity time : times) {
      String fault = QuantityRules.lengthFault(time, clock);
      if (fault != null) {
        reporter.error(Span.ofOwnValue(time), QuantityRules.subject(time) + " " + fault);
        spoilt.add(
            time.eContainer() instanceof Offset offset ? offset.eContainer() : time.eContainer());
      } else if ((time instanceof Period && !FlowClasses.isOfUnscheduled(time))
          || time instanceof ReservationCycle) {
        periods.add(time);
      }
    }
    ReservationRules reservations = new ReservationRules(reporter);
    for (SlotRange range : ranges) {
      if (!spoilt.contains(range) && !spoilt.contains(range.eContainer())) {
        reservations.checkPlace(range, clock);
      }
    }
    for (Flow flow : flows) {
      if (!spoilt.contains(flow) && ReleaseRules.checkRange(flow, clock, reporter)) {
        ReleaseRules.checkCyclic(flow, clock, reporter);
        RoundingNotes.report(flow, clock, reporter);
      }
    }
    PeriodRules.check(periods, network, clock, reporter);
    FrequencyNotes.report(periods, clock, reporter);
    return reporter.diagnostics();
  }
}
