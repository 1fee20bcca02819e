package org.ttestudio.core.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.dsl.validation.SlotStatement;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.model.spec.Cyclic;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.FlowAttribute;
import org.ttestudio.model.spec.FlowClass;
import org.ttestudio.model.spec.Jitter;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.OtherShare;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Priority;

/** Turns the engine's remedies into edits of the spec. */
public final class RemedyFixes {
  private RemedyFixes() {}

  /** Empty for a remedy that takes another scheme or format, which the spec does not set. */
  public static Optional<Fix> of(Spec spec, int index, Remedy remedy) {
    Flow flow = spec.flow(index);
    if (remedy instanceof Remedy.Deadline deadline) {
      return Optional.of(
          new Fix(
              "Set the deadline of " + flow.getName() + " to " + deadline.time(),
              List.of(set(flow, Deadline.class, "deadline", deadline.time()))));
    }
    if (remedy instanceof Remedy.AnyOffset) {
      return Optional.of(
          new Fix(
              "Set the offset of " + flow.getName() + " to any",
              List.of(set(flow, Offset.class, "offset", "any"))));
    }
    if (remedy instanceof Remedy.Priority priority) {
      return Optional.of(
          new Fix(
              "Set the priority of " + flow.getName() + " to " + priority.priority(),
              List.of(
                  set(flow, Priority.class, "priority", Integer.toString(priority.priority())))));
    }
    if (remedy instanceof Remedy.Scheduled) {
      return Optional.of(scheduled(flow));
    }
    if (remedy instanceof Remedy.Share share) {
      return Optional.of(lowerShare(spec, share.percent()));
    }
    if (remedy instanceof Remedy.Period period) {
      return Optional.of(longerPeriod(flow, period));
    }
    if (remedy instanceof Remedy.Rate rate) {
      return Optional.of(fasterCable(spec, rate));
    }
    if (remedy instanceof Remedy.Slot slot) {
      return Optional.of(
          SlotStatement.set(
              spec.parsed().network().orElseThrow(),
              "Set the slot to " + slot.time(),
              slot.time()));
    }
    if (remedy instanceof Remedy.Devices devices) {
      return DeviceFixes.of(spec, devices);
    }
    if (remedy instanceof Remedy.LeaveOut leaveOut) {
      return Optional.of(
          new Fix(
              "Comment out " + leaveOut.names(),
              leaveOut.flows().stream()
                  .map(other -> commentOut(spec.parsed().text(), Span.of(spec.flow(other))))
                  .toList()));
    }
    return remedy instanceof Remedy.Flexibility flexibility && !flexibility.needsHfs()
        ? withoutCyclic(flow)
        : Optional.empty();
  }

  private static Fix longerPeriod(Flow flow, Remedy.Period period) {
    List<Edit> edits = new ArrayList<>(List.of(set(flow, Period.class, "period", period.time())));
    // A deadline that is not written follows the period by itself.
    boolean both =
        period.deadlineToo() && Attributes.find(flow.getAttributes(), Deadline.class).isPresent();
    if (both) {
      edits.add(set(flow, Deadline.class, "deadline", period.time()));
    }
    return new Fix(
        "Set the period "
            + (both ? "and the deadline " : "")
            + "of "
            + flow.getName()
            + " to "
            + period.time(),
        edits);
  }

  private static Fix fasterCable(Spec spec, Remedy.Rate rate) {
    List<Edit> edits = new ArrayList<>();
    // The problem has the links' directions in the order of the text.
    int direction = 0;
    for (Link link :
        Attributes.all(spec.parsed().network().orElseThrow().getStatements(), Link.class)) {
      if (rate.links().contains(direction)) {
        edits.add(set(link, LinkRate.class, "rate", rate.rate()));
      }
      direction += Direction.of(link).size();
    }
    return new Fix("Set the rate of " + rate.cable() + " to " + rate.rate(), edits);
  }

  private static Optional<Fix> withoutCyclic(Flow flow) {
    return removal(flow, Cyclic.class)
        .map(edit -> new Fix("Remove 'cyclic' from " + flow.getName(), List.of(edit)));
  }

  private static Fix scheduled(Flow flow) {
    List<Edit> edits =
        new ArrayList<>(List.of(set(flow, FlowClass.class, "class", "tt offset any")));
    removal(flow, Jitter.class).ifPresent(edits::add);
    removal(flow, Priority.class).ifPresent(edits::add);
    return new Fix("Schedule " + flow.getName() + " as class tt, at any offset", edits);
  }

  /** A share that is not written is 0, and so is never lowered. */
  private static Fix lowerShare(Spec spec, int percent) {
    OtherShare share =
        Attributes.find(spec.parsed().network().orElseThrow().getStatements(), OtherShare.class)
            .orElseThrow();
    return new Fix("Set 'other share' to " + percent + " %", Span.ofValue(share), percent + " %");
  }

  private static Optional<Edit> removal(Flow flow, Class<? extends FlowAttribute> type) {
    return Attributes.find(flow.getAttributes(), type)
        .map(attribute -> Lines.around(flow).removal(Span.of(attribute)));
  }

  /** Replaces the whole attribute, whichever form its value has, or else appends it. */
  private static Edit set(
      EObject statement, Class<? extends EObject> type, String keyword, String value) {
    String attribute = keyword + " " + value;
    return Attributes.find(statement.eContents(), type)
        .map(old -> new Edit(Span.of(old), attribute))
        .orElseGet(() -> new Edit(new Span(Span.of(statement).end(), 0), " " + attribute));
  }

  private static Edit commentOut(String text, Span statement) {
    String commented =
        "// "
            + text.substring(statement.offset(), statement.end()).replaceAll("\r\n|\r|\n", "$0// ");
    // What else is on its last line must not become a comment too.
    Lines lines = new Lines(text);
    return new Edit(
        statement,
        lines.endAfter(statement.end()).isPresent() ? commented : commented + lines.newline());
  }
}
