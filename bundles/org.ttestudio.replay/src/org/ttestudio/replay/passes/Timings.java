package org.ttestudio.replay.passes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Frame;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Timetable;

/** The conditions under which every device behaves, at the edges of what the spec allows. */
public final class Timings {
  private Timings() {}

  /** Links have no latency, and a third of the frames are lost. */
  public record Losses() implements Conditions {
    private static final int ONE_IN = 3;

    @Override
    public String name() {
      return "when frames come early or are lost";
    }

    @Override
    public boolean isSlow(int link) {
      return false;
    }

    @Override
    public boolean loses(Frame frame) {
      return (frame.flow() + frame.packet() + frame.fragment() + frame.copy()) % ONE_IN == 0;
    }
  }

  /** Sources use one end of their intervals, and links add to that. */
  public record Handovers(boolean late) implements Conditions {
    @Override
    public String name() {
      return "when sources hand over " + (late ? "late" : "early");
    }

    @Override
    public boolean isSlow(int link) {
      return late;
    }

    @Override
    public long handover(Setup.Send send, int link) {
      return late ? latest(send) : -send.lead();
    }
  }

  /**
   * Some clocks are ahead of the rest by the precision. Towards those, frames are as late as they
   * may be; elsewhere, as early.
   */
  private record Skew(Network network, BitSet ahead) implements Conditions {
    @Override
    public String name() {
      return "with skewed clocks";
    }

    @Override
    public long clockAhead(int node) {
      return ahead.get(node) ? network.wires.precision() : 0;
    }

    @Override
    public boolean isSlow(int link) {
      return ahead.get(network.to(link));
    }

    @Override
    public long handover(Setup.Send send, int link) {
      return isSlow(link) ? latest(send) : -send.lead();
    }
  }

  /** Queue 0 is full of other traffic, and so is every queue that no scheduled frame uses. */
  public record Crowd(Timetable timetable) implements Conditions {
    @Override
    public String name() {
      return "with other traffic";
    }

    @Override
    public int otherQueues(int link) {
      return ~timetable.queues(link) | 1;
    }
  }

  /** A frame whose wire time does not count must still find its gate open. */
  private static long latest(Setup.Send send) {
    return send.hasSize() ? send.lag() : Math.max(0, send.lag() - 1);
  }

  /**
   * So many that each end of each link is ahead of the other in one. Neighbours get different
   * colours, which then differ in some bit.
   */
  public static List<Conditions> skews(Network network) {
    int nodes = network.setups.size();
    List<List<Integer>> earlier = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      earlier.add(new ArrayList<>());
    }
    for (Link link : network.problem.links()) {
      earlier.get(Math.max(link.from(), link.to())).add(Math.min(link.from(), link.to()));
    }
    int[] colours = new int[nodes];
    int highest = 0;
    for (int node = 0; node < nodes; node++) {
      BitSet taken = new BitSet();
      earlier.get(node).forEach(neighbour -> taken.set(colours[neighbour]));
      colours[node] = taken.nextClearBit(0);
      highest = Math.max(highest, colours[node]);
    }
    List<Conditions> skews = new ArrayList<>();
    for (int bit = 0; highest >> bit != 0; bit++) {
      for (int side = 0; side < 2; side++) {
        BitSet ahead = new BitSet();
        for (int node = 0; node < nodes; node++) {
          ahead.set(node, (colours[node] >> bit & 1) == side);
        }
        skews.add(new Skew(network, ahead));
      }
    }
    return skews;
  }
}
