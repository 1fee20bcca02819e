package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/**
 * The schedule-paths of one flow's frames within a cycle: its period if it is cyclic, else the
 * hypercycle. A flow may have millions of frames, so they share one array.
 */
public final class FramePaths {
  private static final int END = -1;
  private static final int SAMPLED_FRAMES = 32;

  private final Flow flow;
  private final Timing timing;
  private final int cycle;
  private final int postponement;
  private final int fragments;
  private final int frames;

  /** For each frame {@code room} pairs of link and start; {@link #END} closes a shorter path. */
  private int[] cells = new int[0];

  private int room;

  /**
   * The routes that the frames of a flow with copies keep to, in turn, whatever their slots. So
   * they stay disjoint.
   */
  private List<List<Integer>> heldRoutes = List.of();

  /** No frame has a path yet. The first release lies so many slots after the flow's earliest. */
  public FramePaths(Tecg tecg, int flow, int cycle, int postponement) {
    this(tecg.problem(), tecg.flow(flow), tecg.corridor(flow).timing(), cycle, postponement);
  }

  /**
   * For a flow that need not be one of the problem's, or that needs no search and so no corridor.
   */
  public FramePaths(Problem problem, Flow flow, Timing timing, int cycle, int postponement) {
    this.flow = flow;
    this.cycle = cycle;
    this.timing = timing;
    this.postponement = postponement;
    fragments = problem.fragments(flow);
    frames = (int) flow.packetsIn(cycle) * framesPerPacket();
  }

  public Flow flow() {
    return flow;
  }

  public Timing timing() {
    return timing;
  }

  public int cycle() {
    return cycle;
  }

  public boolean isCyclic() {
    return cycle == flow.period();
  }

  public int fragments() {
    return fragments;
  }

  public int frames() {
    return frames;
  }

  /** The frames of one period. */
  public int framesPerPeriod() {
    return framesPerPacket() * flow.packetsPerPeriod();
  }

  public int framesPerPacket() {
    return fragments * flow.copies();
  }

  /** Holds the frames to these routes, and returns itself. */
  public FramePaths heldTo(List<List<Integer>> routes) {
    heldRoutes = routes;
    return this;
  }

  /** The same with the routes that the frames of a flow with copies have now. */
  public FramePaths held() {
    return flow.copies() == 1
        ? this
        : heldTo(
            IntStream.range(0, frames)
                .mapToObj(
                    frame ->
                        IntStream.range(0, hops(frame)).mapToObj(hop -> link(frame, hop)).toList())
                .toList());
  }

  /** For a flow with copies. */
  public List<Integer> heldRoute(int frame) {
    return heldRoutes.get(frame % heldRoutes.size());
  }

  public int postponement() {
    return postponement;
  }

  /** When the frame is first released, in slots from time 0. */
  public int firstRelease(int frame) {
    return flow.release() + postponement + (int) flow.releaseOf(frame / framesPerPacket());
  }

  /** The slot of the cycle in which the frame is released. */
  public int release(int frame) {
    return firstRelease(frame) % cycle;
  }

  /** The frame's links, or 0 if it has no path. */
  public int hops(int frame) {
    int hops = 0;
    while (hops < room && link(frame, hops) != END) {
      hops++;
    }
    return hops;
  }

  /** The links of all frames together. */
  public long transmissions() {
    return IntStream.range(0, frames).mapToLong(this::hops).sum();
  }

  public int link(int frame, int hop) {
    return cells[2 * (frame * room + hop)];
  }

  /** In slots after the frame's release. */
  public int start(int frame, int hop) {
    return cells[2 * (frame * room + hop) + 1];
  }

  /** When the slowest frame is at all destinations, in slots after its release. */
  public int latestArrival() {
    int latest = 0;
    for (int frame = 0; frame < frames; frame++) {
      for (int hop = hops(frame) - 1; hop >= 0; hop--) {
        latest = Math.max(latest, start(frame, hop) + timing.transit(link(frame, hop)));
      }
    }
    return latest;
  }

  /** The links that a sample of its frames take. */
  public int[] sampledLinks() {
    BitSet links = new BitSet();
    for (int frame = 0; frame < frames; frame += 1 + frames / SAMPLED_FRAMES) {
      for (int hop = hops(frame) - 1; hop >= 0; hop--) {
        links.set(link(frame, hop));
      }
    }
    return links.stream().toArray();
  }

  public void read(int frame, SchedulePath path) {
    path.resize(hops(frame));
    for (int hop = 0; hop < path.hops(); hop++) {
      path.set(hop, link(frame, hop), start(frame, hop));
    }
  }

  public void set(int frame, SchedulePath path) {
    if (path.hops() > room) {
      widen(path.hops());
    }
    int at = 2 * frame * room;
    for (int hop = 0; hop < path.hops(); hop++) {
      cells[at++] = path.link(hop);
      cells[at++] = path.start(hop);
    }
    if (path.hops() < room) {
      cells[at] = END;
    }
  }

  public void clear(int frame) {
    if (room > 0) {
      cells[2 * frame * room] = END;
    }
  }

  private void widen(int hops) {
    int[] wider = new int[Math.multiplyExact(2 * hops, frames)];
    Arrays.fill(wider, END);
    for (int frame = 0; room > 0 && frame < frames; frame++) {
      System.arraycopy(cells, 2 * frame * room, wider, 2 * frame * hops, 2 * room);
    }
    cells = wider;
    room = hops;
  }

  private FramePaths(FramePaths original, int cycle, int postponement) {
    this.postponement = postponement;
    flow = original.flow;
    timing = original.timing;
    fragments = original.fragments;
    heldRoutes = original.heldRoutes;
    this.cycle = cycle;
    frames = (int) flow.packetsIn(cycle) * framesPerPacket();
    room = original.room;
    cells = new int[Math.multiplyExact(2 * room, frames)];
    for (int at = 0; at < cells.length; at += original.cells.length) {
      System.arraycopy(
          original.cells, 0, cells, at, Math.min(original.cells.length, cells.length - at));
    }
  }

  /**
   * A copy for another cycle. A longer one repeats the frames, and a shorter one keeps the first.
   */
  public FramePaths withCycle(int other) {
    return new FramePaths(this, other, postponement);
  }

  /**
   * The same slots, with the release as late as they and the flow allow. That gives the least
   * latency.
   */
  public FramePaths releasedLate() {
    int later = Math.max(0, Tecg.releaseRange(flow) - postponement);
    for (int frame = 0; frame < frames && later > 0; frame++) {
      for (int hop = hops(frame) - 1; hop >= 0; hop--) {
        later = Math.min(later, start(frame, hop));
      }
    }
    if (later == 0) {
      return this;
    }
    FramePaths late = new FramePaths(this, cycle, postponement + later);
    for (int start = 1; start < cells.length; start += 2) {
      late.cells[start] -= later;
    }
    return late;
  }
}
