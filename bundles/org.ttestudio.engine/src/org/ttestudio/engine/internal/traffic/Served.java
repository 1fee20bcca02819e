package org.ttestudio.engine.internal.traffic;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.Leg;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.schedule.Slope;
import org.ttestudio.engine.schedule.UnscheduledPlan;

/**
 * The admitted unscheduled flows, with all that is claimed about them.
 *
 * @param plans by index into the problem's unscheduled flows, as are the {@code legs}
 * @param queues by link
 * @param backlogBytes by node
 */
public record Served(
    Map<Integer, UnscheduledPlan> plans,
    List<Slope> slopes,
    Map<Integer, List<Leg>> legs,
    List<List<ClassQueue>> queues,
    List<Long> backlogBytes,
    long weight) {
  public static final Served NOTHING =
      new Served(Map.of(), List.of(), Map.of(), List.of(), List.of(), 0);

  /** No flow may be late. */
  static Served of(Roster roster) {
    Analysis analysis = roster.analysis();
    Map<Integer, UnscheduledPlan> plans = new TreeMap<>();
    Map<Integer, List<Leg>> legs = new TreeMap<>();
    for (int flow : roster.admitted()) {
      plans.put(
          flow,
          new UnscheduledPlan(
              roster.choice(flow).priority(), roster.choice(flow).routes(), analysis.bounds(flow)));
      if (roster.spec(flow).trafficClass().isBounded()) {
        legs.put(flow, analysis.legs(flow));
      }
    }
    return new Served(
        plans,
        roster.slopes(),
        legs,
        IntStream.range(0, roster.problem().links().size()).mapToObj(analysis::queues).toList(),
        IntStream.range(0, roster.problem().nodes().size())
            .mapToObj(analysis::backlogBytes)
            .toList(),
        roster.weight());
  }
}
