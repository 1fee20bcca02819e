package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The partial paths of one search, and the queue of those still to extend. */
final class Labels {
  int[] place = new int[256];
  int[] arrival = new int[256];
  int[] hops = new int[256];
  int[] parent = new int[256];
  int[] link = new int[256];
  int[] start = new int[256];
  long[] cost = new long[256];

  /** The least cost and arrival that a label's path can have at the destination. */
  private long[] finalCost = new long[256];

  private int[] finalArrival = new int[256];

  private int[] heap = new int[256];
  private int count;
  private int queued;

  void clear() {
    count = 0;
    queued = 0;
  }

  boolean hasOpen() {
    return queued > 0;
  }

  /** Queues a new label, whose other fields the caller fills in. */
  int open(long leastFinalCost, int leastFinalArrival) {
    if (count == place.length) {
      grow();
    }
    int label = count++;
    finalCost[label] = leastFinalCost;
    finalArrival[label] = leastFinalArrival;
    int at = queued++;
    while (at > 0 && precedes(label, heap[(at - 1) / 2])) {
      heap[at] = heap[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    heap[at] = label;
    return label;
  }

  /** Raises the queued labels' least final costs, where these are higher. */
  void raise(IntToLongFunction leastFinalCost) {
    for (int at = queued - 1; at >= 0; at--) {
      int label = heap[at];
      finalCost[label] = Math.max(finalCost[label], leastFinalCost.applyAsLong(label));
      sink(label, at);
    }
  }

  int closeBest() {
    int best = heap[0];
    sink(heap[--queued], 0);
    return best;
  }

  private void sink(int last, int from) {
    int at = from;
    for (int child = 2 * at + 1; child < queued; child = 2 * at + 1) {
      if (child + 1 < queued && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], last)) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
  }

  private boolean precedes(int first, int second) {
    if (finalCost[first] != finalCost[second]) {
      return finalCost[first] < finalCost[second];
    }
    // Among equals the newest goes first: it is the nearest to the destination.
    return finalArrival[first] != finalArrival[second]
        ? finalArrival[first] < finalArrival[second]
        : first > second;
  }

  private void grow() {
    int size = 2 * count;
    place = Arrays.copyOf(place, size);
    arrival = Arrays.copyOf(arrival, size);
    hops = Arrays.copyOf(hops, size);
    parent = Arrays.copyOf(parent, size);
    link = Arrays.copyOf(link, size);
    start = Arrays.copyOf(start, size);
    cost = Arrays.copyOf(cost, size);
    finalCost = Arrays.copyOf(finalCost, size);
    finalArrival = Arrays.copyOf(finalArrival, size);
    heap = Arrays.copyOf(heap, size);
  }
}
