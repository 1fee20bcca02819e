package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.List;

/**
 * Fragments of one packet and one copy that follow each other closely on one route. They share a
 * queue, and one may leave in the window of another before it. Any other frame is a train of one.
 *
 * @param first its first frame; the others follow at intervals of the flow's copies
 * @param stays in the order of the route
 */
record Train(int first, int frames, List<Stay> stays) {
  int priority() {
    return stays.get(0).priority();
  }

  Train with(int priority) {
    List<Stay> others = new ArrayList<>(stays.size());
    stays.forEach(stay -> others.add(stay.with(priority)));
    return new Train(first, frames, others);
  }

  List<Integer> route() {
    return stays.stream().map(Stay::link).toList();
  }
}
