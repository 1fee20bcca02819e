package org.ttestudio.engine;

/** Lets a front end follow a run and end it. All methods may be called from any thread. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor SILENT = new Monitor() {};

  /** Once true, the solver returns the best schedule so far. */
  default boolean isCancelled() {
    return false;
  }

  /** Tells each time that a search of {@code auto} or {@code exact} has a heavier schedule. */
  default void found(long weight) {}

  /** Tells what the solver is doing, and how far it is with that, from 0 to 1. */
  default void progress(String activity, double fraction) {}
}
