package org.ttestudio.io.schedule;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.files.FileProblem;

/** The priority of each frame, by flow. It lies beside a configuration's schedule file. */
public final class PrioritiesFile {
  public static final String NAME = "priorities.json";

  private static final String REMEDY = "restore it, or delete it to have queues assigned afresh";

  private PrioritiesFile() {}

  public static void write(Problem problem, Dispatch dispatch, Writer out) throws IOException {
    ListsByFlow.write(
        problem.flows(), flow -> dispatch.priorities().getOrDefault(flow, List.of()), out);
  }

  /**
   * By flow, for those of these that have any: from beside the schedule file, or else from within.
   */
  public static Map<Integer, List<Integer>> of(
      ScheduleFile source, Problem problem, Map<Integer, FlowPlan> plans) throws FileProblem {
    Map<String, List<Integer>> named = new HashMap<>(readBeside(source.path()));
    source.content().flows().forEach(flow -> named.putIfAbsent(flow.name(), flow.priorities()));
    Map<Integer, List<Integer>> priorities = new TreeMap<>();
    plans.forEach(
        (flow, plan) -> {
          List<Integer> own = named.getOrDefault(problem.flows().get(flow).name(), List.of());
          if (!own.isEmpty()) {
            priorities.put(
                flow, own.size() == 1 ? Collections.nCopies(plan.frames(), own.get(0)) : own);
          }
        });
    return priorities;
  }

  /** None if the schedule file is not that of a configuration. */
  private static Map<String, List<Integer>> readBeside(Path scheduleFile) throws FileProblem {
    Path file = scheduleFile.resolveSibling(NAME);
    if (!scheduleFile.endsWith(ScheduleWriter.FILE_NAME) || !Files.exists(file)) {
      return Map.of();
    }
    return ListsByFlow.read(file, PrioritiesFile::arePriorities, "priorities from 1 to 7", REMEDY);
  }

  private static boolean arePriorities(List<Integer> list) {
    return list.stream().allMatch(each -> each > 0 && each < DeviceLimits.PRIORITIES);
  }
}
