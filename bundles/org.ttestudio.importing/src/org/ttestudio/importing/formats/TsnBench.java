package org.ttestudio.importing.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads a scenario of TSNBench: a topology ({@code .top}) and a set of streams ({@code .pat}), both
 * JSON.
 */
final class TsnBench implements FormatReader {

  private static final Pattern SIGN =
      Pattern.compile("\\A\\s*+\\{\\s*+[\"}/]|\"(?:is_switch|cycle_time_ns)\"\\s*+:");

  private static final Pattern OWN_KEY =
      Pattern.compile("\"(?:is_switch|link_speed_mbps|cycle_time_ns|frame_size_b)\"");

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
    if (texts.values().stream().noneMatch(text -> OWN_KEY.matcher(text).find())) {
      throw new FileProblem(
          texts.keySet().iterator().next(),
          "this JSON is of no known format; the formats that can be read are "
              + FormatReader.NAMES);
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
    ListedNetwork network = new ListedNetwork("TSNBench's topology and stream files");
    new TsnBenchTopology(network).read(topologies.get(0));
    new TsnBenchStreams(network).read(streamSets.get(0));
    return network.finish();
  }

  /** Keys that start with an underscore are the generator's own records. */
  static void noteUnread(Draft draft, JsonValue object, String owners, Set<String> read)
      throws FileProblem {
    object.members().keySet().stream()
        .filter(key -> !read.contains(key) && !key.startsWith("_"))
        .forEach(key -> draft.noteUnreadKey(key, owners));
  }
}
