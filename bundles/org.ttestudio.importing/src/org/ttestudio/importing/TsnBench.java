package org.ttestudio.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads a scenario of TSNBench: a topology ({@code .top}) and a set of streams ({@code .pat}), both
 * JSON.
 */
final class TsnBench implements FormatReader {
  /** The language's limit on a latency, and the tables' on a period: 1000 s. */
  static final long LONGEST_NANOS = 1_000_000_000_000L;

  /** The language's largest mtu. */
  static final long LARGEST_FRAME = 65_535;

  private static final Pattern SIGN =
      Pattern.compile("\\A\\s*+\\{\\s*+[\"}/]|\"(?:is_switch|cycle_time_ns)\"\\s*+:");

  @Override
  public boolean recognises(Map<Path, String> texts) {
    return texts.values().stream().anyMatch(text -> SIGN.matcher(text).find());
  }

  @Override
  public Draft read(Map<Path, String> texts) throws FileProblem {
    List<JsonValue> topologies = new ArrayList<>();
    List<JsonValue> streamSets = new ArrayList<>();
    for (var file : texts.entrySet()) {
      JsonValue root = JsonValue.parse(file.getKey(), file.getValue());
      (root.members().values().stream().anyMatch(JsonValue::isList) ? topologies : streamSets)
          .add(root);
    }
    if (topologies.size() != 1 || streamSets.size() != 1) {
      throw new FileProblem(
          texts.keySet().iterator().next(),
          "JSON is read as TSNBench's; topologies: "
              + topologies.size()
              + ", sets of streams: "
              + streamSets.size()
              + "; give one .top file and one .pat file");
    }
    Draft draft = new Draft();
    draft.origin = "TSNBench's topology and stream files";
    new TsnBenchTopology(draft).read(topologies.get(0));
    new TsnBenchStreams(draft).read(streamSets.get(0));
    return draft;
  }

  /** Keys that start with an underscore are the generator's own records. */
  static void noteUnread(Draft draft, JsonValue object, String owners, Set<String> read)
      throws FileProblem {
    object.members().keySet().stream()
        .filter(key -> !read.contains(key) && !key.startsWith("_"))
        .forEach(
            key -> draft.notes.add("The key '" + key + "' of the " + owners + " is left out."));
  }

  /** The name of a node that the topology lists. */
  static String node(Draft draft, JsonValue name) throws FileProblem {
    if (!draft.devices.containsKey(name.name())) {
      throw name.problem(
          "the topology has no node '"
              + name.name()
              + "'; check its spelling, and that the two files belong together");
    }
    return name.name();
  }
}
