package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;

/** A binary min-heap of plain longs. */
public final class LongHeap {
  private long[] keys = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int at = size++;
    while (at > 0 && keys[(at - 1) / 2] > key) {
      keys[at] = keys[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    keys[at] = key;
  }

  public long removeLeast() {
    long least = keys[0];
    long last = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= last) {
        break;
      }
      keys[at] = keys[child];
      at = child;
    }
    keys[at] = last;
    return least;
  }
}
