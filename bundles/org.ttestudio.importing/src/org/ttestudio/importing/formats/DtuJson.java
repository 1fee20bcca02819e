package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Faults;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.io.files.FileProblem;

/** Reads the JSON of DTU's TSN course: a topology, streams, and perhaps their routes. */
final class DtuJson implements FormatReader {
  private static final Pattern SIGN =
      Pattern.compile("\"(?:end_systems|delay_units|flow_id|PCP)\"\\s*+:");
  private static final Set<String> PARTS = Set.of("topology", "streams", "routes");
  private static final String UNITS = "delay_units";

  private final boolean keepsClasses;

  DtuJson(boolean keepsClasses) {
    this.keepsClasses = keepsClasses;
  }

  @Override
  public boolean recognises(Map<Path, String> texts) {
    return texts.values().stream().anyMatch(text -> SIGN.matcher(text).find());
  }

  @Override
  public Draft read(Map<Path, String> texts) throws FileProblem {
    ListedNetwork network = new ListedNetwork("the JSON files of DTU's TSN course");
    Faults faults = network.draft.faults;
    Map<String, JsonValue> roots = new HashMap<>();
    texts.forEach(
        (file, text) -> faults.attempt(() -> sort(network, JsonValue.parse(file, text), roots)));
    faults.throwIfAny();
    JsonValue topology = roots.get("topology");
    JsonValue streams = roots.get("streams");
    if (topology == null || streams == null) {
      throw new FileProblem(
          texts.keySet().iterator().next(),
          "this is the JSON of DTU's TSN course, and no file has \""
              + (topology == null ? "topology" : "streams")
              + "\"; give topology.json and streams.json, and routes.json if you have one");
    }
    new DtuJsonTopology(network).read(topology);
    network.endTopology();
    new DtuJsonStreams(
            network,
            new DtuJsonClasses(network.draft, streams.get("streams").elements(), keepsClasses))
        .read(streams, Optional.ofNullable(roots.get("routes")));
    return network.finish();
  }

  /** Files the root under each part that it holds. */
  private static void sort(ListedNetwork network, JsonValue root, Map<String, JsonValue> roots)
      throws FileProblem {
    List<String> parts = root.members().keySet().stream().filter(PARTS::contains).toList();
    if (parts.isEmpty()) {
      throw root.problem("this file has no \"topology\", \"streams\" or \"routes\"; leave it out");
    }
    for (String part : parts) {
      if (roots.put(part, root) != null) {
        throw root.problem(
            "another file has \"" + part + "\" too; give the files of one test case");
      }
    }
    network.noteUnread(root, Set.of("topology", "streams", "routes", UNITS), "files");
  }

  /** The nanoseconds of the time unit that the first of these objects states. */
  static BigDecimal timeUnit(Draft draft, JsonValue... objects) throws FileProblem {
    for (JsonValue object : objects) {
      Optional<JsonValue> unit = object.find(UNITS);
      if (unit.isPresent()) {
        return Units.find(unit.get().name().replace("_", ""), Units.Kind.TIME)
            .orElseThrow(
                () ->
                    unit.get()
                        .problem(
                            "this unit is unknown; write NANO_SECOND, MICRO_SECOND, MILLI_SECOND or SECOND"))
            .factor();
      }
    }
    draft.notes.add("Times without \"delay_units\" are in ms, as the format says.");
    return BigDecimal.valueOf(1_000_000);
  }
}
