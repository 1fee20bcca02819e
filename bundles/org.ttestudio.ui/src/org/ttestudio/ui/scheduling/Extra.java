package org.ttestudio.ui.scheduling;

/** An output that a run writes only when asked. */
public enum Extra {
  CONFIGURATION,
  REPORT,
  FAILURES
}
