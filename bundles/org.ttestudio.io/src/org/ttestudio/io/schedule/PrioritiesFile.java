package org.ttestudio.io.schedule;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.Json;
import org.ttestudio.io.files.TextFiles;

/** The priority of each frame, by flow. It lies beside a configuration's schedule file. */
public final class PrioritiesFile {
  public static final String NAME = "priorities.json";
  private static final int MOST_BYTES = 200_000_000;
  private static final String REMEDY = "; restore it, or delete it to have queues assigned afresh";

  private PrioritiesFile() {}

  public static void write(Problem problem, Dispatch dispatch, Writer out) throws IOException {
    out.write('{');
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      out.write(
          (flow == 0 ? "\n  " : ",\n  ")
              + Json.quote(problem.flows().get(flow).name())
              + ": "
              + dispatch.priorities(flow));
    }
    out.write("\n}\n");
  }

  /** None if the schedule file is not that of a configuration. */
  static Map<String, List<Integer>> readBeside(Path scheduleFile) throws FileProblem {
    Path file = scheduleFile.resolveSibling(NAME);
    if (!scheduleFile.endsWith(ScheduleWriter.FILE_NAME) || !Files.exists(file)) {
      return Map.of();
    }
    Map<String, List<Integer>> named;
    try {
      named =
          new Gson()
              .fromJson(
                  TextFiles.read(file, MOST_BYTES).text(),
                  new TypeToken<Map<String, List<Integer>>>() {});
    } catch (JsonParseException e) {
      throw new FileProblem(file, "it is not valid JSON" + REMEDY);
    }
    if (named == null || !named.values().stream().allMatch(PrioritiesFile::arePriorities)) {
      throw new FileProblem(file, "it does not list priorities from 1 to 7" + REMEDY);
    }
    return named;
  }

  private static boolean arePriorities(@Nullable List<Integer> list) {
    return list != null
        && list.stream()
            .allMatch(each -> each != null && each > 0 && each < DeviceLimits.PRIORITIES);
  }
}
