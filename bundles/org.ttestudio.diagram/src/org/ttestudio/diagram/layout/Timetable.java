package org.ttestudio.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.Picture.Form;
import org.ttestudio.diagram.layout.Picture.Owner;
import org.ttestudio.diagram.layout.Picture.Shape;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.schedule.FlowPlan;

/** Which frame holds which slot, for a stretch of the hypercycle. */
public final class Timetable {
  private static final int ROW = 30;
  private static final int BAR = 22;
  private static final int TICK_SPACING = 90;

  private final ScheduledSpec scheduled;
  private final Problem problem;
  private final int first;
  private final int slots;
  private final Map<Integer, List<Shape>> bars = new HashMap<>();

  /** The stretch may wrap around. Only the wanted links are worked out. */
  public Timetable(ScheduledSpec scheduled, int first, int slots, IntPredicate wanted) {
    this.scheduled = scheduled;
    this.first = first;
    this.slots = slots;
    problem = scheduled.problem();
    for (Reservation reserved : problem.reservations()) {
      for (int at = Math.floorMod(reserved.slot() - first, reserved.cycle());
          at < slots && wanted.test(reserved.link());
          at += reserved.cycle()) {
        add(reserved.link(), at, 1, "reserved", 0xD0D4D8, Owner.NONE, "reserved");
      }
    }
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (scheduled.schedule().outcomes().get(flow) instanceof FlowPlan plan
          && plan.routes().stream().flatMap(List::stream).anyMatch(wanted::test)) {
        addFlow(flow, plan, wanted);
      }
    }
  }

  private void addFlow(int index, FlowPlan plan, IntPredicate wanted) {
    Flow flow = problem.flows().get(index);
    int packets = (int) flow.packetsIn(problem.hypercycle());
    // Only packets that are under way at some time in the stretch.
    long from =
        (long) flow.packetsPerPeriod()
            * Math.floorDiv(
                first - plan.release(flow) % problem.hypercycle() - plan.delivery(), flow.period());
    for (int step = 0;
        step
            < Math.min(
                packets,
                (((long) slots + plan.delivery()) / flow.period() + 2) * flow.packetsPerPeriod());
        step++) {
      for (int frame = 0; frame < plan.fragments() * plan.copies(); frame++) {
        Journey journey =
            new Journey(
                scheduled,
                index,
                Math.floorMod(from + step, packets),
                plan.fragment(frame),
                plan.copy(frame));
        int colour =
            journey.hasCopies()
                ? Palette.shade(Palette.distinct(index), journey.copy())
                : Palette.tint(Palette.distinct(index));
        IntStream.range(0, journey.route().size())
            .filter(hop -> wanted.test(journey.route().get(hop)))
            .forEach(
                hop -> {
                  int link = journey.route().get(hop);
                  long at = Math.floorMod(journey.start(hop) - first, problem.hypercycle());
                  for (long start : new long[] {at, at - problem.hypercycle()}) {
                    add(
                        link,
                        start,
                        scheduled.measures().hold(index, link),
                        flow.name() + journey.copySuffix(),
                        colour,
                        journey.owner(),
                        "#" + journey.packet());
                  }
                });
      }
    }
  }

  private void add(
      int link, long start, int hold, String label, int colour, Owner owner, String description) {
    long from = Math.max(0, start);
    long to = Math.min(slots, start + hold);
    if (from < to) {
      bars.computeIfAbsent(link, unused -> new ArrayList<>())
          .add(
              new Shape(
                  Form.BOX,
                  (double) from,
                  0,
                  (double) (to - from),
                  BAR,
                  label,
                  colour,
                  owner,
                  description));
    }
  }

  /**
   * The link's bars, with x and width in slots from the stretch's start, for whoever zooms them.
   */
  public List<Shape> bars(int link) {
    return bars.getOrDefault(link, List.of());
  }

  /** The links' rows at a fixed zoom. A label that does not fit is cut short. */
  public Picture picture(String title, List<Integer> links, int slotWidth) {
    Picture picture = new Picture(Picture.Kind.TIMETABLE, title);
    int left =
        10 + links.stream().map(problem::linkName).mapToInt(Picture::widthOf).max().orElse(50);
    picture.caption(left / 2.0, 16, "slot");
    for (int at = 0; at < slots; at += slotWidth >= 40 ? 1 : TICK_SPACING / slotWidth + 1) {
      picture.caption(
          left + (at + 0.5) * slotWidth, 16, String.valueOf((first + at) % problem.hypercycle()));
    }
    for (int row = 0; row < links.size(); row++) {
      double top = 34 + (double) row * ROW;
      picture.caption(left / 2.0, top + BAR / 2.0, problem.linkName(links.get(row)));
      for (Shape bar : bars(links.get(row))) {
        int room = (int) (bar.width() * slotWidth - 4) / 7;
        picture.add(
            new Shape(
                Form.BOX,
                left + bar.x() * slotWidth,
                top,
                bar.width() * slotWidth,
                BAR,
                fitted(bar.label(), room),
                bar.colour(),
                bar.owner(),
                bar.label() + " " + bar.description()));
      }
    }
    return picture;
  }

  /** What follows a comma, which is the copy, is the first to go. */
  private static String fitted(String label, int room) {
    if (label.length() <= room) {
      return label;
    }
    int comma = label.indexOf(',');
    if (comma >= 0) {
      return fitted(label.substring(0, comma), room);
    }
    return room < 4 ? "" : "\u2026" + label.substring(label.length() - room + 1);
  }
}
