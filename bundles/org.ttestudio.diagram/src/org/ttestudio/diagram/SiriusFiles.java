package org.ttestudio.diagram;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.FileSet;

/** Writes the model and the laid-out diagrams that Sirius opens. */
public final class SiriusFiles {
  public static final String AIRD = "schedule.aird";
  public static final String MODEL = "schedule.xmi";

  private static final String PATHS_TAB = "Paths";

  /** In the title of a link's schedule-paths, which show one direction at a time. */
  private static final Pattern DIRECTION = Pattern.compile("\\S+ -> [^\\s,]+");

  private static final String TIMETABLE_TITLE = "Link timetable of ";

  /** Of the topology, where it is the only diagram. */
  private static final String ONLY_TITLE = "Topology with ";

  /**
   * Each set of diagrams has one of these titles, which in the model names the flow or the link.
   */
  private static final Pattern FOCUS =
      Pattern.compile(
          "title=\"(?:"
              + TIMETABLE_TITLE
              + "|"
              + ONLY_TITLE
              + ")([^\\s\"]+)(?: -(?:-|>|&gt;) ([^\\s\"]+))?");

  private static final int MOST_PAGES = 4;
  private static final int MOST_LINKS = 16;
  private static final int FRAMES_OF_A_LINK = 12;
  private static final int TIMETABLE_WIDTH = 1100;

  /** Sirius draws no node narrower than this. */
  private static final int NARROWEST_SLOT = 10;

  private static final int WIDEST_SLOT = 70;

  private SiriusFiles() {}

  /** The same with the network's name in the tabs. */
  public static void write(ScheduledSpec scheduled, Focus focus, Path folder) throws FileProblem {
    write(scheduled, focus, scheduled.problem().name(), folder);
  }

  /**
   * If the user has arranged the topology that is in the folder, its nodes keep their places.
   *
   * @param focus must have no {@link Focus#objection}
   * @param specName tells these tabs from those of other specs
   */
  public static void write(ScheduledSpec scheduled, Focus focus, String specName, Path folder)
      throws FileProblem {
    Map<String, Rectangle2D> places = new HashMap<>(Arrangement.read(folder.resolve(AIRD)));
    places
        .keySet()
        .retainAll(
            scheduled.problem().nodes().stream()
                .map(node -> node.name())
                .collect(Collectors.toSet()));
    List<Picture> pictures = pictures(scheduled, focus, places);
    List<String> tabs = tabs(pictures, focus.title(scheduled.problem()), specName);
    FileSet.replace(
        folder,
        new FileSet.Kind(".tte-swapping-diagrams", Set.of(MODEL, AIRD)::contains),
        files -> {
          files.add(MODEL, out -> ScheduleModel.write(scheduled, pictures, out));
          files.add(AIRD, out -> out.write(Aird.of(pictures, tabs, !places.isEmpty())));
        });
  }

