package org.ttestudio.replay;

import java.util.List;

/**
 * What a replay of one format showed.
 *
 * @param flows those that the files configure, in the nominal pass
 * @param deepestQueues by link: the most frames in one queue of its port
 * @param faults the first of each flow
 * @param otherFaults those of other traffic, and what the files hold that was not understood
 * @param tried the conditions beside the nominal ones
 * @param untested what was not replayed or could not be tested, and why
 */
public record Report(
    String format,
    int hypercycles,
    List<Report.FlowResult> flows,
    List<Integer> deepestQueues,
    List<String> faults,
    List<String> otherFaults,
    List<String> tried,
    List<String> untested) {
  /**
   * Times are in nanoseconds from the release; latency and jitter are those that the application
   * sees.
   */
  public record FlowResult(
      int flow, long packets, long lost, long lastArrival, long latency, long jitter) {}

  public boolean isFaultless() {
    return faults.isEmpty() && otherFaults.isEmpty();
  }
}
