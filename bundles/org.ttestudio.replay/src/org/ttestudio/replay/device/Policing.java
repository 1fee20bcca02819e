package org.ttestudio.replay.device;

import java.util.ArrayList;
import java.util.List;

/**
 * What a frame must pass at one side of a port: a limit on its size, and then gates and buckets in
 * series.
 *
 * @param mostBytes from header to checksum
 */
public record Policing(int mostBytes, List<Policing.Gate> gates, List<Policing.Bucket> buckets) {
  public static final int ANY_SIZE = Integer.MAX_VALUE;
  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final Policing NONE = new Policing(ANY_SIZE, List.of(), List.of());

  /**
   * Passes so much in each window, both ends included, and nothing between them.
   *
   * @param countsFrames whether that is frames, or else octets
   * @param uncounted the bytes of a frame that are not among its octets
   */
  public record Gate(Windows windows, boolean countsFrames, int uncounted) {
    public long cost(int bytes) {
      return countsFrames ? 1 : bytes - uncounted;
    }
  }

  /**
   * A meter that starts full, and drops a frame for which it has too few tokens. Streams share one
   * only if they have the same object.
   *
   * @param countsFrames whether a token is a frame, or else an octet
   * @param uncounted the bytes of a frame that are not among its octets; below 0 if more are
   *     counted
   */
  public record Bucket(double tokensPerSecond, double depth, boolean countsFrames, int uncounted) {
    public long cost(int bytes) {
      return countsFrames ? 1 : bytes - uncounted;
    }
  }

  public Policing atMost(int bytes) {
    return bytes >= mostBytes ? this : new Policing(bytes, gates, buckets);
  }

  public Policing then(Gate gate) {
    List<Gate> all = new ArrayList<>(gates);
    all.add(gate);
    return new Policing(mostBytes, all, buckets);
  }

  public Policing then(Bucket bucket) {
    List<Bucket> all = new ArrayList<>(buckets);
    all.add(bucket);
    return new Policing(mostBytes, gates, all);
  }

  /** Whether a frame can pass at some time. */
  public boolean everPasses() {
    for (Gate gate : gates) {
      if (gate.windows().size() == 0) {
        return false;
      }
    }
    return true;
  }

  /** The last instant of the windows that are open at that time; never, if none ends. */
  public long closeAfter(long time) {
    long close = Windows.NEVER;
    for (Gate gate : gates) {
      if (gate.windows().size() > 0) {
        close = Math.min(close, gate.windows().close(gate.windows().latest(time - 1)));
      }
    }
    return Math.max(time, close);
  }

  /** When the next window of any gate opens. */
  public long openAfter(long time) {
    long open = Windows.NEVER;
    for (Gate gate : gates) {
      if (gate.windows().size() > 0) {
        open = Math.min(open, gate.windows().open(gate.windows().latest(time) + 1));
      }
    }
    return open;
  }
}
