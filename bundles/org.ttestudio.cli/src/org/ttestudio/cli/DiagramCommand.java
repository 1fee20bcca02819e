package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.diagram.SiriusFiles;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "diagram",
    description = "Write the schedule-paths, topology and timetable for Sirius to open.")
final class DiagramCommand extends SpecCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the model and the .aird file.")
  private Path folder = Path.of("");

  @ArgGroup private Subject subject = new Subject();
  @Mixin private ScheduleSource source = new ScheduleSource();

  /** One or the other. */
  static final class Subject {
    @Option(
        names = "--flow",
        paramLabel = "NAME",
        description = "The flow to show. Default: the one with the most routes.")
    private @Nullable String flow;

    @Option(
        names = "--link",
        paramLabel = "'A -- B'",
        description = "Show the flows that share this link instead, in both directions.")
    private @Nullable String link;
  }

  DiagramCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    Problem named = file.spec().problem().orElseThrow();
    Optional<Focus> chosen =
        Optional.ofNullable(subject.flow)
            .map(Focus::flow)
            .or(() -> Optional.ofNullable(subject.link).map(Focus::link));
    if (chosen.isPresent() && chosen.get().indexIn(named) < 0) {
      throw new FileProblem(
          file.path(),
          "it has no "
              + Spelling.quote(chosen.get().name())
              + Spelling.remedy(
                  chosen.get().name(), chosen.get().choices(named), "check the name"));
    }
    ScheduledSpec scheduled = answer(file, source.request(file.spec(), terminal)).scheduled();
    Optional<Focus> focus = chosen.or(() -> Focus.mostTelling(scheduled));
    Optional<String> objection =
        focus
            .map(each -> each.objection(scheduled))
            .orElse(Optional.of("no flow is admitted; 'tte check' says why"));
    scheduled.headlines().forEach(terminal::print);
    if (objection.isPresent()) {
      terminal.printError(file.path() + ": error: there is nothing to draw: " + objection.get());
      return ExitCode.FALLS_SHORT;
    }
    SiriusFiles.write(
        scheduled, focus.orElseThrow(), String.valueOf(file.path().getFileName()), folder);
    terminal.print(
        "Wrote the diagrams of "
            + focus.get().title(named)
            + " to "
            + folder.resolve(SiriusFiles.AIRD));
    if (!focus.get().hasPaths(scheduled)) {
      terminal.print(
          "Unscheduled flows have no schedule-paths; the topology shows "
              + (focus.get().isLink() ? "the link's load" : "the route"));
    }
    return ExitCode.of(scheduled.schedule());
  }
}
