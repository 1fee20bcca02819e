package org.ttestudio.replay;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What a replay of one format showed.
 *
 * @param flows the scheduled ones that the files configure, in the nominal pass
 * @param deepestQueues by link: the most frames in one queue of its port
 * @param faults the first of each flow
 * @param otherFaults those of other traffic, and what the files hold that was not understood
 * @param tried the conditions beside the nominal ones
 * @param untested what was not replayed or could not be tested, and why
 * @param delays of the unscheduled flows that the files configure
 */
public record Report(
    String format,
    int hypercycles,
    List<Report.FlowResult> flows,
    List<Integer> deepestQueues,
    List<String> faults,
    List<String> otherFaults,
    List<String> tried,
    List<String> untested,
    List<Report.Delay> delays) {
  /**
   * Times are in nanoseconds from the release; latency and jitter are those that the application
   * sees.
   */
  public record FlowResult(
      int flow, long packets, long lost, long lastArrival, long latency, long jitter) {}

  /**
   * The longest delay that was found for an unscheduled flow, at the destination with the greatest
   * bound, unless another fails. Times are in nanoseconds.
   *
   * @param flow among those of all classes
   * @param longest empty if that destination gets nothing
   * @param bound 0 for best effort
   */
  public record Delay(int flow, int destination, OptionalLong longest, long bound) {
    /** The bound over the delay; 1 if the bound is exact. */
    public OptionalDouble ratio() {
      return bound > 0 && longest.isPresent()
          ? OptionalDouble.of((double) bound / longest.getAsLong())
          : OptionalDouble.empty();
    }
  }

  /** Of the flows that have a ratio. */
  public OptionalDouble medianRatio() {
    double[] ratios =
        delays.stream().flatMapToDouble(delay -> delay.ratio().stream()).sorted().toArray();
    return ratios.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2);
  }

  public boolean isFaultless() {
    return faults.isEmpty() && otherFaults.isEmpty();
  }
}
