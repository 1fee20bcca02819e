package org.ttestudio.replay.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that some flows have held of the network in any of their passes, by each device's clock. */
public final class Footprint {
  /** What they have held of one port. */
  public static final class Port {
    public final Spans wire = new Spans();

    /** For each queue, when it had at least one frame, at least two, and so on. */
    public final List<List<Spans>> depths = new ArrayList<>();

    /** The most that one frame took of the buffer. */
    public int frameBytes;

    public int deepest() {
      return depths.stream().mapToInt(List::size).max().orElse(0);
    }

    /** The spans in which the queue had more frames than that. */
    Spans deeperThan(int frames, int queue) {
      while (depths.size() <= queue) {
        depths.add(new ArrayList<>(0));
      }
      List<Spans> own = depths.get(queue);
      while (own.size() <= frames) {
        own.add(new Spans());
      }
      return own.get(frames);
    }
  }

  /** Those to which they have offered a frame. */
  public final Set<Way> ways = new HashSet<>();

  /** By link. */
  public final Map<Integer, Port> ports = new HashMap<>();

  Port port(int link) {
    return ports.computeIfAbsent(link, unused -> new Port());
  }
}
