package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads TSNBench's streams into a draft that has their topology. */
final class TsnBenchStreams {
  private static final Set<String> KEYS =
      Set.of(
          "sources",
          "destinations",
          "cycle_time_ns",
          "frame_size_b",
          "max_latency_ns",
          "deadline_ns",
          "redundancy",
          "route");

  private final ListedNetwork network;
  private final Draft draft;
  private final List<String> unlimited = new ArrayList<>();
  private final List<String> routed = new ArrayList<>();
  private final List<String> toSwitches = new ArrayList<>();

  TsnBenchStreams(ListedNetwork network) {
    this.network = network;
    draft = network.draft;
  }

  void read(JsonValue root) throws FileProblem {
    if (root.members().isEmpty()) {
      throw root.problem("there are no streams; add one, or name another .pat file");
    }
    for (var stream : root.members().entrySet()) {
      draft.faults.attempt(() -> readStream(stream.getKey(), stream.getValue()));
    }
    note("Flows without a max_latency_ns have their period as deadline", unlimited);
    note("Precomputed routes are left out, so these flows may take any", routed);
    note("Flows that end at a switch are charged its processing delay", toSwitches);
  }

  private void readStream(String name, JsonValue stream) throws FileProblem {
    List<String> sources = nodes(stream.get("sources"));
    if (sources.size() > 1) {
      throw stream.get("sources").problem("a flow has one source; make a stream for each of these");
    }
    refuseWhatHasNoWords(stream);
    List<String> destinations = nodes(stream.get("destinations"));
    long size = stream.get("frame_size_b").whole(1, Language.LARGEST_MTU);

    Optional<JsonValue> latency = stream.find("max_latency_ns");
    if (latency.isEmpty()) {
      unlimited.add(name);
    }
    if (stream.find("route").isPresent()) {
      routed.add(name);
    }
    if (destinations.stream().anyMatch(network::isSwitch)) {
      toSwitches.add(name);
    }
    draft.addFlow(
        new Draft.Traffic(
            stream.place(),
            name,
            sources.get(0),
            destinations,
            BigDecimal.valueOf(stream.get("cycle_time_ns").whole(1, Language.LONGEST_NANOS)),
            latency.isEmpty()
                ? Optional.empty()
                : Optional.of(latency.get().number(1, Language.LONGEST_NANOS)),
            Optional.empty(),
            Optional.of(BigDecimal.valueOf(size)),
            "",
            Carriage.FREE));
    TsnBench.noteUnread(draft, stream, "streams", KEYS);
  }

  /** Leaving these out would promise less than the file asks for. */
  private static void refuseWhatHasNoWords(JsonValue stream) throws FileProblem {
    Optional<JsonValue> deadline = stream.find("deadline_ns");
    if (deadline.isPresent()) {
      throw deadline
          .get()
          .problem(
              "the format does not say from when \"deadline_ns\" counts; set it to null, and give the limit as \"max_latency_ns\"");
    }
    Optional<JsonValue> redundancy = stream.find("redundancy");
    if (redundancy.isPresent() && redundancy.get().whole(1, Integer.MAX_VALUE) > 1) {
      throw redundancy
          .get()
          .problem(
              "the format does not define redundant copies; set \"redundancy\" to 1, and give the flow 'copies' in the spec");
    }
  }

  private List<String> nodes(JsonValue list) throws FileProblem {
    List<String> nodes = new ArrayList<>();
    for (JsonValue name : list.elements()) {
      nodes.add(network.node(name));
    }
    if (nodes.isEmpty()) {
      throw list.problem("this list is empty; name a node");
    }
    return nodes;
  }

  private void note(String what, List<String> flows) {
    if (!flows.isEmpty()) {
      draft.notes.add(what + ": " + Draft.some(flows) + ".");
    }
  }
}
