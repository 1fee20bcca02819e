package org.ttestudio.ui.setup;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ttestudio.core.SpecImport;
import org.ttestudio.importing.Imported;
import org.ttestudio.importing.tables.ImportOptions;
import org.ttestudio.importing.tables.TableSummary;
import org.ttestudio.io.files.FileProblem;

/** What the import wizard has been given. The slot is empty to have one picked. */
record ImportRequest(List<String> files, String slot, ImportOptions options) {
  /** The tables that were found, and either the spec or the faults. */
  record Outcome(List<TableSummary> tables, Optional<Imported> spec, List<String> faults) {}

  /** May take seconds, so it is not for the thread of the user interface. */
  Outcome run(String network) {
    List<TableSummary> tables = new ArrayList<>();
    try {
      List<Path> paths = files.stream().map(Path::of).toList();
      return new Outcome(
          tables,
          Optional.of(SpecImport.of(paths, network, slot, options, tables::add)),
          List.of());
    } catch (FileProblem e) {
      return new Outcome(tables, Optional.empty(), e.messages());
    } catch (InvalidPathException e) {
      return new Outcome(
          tables,
          Optional.empty(),
          List.of("'" + e.getInput() + "' cannot be a file's name; mend it"));
    }
  }
}
