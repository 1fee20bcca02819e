package org.ttestudio.replay.passes;

import java.util.HashSet;
import java.util.Set;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Door;
import org.ttestudio.replay.run.Frame;
import org.ttestudio.replay.run.Mischief;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Pass;
import org.ttestudio.replay.run.Way;
import org.ttestudio.replay.run.Workload;

/**
 * A pass in which sources send each of their streams without pause: every other node in the first
 * rotation, and the rest in the second. That may cost their own packets of that time, and no more.
 *
 * @param atSource whether an application does so through its port's queues, or else the port itself
 */
public record Babble(boolean atSource) implements Conditions {
  @Override
  public String name() {
    return "with a babbling source";
  }

  @Override
  public Mischief mischief(Pass pass) {
    Network network = pass.traffic.network;
    long span =
        network.problem.hypercycle()
            * network.problem.slotNanos()
            * (pass.workload.hypercycles / Workload.ROTATIONS);
    Set<Way> started = new HashSet<>();
    for (Workload.Source source : pass.sources) {
      Frame frame =
          new Frame(source.flow(), 0, 0, 0, network.wires.bytes(source.flow()), Frame.Kind.EXTRA);
      long from = network.problem.flows().get(source.flow()).source() % 2 * span;
      for (Workload.Row row : source.rows()) {
        if (row.way().isPresent() && started.add(row.way().get())) {
          new Babbler(frame, new Door(pass.traffic, row.way().get(), atSource), from + span)
              .start(from);
        }
      }
    }
    // Not Mischief.NONE, under which no fragment may be pushed back at its source.
    return (frame, door, time) -> door.offerAt(frame, time);
  }

  /** Leaves out the frames that policing is sure to drop, up to the next window. */
  private static final class Babbler implements Runnable {
    /** More than these in a row have passed no policing, and have made their point. */
    private static final int FLOOD = 1000;

    private final Frame frame;
    private final Door door;
    private final long until;
    private int passed;

    Babbler(Frame frame, Door door, long until) {
      this.frame = frame;
      this.door = door;
      this.until = until;
    }

    void start(long time) {
      if (door.isTried() && time < until) {
        door.traffic().at(door.node(), time, this);
      }
    }

    @Override
    public void run() {
      long now = door.traffic().clock(door.node());
      passed = door.offer(frame) ? passed + 1 : 0;
      if (passed < FLOOD) {
        start(passed > 0 ? now + door.spacing(frame) : door.policing().openAfter(now));
      }
    }
  }
}
