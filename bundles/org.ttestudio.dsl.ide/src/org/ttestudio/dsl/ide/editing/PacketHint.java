package org.ttestudio.dsl.ide.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.dsl.diagnostics.Listing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;

/** What a hover says about an admitted flow's packets: when they are released, and which differ. */
final class PacketHint {
  private static final int MOST_LISTED = 6;

  private PacketHint() {}

  static List<String> lines(Problem problem, Flow flow, FlowPlan plan) {
    List<String> lines = new ArrayList<>();
    Phrases.chosenRelease(problem, flow, plan)
        .ifPresent(
            release ->
                lines.add(
                    "released at "
                        + release
                        + ", chosen from "
                        + problem.time(flow.release())
                        + " to "
                        + problem.time(flow.latestRelease())));
    if (flow.packetsPerPeriod() > 1) {
      lines.add(
          "releases in slots "
              + listed(
                  LongStream.range(0, flow.packetsPerPeriod())
                      .map(packet -> plan.release(flow) + flow.releaseOf(packet)),
                  flow.packetsPerPeriod())
              + ", and again every "
              + problem.time(flow.period()));
    }
    if (plan.packets() > 1) {
      long[] others =
          IntStream.range(1, plan.packets())
              .filter(packet -> differs(plan, packet))
              .asLongStream()
              .toArray();
      lines.add(
          others.length == 0
              ? "all packets take the same route and slots after their release"
              : (others.length == 1
                      ? "packet " + others[0] + " differs"
                      : "packets " + listed(Arrays.stream(others), others.length) + " differ")
                  + " from packet 0 in route or slots");
    }
    return lines;
  }

  private static boolean differs(FlowPlan plan, int packet) {
    int framesOfPacket = plan.fragments() * plan.copies();
    for (int first = 0; first < framesOfPacket; first++) {
      int frame = packet * framesOfPacket + first;
      if (plan.route(frame) != plan.route(first)) {
        return true;
      }
      for (int hop = 0; hop < plan.hops(frame); hop++) {
        if (plan.slot(frame, hop) != plan.slot(first, hop)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String listed(LongStream numbers, int count) {
    return Listing.some(numbers.mapToObj(String::valueOf), count, MOST_LISTED);
  }
}
