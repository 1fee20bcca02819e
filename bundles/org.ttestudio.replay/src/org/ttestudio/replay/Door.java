package org.ttestudio.replay;

/**
 * A place where frames of one header meet policing. Times are those of its device's clock.
 *
 * @param atSource whether that is where an application hands them to its port, or else where they
 *     enter the link's far end
 */
record Door(Traffic traffic, Way way, boolean atSource) {
  int node() {
    return atSource ? traffic.network.from(way.link) : traffic.network.to(way.link);
  }

  Policing policing() {
    return atSource ? way.atExit : traffic.network.arrival(way).policing();
  }

  /**
   * Whether bad frames are tried here. Every switch must stand them. A source's own port need not,
   * since only some formats can police it; a destination cannot undo what has come by its cable.
   */
  boolean isTried() {
    return atSource ? !way.atExit.gates().isEmpty() : traffic.network.mustPolice(node());
  }

  /** The least time between two frames. */
  long spacing(Frame frame) {
    return atSource ? 0 : traffic.network.wires.busy(frame.bytes(), way.link);
  }

  /** Returns whether the frame passes, now. */
  boolean offer(Frame frame) {
    return atSource ? traffic.enqueue(frame, way) : traffic.arrive(frame, way);
  }

  void offerAt(Frame frame, long time) {
    traffic.at(node(), time, () -> offer(frame));
  }
}
