package org.ttestudio.engine.reasons;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Refusal.Note;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/** Puts a refusal into words: on one line for the schedule, or in sentences for a front end. */
public record Wording(Problem problem) {
  /** Clauses between semicolons: perhaps one on rounding, "cause: detail", advice and remedies. */
  public Rejection rejection(int flow, Refusal refusal) {
    Reason reason = refusal.reason();
    Clauses clauses = Clauses.of(this, flow, reason);
    String words =
        Stream.of(
                rounding(refusal).map(Sentence::text).stream(),
                Stream.of(cause(refusal).text() + ": " + clauses.detail().text()),
                advice(refusal, clauses).stream(),
                refusal.remedies().stream().map(Remedy::text))
            .flatMap(part -> part)
            .collect(Collectors.joining("; "));
    return new Rejection(reason.cause(), words, reason.links(), reason.flows(), refusal.remedies());
  }

  public Explanation explanation(int flow, Refusal refusal) {
    Clauses clauses = Clauses.of(this, flow, refusal.reason());
    Optional<Sentence> rounding = rounding(refusal);
    Sentence cause = rounding.orElse(cause(refusal));
    List<Explanation.Tried> tried = new ArrayList<>();
    for (Remedy remedy : refusal.remedies()) {
      tried.add(
          new Explanation.Tried(
              remedy, whole(tried.isEmpty() ? "it " : "it also ", remedy(remedy))));
    }
    return new Explanation(
        cause,
        Sentence.of("flow " + problem.allFlows().get(flow).name() + " is rejected: ", cause, "."),
        List.of(
            rounding.isPresent()
                ? whole(cause(refusal), ": ", clauses.detail())
                : whole(clauses.detail())),
        List.copyOf(tried),
        advice(refusal, clauses).stream().map(Wording::whole).toList());
  }

  /** What is in the flow's way, without a cause or advice. */
  public String detail(int flow, Reason reason) {
    return Clauses.of(this, flow, reason).detail().text();
  }

  /** The limit that a device passes, whichever flows are to blame. */
  public String limit(Reason.OnDevice reason) {
    return Clauses.limit(this, reason).text();
  }

  private static Sentence whole(Object... parts) {
    return Sentence.of(Sentence.of(parts).capitalized(), ".");
  }

  private Optional<Sentence> rounding(Refusal refusal) {
    return refusal.notes().contains(Note.ROUNDING)
        ? Optional.of(Sentence.of("the rounding to slots of " + problem.time(1) + " keeps it out"))
        : Optional.empty();
  }

  private Sentence cause(Refusal refusal) {
    Sentence cause =
        switch (refusal.reason().cause()) {
          case IMPOSSIBLE_ALONE -> Sentence.of("impossible alone");
          case IMPOSSIBLE_TOGETHER ->
              Sentence.of("impossible together with ", flows(refusal.reason().flows()));
          case IMPOSSIBLE_WITH_ADMITTED ->
              Sentence.of("impossible together with all admitted flows");
          case NOT_PLACED ->
              Sentence.of(
                  refusal.notes().contains(Note.AROUND_KEPT)
                      ? "no place exists around the kept flows"
                      : "not placed by this search");
          case DEVICE_LIMIT -> Sentence.of("left out for a device's limit");
        };
    return refusal.notes().contains(Note.PICKED_SLOT) && !refusal.notes().contains(Note.ROUNDING)
        ? Sentence.of(cause, " under the picked slot of " + problem.time(1))
        : cause;
  }

  /** Where nothing is in the way, no change of the spec is the first thing to do. */
  private static Optional<String> advice(Refusal refusal, Clauses clauses) {
    return refusal.remedies().isEmpty() || refusal.reason() instanceof Reason.Untried
        ? Optional.of(clauses.advice())
        : Optional.empty();
  }

  /** The remedy's own text, with its names marked. */
  private Sentence remedy(Remedy remedy) {
    if (remedy instanceof Remedy.LeaveOut leaveOut) {
      return Sentence.of(
          "fits if ",
          flows(leaveOut.flows()),
          leaveOut.flows().size() == 1 ? " is left out" : " are left out");
    }
    if (remedy instanceof Remedy.Move move) {
      int count = move.flows().size();
      return Sentence.of(
          "fits if " + count + (count == 1 ? " kept flow moves (" : " kept flows move ("),
          flows(move.flows()),
          ")");
    }
    return remedy instanceof Remedy.Rate rate
        ? Sentence.of(
            "fits if ",
            Sentence.list(Sentence.Kind.LINK, List.of(rate.cable())),
            " runs at " + rate.rate())
        : Sentence.of(remedy.text());
  }

  public Sentence flows(List<Integer> flows) {
    return Sentence.list(
        Sentence.Kind.FLOW,
        flows.stream().map(flow -> problem.allFlows().get(flow).name()).toList());
  }

  Sentence links(List<Integer> links) {
    return Sentence.list(Sentence.Kind.LINK, links.stream().map(problem::linkName).toList());
  }

  /**
   * A deadline in slots after the release, as the spec would have to write it. Where the period is
   * not whole slots, a packet may lose up to a slot to rounding.
   */
  public String deadline(Flow flow, int slots) {
    return flow.packetsPerPeriod() > 1
        ? problem.time(slots + 1L)
        : problem.time(slots, flow.releaseDelayNanos());
  }

  /** As the language writes it. */
  public static String rate(long bitsPerSecond) {
    boolean giga = bitsPerSecond >= 1_000_000_000;
    return BigDecimal.valueOf(bitsPerSecond, giga ? 9 : 6).stripTrailingZeros().toPlainString()
        + (giga ? " Gbps" : " Mbps");
  }

  /** The limits that are higher than a node's own, as the spec would write them. */
  public String devices(Map<Integer, DeviceLimits> needs) {
    return needs.entrySet().stream()
        .map(need -> device(need.getKey(), need.getValue()))
        .collect(Collectors.joining(" and "));
  }

  private String device(int node, DeviceLimits more) {
    DeviceLimits now = problem.nodes().get(node).limits();
    return "'device "
        + problem.nodeName(node)
        + (more.queues() > now.queues() ? " queues " + more.queues() : "")
        + (more.gateEntries() > now.gateEntries() ? " gates " + more.gateEntries() : "")
        + (more.bufferBytes() > now.bufferBytes() ? " buffer " + more.bufferBytes() + " B" : "")
        + "'";
  }
}
