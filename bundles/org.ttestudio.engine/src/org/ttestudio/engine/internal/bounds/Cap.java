package org.ttestudio.engine.internal.bounds;

/**
 * How closely frames can follow each other: between two that are some time apart, all but the
 * second bring at most {@code extra + share * time}.
 */
record Cap(double extra, double share) {
  /** That of a cable. */
  static final Cap WIRE = new Cap(0, 1);

  /** Of frames that no cable has brought. */
  static final Cap NONE = new Cap(0, Double.POSITIVE_INFINITY);

  /** If the times between the frames may since have shrunk by so much. */
  Cap after(double variation) {
    return new Cap(extra + share * variation, share);
  }

  /** If it holds only in the time for which these gates are open. */
  Cap behind(Openings gates) {
    return new Cap(extra + share * gates.lead(), share * gates.mostShare());
  }

  /** As work on a port where each frame takes so many times as long. */
  Cap times(double ratio) {
    return new Cap(ratio * extra, ratio * share);
  }
}
