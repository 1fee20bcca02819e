package org.ttestudio.engine;

import java.util.Locale;

/** The ways to search for a schedule. */
public enum Solver {
  /** The best that the engine has. */
  AUTO,
  /** Lightest load first, flow by flow in the order given. */
  LLF;

  /** The name on the command line and in the schedule file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
