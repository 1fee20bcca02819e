package org.ttestudio.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.diagram.Scene.Mark;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Picture.Arrow;
import org.ttestudio.diagram.layout.Picture.Owner;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;

/** The three diagrams of a schedule, for any flow or link. Laying the topology out is done once. */
public final class Scenes {
  private static final int CHOSEN = 0x0072B2;
  private static final int FAILED = 0xD0202E;

  private static final int MOST_PAGES = 50;
  private static final int MOST_ROWS = 16;
  private static final int MOST_KEYS = 6;
  private static final int FEWEST_SLOTS = 12;
  private static final int MOST_SLOTS = 2000;
  private static final int FRAMES_ON_A_PAGE = 6;
  private static final int WIDEST_SLOT = 70;
  private static final int LETTER_WIDTH = 8;

  private final ScheduledSpec scheduled;
  private final Problem problem;
  private @Nullable Picture topology;
  private @Nullable Map<Integer, List<Integer>> vlans;

  /** A diagram, by the name that people know it by. */
  public enum Kind {
    TOPOLOGY("Topology"),
    PATHS("Schedule-paths"),
    TIMETABLE("Timetable");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** A flow or a link of the problem; -1 for what it is not. */
  private record Subject(int flow, int link, String name) {}

  /** The slots that a page of the timetable shows. */
  private record Stretch(long first, long slots, long pages) {}

  public Scenes(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
  }

  public ScheduledSpec scheduled() {
    return scheduled;
  }

  /**
   * A focus that the schedule lacks counts as none, and a page past the last as the last. The
   * timetable is made about as wide as asked.
   */
  public synchronized Scene of(Kind kind, Optional<Focus> focus, int page, int width) {
    int index = focus.map(chosen -> chosen.choices(problem).indexOf(chosen.name())).orElse(-1);
    boolean isLink = focus.filter(Focus::isLink).isPresent();
    Subject subject =
        new Subject(
            isLink ? -1 : index, isLink ? index : -1, index < 0 ? "" : focus.orElseThrow().name());
    return switch (kind) {
      case TOPOLOGY -> topology(subject);
      case PATHS -> paths(subject, page);
      case TIMETABLE -> timetable(subject, page, width);
    };
  }

  private Scene topology(Subject subject) {
    if (topology == null) {
      topology = TopologyPicture.of(scheduled);
    }
    SceneMarks drawing = new SceneMarks(problem, topology);
    List<Arrow> over = new ArrayList<>();
    List<Mark> rings = new ArrayList<>();
    List<Scene.Key> legend = new ArrayList<>();
    problem.failed().ifPresent(part -> over.addAll(failed(part)));
    if (subject.link() >= 0) {
      over.add(arrow(subject.link()));
    } else if (plan(subject).isPresent()) {
      if (vlans == null) {
        vlans = scheduled.vlans();
      }
      over.addAll(
          TopologyPicture.routes(
              topology,
              problem,
              subject.flow(),
              plan(subject).orElseThrow(),
              vlans.getOrDefault(subject.flow(), List.of())));
    } else if (subject.flow() >= 0) {
      Flow flow = problem.flows().get(subject.flow());
      Stream.concat(Stream.of(flow.source()), flow.destinations().stream())
          .forEach(node -> rings.add(drawing.ring(node, CHOSEN)));
      legend.add(new Scene.Key(CHOSEN, "the ends of " + flow.name() + ", which is rejected"));
      over.addAll(
          TopologyPicture.bottleneck(
              problem,
              subject.flow(),
              (Rejection) scheduled.schedule().outcomes().get(subject.flow())));
    }
    over.stream()
        .map(arrow -> new Scene.Key(arrow.colour(), arrow.description()))
        .distinct()
        .forEach(legend::add);
    List<Mark> marks = drawing.all(over, owner -> false);
    marks.addAll(rings);
    return new Scene(
        topology.title() + (subject.name().isEmpty() ? ", by load" : ", with " + subject.name()),
        "",
        marks,
        legend.size() <= MOST_KEYS
            ? legend
            : Stream.concat(
                    legend.stream().limit(MOST_KEYS - 1),
                    Stream.of(
                        new Scene.Key(
                            -1,
                            "and " + (legend.size() - MOST_KEYS + 1) + " more; point at an arrow")))
                .toList(),
        1);
  }

