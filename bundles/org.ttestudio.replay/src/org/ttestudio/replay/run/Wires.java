package org.ttestudio.replay.run;

import java.util.Arrays;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * How long frames take on links, in whole nanoseconds. A frame without a size, 0 bytes here, is as
 * long as its slots allow.
 */
public final class Wires {
  public static final int SMALLEST_FRAME = 64;
  public static final int VLAN_TAG = 4;

  private static final int PREAMBLE = 8;
  public static final int PREAMBLE_AND_GAP = 20;
  private static final long PICOS_PER_BYTE_AT_ONE_BIT = 8_000_000_000_000L;

  private final Problem problem;
  private final Link[] links;

  /** By link; 0 where that is not a whole number. It saves a division for every frame. */
  private final long[] picosPerByte;

  Wires(Problem problem) {
    this.problem = problem;
    links = problem.links().toArray(Link[]::new);
    picosPerByte =
        Arrays.stream(links)
            .mapToLong(Link::bitsPerSecond)
            .map(
                rate ->
                    PICOS_PER_BYTE_AT_ONE_BIT % rate == 0 ? PICOS_PER_BYTE_AT_ONE_BIT / rate : 0)
            .toArray();
  }

  /** The time for which the frame keeps the link busy. */
  long busy(int bytes, int link) {
    return nanos(busyPicos(bytes, link));
  }

  /** The time until the next node has it, at the link's full latency or at none. */
  long crossing(int bytes, int link, boolean slow) {
    long busy = busyPicos(bytes, link);
    return nanos(
        slow
            ? busy + links[link].latencyPicos()
            : Math.min(busy, picos(Math.max(SMALLEST_FRAME, bytes) + PREAMBLE, link)));
  }

  /** The time until a switch that cuts through has enough of the frame to pass it on. */
  long header(int bytes, int link, boolean slow) {
    Link wire = links[link];
    long picos = picos(problem.nodes().get(wire.to()).cutThroughBytes(), link);
    return Math.min(crossing(bytes, link, slow), nanos(picos + (slow ? wire.latencyPicos() : 0)));
  }

  /**
   * The picoseconds that so many bytes take, rounded down, since a delay must not grow by rounding.
   */
  public long picosAtLeast(long bytes, int link) {
    return picosPerByte[link] > 0
        ? bytes * picosPerByte[link]
        : bytes * PICOS_PER_BYTE_AT_ONE_BIT / links[link].bitsPerSecond();
  }

  /** Whether a frame that comes by one link may leave by the other before all of it has come. */
  boolean cutsThrough(int link, int next) {
    Link wire = links[link];
    return problem.nodes().get(wire.to()).cutThroughBytes() > 0
        && wire.bitsPerSecond() == links[next].bitsPerSecond();
  }

  /** Of each frame of the flow. */
  public int bytes(int flow) {
    int size = problem.frameSize(problem.flows().get(flow));
    return size == 0 ? 0 : Math.max(SMALLEST_FRAME, size);
  }

  /** The most by which two clocks differ. */
  public long precision() {
    return problem.precisionPicos() / 1000;
  }

  private long busyPicos(int bytes, int link) {
    if (bytes > 0) {
      return picos(bytes + PREAMBLE_AND_GAP, link);
    }
    long margin = problem.marginPicos();
    long delay = margin + links[link].latencyPicos() + problem.precisionPicos();
    return Math.min(restOfSlot(margin), restOfSlot(delay));
  }

  private long restOfSlot(long picos) {
    long slot = 1000 * problem.slotNanos();
    return picos == 0 ? slot : Math.floorMod(-picos, slot);
  }

  private long picos(long bytes, int link) {
    return picosPerByte[link] > 0
        ? bytes * picosPerByte[link]
        : -Math.floorDiv(-bytes * PICOS_PER_BYTE_AT_ONE_BIT, links[link].bitsPerSecond());
  }

  private static long nanos(long picos) {
    return -Math.floorDiv(-picos, 1000);
  }
}
