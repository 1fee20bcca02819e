package org.ttestudio.dsl.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the diagnostics of one spec. */
public final class Reporter {
  /** More errors than this help nobody, and their suggestions take time. */
  private static final int MOST_ERRORS = 100;

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int errors;

  public void error(Span span, String message, Fix... fixes) {
    add(new Diagnostic(Severity.ERROR, span, message, List.of(fixes)));
  }

  public void warning(Span span, String message, Fix... fixes) {
    add(new Diagnostic(Severity.WARNING, span, message, List.of(fixes)));
  }

  public void info(Span span, String message, Fix... fixes) {
    add(new Diagnostic(Severity.INFO, span, message, List.of(fixes)));
  }

  public void add(Diagnostic diagnostic) {
    if (!isFull()) {
      diagnostics.add(diagnostic);
      errors += diagnostic.isError() ? 1 : 0;
    }
  }

  /** A reporter that goes on from here, and leaves this one as it is. */
  public Reporter copy() {
    Reporter copy = new Reporter();
    diagnostics.forEach(copy::add);
    return copy;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether a reporter was full when it gave these. */
  public static boolean isCutShort(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(Diagnostic::isError).count() >= MOST_ERRORS;
  }

  /** Whether further diagnostics are dropped. */
  public boolean isFull() {
    return errors >= MOST_ERRORS;
  }

  /** In the order of the text. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    if (isFull()) {
      sorted.add(
          new Diagnostic(
              Severity.INFO,
              sorted.get(sorted.size() - 1).span(),
              "stopped after " + MOST_ERRORS + " errors; mend these and check again",
              List.of()));
    }
    return List.copyOf(sorted);
  }
}
