package org.ttestudio.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;

/** Deals frames onto pages of schedule-paths that stay readable. */
public final class PathPages {
  private static final int MOST_FRAMES_ON_A_PAGE = 6;
  private static final int CYCLIC_PACKETS_SHOWN = 3;

  private PathPages() {}

  /** The first pages of an admitted flow's pattern. */
  public static List<Picture> ofFlow(ScheduledSpec scheduled, int flow, int mostPages) {
    Flow spec = scheduled.problem().flows().get(flow);
    FlowPlan plan = scheduled.plan(flow);
    int inHypercycle = (int) spec.packetsIn(scheduled.problem().hypercycle());
    int packets =
        plan.packets() > 1
            ? plan.packets()
            : Math.min(
                inHypercycle,
                spec.period() * CYCLIC_PACKETS_SHOWN <= PathGrid.MOST_COLUMNS
                    ? CYCLIC_PACKETS_SHOWN
                    : 1);
    return pages(
        spec.name(),
        Journey.of(scheduled, flow, packets)
            .limit((long) mostPages * MOST_FRAMES_ON_A_PAGE)
            .toList(),
        (long) packets * plan.fragments() * plan.copies(),
        mostPages);
  }

  /** The first pages of the frames that cross a link, in the order of their release. */
  public static List<Picture> ofLink(ScheduledSpec scheduled, int link, int mostPages) {
    int most = mostPages * MOST_FRAMES_ON_A_PAGE;
    List<Journey> journeys =
        IntStream.range(0, scheduled.problem().flows().size())
            .filter(flow -> scheduled.crosses(flow, link))
            .boxed()
            .flatMap(
                flow ->
                    Journey.of(
                            scheduled,
                            flow,
                            (int)
                                scheduled
                                    .problem()
                                    .flows()
                                    .get(flow)
                                    .packetsIn(scheduled.problem().hypercycle()))
                        .filter(journey -> journey.route().contains(link))
                        .limit(most + 1L))
            .sorted(
                Comparator.comparingLong(journey -> journey.start(journey.route().indexOf(link))))
            .toList();
    return pages(
        scheduled.problem().linkName(link),
        journeys.stream().limit(most).toList(),
        journeys.size(),
        mostPages);
  }

  /** Copies that follow each other belong on one page, where their ways can be compared. */
  private static List<List<Journey>> byFrame(List<Journey> journeys) {
    List<List<Journey>> frames = new ArrayList<>();
    for (Journey journey : journeys) {
      if (frames.isEmpty() || !journey.isCopyOf(frames.get(frames.size() - 1).get(0))) {
        frames.add(new ArrayList<>());
      }
      frames.get(frames.size() - 1).add(journey);
    }
    return frames;
  }

  private static List<Picture> pages(
      String subject, List<Journey> journeys, long frames, int mostPages) {
    List<List<Journey>> pages = new ArrayList<>();
    Set<Long> columns = new HashSet<>();
    for (List<Journey> copies : byFrame(journeys)) {
      copies.stream().flatMapToLong(Journey::events).forEach(columns::add);
      if (pages.isEmpty()
          || columns.size() > PathGrid.MOST_COLUMNS
          || pages.get(pages.size() - 1).size() + copies.size() > MOST_FRAMES_ON_A_PAGE) {
        pages.add(new ArrayList<>());
        columns.clear();
        copies.stream().flatMapToLong(Journey::events).forEach(columns::add);
      }
      pages.get(pages.size() - 1).addAll(copies);
    }
    List<List<Journey>> shown = pages.subList(0, Math.min(mostPages, pages.size()));
    long drawn = shown.stream().mapToLong(List::size).sum();
    return IntStream.range(0, shown.size())
        .mapToObj(
            page ->
                PathGrid.draw(
                    "Schedule-paths of "
                        + subject
                        + (shown.size() > 1 ? ", page " + (page + 1) + " of " + shown.size() : "")
                        + (drawn < frames ? " (the first " + drawn + " frames)" : ""),
                    shown.get(page)))
        .toList();
  }
}
