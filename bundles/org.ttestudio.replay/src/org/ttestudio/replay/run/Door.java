package org.ttestudio.replay.run;

import org.ttestudio.replay.device.Policing;

/**
 * A place where frames of one header meet policing. Times are those of its device's clock.
 *
 * @param atSource whether that is where an application hands them to its port, or else where they
 *     enter the link's far end
 */
public record Door(Traffic traffic, Way way, boolean atSource) {
  public int node() {
    return atSource ? traffic.network.from(way.link) : traffic.network.to(way.link);
  }

  public Policing policing() {
    return atSource ? way.atExit : traffic.network.arrival(way).policing();
  }

  /**
   * Whether bad frames are tried here. Every switch must stand them. A source's own port need not,
   * since only some formats can police it; a destination cannot undo what has come by its cable.
   */
  public boolean isTried() {
    return atSource ? !way.atExit.gates().isEmpty() : traffic.network.mustPolice(node());
  }

  /** The least time between two frames. */
  public long spacing(Frame frame) {
    return atSource ? 0 : traffic.network.wires.busy(frame.bytes(), way.link);
  }

  /** Offers the frame now. Returns false if policing drops it. */
  public boolean offer(Frame frame) {
    return atSource ? traffic.enqueue(frame, way) : traffic.arrive(frame, way);
  }

  public void offerAt(Frame frame, long time) {
    traffic.at(node(), time, () -> offer(frame));
  }
}
