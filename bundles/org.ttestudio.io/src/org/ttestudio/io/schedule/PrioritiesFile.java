package org.ttestudio.io.schedule;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;

/** The priority of each frame, by flow. It lies beside a configuration's schedule file. */
public final class PrioritiesFile {
  public static final String NAME = "priorities.json";

  private static final String REMEDY = "restore it, or delete it to have queues assigned afresh";

  private PrioritiesFile() {}

  public static void write(Problem problem, Dispatch dispatch, Writer out) throws IOException {
    ListsByFlow.write(problem, dispatch::priorities, out);
  }

  /** None if the schedule file is not that of a configuration. */
  static Map<String, List<Integer>> readBeside(Path scheduleFile) throws FileProblem {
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
