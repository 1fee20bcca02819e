package org.ttestudio.cli;

import java.util.concurrent.atomic.AtomicLong;
import org.ttestudio.engine.Monitor;

/**
 * Cancels a run once it has asked so many times. Unlike a time limit, that ends a search of one
 * thread at the same step on any machine.
 */
final class Patience implements Monitor {
  private final AtomicLong left;

  Patience(long questions) {
    left = new AtomicLong(questions);
  }

  @Override
  public boolean isCancelled() {
    return left.decrementAndGet() < 0;
  }

  boolean hasRunOut() {
    return left.get() < 0;
  }
}
