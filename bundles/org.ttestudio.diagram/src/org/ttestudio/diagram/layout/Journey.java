package org.ttestudio.diagram.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;

/** One copy of one frame of one packet, with its times in slots from time 0. */
record Journey(ScheduledSpec scheduled, int flow, int packet, int fragment, int copy) {
  /** The flow's frames, in order, for that many packets. */
  static Stream<Journey> of(ScheduledSpec scheduled, int flow, int packets) {
    FlowPlan plan = scheduled.plan(flow);
    return IntStream.range(0, packets * plan.fragments() * plan.copies())
        .mapToObj(
            frame ->
                new Journey(
                    scheduled, flow, plan.packet(frame), plan.fragment(frame), plan.copy(frame)));
  }

  boolean hasCopies() {
    return plan().copies() > 1;
  }

  boolean isCopyOf(Journey other) {
    return flow == other.flow && packet == other.packet && fragment == other.fragment;
  }

  Flow spec() {
    return scheduled.problem().flows().get(flow);
  }

  FlowPlan plan() {
    return scheduled.plan(flow);
  }

  private int frame() {
    return (packet % plan().packets() * plan().fragments() + fragment) * plan().copies() + copy;
  }

  List<Integer> route() {
    return plan().routes().get(plan().route(frame()));
  }

  Picture.Owner owner() {
    return new Picture.Owner(flow, packet, plan().route(frame()));
  }

  /** For what happens to all copies at once, and so belongs to no one route. */
  Picture.Owner sharedOwner() {
    return hasCopies() ? new Picture.Owner(flow, packet, -1) : owner();
  }

  long release() {
    return plan().release(spec()) % scheduled.problem().hypercycle() + spec().releaseOf(packet);
  }

  long start(int hop) {
    return release() + plan().slot(frame(), hop);
  }

  /**
   * When the frame is at the link's end: whole, or at a switch that cuts through, enough of it to
   * go on.
   */
  long arrival(int hop) {
    Problem problem = scheduled.problem();
    int link = route().get(hop);
    int head = problem.links().get(link).to();
    int transit = scheduled.measures().transit(flow, link);
    return start(hop)
        + route().stream()
            .filter(next -> problem.links().get(next).from() == head)
            .mapToInt(next -> scheduled.measures().turn(flow, link, next))
            .min()
            .orElse(transit);
  }

  /** When all of the frame is at the link's end. */
  long wholeArrival(int hop) {
    return start(hop) + scheduled.measures().transit(flow, route().get(hop));
  }

  long delivery() {
    return release() + plan().delivery();
  }

  long due() {
    return release() + spec().deadline();
  }

  /** Every time at which something happens to the frame. */
  LongStream events() {
    return LongStream.concat(
        LongStream.of(release(), delivery(), due()),
        IntStream.range(0, route().size())
            .boxed()
            .flatMapToLong(hop -> LongStream.of(start(hop), arrival(hop))));
  }

  String name() {
    return sharedName() + copySuffix();
  }

  /** Empty for a flow that is sent once. */
  String copySuffix() {
    return hasCopies() ? ", " + Phrases.copy(copy) : "";
  }

  /** The same for all copies. */
  String sharedName() {
    return spec().name()
        + ", packet "
        + packet
        + (plan().fragments() > 1 ? ", fragment " + fragment : "");
  }
}
