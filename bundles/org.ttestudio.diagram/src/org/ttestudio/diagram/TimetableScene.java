package org.ttestudio.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;

/** Picks the rows and the slots of a timetable that suit a flow or a link, and draws them. */
final class TimetableScene {
  private static final int MOST_ROWS = 16;
  private static final int FEWEST_SLOTS = 12;
  private static final int MOST_SLOTS = 2000;
  private static final int FRAMES_ON_A_PAGE = 6;
  private static final int WIDEST_SLOT = 70;
  private static final int LETTER_WIDTH = 8;

  private final ScheduledSpec scheduled;
  private final Problem problem;
  private final Subject subject;

  /** The slots that a page shows. */
  private record Stretch(long first, long slots, long pages) {}

  TimetableScene(ScheduledSpec scheduled, Subject subject) {
    this.scheduled = scheduled;
    this.subject = subject;
    problem = scheduled.problem();
  }

  Scene page(int page, int width) {
    if (!scheduled.speaksOfSlots()) {
      return Scene.without("No flow is scheduled, so there is no timetable.");
    }
    List<Integer> links = rows();
    if (links.isEmpty()) {
      return Scene.without("The network has no links.");
    }
    Stretch stretch =
        subject
            .plan()
            .map(plan -> ofPacket(subject.flow(), plan, page))
            .orElseGet(() -> ofLinks(links, page));
    int slots = (int) Math.min(stretch.slots(), problem.hypercycle());
    int first =
        slots == problem.hypercycle() ? 0 : Math.floorMod(stretch.first(), problem.hypercycle());
    int names =
        links.stream().mapToInt(link -> problem.linkName(link).length()).max().orElseThrow();
    int slotWidth =
        Math.max(1, Math.min(WIDEST_SLOT, (width - LETTER_WIDTH * (names + 6)) / slots));
    String title =
        "Timetable of "
            + shown()
            + ", from "
            + problem.time(first)
            + " to "
            + problem.time((long) first + slots);
    Timetable timetable = new Timetable(scheduled, first, slots, links::contains);
    boolean admitted = subject.plan().isPresent();
    List<Scene.Key> copies =
        subject.plan().filter(plan -> plan.copies() > 1).stream()
            .flatMap(plan -> links.stream())
            .flatMap(link -> timetable.bars(link).stream())
            .filter(bar -> bar.owner().flow() == subject.flow())
            .map(bar -> new Scene.Key(bar.colour(), bar.label()))
            .distinct()
            .sorted(Comparator.comparing(Scene.Key::meaning))
            .toList();
    return new Scene(
        title,
        "",
        new SceneMarks(problem, timetable.picture(title, links, slotWidth))
            .all(
                List.of(),
                owner -> admitted && owner.flow() >= 0 && owner.flow() != subject.flow()),
        copies,
        slots == problem.hypercycle() ? 1 : (int) stretch.pages());
  }

  private List<Integer> rows() {
    if (subject.link() >= 0) {
      return Focus.link(subject.name()).directions(problem);
    }
    List<Integer> own = subject.flow() >= 0 ? scheduled.facts(subject.flow()).links() : List.of();
    return (own.isEmpty() ? Arrays.stream(scheduled.linksByLoad()).boxed() : own.stream())
        .limit(MOST_ROWS)
        .toList();
  }

  /**
   * A page for each packet, from just before its first frame is sent until its last has arrived.
   */
  private Stretch ofPacket(int index, FlowPlan plan, int page) {
    Flow flow = problem.flows().get(index);
    long packets = flow.packetsIn(problem.hypercycle());
    int packet = (int) Math.min(page, packets - 1);
    int frames = plan.fragments() * plan.copies();
    long start = Long.MAX_VALUE;
    long end = 0;
    for (int frame = packet % plan.packets() * frames;
        frame < (packet % plan.packets() + 1) * frames;
        frame++) {
      List<Integer> route = plan.routes().get(plan.route(frame));
      for (int hop = 0; hop < route.size(); hop++) {
        start = Math.min(start, plan.slot(frame, hop));
        end =
            Math.max(
                end,
                (long) plan.slot(frame, hop) + scheduled.measures().hold(index, route.get(hop)));
      }
    }
    long slots = Math.min(MOST_SLOTS, Math.max(FEWEST_SLOTS, (end - start) * 3 / 2));
    long before = Math.max(0, slots - (end - start)) / 2;
    return new Stretch(
        Math.max(0, plan.release(flow) + flow.releaseOf(packet) + start - before), slots, packets);
  }

  /** Pages that follow each other, each with room for a few of the longest frames. */
  private Stretch ofLinks(List<Integer> links, int page) {
    long longest = scheduled.longestHold(links.get(0));
    long slots = Math.min(MOST_SLOTS, Math.max(2 * FEWEST_SLOTS, FRAMES_ON_A_PAGE * longest));
    long pages = (problem.hypercycle() + slots - 1) / slots;
    return new Stretch(Math.min(page, pages - 1) * slots, slots, pages);
  }

  private String shown() {
    if (subject.flow() >= 0 && scheduled.schedule().unscheduledPlan(subject.flow()).isPresent()) {
      return "the scheduled frames that " + subject.name() + " may wait for";
    }
    return subject.name().isEmpty() ? "the busiest links" : subject.name();
  }
}
