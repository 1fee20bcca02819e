package org.ttestudio.engine.devices;

import org.ttestudio.engine.problem.Link;

/** How long a frame keeps a link busy. The verifier and the replay work that out on their own. */
public final class Wire {
  public static final int SMALLEST_FRAME = 64;
  private static final int PREAMBLE_AND_GAP = 20;

  private Wire() {}

  /** What a frame of so many bytes puts on the wire, with its padding, preamble and gap. */
  public static long bits(int frameBytes) {
    return 8L * (Math.max(frameBytes, SMALLEST_FRAME) + PREAMBLE_AND_GAP);
  }

  /** The largest frame that has no more bits; below the smallest if there is none. */
  public static long frameBytes(double bits) {
    return (long) (bits / 8) - PREAMBLE_AND_GAP;
  }

  /** The time of these bits, rounded up. */
  public static long picos(long bits, Link link) {
    return -Math.floorDiv(Math.multiplyExact(-bits, 1_000_000_000_000L), link.bitsPerSecond());
  }

  /** The same in nanoseconds. */
  public static long nanos(long bits, Link link) {
    return -Math.floorDiv(-1_000_000_000L * bits, link.bitsPerSecond());
  }
}
