package org.ttestudio.dsl.diagnostics;

import java.util.Collections;
import java.util.List;

/** One finding about a spec. */
public record Diagnostic(Severity severity, Span span, String message, List<Fix> fixes) {
  public Diagnostic {
    // A copy would work out fixes that nobody may ask for.
    fixes = Collections.unmodifiableList(fixes);
  }

  public static Diagnostic error(Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
