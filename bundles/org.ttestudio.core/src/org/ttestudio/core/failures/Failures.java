package org.ttestudio.core.failures;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.planning.Fallbacks;
import org.ttestudio.engine.planning.Slots;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;

/**
 * Each single failure of a scheduled spec, with its fallback.
 *
 * @param worstFirst by the weight that is lost, then by the flows that change
 */
public record Failures(ScheduledSpec intact, List<Failure> worstFirst) {
  /** The columns of the table, in every front end. */
  public static final List<String> HEADINGS =
      List.of("Failure", "On a copy", "Restored", "Moved", "Lost: no route", "Lost: no room");

  /** The name of the list that {@link #write} puts beside the fallbacks. */
  public static final String LIST_FILE = "failures.json";

  /** A few seconds' worth. */
  private static final long STEPS_IN_PASSING = 25_000_000;

  /** Takes the request's answer, which must not be a fallback. Empty if cancelled. */
  public static Optional<Failures> of(Request request, Answer answer, Monitor monitor) {
    return within(Long.MAX_VALUE, request, answer, monitor);
  }

  /** The same for a report. Also empty if it takes long, or if the answer is a fallback. */
  public static Optional<Failures> ifQuick(Request request, Answer answer, Monitor monitor) {
    return answer.scheduled().problem().failed().isPresent()
        ? Optional.empty()
        : within(STEPS_IN_PASSING, request, answer, monitor);
  }

  private static Optional<Failures> within(
      long steps, Request request, Answer answer, Monitor monitor) {
    Problem problem = answer.scheduled().problem();
    // A schedule that was made for the links alone, and does not fit the devices as it stands, gets
    // fallbacks alike.
    Optional<Dispatch> dispatch = answer.scheduled().dispatch();
    Task task =
        Task.of(problem, request.settings())
            .needing(dispatch.map(unused -> answer.needs()))
            .choosing(answer.scheduled().spec().picksSlot() ? Slots.PICKED : Slots.FIXED)
            .keeping(
                dispatch.map(Dispatch::running).orElseGet(() -> Running.of(answer.schedule())),
                request.mostMoves());
    Comparator<Failure> worst =
        Comparator.<Failure>comparingLong(failure -> failure.schedule().weight())
            .thenComparingInt(failure -> -failure.crowdedOut().size())
            .thenComparingInt(failure -> -failure.restored().size() - failure.moved().size())
            .thenComparingInt(failure -> -failure.riding().size());
    return new Fallbacks(task, answer.schedule())
        .prepare(steps, monitor)
        .map(
            all ->
                new Failures(
                    answer.scheduled(),
                    all.stream()
                        .map(fallback -> Failure.of(problem, answer.schedule(), fallback))
                        .sorted(worst)
                        .toList()));
  }

  /** Whether no failure loses a flow that still has a route. */
  public boolean restoresAllWithRoutes() {
    return worstFirst.stream().allMatch(failure -> failure.crowdedOut().isEmpty());
  }

  /** How many failures lose nothing, how many only flows without a route, and how many others. */
  public String headline() {
    long harmless = worstFirst.stream().filter(failure -> failure.lost().isEmpty()).count();
    long crowded = worstFirst.stream().filter(failure -> !failure.crowdedOut().isEmpty()).count();
    return Phrases.count(worstFirst.size(), "single failure")
        + ": "
        + harmless
        + " without loss, "
        + (worstFirst.size() - harmless - crowded)
        + " losing only flows with no route left, "
        + crowded
        + " losing flows that have one";
  }

  public String flowName(int flow) {
    return intact.problem().allFlows().get(flow).name();
  }

  /** The fallback, to be shown like any schedule. */
  public ScheduledSpec scheduled(Failure failure) {
    return new ScheduledSpec(
        intact.spec(),
        intact.problem().afterFailure(failure.part()),
        failure.schedule(),
        failure.fallback().refusals(),
        new ScheduledSpec.Devices(
            List.of(), failure.fallback().priorities(), Optional::empty, Map::of));
  }

  /** Replaces an earlier list and its fallbacks in the folder; other files stay. */
  public void write(Path folder) throws FileProblem {
    new FailureFiles(this).write(folder);
  }
}
