package org.ttestudio.replay;

import java.util.List;

/**
 * What a replay of one format showed.
 *
 * @param flows those that the files configure
 * @param deepestQueues by link: the most frames in one queue of its port
 * @param faults the first of each flow
 */
public record Report(
    String format,
    int hypercycles,
    List<Report.FlowResult> flows,
    List<Integer> deepestQueues,
    List<String> faults) {
  /**
   * Times are in nanoseconds from the release; latency and jitter are those that the application
   * sees.
   */
  public record FlowResult(
      int flow, long packets, long lost, long lastArrival, long latency, long jitter) {}
}
