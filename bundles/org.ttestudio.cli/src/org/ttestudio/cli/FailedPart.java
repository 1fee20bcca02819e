package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;

/** Finds the switch or the cable that {@code --fail} names. */
final class FailedPart {
  private static final String BETWEEN = " -- ";

  private FailedPart() {}

  static Part named(String text, Problem problem, Path spec) throws FileProblem {
    String name =
        Arrays.stream(text.split("--", -1)).map(String::strip).collect(Collectors.joining(BETWEEN));
    Map<String, Part> parts = parts(problem);
    Part part = parts.get(name);
    if (part != null) {
      return part;
    }
    if (problem.nodes().stream().map(Node::name).anyMatch(name::equals)) {
      List<String> cables =
          parts.keySet().stream().filter(each -> each.startsWith(name + BETWEEN)).toList();
      throw new FileProblem(
          spec,
          Spelling.quote(name)
              + " is an end system, and --fail takes a switch or a cable"
              + (cables.isEmpty() ? "" : "; try --fail '" + cables.get(0) + "'"));
    }
    throw new FileProblem(
        spec,
        "it has no "
            + (name.contains(BETWEEN) ? "cable " : "switch ")
            + Spelling.quote(name)
            + Spelling.remedy(
                name,
                parts.keySet(),
                "give --fail a switch's name, or the two ends of a link as 'A -- B'"));
  }

  /** A cable has a name from each of its ends. */
  private static Map<String, Part> parts(Problem problem) {
    Map<String, Part> parts = new LinkedHashMap<>();
    for (int node = 0; node < problem.nodes().size(); node++) {
      if (problem.nodes().get(node).forwards()) {
        parts.put(problem.nodeName(node), Part.ofSwitch(node));
      }
    }
    for (Link link : problem.links()) {
      String from = problem.nodeName(link.from());
      String to = problem.nodeName(link.to());
      parts.put(from + BETWEEN + to, Part.ofCable(link));
      parts.put(to + BETWEEN + from, Part.ofCable(link));
    }
    return parts;
  }
}
