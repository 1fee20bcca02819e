package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "failures",
    description =
        "Tell what each failure of a cable or switch costs, and prepare a fallback for it.",
    exitCodeList = {
      "0:no failure loses a flow that still has a route",
      "1:some failure does, or the run was interrupted",
      ExitCode.BAD_INPUT_HELP,
      ExitCode.INTERNAL_ERROR_HELP
    })
final class FailuresCommand extends SpecCommand {
  private static final int MOST_ROWS = 20;
  private static final int MOST_REASONS = 5;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write failures.json and the fallbacks. Earlier ones in the folder are replaced; other files stay.")
  private @Nullable Path folder;

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private ScheduleSource source = new ScheduleSource();

  FailuresCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    Request request = format.applyTo(source.request(file.spec(), terminal)).forDevices();
    if (request.stored().isPresent() && !request.stored().get().content().failed().isEmpty()) {
      throw new FileProblem(
          request.stored().get().path(),
          "it is a fallback already; name the schedule of the intact network");
    }
    Answer answer = answer(file, request);
    Optional<Failures> found =
        terminal.monitored(
            "not all failures were assessed, so nothing was written",
            monitor -> Failures.of(request, answer, monitor));
    if (found.isEmpty()) {
      return ExitCode.FALLS_SHORT;
    }
    Failures failures = found.get();
    if (folder != null) {
      failures.write(folder);
    }
    answer.scheduled().headlines().forEach(terminal::print);
    answer.changes().forEach(terminal::print);
    if (request.stored().isPresent() && answer.movedForDevices() > 0) {
      terminal.print(
          "Moved "
              + Phrases.count(answer.movedForDevices(), "flow")
              + " to fit the devices, as 'tte generate' would; the fallbacks start from that");
    }
    terminal.print(failures.headline());
    printTable(failures.worstFirst());
    printReasons(failures);
    if (folder != null) {
      terminal.print("");
      terminal.print(
          "Wrote "
              + Failures.LIST_FILE
              + " and "
              + Phrases.count(failures.worstFirst().size(), "fallback")
              + " to "
              + folder);
    }
    return failures.restoresAllWithRoutes() ? ExitCode.SUCCESS : ExitCode.FALLS_SHORT;
  }

  private void printTable(List<Failure> all) {
    Table table = new Table();
    table.add(Failures.HEADINGS.toArray(String[]::new));
    all.stream()
        .limit(MOST_ROWS)
        .forEach(failure -> table.add(failure.cells().toArray(String[]::new)));
    terminal.print("");
    table.lines().forEach(terminal::print);
    if (all.size() > MOST_ROWS) {
      terminal.print(
          "  and "
              + (all.size() - MOST_ROWS)
              + " more, none worse; "
              + (folder == null ? "--out DIR" : Failures.LIST_FILE)
              + " lists all");
    }
  }

  private void printReasons(Failures failures) {
    List<String> reasons =
        failures.worstFirst().stream()
            .flatMap(
                failure ->
                    failure.crowdedOut().stream()
                        .map(
                            flow ->
                                "  "
                                    + failure.name()
                                    + ", flow "
                                    + failures.flowName(flow)
                                    + ": "
                                    + failure.rejection(flow).reason()))
            .toList();
    if (!reasons.isEmpty()) {
      terminal.print("");
      terminal.print("Lost though a route is left:");
      reasons.stream().limit(MOST_REASONS).forEach(terminal::print);
    }
    if (reasons.size() > MOST_REASONS) {
      terminal.print(
          "  and " + (reasons.size() - MOST_REASONS) + " more; each fallback's file says why");
    }
  }
}
