package org.ttestudio.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.Scene.Mark;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Picture.Arrow;
import org.ttestudio.diagram.layout.Picture.Owner;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

/** The three diagrams of a schedule, for any flow or link. Laying the topology out is done once. */
public final class Scenes {
  private static final int CHOSEN = 0x0072B2;
  private static final int FAILED = 0xD0202E;

  private static final int MOST_PAGES = 50;
  private static final int MOST_KEYS = 6;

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
    Subject subject = Subject.of(scheduled, focus);
    return switch (kind) {
      case TOPOLOGY -> topology(subject);
      case PATHS -> paths(subject, page);
      case TIMETABLE -> new TimetableScene(scheduled, subject).page(page, width);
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
    } else if (subject.flow() >= 0 && scheduled.schedule().isAdmitted(subject.flow())) {
      if (vlans == null) {
        vlans = scheduled.vlans();
      }
      over.addAll(
          TopologyPicture.routes(
              topology,
              scheduled.facts(subject.flow()),
              vlans.getOrDefault(subject.flow(), List.of())));
      scheduled
          .delays(subject.flow())
          .ifPresent(delays -> legend.add(new Scene.Key(-1, delays.headline())));
    } else if (subject.flow() >= 0) {
      AnyFlow flow = scheduled.facts(subject.flow()).flow();
      Stream.concat(Stream.of(flow.source()), flow.destinations().stream())
          .forEach(node -> rings.add(drawing.ring(node, CHOSEN)));
      legend.add(new Scene.Key(CHOSEN, "the ends of " + flow.name() + ", which is rejected"));
      over.addAll(
          TopologyPicture.bottleneck(
              problem,
              subject.flow(),
              scheduled.schedule().rejection(subject.flow()).orElseThrow()));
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
    String words = problem.linkName(index) + ": " + scheduled.loadText(index) + " taken";
    return new Arrow(
        Picture.Stroke.COMMUNICATION, link.from(), link.to(), 4, "", CHOSEN, Owner.NONE, words);
  }

  private Scene paths(Subject subject, int page) {
    if (subject.name().isEmpty()) {
      return Scene.without("Put the caret on a flow or a link that has been scheduled.");
    }
    if (subject.flow() >= 0 && subject.plan().isEmpty()) {
      Scene instead = topology(subject);
      return new Scene(
          (scheduled.schedule().isAdmitted(subject.flow())
                  ? "An unscheduled flow has a route, and no slots. "
                  : "A rejected flow has no paths. ")
              + instead.title(),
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
      return Scene.without(
          (scheduled.hasUnscheduled() ? "No scheduled frame crosses " : "No frame crosses ")
              + subject.name()
              + ".");
    }
    Picture picture = pages.get(Math.min(page, pages.size() - 1));
    return new Scene(
        picture.title(),
        "",
        new SceneMarks(problem, picture).all(List.of(), owner -> false),
        List.of(),
        pages.size());
  }
}
