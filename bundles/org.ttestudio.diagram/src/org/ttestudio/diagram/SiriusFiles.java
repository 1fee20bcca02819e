package org.ttestudio.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.FileSet;

/** Writes the model and the laid-out diagrams that Sirius opens. */
public final class SiriusFiles {
  public static final String AIRD = "schedule.aird";

  static final String MODEL = "schedule.xmi";

  private static final int MOST_PAGES = 4;
  private static final int MOST_LINKS = 16;
  private static final int TIMETABLE_WIDTH = 1100;

  /** Sirius draws no node narrower than this. */
  private static final int NARROWEST_SLOT = 10;

  private static final int WIDEST_SLOT = 70;

  private SiriusFiles() {}

  /** The focus must have no {@link Focus#objection}. */
  public static void write(ScheduledSpec scheduled, Focus focus, Path folder) throws FileProblem {
    List<Picture> pictures = pictures(scheduled, focus);
    FileSet.replace(
        folder,
        new FileSet.Kind(".tte-swapping-diagrams", Set.of(MODEL, AIRD)::contains),
        files -> {
          files.add(MODEL, out -> ScheduleModel.write(scheduled, pictures, out));
          files.add(AIRD, out -> out.write(Aird.of(pictures)));
        });
  }

  /** The schedule-paths come last, so that they open on top. */
  static List<Picture> pictures(ScheduledSpec scheduled, Focus focus) {
    Problem problem = scheduled.problem();
    int index = focus.choices(problem).indexOf(focus.name());
    Picture topology = TopologyPicture.of(scheduled);
    List<Integer> links = List.of(index);
    long start = 0;
    if (!focus.isLink()) {
      FlowPlan plan = scheduled.plan(index);
      topology
          .arrows()
          .addAll(
              TopologyPicture.routes(
                  topology,
                  problem,
                  index,
                  plan,
                  scheduled.vlans().getOrDefault(index, List.of())));
      links = plan.routes().stream().flatMap(List::stream).distinct().limit(MOST_LINKS).toList();
      start =
          (long) plan.release(problem.flows().get(index))
              + IntStream.range(0, plan.copies())
                  .map(copy -> plan.slot(copy, 0))
                  .min()
                  .orElseThrow();
    }
    int slots = Math.min(problem.hypercycle(), TIMETABLE_WIDTH / NARROWEST_SLOT);
    int first = slots == problem.hypercycle() ? 0 : (int) (start % problem.hypercycle());
    Picture timetable =
        new Timetable(scheduled, first, slots, links::contains)
            .picture(
                "Link timetable of " + focus.name(),
                links,
                Math.min(WIDEST_SLOT, TIMETABLE_WIDTH / slots));
    return Stream.concat(
            Stream.of(topology, timetable),
            (focus.isLink()
                    ? PathPages.ofLink(scheduled, index, MOST_PAGES)
                    : PathPages.ofFlow(scheduled, index, MOST_PAGES))
                .stream())
        .toList();
  }
}
