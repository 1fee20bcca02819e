package org.ttestudio.io.schedule;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.reflect.TypeToken;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;
import org.ttestudio.io.schedule.StoredSchedule.StoredFlow;

/**
 * What an earlier schedule means for a spec that may have changed since.
 *
 * @param admitted the names of the flows that it admitted
 * @param kept by index in the problem, the plans of the flows that are unchanged and still valid
 * @param priorities of those flows' frames, where the earlier schedule came with a configuration
 */
public record EarlierSchedule(
    List<String> admitted, Map<Integer, FlowPlan> kept, Map<Integer, List<Integer>> priorities) {
  public static final String SCHEDULE_FILE = "schedule.json";
  public static final String PRIORITIES_FILE = "priorities.json";

  private static final int MOST_BYTES = 200_000_000;

  /**
   * Reads a schedule file, or that of a folder from {@code tte generate}, while the caller reads
   * the spec.
   */
  public static final class Reading {
    private final Path file;
    private final FutureTask<StoredSchedule> task;

    public Reading(Path source) {
      Path found = Files.isDirectory(source) ? source.resolve(SCHEDULE_FILE) : source;
      file = found;
      task = new FutureTask<>(() -> ScheduleReader.read(found));
      Thread thread = new Thread(task, "earlier schedule");
      thread.setDaemon(true);
      thread.start();
    }

    public EarlierSchedule matchedWith(Problem problem, Scheme scheme) throws FileProblem {
      try {
        return of(file, task.get(), problem, scheme);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new FileProblem(file, "reading it was interrupted; try again");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof FileProblem cause) {
          throw cause;
        }
        if (e.getCause() instanceof Error cause) {
          throw cause;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
  }

  private static EarlierSchedule of(
      Path file, StoredSchedule stored, Problem problem, Scheme scheme) throws FileProblem {
    String remedy = "; name the right file, or schedule afresh";
    if (!stored.network().isEmpty() && !stored.network().equals(problem.name())) {
      throw new FileProblem(
          file,
          "it is a schedule of the network '"
              + stored.network()
              + "', not of "
              + problem.name()
              + remedy);
    }
    if (stored.slotNanos().compareTo(BigDecimal.valueOf(problem.slotNanos())) != 0) {
      throw new FileProblem(
          file,
          "its slot is "
              + stored.slotNanos()
              + " ns, the spec's "
              + problem.slotNanos()
              + " ns, so no flow can keep its slots"
              + remedy);
    }
    Map<Integer, FlowPlan> kept = stillValid(stored, problem, scheme);
    Map<Integer, List<Integer>> priorities = new TreeMap<>();
    if (file.endsWith(SCHEDULE_FILE) && Files.exists(file.resolveSibling(PRIORITIES_FILE))) {
      Map<String, List<Integer>> named = priorities(file.resolveSibling(PRIORITIES_FILE));
      kept.keySet()
          .forEach(
              flow ->
                  Optional.ofNullable(named.get(problem.flows().get(flow).name()))
                      .ifPresent(found -> priorities.put(flow, found)));
    }
    return new EarlierSchedule(
        stored.flows().stream()
            .filter(flow -> flow.plan().isPresent())
            .map(StoredFlow::name)
            .toList(),
        kept,
        priorities);
  }

  private static Map<Integer, FlowPlan> stillValid(
      StoredSchedule stored, Problem problem, Scheme scheme) {
    Map<String, StoredFlow> byName =
        stored.flows().stream()
            .collect(Collectors.toMap(StoredFlow::name, flow -> flow, (first, second) -> first));
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    Map<Integer, FlowPlan> kept = new TreeMap<>();
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      StoredFlow old = byName.get(flow.name());
      if (old != null
          && old.plan().isPresent()
          && old.isTimedAs(flow)
          && old.unknownLink(links).isEmpty()) {
        kept.put(index, old.planOver(links).orElseThrow());
      }
    }
    List<Outcome> outcomes =
        IntStream.range(0, problem.flows().size())
            .<Outcome>mapToObj(flow -> kept.containsKey(flow) ? kept.get(flow) : new Rejection(""))
            .toList();
    Verifier.verify(
            problem, new Schedule(scheme, stored.solver(), 0, OptionalLong.empty(), outcomes))
        .forEach(violation -> kept.remove(violation.flow()));
    return kept;
  }

  private static Map<String, List<Integer>> priorities(Path file) throws FileProblem {
    try {
      Map<String, List<Integer>> named =
          new Gson()
              .fromJson(
                  TextFiles.read(file, MOST_BYTES).text(),
                  new TypeToken<Map<String, List<Integer>>>() {});
      if (named != null
          && named.values().stream()
              .allMatch(
                  list ->
                      list != null
                          && list.stream()
                              .allMatch(
                                  priority -> priority != null && priority > 0 && priority < 8))) {
        return named;
      }
    } catch (JsonParseException e) {
      throw new FileProblem(
          file, "it is not valid JSON; restore it, or delete it to have queues assigned afresh");
    }
    throw new FileProblem(
        file,
        "it does not list priorities from 1 to 7; restore it, or delete it to have queues assigned afresh");
  }

  /** What of this must stay as it is on the devices, if the schedule is used. */
  public Dispatch.Kept keptIn(Schedule schedule) {
    Set<Integer> flows =
        kept.keySet().stream()
            .filter(
                flow ->
                    schedule.outcomes().get(flow) instanceof FlowPlan plan
                        && plan.equals(kept.get(flow)))
            .collect(Collectors.toSet());
    return new Dispatch.Kept(
        flows,
        priorities.entrySet().stream()
            .filter(entry -> flows.contains(entry.getKey()))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }
}
