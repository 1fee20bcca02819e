package org.ttestudio.engine.internal.devices;

/**
 * The slots from {@code start} up to {@code end}. They may lie before time 0, or beyond a cycle.
 */
record Span(long start, long end) {
  long length() {
    return end - start;
  }
}
