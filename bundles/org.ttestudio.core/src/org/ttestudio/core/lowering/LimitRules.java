package org.ttestudio.core.lowering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Problem;

/** Refuses a problem that is past the engine's {@link Limits}, before any memory is spent on it. */
public final class LimitRules {
  private static final long MOST_COUNTED = Long.MAX_VALUE >> 24;

  private static final String FEWER_FRAGMENTS = "; lower its size, or raise the mtu";

  private LimitRules() {}

  /** Comes before the problem is built. */
  public static void checkLength(Hypercycle hypercycle, Reporter reporter) {
    if (hypercycle.isAbove(Limits.HYPERCYCLE)) {
      hypercycle.blame(
          "the hypercycle is " + hypercycle.describe() + aboveLimit(Limits.HYPERCYCLE),
          true,
          reporter);
    } else {
      hypercycle
          .denserThan(Limits.FRAMES)
          .ifPresent(
              period ->
                  reporter.error(
                      Span.ofValue(period),
                      "with a period of "
                          + Times.written(period)
                          + " the hypercycle holds more frames than the limit of "
                          + count(Limits.FRAMES)
                          + "; use a longer or a rounder period"));
    }
  }

  public static void checkSize(
      Problem problem, Hypercycle hypercycle, IntFunction<Span> flowSpan, Reporter reporter) {
    checkUnscheduled(problem, flowSpan, reporter);
    String start = "the hypercycle of " + hypercycle.describe();
    long linkSlots = (long) problem.hypercycle() * problem.links().size();
    if (linkSlots > Limits.LINK_SLOTS) {
      hypercycle.blame(
          start
              + " has "
              + count(linkSlots)
              + " slots on all links"
              + aboveLimit(Limits.LINK_SLOTS),
          true,
          reporter);
      return;
    }
    // Capped, so that the sum cannot overflow.
    long[] frames =
        problem.flows().stream()
            .mapToLong(
                flow ->
                    Math.min(
                            flow.packetsIn(problem.hypercycle()),
                            MOST_COUNTED / problem.fragments(flow) / flow.copies())
                        * problem.fragments(flow)
                        * flow.copies())
            .toArray();
    long total = Arrays.stream(frames).sum();
    if (total > Limits.FRAMES) {
      int most =
          IntStream.range(0, frames.length)
              .boxed()
              .max(Comparator.comparingLong(flow -> frames[flow]))
              .orElseThrow();
      Flow flow = problem.flows().get(most);
      boolean hasCopies = problem.flows().stream().anyMatch(each -> each.copies() > 1);
      String message =
          start
              + " holds "
              + count(total)
              + (hasCopies ? " frames with all copies" : " frames")
              + aboveLimit(Limits.FRAMES);
      if (problem.fragments(flow) >= flow.packetsIn(problem.hypercycle())) {
        reporter.error(
            flowSpan.apply(most), message + "; " + fragmentsOf(problem, flow) + FEWER_FRAGMENTS);
      } else {
        hypercycle.blame(message, false, reporter);
      }
    } else if (total * problem.nodes().size() > Limits.TRANSMISSIONS) {
      checkTransmissions(problem, hypercycle, reporter);
    }
  }

  /** They have no hypercycle, so the limit on frames holds for one packet. */
  private static void checkUnscheduled(
      Problem problem, IntFunction<Span> flowSpan, Reporter reporter) {
    for (int index = problem.flows().size(); index < problem.allFlows().size(); index++) {
      AnyFlow flow = problem.allFlows().get(index);
      if (problem.fragments(flow) > Limits.FRAMES) {
        reporter.error(
            flowSpan.apply(index),
            fragmentsOf(problem, flow) + aboveLimit(Limits.FRAMES) + FEWER_FRAGMENTS);
      }
    }
  }

  private static String fragmentsOf(Problem problem, AnyFlow flow) {
    return "each packet of "
        + flow.name()
        + " is cut into "
        + count(problem.fragments(flow))
        + " frames";
  }

  private static void checkTransmissions(
      Problem problem, Hypercycle hypercycle, Reporter reporter) {
    long transmissions =
        IntStream.range(0, problem.flows().size())
            .mapToLong(new Measures(problem)::leastTransmissions)
            .sum();
    if (transmissions > Limits.TRANSMISSIONS) {
      String message =
          "in the hypercycle of "
              + hypercycle.describe()
              + " frames cross links "
              + count(transmissions)
              + " times"
              + aboveLimit(Limits.TRANSMISSIONS);
      if (problem.hypercycle() == 1) {
        reporter.error(Span.START, message + "; split the network");
      } else {
        hypercycle.blame(message, false, reporter);
      }
    }
  }

  private static String aboveLimit(long limit) {
    return ", above the limit of " + count(limit);
  }

  private static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
