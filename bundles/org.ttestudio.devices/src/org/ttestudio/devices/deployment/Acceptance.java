package org.ttestudio.devices.deployment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * When a switch lets the frames of one train in, by its own clock. The window opens as the
 * neighbour's does, less the precision, and closes when the last frame must be ready to go on:
 * whole, or its header if it is cut through. In that time its queues are kept for it, so whatever
 * passes can harm no other flow. The windows of one stream and priority do not overlap.
 *
 * @param openNanos within the cycle, from time 0 of the schedule; the window may reach past the
 *     cycle's end
 * @param frames how many may pass in it
 * @param bytes the size of each, header to checksum
 */
public record Acceptance(
    String flow,
    String address,
    int vlan,
    int priority,
    long cycleNanos,
    long openNanos,
    long lengthNanos,
    int frames,
    int bytes) {
  static List<Acceptance> of(Deployment deployment, List<Hop> entering) {
    long precision = deployment.precisionNanos();

    List<Acceptance> windows = new ArrayList<>();
    for (List<Hop> train : Groups.by(entering, Train::of).values()) {
      Hop first = train.get(0);
      Hop last = train.get(train.size() - 1);
      long cycle = deployment.nanos(first.cycle());
      long open = deployment.nanos(first.start()) - precision;
      windows.add(
          new Acceptance(
              deployment.flow(first).name(),
              deployment.address(first),
              deployment.vlan(first),
              first.priority(),
              cycle,
              Math.floorMod(open, cycle),
              deployment.nanos(last.start()) + ready(deployment, last) - open,
              train.size(),
              deployment.bytes(first)));
    }
    return apart(windows);
  }

  /**
   * The nanoseconds after its start by which the switch must have a frame, for it to be in time on
   * all exits.
   */
  private static long ready(Deployment deployment, Hop hop) {
    FlowPlan plan = deployment.plan(hop.flow());
    List<Link> links = deployment.problem().links();
    Link link = links.get(hop.link());
    List<Integer> exits =
        plan.routes().get(plan.route(hop.frame() % plan.frames())).stream()
            .filter(next -> links.get(next).from() == link.to())
            .toList();
    long soonest =
        deployment.nanos(
            exits.stream()
                .mapToInt(next -> deployment.measures().turn(hop.flow(), hop.link(), next))
                .min()
                .orElse(hop.transit()));
    int header = deployment.problem().nodes().get(link.to()).cutThroughBytes();
    long cut =
        exits.stream()
            .filter(next -> links.get(next).bitsPerSecond() == link.bitsPerSecond())
            .count();
    if (header == 0 || cut == 0 || cut == exits.size()) {
      return soonest;
    }
    // It is let in by its header, and an exit of another rate needs the rest of it too.
    long rest =
        Math.max(
            0,
            deployment.flow(hop).size() == 0
                ? (long) deployment.wireNanos(hop.flow(), hop.link())
                    - (long) Math.ceil(8e9 * header / link.bitsPerSecond())
                : Wire.nanos(Wire.bits(deployment.bytes(hop)) - 8L * header, link));
    return Math.min(soonest, deployment.nanos(hop.transit()) - rest);
  }

  /**
   * Where a flow ends in the switch, no queue keeps its windows apart; those that touch become one,
   * or a frame on the edge could push the next out of its window.
   */
  private static List<Acceptance> apart(List<Acceptance> windows) {
    List<Acceptance> all = new ArrayList<>();
    for (List<Acceptance> own : Groups.by(windows, TaggedStream::of).values()) {
      Deque<Acceptance> merged = new ArrayDeque<>();
      own.stream()
          .sorted(Comparator.comparingLong(Acceptance::openNanos))
          .forEachOrdered(
              window ->
                  merged.add(
                      !merged.isEmpty() && merged.getLast().closeNanos() >= window.openNanos
                          ? merged.removeLast().with(window, 0)
                          : window));
      while (merged.size() > 1
          && merged.getLast().closeNanos()
              >= merged.getFirst().openNanos + merged.getFirst().cycleNanos) {
        Acceptance wrapped = merged.removeFirst();
        merged.add(merged.removeLast().with(wrapped, wrapped.cycleNanos));
      }
      merged.forEach(window -> all.add(window.until(window.closeNanos(), window.frames)));
    }
    return List.copyOf(all);
  }

  public long closeNanos() {
    return openNanos + lengthNanos;
  }

  private Acceptance with(Acceptance later, long lap) {
    return until(Math.max(closeNanos(), later.closeNanos() + lap), frames + later.frames);
  }

  private Acceptance until(long close, int count) {
    return new Acceptance(
        flow,
        address,
        vlan,
        priority,
        cycleNanos,
        openNanos,
        Math.min(cycleNanos, close - openNanos),
        count,
        bytes);
  }
}
