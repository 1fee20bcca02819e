package org.ttestudio.dsl.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, which count from 1. */
public final class LineIndex {
  private final int[] starts;

  /** A line ends with LF, CR or both. */
  public LineIndex(String text) {
    IntStream.Builder found = IntStream.builder().add(0);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
        found.add(at + 1);
      }
    }
    starts = found.build().toArray();
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }
}
