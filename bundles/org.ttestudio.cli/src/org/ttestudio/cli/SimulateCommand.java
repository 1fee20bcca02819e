package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.Phrases;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.config.Format;
import org.ttestudio.io.config.Installation;
import org.ttestudio.io.config.Manifest;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.replay.Replay;
import org.ttestudio.io.replay.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Run frames through the generated tables and YANG files, each on their own.")
final class SimulateCommand implements Callable<Integer> {
  private static final int MOST_ROWS = 20;

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "SPEC.tte", description = "The network and its flows.")
  private Path specPath = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "The folder that 'tte generate' wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "--all",
      description = "List every flow, port and fault, not just the first " + MOST_ROWS + ".")
  private boolean all;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileProblem {
    SpecFile file = SpecFile.read(specPath);
    Problem problem = file.problem(terminal);
    Installation installation = file.spec().installation();
    Manifest manifest = Manifest.read(folder);
    if (!manifest.specSha256().equals(installation.specHash())) {
      terminal.printError(folder + ": warning: it was generated from another text of the spec");
    }
    List<Format> formats =
        Stream.of(Format.TABLES, Format.YANG)
            .filter(format -> manifest.formats().contains(format.id()))
            .toList();
    if (formats.isEmpty()) {
      throw new FileProblem(
          folder, "only tables and yang can be replayed; generate one of them too");
    }
    boolean faultless = true;
    for (Format format : formats) {
      Report report = Replay.of(problem, installation, folder, manifest, format);
      print(problem, installation, report);
      faultless &= report.faults().isEmpty();
    }
    if (!manifest.rejected().isEmpty()) {
      terminal.print(
          "Not configured, and so not replayed: "
              + Phrases.count(manifest.rejected().size(), "rejected flow"));
    }
    return faultless ? ExitCode.SUCCESS : ExitCode.FALLS_SHORT;
  }

  private void print(Problem problem, Installation installation, Report report) {
    long most = all ? Long.MAX_VALUE : MOST_ROWS;
    terminal.print(
        report.format().id()
            + ": "
            + (report.faults().isEmpty()
                ? "no fault"
                : "faults in " + Phrases.count(report.faults().size(), "flow"))
            + "; "
            + Phrases.count(report.flows().size(), "flow")
            + " replayed for "
            + report.hypercycles()
            + " hypercycles");
    report.faults().stream()
        .limit(most)
        .forEach(
            fault ->
                terminal.printError(folder + ": error: " + report.format().id() + ": " + fault));
    Table flows = new Table();
    flows.add("flow", "packets", "lost", "last arrival", "latency", "jitter", "deadline");
    report.flows().stream()
        .sorted(Comparator.comparingLong(result -> -result.lost() - result.jitter()))
        .limit(most)
        .forEach(
            result -> {
              Flow flow = problem.flows().get(result.flow());
              flows.add(
                  flow.name(),
                  String.valueOf(result.packets()),
                  String.valueOf(result.lost()),
                  problem.time(0, result.lastArrival()),
                  problem.time(0, result.latency()),
                  problem.time(0, result.jitter()),
                  problem.time(flow.deadline()));
            });
    Table ports = new Table();
    ports.add("port", "deepest queue");
    List<Integer> used =
        IntStream.range(0, problem.links().size())
            .filter(link -> report.deepestQueues().get(link) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(link -> -report.deepestQueues().get(link)))
            .toList();
    used.stream()
        .limit(most)
        .forEach(
            index -> {
              Link link = problem.links().get(index);
              ports.add(
                  problem.linkName(index)
                      + " ("
                      + installation.port(link.from(), link.to()).name()
                      + ")",
                  Phrases.count(report.deepestQueues().get(index), "frame"));
            });
    flows.lines().forEach(terminal::print);
    ports.lines().forEach(terminal::print);
    terminal.print(
        Math.max(used.size(), report.flows().size()) > most ? "  and more; --all lists them" : "");
  }
}
