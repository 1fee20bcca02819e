package org.ttestudio.importing.draft;

import java.util.Locale;

/** The language's classes of traffic. */
public enum Service {
  TT("scheduled"),
  RC("rate-constrained"),
  CBS("credit-shaped"),
  BE("best effort");

  private final String gloss;

  Service(String gloss) {
    this.gloss = gloss;
  }

  /** As a spec writes it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** For a note. */
  public String explained() {
    return word() + " (" + gloss + ")";
  }

  /** Whether such a flow is admitted by a bound on its delay. */
  public boolean isBounded() {
    return this == RC || this == CBS;
  }
}
