package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;

/** A spec with the path that the user gave for it. */
record SpecFile(Path path, Spec spec) {
  private static final int MOST_REMARKS = 10;

  /**
   * Prints every error, and the first few other diagnostics.
   *
   * @throws BadInput if there was an error
   */
  Problem problem(Terminal terminal) {
    int remarks = 0;
    for (Diagnostic diagnostic : spec.diagnostics()) {
      if (diagnostic.isError() || ++remarks <= MOST_REMARKS) {
        terminal.printError(format(diagnostic));
      }
    }
    if (remarks > MOST_REMARKS) {
      terminal.printError(
          path + ": info: " + (remarks - MOST_REMARKS) + " more remarks; 'tte check' lists all");
    }
    terminal.flush();
    return spec.problem().orElseThrow(BadInput::new);
  }

  /**
   * The same before scheduling, except that what depends on a slot which may yet change is held
   * back.
   */
  void check(Terminal terminal) {
    if (!spec.picksSlot() || spec.problem().isEmpty()) {
      problem(terminal);
    }
  }

  /** Prints what {@link #check} has held back, now that the slot is known. */
  Problem settle(Spec used, Terminal terminal) {
    return spec.picksSlot()
        ? new SpecFile(path, used).problem(terminal)
        : used.problem().orElseThrow();
  }

  String format(Diagnostic diagnostic) {
    return place(diagnostic.span())
        + ": "
        + diagnostic.severity().name().toLowerCase(Locale.ROOT)
        + ": "
        + diagnostic.message();
  }

  String place(Span span) {
    LineIndex lines = spec.parsed().lines();
    return path + ":" + lines.line(span.offset()) + ":" + lines.column(span.offset());
  }

  /**
   * Refuses an output that cannot be written, or that would overwrite the spec or another input.
   */
  void checkOutput(Path output, List<Path> otherInputs) throws FileProblem {
    AtomicFiles.checkWritable(
        output, Stream.concat(Stream.of(path), otherInputs.stream()).toList());
  }
}
