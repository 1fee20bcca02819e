package org.ttestudio.engine.internal.traffic;

import java.util.List;
import java.util.stream.IntStream;

/** What is picked for an unscheduled flow: its priority, and a route for each copy. */
record Choice(int priority, List<List<Integer>> routes) {
  Choice with(int other) {
    return new Choice(other, routes);
  }

  static IntStream links(List<List<Integer>> routes) {
    return routes.stream().flatMap(List::stream).mapToInt(Integer::intValue);
  }
}