  /** One line for each cable, since the dashes of two would fill each other's gaps. */
  private List<Arrow> failed(Part part) {
    return problem.links().stream()
        .filter(part::carries)
        .map(
            link ->
                new Arrow(
                    Picture.Stroke.STORAGE,
                    Math.min(link.from(), link.to()),
                    Math.max(link.from(), link.to()),
                    4,
                    "",
                    FAILED,
                    Owner.NONE,
                    "failed: " + part.name(problem)))
        .distinct()
        .toList();
  }

  private Arrow arrow(int index) {
    Link link = problem.links().get(index);
    String words =
        problem.linkName(index) + ": " + Phrases.percent(scheduled.load(index)) + " taken";
    return new Arrow(
        Picture.Stroke.COMMUNICATION, link.from(), link.to(), 4, "", CHOSEN, Owner.NONE, words);
  }

  private Scene paths(Subject subject, int page) {
    if (subject.name().isEmpty()) {
      return Scene.without("Put the caret on a flow or a link that has been scheduled.");
    }
    if (subject.flow() >= 0 && plan(subject).isEmpty()) {
      Scene instead = topology(subject);
      return new Scene(
          "A rejected flow has no paths. " + instead.title(),
          "",
          instead.marks(),
          instead.legend(),
          1);
    }
    List<Picture> pages =
        subject.flow() >= 0
            ? PathPages.ofFlow(scheduled, subject.flow(), MOST_PAGES)
            : PathPages.ofLink(scheduled, subject.link(), MOST_PAGES);
    if (pages.isEmpty()) {
      return Scene.without("No frame crosses " + subject.name() + ".");
    }
    Picture picture = pages.get(Math.min(page, pages.size() - 1));
    return new Scene(
        picture.title(),
        "",
        new SceneMarks(problem, picture).all(List.of(), owner -> false),
        List.of(),
        pages.size());
  }

  private Scene timetable(Subject subject, int page, int width) {
    List<Integer> links = rows(subject);
    if (links.isEmpty()) {
      return Scene.without("The network has no links.");
    }
    Stretch stretch =
        plan(subject)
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
            + (subject.name().isEmpty() ? "the busiest links" : subject.name())
            + ", from "
            + problem.time(first)
            + " to "
            + problem.time((long) first + slots);
    Timetable timetable = new Timetable(scheduled, first, slots, links::contains);
    boolean admitted = plan(subject).isPresent();
    List<Scene.Key> copies =
        plan(subject).filter(plan -> plan.copies() > 1).stream()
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

  private List<Integer> rows(Subject subject) {
    if (subject.link() >= 0) {
      return Focus.link(subject.name()).directions(problem);
    }
    List<Integer> own =
        plan(subject)
            .map(plan -> plan.routes().stream().flatMap(List::stream).distinct().toList())
            .orElseGet(() -> bottleneck(subject));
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
    long longest =
        IntStream.range(0, problem.flows().size())
            .filter(flow -> scheduled.crosses(flow, links.get(0)))
            .map(flow -> scheduled.measures().hold(flow, links.get(0)))
            .max()
            .orElse(1);
    long slots = Math.min(MOST_SLOTS, Math.max(2 * FEWEST_SLOTS, FRAMES_ON_A_PAGE * longest));
    long pages = (problem.hypercycle() + slots - 1) / slots;
    return new Stretch(Math.min(page, pages - 1) * slots, slots, pages);
  }

  private Optional<FlowPlan> plan(Subject subject) {
    return subject.flow() >= 0
            && scheduled.schedule().outcomes().get(subject.flow()) instanceof FlowPlan plan
        ? Optional.of(plan)
        : Optional.empty();
  }

  private List<Integer> bottleneck(Subject subject) {
    return subject.flow() >= 0
            && scheduled.schedule().outcomes().get(subject.flow()) instanceof Rejection rejection
        ? rejection.bottleneck()
        : List.of();
  }
}
