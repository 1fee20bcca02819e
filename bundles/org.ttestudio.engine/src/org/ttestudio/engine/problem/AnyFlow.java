package org.ttestudio.engine.problem;

import java.util.List;

/** What the flows of all classes have in common. */
public sealed interface AnyFlow permits Flow, UnscheduledFlow {
  String name();

  TrafficClass trafficClass();

  int source();

  List<Integer> destinations();

  /** A packet's bytes from header to checksum. */
  int size();

  int weight();

  /**
   * The links that every frame must take, each after the one that feeds it; none to leave the
   * choice.
   */
  List<Integer> route();

  /** How often the source sends each frame, from 1 to 3, on separate routes. */
  int copies();
}
