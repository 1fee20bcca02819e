package org.ttestudio.io.schedule;

import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.Json;

/** A JSON file with a list of numbers for each flow, by its name. */
final class ListsByFlow {
  private static final int MOST_BYTES = 200_000_000;

  private ListsByFlow() {}

  static void write(List<? extends AnyFlow> flows, IntFunction<List<Integer>> lists, Writer out)
      throws IOException {
    out.write('{');
    for (int flow = 0; flow < flows.size(); flow++) {
      out.write(
          (flow == 0 ? "\n  " : ",\n  ")
              + Json.quote(flows.get(flow).name())
              + ": "
              + lists.apply(flow));
    }
    out.write("\n}\n");
  }

  /** Takes the rule for a list, the same in words, and what to do about a damaged file. */
  static Map<String, List<Integer>> read(
      Path file, Predicate<List<Integer>> isSound, String expected, String remedy)
      throws FileProblem {
    Map<String, List<Integer>> named =
        Json.read(file, MOST_BYTES, new TypeToken<Map<String, List<Integer>>>() {}, remedy);
    if (!named.values().stream()
        .allMatch(list -> list != null && !list.contains(null) && isSound.test(list))) {
      throw new FileProblem(file, "it does not list " + expected + "; " + remedy);
    }
    return named;
  }
}
