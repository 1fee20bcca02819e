package org.ttestudio.cli;

import org.ttestudio.engine.schedule.Schedule;

/** The exit statuses, which scripts rely on. */
final class ExitCode {
  static final int SUCCESS = 0;

  /** Some flow is not admitted, or a schedule is invalid. */
  static final int FALLS_SHORT = 1;

  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  static final String BAD_INPUT_HELP = BAD_INPUT + ":bad input or usage";
  static final String INTERNAL_ERROR_HELP = INTERNAL_ERROR + ":internal error";

  private ExitCode() {}

  static int of(Schedule schedule) {
    return schedule.admitsAll() ? SUCCESS : FALLS_SHORT;
  }
}
