package org.ttestudio.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Manifest;

/**
 * Replays a folder's files twice. In the first pass every link takes its full latency. In the
 * second it takes none and a third of the frames are lost, and the others must leave exactly as
 * before.
 */
public final class Replay {

  private static final List<SetupReader> READERS =
      List.of(new TablesReader.Reader(), new YangReader());

  private final Problem problem;
  private final Installation installation;
  private final Manifest manifest;

  private Replay(Problem problem, Installation installation, Manifest manifest) {
    this.problem = problem;
    this.installation = installation;
    this.manifest = manifest;
  }

  /** A report for each of the folder's formats that can be replayed. */
  public static List<Report> of(
      Problem problem, Installation installation, Path folder, Manifest manifest)
      throws FileProblem {
    Replay replay = new Replay(problem, installation, manifest);
    List<Report> reports = new ArrayList<>();
    for (SetupReader reader : READERS) {
      if (manifest.formats().contains(reader.format())) {
        List<Setup> setups = new ArrayList<>();
        for (int node = 0; node < problem.nodes().size(); node++) {
          setups.add(replay.read(folder, node, reader));
        }
        reports.add(replay.run(setups, reader.format()));
      }
    }
    if (reports.isEmpty()) {
      throw new FileProblem(
          folder,
          "only "
              + READERS.stream().map(SetupReader::format).collect(Collectors.joining(" and "))
              + " can be replayed; generate one of them too");
    }
    return reports;
  }

  private Setup read(Path folder, int node, SetupReader reader) throws FileProblem {
    String name = manifest.devices().get(problem.nodeName(node));
    if (name == null || !name.matches("[^./\\\\:\\x00]+")) {
      throw new FileProblem(
          folder,
          "it has no configuration for "
              + problem.nodeName(node)
              + "; run 'tte generate' for this spec");
    }
    Setup setup =
        reader.read(
            folder.resolve(name),
            problem.nodes().get(node),
            installation.ports().get(node).stream().map(Installation.Port::name).toList());
    setup.bufferBytes =
        Math.min(setup.bufferBytes, problem.nodes().get(node).limits().bufferBytes());
    return setup;
  }

  private Report run(List<Setup> setups, String format) {
    Set<String> rejected = new HashSet<>(manifest.rejected());
    List<Pass> passes =
        Stream.of(true, false)
            .parallel()
            .map(nominal -> new Pass(problem, installation, setups, nominal).run(rejected))
            .toList();
    Pass nominal = passes.get(0);
    Pass disturbed = passes.get(1);
    Map<Integer, String> faults = new TreeMap<>(nominal.faults);
    List<Report.FlowResult> results =
        nominal.ledgers.values().stream().map(Ledger::result).toList();
    results.stream()
        .filter(result -> result.lost() > 0 || result.jitter() > 0)
        .forEach(
            result ->
                faults.putIfAbsent(
                    result.flow(),
                    result.lost()
                        + " of "
                        + result.packets()
                        + " packets are lost, and the jitter is "
                        + result.jitter()
                        + " ns"));
    disturbed.faults.forEach(faults::putIfAbsent);
    disturbed.ledgers.forEach(
        (flow, ledger) ->
            ledger
                .firstMoved(Objects.requireNonNull(nominal.ledgers.get(flow)))
                .ifPresent(
                    packet ->
                        faults.putIfAbsent(
                            flow,
                            "packet "
                                + packet
                                + " leaves at another time when frames come early or are lost")));
    return new Report(
        format,
        Pass.HYPERCYCLES,
        results,
        IntStream.range(0, problem.links().size()).mapToObj(nominal::deepestQueue).toList(),
        faults.entrySet().stream()
            .map(
                fault ->
                    "flow " + problem.flows().get(fault.getKey()).name() + ": " + fault.getValue())
            .toList());
  }
}
