package org.ttestudio.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.importing.Imported;
import org.ttestudio.io.files.FileProblem;

/** Imports other tools' files as a spec that is free of errors. */
public final class SpecImport {
  private SpecImport() {}

  /**
   * The slot is a time such as {@code 15us}, or empty to have one picked. An error names the row
   * that it comes from.
   */
  public static Imported of(List<Path> files, String network, String slot) throws FileProblem {
    OptionalLong nanos = OptionalLong.empty();
    if (!slot.isBlank()) {
      Spec probe = Spec.of("network N slot " + slot);
      nanos =
          OptionalLong.of(
              probe
                  .problem()
                  .orElseThrow(
                      () ->
                          new FileProblem(
                              "the slot '" + slot + "'",
                              "it is no time in whole nanoseconds; write it like 15us"))
                  .slotNanos());
    }
    Imported imported = Imported.from(files, network, nanos);
    Spec spec = Spec.of(imported.text());
    Optional<Diagnostic> first =
        spec.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (first.isPresent()) {
      Diagnostic error = first.get();
      throw new FileProblem(
          imported
              .placeOfLine()
              .getOrDefault(
                  spec.parsed().lines().line(error.span().offset()),
                  files.stream().map(Path::toString).collect(Collectors.joining(", "))),
          error.message());
    }
    return imported;
  }
}
