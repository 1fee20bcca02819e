package org.ttestudio.engine.reasons;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;

/** What each reason of an unscheduled flow says. */
record TrafficClauses(Wording wording, UnscheduledFlow flow) {
  private static final String GIVE_WAY =
      "try a higher weight, so that other flows give way, or a link around that port";

  Clauses of(TrafficReason reason) {
    if (reason instanceof TrafficReason.AtPort port) {
      return atPort(port);
    }
    if (reason instanceof TrafficReason.Late late) {
      return late(late);
    }
    if (reason instanceof TrafficReason.TooFar far) {
      return Clauses.say(
          "try a longer deadline, a shorter route, or faster links",
          "its deadline is "
              + deadline()
              + ", and on an idle network a packet takes at least "
              + time(far.nanos())
              + " to "
              + wording.problem().nodeName(far.destination()));
    }
    return Clauses.say("try fewer copies", "no " + flow.copies() + " separate routes were found");
  }

  private Clauses late(TrafficReason.Late late) {
    Sentence waits =
        late.waits().stream()
            .map(
                wait ->
                    Sentence.of(
                        time(wait.nanos()) + " at ",
                        wording.links(List.of(wait.link())),
                        wait.closureNanos() == 0
                            ? ""
                            : " (the gate is shut for up to " + time(wait.closureNanos()) + ")"))
            .reduce((first, next) -> Sentence.of(first, " and ", next))
            .map(all -> Sentence.of(", since it may wait ", all))
            .orElse(Sentence.of());
    return Clauses.say(
        "try a longer deadline, a higher weight, so that other flows give way, or faster links",
        "the least bound that was found for it is "
            + time(late.boundNanos())
            + " to "
            + wording.problem().nodeName(late.destination())
            + ", above its deadline of "
            + deadline(),
        waits,
        late.flows().isEmpty() ? "" : ", mostly behind ",
        wording.flows(late.flows()));
  }

  private Clauses atPort(TrafficReason.AtPort reason) {
    Sentence link = wording.links(reason.links());
    Sentence flows = wording.flows(reason.flows());
    if (reason instanceof TrafficReason.TooFast fast) {
      return Clauses.say(
          "try a smaller size, a longer period, or faster links",
          "every route has a link that is slower than its mean rate: it needs "
              + percent(fast.load())
              + " of ",
          link);
    }
    if (reason instanceof TrafficReason.Crowded crowded) {
      return Clauses.say(
          GIVE_WAY,
          "with it",
          reason.flows().isEmpty() ? "" : " beside ",
          flows,
          ", unscheduled frames take " + percent(crowded.load()) + " of the time of ",
          link,
          ", where they can use " + percent(crowded.capacity()));
    }
    if (reason instanceof TrafficReason.LowSlope low) {
      return Clauses.say(
          "try a steeper slope, or let the tool pick it",
          "priority "
              + low.priority()
              + " has a slope of "
              + Wording.rate(low.bitsPerSecond())
              + " on ",
          link,
          ", and would need more than " + Wording.rate(low.needed()) + " for it",
          reason.flows().isEmpty() ? "" : " beside ",
          flows);
    }
    if (reason instanceof TrafficReason.NoGap gap) {
      return gap.guardBand()
          ? Clauses.say(
              "try a 'guardband' of its frame's size, or a lower mtu",
              "its frames of " + gap.frameBytes() + " B are longer than the guard band on ",
              link,
              ", so they could overrun a window")
          : Clauses.say(
              "try a smaller size, a lower mtu, or time that 'reserve' keeps free",
              "the gate of ",
              link,
              " is never open for long enough for its frames of " + gap.frameBytes() + " B");
    }
    return Clauses.say(
        "try more queues, another priority, or a higher weight, so that other flows give way",
        flow.priority().isPresent()
            ? "priority " + flow.priority().getAsInt() + " is not free for class "
            : "no priority is free for class ",
        flow.trafficClass().id() + " on ",
        link,
        reason.flows().isEmpty()
            ? ", where scheduled frames have the queues"
            : Sentence.of(
                ", where a priority serves one class and best effort stays below all others: it meets ",
                flows));
  }

  /** What would become of another flow. */
  static Sentence passed(Wording wording, int other, long boundNanos) {
    Problem problem = wording.problem();
    return Sentence.of(
        ": the bound of ",
        wording.flows(List.of(other)),
        " would be "
            + problem.time(0, boundNanos)
            + ", above its deadline of "
            + problem.time(
                0, ((UnscheduledFlow) problem.allFlows().get(other)).deadlinePicos() / 1000));
  }

  private String deadline() {
    return time(flow.deadlinePicos() / 1000);
  }

  private String time(long nanos) {
    return wording.problem().time(0, nanos);
  }

  static String percent(double share) {
    return BigDecimal.valueOf(100 * share)
            .setScale(1, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }
}
