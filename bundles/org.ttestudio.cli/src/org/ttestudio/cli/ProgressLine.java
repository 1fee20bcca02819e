package org.ttestudio.cli;

import java.util.Locale;
import java.util.function.LongSupplier;

/** One line on the terminal that follows a long run, and is wiped at its end. */
final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000;
  private static final long REFRESH_NANOS = 100_000_000;

  private final Terminal terminal;
  private final LongSupplier clock;
  private final long started;
  private long nextRefresh = QUIET_NANOS;
  private int width;

  ProgressLine(Terminal terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    clock = nanoClock;
    started = clock.getAsLong();
  }

  synchronized void show(String activity, double fraction) {
    long elapsed = terminal.interactive() ? clock.getAsLong() - started : 0;
    if (elapsed >= nextRefresh) {
      nextRefresh = elapsed + REFRESH_NANOS;
      draw(
          String.format(
              Locale.ROOT, "%.0f s: %s, %.0f%%", elapsed / 1e9, activity, 100 * fraction));
    }
  }

  private void draw(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    terminal.err().flush();
    width = line.length();
  }

  @Override
  public synchronized void close() {
    if (width > 0) {
      draw("");
    }
  }
}
