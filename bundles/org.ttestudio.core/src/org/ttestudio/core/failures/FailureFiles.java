package org.ttestudio.core.failures;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.FileSet;
import org.ttestudio.io.files.Json;
import org.ttestudio.io.schedule.ScheduleWriter;

/** The list of failures, and a schedule file for each. */
final class FailureFiles {
  private static final String PREFIX = "fallback-";
  private static final int LONGEST_NAME = 32;
  private static final FileSet.Kind KIND =
      new FileSet.Kind(
          ".tte-failures-incomplete",
          name ->
              name.equals(Failures.LIST_FILE) || (name.startsWith(PREFIX) && !name.contains("/")));

  private final Failures failures;
  private final Problem problem;
  private final Map<Part, String> files = new HashMap<>();

  /** The number tells files apart, even where case is ignored; the names only help to find one. */
  FailureFiles(Failures failures) {
    this.failures = failures;
    problem = failures.intact().problem();
    for (Part part : problem.parts()) {
      files.put(
          part,
          PREFIX
              + (files.size() + 1)
              + "-"
              + safe(part.node())
              + (part.isSwitch() ? "" : "-" + safe(part.other()))
              + ".json");
    }
  }

  private String safe(int node) {
    String name = problem.nodeName(node).replaceAll("[^A-Za-z0-9_]", "_");
    return name.substring(0, Math.min(LONGEST_NAME, name.length()));
  }

  void write(Path folder) throws FileProblem {
    FileSet.replace(
        folder,
        KIND,
        set -> {
          for (Failure failure : failures.worstFirst()) {
            set.add(
                file(failure),
                out ->
                    ScheduleWriter.write(
                        problem.afterFailure(failure.part()),
                        failure.schedule(),
                        failure.fallback().priorities(),
                        out));
          }
          set.add(Failures.LIST_FILE, this::writeList);
        });
  }

  private String file(Failure failure) {
    return Objects.requireNonNull(files.get(failure.part()));
  }

  private void writeList(Writer out) throws IOException {
    out.write("{\n  \"format\": \"tte-failures/1\",\n  \"failures\": [");
    String separator = "";
    for (Failure failure : failures.worstFirst()) {
      out.write(
          separator
              + "\n    {\"failed\": "
              + ScheduleWriter.quote(problem, failure.part())
              + ", \"schedule\": "
              + Json.quote(file(failure))
              + names("moved", failure.moved())
              + names("lost", failure.lost())
              + names("noRoute", failure.cutOff())
              + names("restored", failure.restored())
              + names("onCopy", failure.riding())
              + "}");
      separator = ",";
    }
    out.write("\n  ]\n}\n");
  }

  private String names(String key, List<Integer> flows) {
    return flows.stream()
        .map(failures::flowName)
        .map(Json::quote)
        .collect(Collectors.joining(", ", ", \"" + key + "\": [", "]"));
  }
}
