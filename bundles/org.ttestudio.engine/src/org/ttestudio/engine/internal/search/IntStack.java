package org.ttestudio.engine.internal.search;

import java.util.Arrays;

/** A stack of plain ints. */
final class IntStack {
  private int[] values = new int[64];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void push(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int pop() {
    return values[--size];
  }

  /** Takes out a value that it holds; the last takes its place. */
  void remove(int value) {
    int index = 0;
    while (values[index] != value) {
      index++;
    }
    values[index] = values[--size];
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  void clear() {
    size = 0;
  }
}
