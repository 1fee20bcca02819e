package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ttestudio.core.SpecImport;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.importing.Imported;
import org.ttestudio.importing.tables.ImportOptions;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Make a spec from tables of links and flows, as CSV or XLSX, or from the files of other tools.",
    exitCodeList = {"0:the spec is written", ExitCode.BAD_INPUT_HELP, ExitCode.INTERNAL_ERROR_HELP})
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files, in any order.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "SPEC.tte",
      description =
          "The spec to write, in place of any that is there. The network is named after it.")
  private Path output = Path.of("");

  @Option(
      names = "--slot",
      paramLabel = "TIME",
      description = "Such as 15us. Default: the one that a spec without a slot gets.")
  private String slot = "";

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "For times in tables that have no unit: ns, us, ms or s.")
  private String timeUnit = "";

  @Option(
      names = "--column",
      paramLabel = "HEADING=MEANING",
      description =
          "What a table's column holds, such as 'Lmax=size', 'BW=rate (Mbps)' or 'Cost=ignore'. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--switch",
      paramLabel = "NODE",
      split = ",",
      description =
          "Nodes of the tables that forward although they send or receive; '*' for all with several links.")
  private List<String> switches = new ArrayList<>();

  @Option(
      names = "--classes",
      description =
          "Keep the traffic classes of WOPANets', DTU's and the ECRTS files. Default: all their flows are scheduled.")
  private boolean classes;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileProblem {
    AtomicFiles.checkWritable(output, files);
    Imported imported =
        SpecImport.of(
            files,
            String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", ""),
            slot,
            new ImportOptions(timeUnit, columns, switches, classes),
            table -> {});
    AtomicFiles.write(output, out -> out.write(imported.text()));
    terminal.print("Read " + imported.origin() + ": " + Phrases.count(imported.flows(), "flow"));
    imported.notes().forEach(terminal::print);
    terminal.print("Wrote " + output);
    return ExitCode.SUCCESS;
  }
}
