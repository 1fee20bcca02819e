package org.ttestudio.engine.internal.devices;

import java.util.Comparator;
import java.util.List;
import org.ttestudio.engine.devices.PortPlan;

/**
 * What makes one way to load the devices better than another, in layers.
 *
 * @param flaws what an engineer would rather do without: each flow that takes priority 7 unasked or
 *     must be handed over at one instant, and each tenth of a port's time that is closed for no
 *     frame
 * @param latency of all flows together, in slots
 * @param open the shares of time that the ports with limits leave to other traffic, together
 */
record Score(long weight, long flaws, long latency, double open) implements Comparable<Score> {
  private static final Comparator<Score> ORDER =
      Comparator.comparingLong(Score::weight)
          .thenComparingLong(score -> -score.flaws)
          .thenComparingLong(score -> -score.latency)
          .thenComparingDouble(Score::open);
  private static final double WASTE_PER_FLAW = 0.1;

  static Score of(Board board) {
    long flaws = 0;
    long latency = 0;
    for (int flow : board.flows()) {
      flaws += needsLeave(board, flow) ? 1 : 0;
      latency += (long) board.placed(flow).paths().latestArrival();
    }
    double open = 0;
    for (int link : board.links()) {
      Port port = board.setting().port(link);
      if (port.isLimited()) {
        List<Stay> stays = board.staysOn(link);
        double share = board.lists().best(link, stays).list().openShare();
        double needed = Stay.share(stays, port.guardBand());
        flaws += (long) (Math.max(0, 1 - share - needed) / WASTE_PER_FLAW);
        open += share;
      }
    }
    return new Score(board.allocation().weight(), flaws, latency, open);
  }

  /**
   * Whether the flow has taken more than {@link Leave#CLOSING}, though its sender and its ports
   * leave a choice.
   */
  static boolean needsLeave(Board board, int flow) {
    Placed placed = board.placed(flow);
    boolean control =
        placed.paths().flow().priority() == 0
            && placed.trains().stream()
                .anyMatch(
                    train ->
                        train.priority() == PortPlan.CONTROL_PRIORITY
                            && train.stays().stream()
                                .allMatch(
                                    stay ->
                                        board.setting().port(stay.link()).limits().queues() > 2));
    return control
        || placed
            .stays()
            .anyMatch(
                stay ->
                    stay.entry() == stay.start() && board.setting().port(stay.link()).lead() > 0);
  }

  @Override
  public int compareTo(Score other) {
    return ORDER.compare(this, other);
  }
}
