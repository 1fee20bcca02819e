package org.ttestudio.core;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ttestudio.core.slots.Rounding;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.importing.ForeignNetwork;
import org.ttestudio.importing.Imported;
import org.ttestudio.importing.tables.ImportOptions;
import org.ttestudio.importing.tables.TableSummary;
import org.ttestudio.io.files.FileProblem;

/** Imports other tools' files as a spec that is free of errors. */
public final class SpecImport {
  private SpecImport() {}

  /**
   * The slot is a time such as {@code 15us}, or empty to have one picked. An error names the row
   * that it comes from.
   */
  public static Imported of(List<Path> files, String network, String slot) throws FileProblem {
    return of(files, network, slot, ImportOptions.NONE, table -> {});
  }

  /** The viewer is shown the tables that were found, also where they have faults. */
  public static Imported of(
      List<Path> files,
      String network,
      String slot,
      ImportOptions options,
      Consumer<TableSummary> viewer)
      throws FileProblem {
    ForeignNetwork foreign = ForeignNetwork.read(files, options, viewer);
    OptionalLong given = slot.isBlank() ? OptionalLong.empty() : OptionalLong.of(nanos(slot));

    Imported imported = foreign.asSpec(network, given, List.of());
    Spec spec = checked(imported, files);
    // Unscheduled flows have no use for a slot.
    return given.isPresent() || spec.problem().orElseThrow().flows().isEmpty()
        ? imported
        : foreign.asSpec(
            network, OptionalLong.of(spec.problem().orElseThrow().slotNanos()), notesOnSlot(spec));
  }

  private static long nanos(String slot) throws FileProblem {
    return Spec.of("network N slot " + slot)
        .problem()
        .orElseThrow(
            () ->
                new FileProblem(
                    "the slot '" + slot + "'",
                    "it is no time in whole nanoseconds; write it like 15us"))
        .slotNanos();
  }

  private static List<String> notesOnSlot(Spec spec) {
    Problem problem = spec.problem().orElseThrow();
    String picked =
        "The slot of "
            + problem.time(1)
            + " is picked to suit these flows; without its line, it is picked anew as they change.";
    // With its slot written out, the spec itself will not warn of this.
    return problem.flows().stream().allMatch(flow -> flow.size() > 0)
            || new Rounding(spec.parsed().network().orElseThrow())
                .holdsUnsizedFrames(problem.slotNanos())
        ? List.of(picked)
        : List.of(picked, "That slot is too short for a full frame; give the flows their sizes.");
  }

  private static Spec checked(Imported imported, List<Path> files) throws FileProblem {
    Spec spec = Spec.of(imported.text());
    String all = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    List<FileProblem> errors =
        spec.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(
                error ->
                    new FileProblem(
                        imported
                            .placeOfLine()
                            .getOrDefault(spec.lineOf(error.span().offset()), all),
                        error.message()))
            .toList();
    if (!errors.isEmpty()) {
      throw FileProblem.of(errors);
    }
    return spec;
  }
}
