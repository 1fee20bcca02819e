package org.ttestudio.ui.scheduling;

/** An output that a run writes only when asked. */
public enum Extra {
  CONFIGURATION("Generate Device Configuration"),
  REPORT("Write Report"),
  FAILURES("Assess Failures");

  private final String title;

  Extra(String title) {
    this.title = title;
  }

  /** The name of its command. */
  String title() {
    return title;
  }
}
