package org.ttestudio.cli;

import java.time.Duration;
import org.ttestudio.core.Spec;
import org.ttestudio.devices.Format;
import org.ttestudio.diagram.ToolVersion;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code tte} command. */
@Command(
    name = "tte",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    versionProvider = Main.Version.class,
    description = "Routes and schedules time-triggered Ethernet networks.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:all flows are admitted",
      "1:some flow is not admitted",
      ExitCode.BAD_INPUT_HELP,
      ExitCode.INTERNAL_ERROR_HELP
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    warmUpFor(args);
    Terminal terminal = Terminal.ofProcess();
    terminal.interruption().install();
    int status = ExitCode.INTERNAL_ERROR;
    try {
      status = run(terminal, args);
    } finally {
      terminal.interruption().finish(status);
    }
    System.exit(status);
  }

  /** The parser takes as long to start as the command line does, so the two start side by side. */
  private static void warmUpFor(String[] args) {
    if (args.length > 1 && args[1].endsWith(".tte")) {
      Thread thread = new Thread(Spec::warmUp, "tte-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static int run(Terminal terminal, String... args) {
    int status;
    try {
      status = commandLine(terminal).execute(args);
    } catch (OutOfMemoryError e) {
      terminal.printError(
          "tte: error: this input needs more than the "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB that Java may use; allow more, as with TTE_JAVA_OPTS=-Xmx8g, or shorten the hypercycle");
      status = ExitCode.BAD_INPUT;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      status = fail(terminal, e);
    }
    terminal.flush();
    if (terminal.out().checkError()) {
      terminal.printError("tte: error: cannot write to stdout; the output is incomplete");
      terminal.flush();
      return ExitCode.BAD_INPUT;
    }
    return status;
  }

  static CommandLine commandLine(Terminal terminal) {
    return new CommandLine(new Main())
        .addSubcommand(new CheckCommand(terminal))
        .addSubcommand(new ScheduleCommand(terminal))
        .addSubcommand(new VerifyCommand(terminal))
        .addSubcommand(new GenerateCommand(terminal))
        .addSubcommand(new SimulateCommand(terminal))
        .addSubcommand(new FailuresCommand(terminal))
        .addSubcommand(new DiagramCommand(terminal))
        .addSubcommand(new ReportCommand(terminal))
        .addSubcommand(new CompareCommand(terminal))
        .addSubcommand(new ImportCommand(terminal))
        .addSubcommand(new LspCommand())
        .addSubcommand(new IdeCommand(terminal))
        .registerConverter(Scheme.class, OptionValues.oneOf(Scheme.values(), Scheme::id))
        .registerConverter(Solver.class, OptionValues.oneOf(Solver.values(), Solver::id))
        .registerConverter(Format.class, OptionValues.oneOf(Format.values(), Format::id))
        .registerConverter(Duration.class, OptionValues::duration)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((problem, args) -> misuse(terminal, problem))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure));
  }

  private static int misuse(Terminal terminal, ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    terminal.printError("tte: error: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, terminal.err());
    terminal.printError("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int fail(Terminal terminal, Throwable failure) {
    if (failure instanceof BadInput) {
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof FileProblem problem) {
      problem.messages().forEach(terminal::printError);
      return ExitCode.BAD_INPUT;
    }
    terminal.printError("tte: internal error: " + failure);
    if (System.getenv("TTE_DEBUG") == null) {
      terminal.printError("Please report it with your input; TTE_DEBUG=1 shows where it happened.");
    } else {
      failure.printStackTrace(terminal.err());
    }
    return ExitCode.INTERNAL_ERROR;
  }

  /** The version that the build wrote into the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tte " + ToolVersion.current()};
    }
  }
}
