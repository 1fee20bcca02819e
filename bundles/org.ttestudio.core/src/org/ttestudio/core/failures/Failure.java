package org.ttestudio.core.failures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.planning.Fallback;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/**
 * What becomes of the admitted flows when one part fails. Flows are indices among all classes.
 *
 * @param name such as "switch a" or "cable a -- b"
 * @param fallback its plan
 * @param riding they lose a copy, and keep their plans
 * @param restored they used the part, and have new plans
 * @param moved they did not use it, and make room
 * @param cutOff they are lost, since no route is left to some destination
 * @param crowdedOut they are lost, though a route is left
 */
public record Failure(
    Part part,
    String name,
    Fallback fallback,
    List<Integer> riding,
    List<Integer> restored,
    List<Integer> moved,
    List<Integer> cutOff,
    List<Integer> crowdedOut) {
  static Failure of(Problem problem, Schedule before, Fallback fallback) {
    List<Integer> riding = new ArrayList<>();
    List<Integer> restored = new ArrayList<>();
    List<Integer> moved = new ArrayList<>();
    List<Integer> cutOff = new ArrayList<>();
    List<Integer> crowdedOut = new ArrayList<>();
    Running running = Running.of(before);
    for (int flow : IntStream.range(0, before.size()).filter(before::isAdmitted).toArray()) {
      boolean touched = fallback.touched().contains(flow);
      if (!fallback.schedule().isAdmitted(flow)) {
        (fallback.isCutOff(flow) ? cutOff : crowdedOut).add(flow);
      } else if (!running.isUnmovedIn(fallback.schedule(), flow)) {
        (touched ? restored : moved).add(flow);
      } else if (touched) {
        riding.add(flow);
      }
    }
    Part part = fallback.part();
    return new Failure(
        part,
        (part.isSwitch() ? "switch " : "cable ") + part.name(problem),
        fallback,
        riding,
        restored,
        moved,
        cutOff,
        crowdedOut);
  }

  public Schedule schedule() {
    return fallback.schedule();
  }

  /** All lost flows, those that have a route first. */
  public List<Integer> lost() {
    return Stream.concat(crowdedOut.stream(), cutOff.stream()).toList();
  }

  /** Why a lost flow is. */
  public Rejection rejection(int flow) {
    return schedule().rejection(flow).orElseThrow();
  }

  /** The same in sentences. Takes the intact network. */
  public Explanation explanation(Problem problem, int flow) {
    return new Wording(problem.afterFailure(part))
        .explanation(flow, Objects.requireNonNull(fallback.refusals().get(flow)));
  }

  /** Under {@link Failures#HEADINGS}. */
  public List<String> cells() {
    return Stream.concat(
            Stream.of(name),
            Stream.of(riding, restored, moved, cutOff, crowdedOut)
                .map(flows -> String.valueOf(flows.size())))
        .toList();
  }
}
