package org.ttestudio.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.Cores;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.passes.Failure;
import org.ttestudio.replay.read.SetupReader;
import org.ttestudio.replay.read.SetupReader.Site;
import org.ttestudio.replay.read.TablesReader;
import org.ttestudio.replay.read.TaprioReader;
import org.ttestudio.replay.read.YangReader;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Network;

/** Runs frames through the devices that a folder's files describe, for each format on its own. */
public final class Replay {
  private static final List<SetupReader> READERS =
      List.of(new TablesReader(), new YangReader(), new TaprioReader());

  private Replay() {}

  /** A report for each of the folder's formats that can be replayed. */
  public static List<Report> of(
      Problem problem, Installation installation, Path folder, Manifest manifest)
      throws FileProblem {
    return replay(problem, installation, folder, manifest, List.of(Conditions.NOMINAL));
  }

  /** For each format, a report for each of the parts, with that one dead. */
  public static List<Report> without(
      List<Part> parts, Problem problem, Installation installation, Path folder, Manifest manifest)
      throws FileProblem {
    return replay(
        problem,
        installation,
        folder,
        manifest,
        parts.stream().<Conditions>map(part -> new Failure(problem, part)).toList());
  }

  /**
   * By link, the gate lists that the folder gives the ports of the chosen nodes: those of
   * taprio.sh, or else those of netconf.xml. The spec may have changed since, so whatever is
   * missing or unreadable is left out.
   */
  public static Map<Integer, GateEntries> gateLists(
      Problem problem,
      Installation installation,
      Path folder,
      Manifest manifest,
      IntPredicate nodes) {
    List<Site> sites =
        IntStream.range(0, problem.nodes().size())
            .filter(nodes)
            .mapToObj(node -> site(problem, installation, folder, manifest, node))
            .flatMap(Optional::stream)
            .toList();
    Map<Integer, GateEntries> lists = new TreeMap<>();
    Cores.map(sites, site -> GateLists.of(site, manifest.formats())).forEach(lists::putAll);
    return lists;
  }

  private static List<Report> replay(
      Problem problem,
      Installation installation,
      Path folder,
      Manifest manifest,
      List<Conditions> baselines)
      throws FileProblem {
    List<Site> sites = new ArrayList<>();
    for (int node = 0; node < problem.nodes().size(); node++) {
      String name = problem.nodeName(node);
      sites.add(
          site(problem, installation, folder, manifest, node)
              .orElseThrow(
                  () ->
                      new FileProblem(
                          folder,
                          "it has no configuration for "
                              + name
                              + "; run 'tte generate' for this spec")));
    }
    List<Report> reports = new ArrayList<>();
    for (SetupReader reader : READERS) {
      if (manifest.formats().contains(reader.format())) {
        Network network = new Network(problem, installation, read(reader, sites));
        List<String> unread =
            sites.stream().flatMap(site -> reader.unread(site).stream()).distinct().toList();
        for (Conditions baseline : baselines) {
          reports.add(
              new Examination(network, new HashSet<>(manifest.rejected()))
                  .run(reader.format(), unread, baseline));
        }
      }
    }
    if (reports.isEmpty()) {
      throw new FileProblem(
          folder,
          "only "
              + READERS.stream().map(SetupReader::format).collect(Collectors.joining(", "))
              + " can be replayed; generate one of them too");
    }
    return reports;
  }

  private static Optional<Site> site(
      Problem problem, Installation installation, Path folder, Manifest manifest, int node) {
    return Optional.ofNullable(manifest.devices().get(problem.nodeName(node)))
        .filter(name -> name.matches("[^./\\\\:\\x00]+"))
        .map(
            name ->
                new Site(
                    folder.resolve(name),
                    problem.nodes().get(node),
                    installation.ports().get(node),
                    installation.models().get(node).offload(),
                    installation.baseTimeNanos().orElse(0)));
  }

  private static List<Setup> read(SetupReader reader, List<Site> sites) throws FileProblem {
    // Of several broken files, the first device's is named, whichever thread comes to it.
    List<Reading> readings = Cores.map(sites, site -> Reading.of(reader, site));
    List<Setup> setups = new ArrayList<>();
    for (Reading reading : readings) {
      setups.add(reading.get());
    }
    return setups;
  }

  /** A device's set-up, or why there is none. */
  private interface Reading {
    Setup get() throws FileProblem;

    static Reading of(SetupReader reader, Site site) {
      try {
        Setup setup = reader.read(site);
        setup.bufferBytes = Math.min(setup.bufferBytes, site.node().limits().bufferBytes());
        return () -> setup;
      } catch (FileProblem problem) {
        return () -> {
          throw problem;
        };
      }
    }
  }
}
