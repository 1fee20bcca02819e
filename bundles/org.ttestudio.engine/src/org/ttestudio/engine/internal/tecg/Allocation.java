package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule in the making: the paths of the admitted flows, and the slots that they take. */
public final class Allocation {

  private final Tecg tecg;
  private final Occupancy occupancy;
  private final @Nullable FramePaths[] admitted;
  private final SchedulePath behind = new SchedulePath();
  private long weight;
  private long steps;

  public Allocation(Tecg tecg) {
    this.tecg = tecg;
    occupancy = new Occupancy(tecg.problem());
    admitted = new FramePaths[tecg.flows()];
  }

  public Tecg tecg() {
    return tecg;
  }

  public Occupancy occupancy() {
    return occupancy;
  }

  /** The total weight of the admitted flows. */
  public long weight() {
    return weight;
  }

  /** The effort so far: runs of slots taken and freed, and paths looked through. */
  public long steps() {
    return steps;
  }

  /** The admitted flows on any of these links, judged by a sample of each flow's frames. */
  public int[] usersOf(BitSet links) {
    return IntStream.range(0, admitted.length)
        .filter(flow -> isAdmitted(flow) && uses(paths(flow), links))
        .toArray();
  }

  private boolean uses(FramePaths paths, BitSet links) {
    int[] own = paths.sampledLinks();
    steps += own.length;
    return Arrays.stream(own).anyMatch(links::get);
  }

  public boolean isAdmitted(int flow) {
    return admitted[flow] != null;
  }

  /** The paths of an admitted flow. */
  public FramePaths paths(int flow) {
    return Objects.requireNonNull(admitted[flow]);
  }

  /** Whether all slots of these paths are. */
  public boolean isFree(FramePaths paths) {
    Occupancy.Folded rows = occupancy.foldedBy(paths.cycle());
    return IntStream.range(0, paths.frames())
        .allMatch(
            frame ->
                IntStream.range(0, paths.hops(frame))
                    .allMatch(
                        hop ->
                            rows.row(paths.link(frame, hop))
                                    .countTaken(
                                        (paths.release(frame) + paths.start(frame, hop))
                                            % paths.cycle(),
                                        paths.timing().hold(paths.link(frame, hop)))
                                == 0));
  }

  /** Admits a flow, taking the slots of those of its frames that have a path. They must be free. */
  public void admit(int flow, FramePaths paths) {
    admitted[flow] = paths;
    weight += paths.flow().weight();
    for (int frame = 0; frame < paths.frames(); frame++) {
      mark(paths, frame, true);
    }
  }

  /** Frees all slots of a flow. Returns its paths, which {@link #admit} can put back. */
  public FramePaths withdraw(int flow) {
    FramePaths paths = paths(flow);
    for (int frame = 0; frame < paths.frames(); frame++) {
      mark(paths, frame, false);
    }
    admitted[flow] = null;
    weight -= paths.flow().weight();
    return paths;
  }

  /** Gives a path over free slots to a frame that has none. */
  public void place(int flow, int frame, SchedulePath path) {
    paths(flow).set(frame, path);
    mark(paths(flow), frame, true);
  }

  /**
   * Places a fragment on the route of the one before it, and close behind that, if it is then in
   * time. So a packet travels as one train, and takes one search for a path.
   */
  public boolean placeBehind(int flow, int frame, int deadline) {
    FramePaths paths = paths(flow);
    int copies = paths.flow().copies();
    if (frame % paths.framesPerPacket() < copies) {
      return false;
    }
    paths.read(frame - copies, behind);
    Timing timing = paths.timing();
    Occupancy.Folded rows = occupancy.foldedBy(paths.cycle());
    for (int hop = 0; hop < behind.hops(); hop++) {
      int link = behind.link(hop);
      int feeder = tecg.topology().feeder(behind, hop);
      long ready =
          Math.max(
              (long) behind.start(hop) + timing.hold(link),
              feeder < 0
                  ? 0
                  : (long) behind.start(feeder) + timing.turn(behind.link(feeder), link));
      long slack = deadline - timing.transit(link) - ready;
      int wait =
          slack < 0
              ? SlotRow.NONE
              : rows.row(link)
                  .waitForFreeRun(
                      (int) ((paths.release(frame) + ready) % paths.cycle()),
                      (int) slack,
                      timing.hold(link));
      if (wait == SlotRow.NONE) {
        return false;
      }
      behind.set(hop, link, (int) ready + wait);
    }
    place(flow, frame, behind);
    return true;
  }

  /** Frees the slots of one frame, which then has no path. */
  public void lift(int flow, int frame) {
    mark(paths(flow), frame, false);
    paths(flow).clear(frame);
  }

  private void mark(FramePaths paths, int frame, boolean take) {
    int hops = paths.hops(frame);
    steps += (long) hops * (1 + occupancy.hypercycle() / paths.cycle() / 8);
    int release = hops == 0 ? 0 : paths.release(frame);
    for (int hop = 0; hop < hops; hop++) {
      int link = paths.link(frame, hop);
      int slot = (release + paths.start(frame, hop)) % paths.cycle();
      if (take) {
        occupancy.take(link, slot, paths.timing().hold(link), paths.cycle());
      } else {
        occupancy.free(link, slot, paths.timing().hold(link), paths.cycle());
      }
    }
  }
}