  /** What the diagrams in a folder are about; empty if there are none. */
  public static Optional<Focus> focusOf(Path folder) {
    try {
      Matcher title = FOCUS.matcher(Files.readString(folder.resolve(MODEL)));
      if (!title.find()) {
        return Optional.empty();
      }
      return Optional.of(
          title.group(2) == null
              ? Focus.flow(title.group(1))
              : Focus.link(title.group(1) + "->" + title.group(2)));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /** Whether the tab of that name has schedule-paths. */
  public static boolean showsPaths(String tab) {
    return tab.startsWith(PATHS_TAB);
  }

  /** What differs comes first, since a narrow tab shows only the start of its name. */
  private static List<String> tabs(List<Picture> pictures, String subject, String specName) {
    long pages =
        pictures.stream().filter(picture -> picture.kind() == Picture.Kind.SCHEDULE_PATHS).count();
    List<String> tabs = new ArrayList<>();
    int page = 0;
    for (Picture picture : pictures) {
      String kind =
          switch (picture.kind()) {
            case TOPOLOGY -> "Topology";
            case TIMETABLE -> "Timetable";
            case SCHEDULE_PATHS -> pages == 1 ? PATHS_TAB : PATHS_TAB + " " + ++page;
          };
      Matcher direction = DIRECTION.matcher(picture.title());
      tabs.add(
          kind + ": " + (direction.find() ? direction.group() : subject) + " (" + specName + ")");
    }
    return tabs;
  }

  static List<Picture> pictures(ScheduledSpec scheduled, Focus focus) {
    return pictures(scheduled, focus, Map.of());
  }

  /** The schedule-paths come last, so that they open on top. */
  private static List<Picture> pictures(
      ScheduledSpec scheduled, Focus focus, Map<String, Rectangle2D> places) {
    Problem problem = scheduled.problem();
    Picture topology = TopologyPicture.of(scheduled, places);
    if (!focus.hasPaths(scheduled)) {
      return List.of(unscheduled(scheduled, focus, topology));
    }
    List<Picture> pictures = new ArrayList<>();
    if (focus.isLink()) {
      List<Integer> links = focus.directions(problem);
      pictures.add(TopologyPicture.withDirections(topology, scheduled, links));
      pictures.add(
          timetable(
              scheduled,
              focus,
              links,
              firstFrame(scheduled, links),
              (long) FRAMES_OF_A_LINK
                  * links.stream().mapToInt(scheduled::longestHold).max().orElseThrow()));
      for (int link : links) {
        PathPages.ofLink(scheduled, link, MOST_PAGES / links.size())
            .forEach(page -> pictures.add(page.withHeading()));
      }
    } else {
      int flow = focus.indexIn(problem);
      FlowPlan plan = scheduled.plan(flow);
      List<Integer> vlans = scheduled.vlans().getOrDefault(flow, List.of());
      List<Integer> links = scheduled.linksOf(flow).stream().limit(MOST_LINKS).toList();
      long start =
          (long) plan.release(problem.flows().get(flow))
              + IntStream.range(0, plan.copies())
                  .map(copy -> plan.slot(copy, 0))
                  .min()
                  .orElseThrow();
      pictures.add(
          TopologyPicture.withCablesReplaced(
              topology, TopologyPicture.routes(topology, scheduled.facts(flow), vlans)));
      pictures.add(
          timetable(
              scheduled,
              focus,
              links,
              start,
              (long) plan.release(problem.flows().get(flow)) + plan.delivery() - start));
      PathPages.ofFlow(scheduled, flow, MOST_PAGES)
          .forEach(page -> pictures.add(page.withHeading()));
    }
    return pictures;
  }

  /**
   * An unscheduled flow's routes with its bound, or the loads of a link that only such flows cross.
   */
  private static Picture unscheduled(ScheduledSpec scheduled, Focus focus, Picture topology) {
    Picture picture;
    if (focus.isLink()) {
      picture =
          TopologyPicture.withDirections(
              topology, scheduled, focus.directions(scheduled.problem()));
    } else {
      int flow = focus.indexIn(scheduled.problem());
      picture =
          TopologyPicture.withCablesReplaced(
              TopologyPicture.withLegend(
                  topology,
                  List.of(scheduled.delays(flow).orElseThrow().headline()),
                  "no schedule-paths for the unscheduled flow "),
              TopologyPicture.routes(
                  topology,
                  scheduled.facts(flow),
                  scheduled.vlans().getOrDefault(flow, List.of())));
    }
    return new Picture(
        picture.kind(),
        ONLY_TITLE + focus.title(scheduled.problem()),
        picture.shapes(),
        picture.arrows());
  }

  /** A short hypercycle is shown whole, and of a long one about the wanted slots from the start. */
  private static Picture timetable(
      ScheduledSpec scheduled, Focus focus, List<Integer> links, long start, long wanted) {
    int hypercycle = scheduled.problem().hypercycle();
    int most = TIMETABLE_WIDTH / NARROWEST_SLOT;
    int slots =
        hypercycle <= most
            ? hypercycle
            : (int) Math.min(most, Math.max(TIMETABLE_WIDTH / WIDEST_SLOT, wanted));
    int first = slots == hypercycle ? 0 : (int) (start % hypercycle);
    String title =
        TIMETABLE_TITLE
            + focus.title(scheduled.problem())
            + (slots == hypercycle ? "" : " (" + slots + " of " + hypercycle + " slots)");
    return new Timetable(scheduled, first, slots, links::contains)
        .picture(title, links, Math.min(WIDEST_SLOT, TIMETABLE_WIDTH / slots))
        .withHeading();
  }

  /** The earliest slot in which some flow's pattern takes one of the links. */
  private static long firstFrame(ScheduledSpec scheduled, List<Integer> links) {
    Problem problem = scheduled.problem();
    long first = problem.hypercycle();
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      for (int link : links) {
        if (scheduled.crosses(flow, link)) {
          Flow spec = problem.flows().get(flow);
          FlowPlan plan = scheduled.plan(flow);
          int frame =
              IntStream.range(0, plan.frames())
                  .filter(each -> plan.routes().get(plan.route(each)).contains(link))
                  .findFirst()
                  .orElseThrow();
          int hop = plan.routes().get(plan.route(frame)).indexOf(link);
          long start =
              plan.release(spec) + spec.releaseOf(plan.packet(frame)) + plan.slot(frame, hop);
          first = Math.min(first, start % problem.hypercycle());
        }
      }
    }
    return first;
  }
}
