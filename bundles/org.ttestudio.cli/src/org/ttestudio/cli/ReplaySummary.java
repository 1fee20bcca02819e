package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ReplayVerdict;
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
    lines.addAll(flows().lines());
    lines.addAll(ports(used).lines());
    lines.add(
        Math.max(Math.max(used.size(), report.flows().size()), report.otherFaults().size())
                > mostRows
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
