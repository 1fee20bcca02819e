package org.ttestudio.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.engine.Solutions;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Run every scheme and solver, side by side. A time limit applies to each.")
final class CompareCommand extends SpecCommand {

  @Option(
      names = "--solutions",
      description =
          "Instead, count the ways to place each flow on the idle network, under each scheme.")
  private boolean solutions;

  @Mixin private EffortOptions effort = new EffortOptions();

  CompareCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    Problem problem = file.problem(terminal);
    if (!Phrases.speaksOfSlots(problem)) {
      return runOnce(file.spec());
    }
    boolean mixed = !problem.unscheduled().isEmpty();
    terminal.print(
        problem.name()
            + ": "
            + Phrases.count(problem.allFlows().size(), "flow")
            + (mixed ? " (" + problem.unscheduled().size() + " unscheduled)" : "")
            + ", hypercycle "
            + Phrases.count(problem.hypercycle(), "slot"));
    if (solutions) {
      printSolutions(problem);
      return ExitCode.SUCCESS;
    }
    printRow(
        mixed ? "unscheduled" : "",
        "scheme",
        "solver",
        "admitted",
        "weight",
        "bound",
        "packets",
        "flexible",
        "time");
    int status = ExitCode.FALLS_SHORT;
    for (Scheme scheme : Scheme.values()) {
      for (Solver solver : Solver.values()) {
        if (solver.supports(scheme) && !terminal.interruption().isRequested()) {
          status = Math.min(status, runSolver(file.spec(), scheme, solver));
          if (terminal.readerHasLeft().getAsBoolean()) {
            return status;
          }
        }
      }
    }
    return status;
  }

  /** The exit status still tells whether all flows are admitted. */
  private int runOnce(Spec spec) throws FileProblem {
    terminal.print(
        "No flow is scheduled, so there is nothing to " + (solutions ? "count" : "compare"));
    if (solutions) {
      return ExitCode.SUCCESS;
    }
    Request request = Request.of(spec, effort.settings(Scheme.HFS, Solver.AUTO));
    Answer answer = terminal.monitored(monitor -> Pipeline.run(request, monitor));
    answer.scheduled().headlines().forEach(terminal::print);
    return ExitCode.of(answer.schedule());
  }

  private void printSolutions(Problem problem) {
    Solutions counter = new Solutions(problem);
    Table table = new Table();
    table.add("flow", "hfs", "fcs");
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      table.add(
          problem.flows().get(flow).name(),
          count(counter.log10(flow, Scheme.HFS)),
          count(counter.log10(flow, Scheme.FCS)));
    }
    table.lines().forEach(terminal::print);
    if (!problem.unscheduled().isEmpty()) {
      terminal.print("Unscheduled flows take no slots, and are not counted");
    }
  }

  private static String count(OptionalDouble log10) {
    if (log10.isEmpty()) {
      return "not counted";
    }
    double power = log10.getAsDouble();
    return power < 9
        ? String.valueOf(Math.round(Math.pow(10, power)))
        : inScientificNotation(power);
  }

  private int runSolver(Spec spec, Scheme scheme, Solver solver) throws FileProblem {
    long started = System.nanoTime();
    Answer answer =
        terminal.monitored(
            monitor -> Pipeline.run(Request.of(spec, effort.settings(scheme, solver)), monitor));
    Problem problem = answer.scheduled().problem();
    Schedule schedule = answer.schedule();
    String time = String.format(Locale.ROOT, "%.2f s", (System.nanoTime() - started) / 1e9);
    long packets =
        IntStream.range(0, problem.flows().size())
            .filter(flow -> schedule.outcomes().get(flow) instanceof FlowPlan)
            .mapToLong(flow -> problem.flows().get(flow).packetsIn(problem.hypercycle()))
            .sum();
    long unscheduled =
        schedule.unscheduled().stream().filter(UnscheduledPlan.class::isInstance).count();
    printRow(
        problem.unscheduled().isEmpty() ? "" : String.valueOf(unscheduled),
        scheme.id(),
        solver.id(),
        schedule.admitted(),
        schedule.weight(),
        schedule.bound().isPresent() ? schedule.bound().getAsLong() : "-",
        packets,
        schedule.flexible(),
        time);
    return ExitCode.of(schedule);
  }

  /** Each row shows as soon as it is known, since some solvers take long. */
  private void printRow(String unscheduled, Object... cells) {
    String row = String.format(Locale.ROOT, "%-6s  %-9s  %8s  %8s  %8s  %8s  %8s  %8s", cells);
    terminal.print(
        unscheduled.isEmpty() ? row : String.format(Locale.ROOT, "%s  %11s", row, unscheduled));
    terminal.flush();
  }

  /** The count itself may be far too large for a double. */
  private static String inScientificNotation(double log10) {
    long tenths = Math.round(10 * Math.pow(10, log10 % 1));
    return tenths == 100
        ? "1.0e" + ((long) log10 + 1)
        : tenths / 10 + "." + tenths % 10 + "e" + (long) log10;
  }
}
