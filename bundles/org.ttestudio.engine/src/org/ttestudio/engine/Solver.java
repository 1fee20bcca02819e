package org.ttestudio.engine;

import java.util.Locale;
import org.ttestudio.engine.schedule.Scheme;

/** The ways to search for a schedule. */
public enum Solver {
  /** The best that the engine has: greedy passes, prices, local search and Choco. */
  AUTO,
  /** Lightest load first, flow by flow in the order given. */
  LLF,
  /** Choco Solver, which goes on until it has proved the optimum or reached its limit. */
  EXACT,
  /** Baseline: breadth-first search, with storage in nodes. */
  BFS_S,
  /** Baseline: the shortest route on which frames never wait. */
  IRAS,
  /** Baseline: the lightest path in the time-expanded graph. */
  JRAS_TSEG;

  /** The name on the command line and in the schedule file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The baselines know FCS only. */
  public boolean supports(Scheme scheme) {
    return scheme == Scheme.FCS || this == AUTO || this == LLF || this == EXACT;
  }
}
