package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ReplayVerdict;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.replay.Report;

/** A replay for people: the worst flows and ports first, up to a number of rows. */
record ReplaySummary(Problem problem, Installation installation, Report report, long mostRows) {
  String headline() {
    return ReplayVerdict.headline(report);
  }

  List<String> faults() {
    return Stream.concat(
            report.otherFaults().stream().limit(mostRows), report.faults().stream().limit(mostRows))
        .toList();
  }

  List<String> details() {
    List<Integer> used =
        IntStream.range(0, problem.links().size())
            .filter(link -> report.deepestQueues().get(link) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(link -> -report.deepestQueues().get(link)))
            .toList();
    List<String> lines = new ArrayList<>();
    if (!report.tried().isEmpty()) {
      lines.add("  Tried: " + String.join("; ", report.tried()));
    }
    report.untested().forEach(what -> lines.add("  Not replayed: " + what));
    if (!report.flows().isEmpty() || report.delays().isEmpty()) {
      lines.addAll(flows().lines());
      lines.addAll(ports(used).lines());
    }
    if (!report.delays().isEmpty()) {
      lines.addAll(delays().lines());
    }
    lines.add(
        Stream.of(used, report.flows(), report.delays(), report.otherFaults())
                .anyMatch(rows -> rows.size() > mostRows)
            ? "  and more; --all lists them"
            : "");
    return lines;
  }

  private Table flows() {
    Table flows = new Table();
    flows.add("flow", "packets", "lost", "last arrival", "latency", "jitter", "deadline");
    report.flows().stream()
        .sorted(Comparator.comparingLong(result -> -result.lost() - result.jitter()))
        .limit(mostRows)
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
    return flows;
  }

  /** Those that are lost come first, then those closest to their bounds. */
  private Table delays() {
    Table delays = new Table();
    delays.add("flow", "class", "to", "longest delay", "bound", "ratio");
    report.delays().stream()
        .sorted(
            Comparator.comparingDouble(
                delay -> delay.longest().isEmpty() ? 0 : delay.ratio().orElse(Double.MAX_VALUE)))
        .limit(mostRows)
        .forEach(
            delay -> {
              AnyFlow flow = problem.allFlows().get(delay.flow());
              delays.add(
                  flow.name(),
                  flow.trafficClass().id(),
                  problem.nodeName(delay.destination()),
                  delay.longest().isPresent()
                      ? problem.time(0, delay.longest().getAsLong())
                      : "lost",
                  delay.bound() > 0 ? problem.time(0, delay.bound()) : "-",
                  delay.ratio().isPresent()
                      ? ReplayVerdict.ratio(delay.ratio().getAsDouble())
                      : "-");
            });
    return delays;
  }

  private Table ports(List<Integer> used) {
    Table ports = new Table();
    ports.add("port", "deepest queue");
    used.stream()
        .limit(mostRows)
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
    return ports;
  }
}
