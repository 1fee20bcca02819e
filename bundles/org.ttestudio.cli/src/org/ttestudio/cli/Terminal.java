package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ttestudio.engine.Monitor;

/**
 * Where the command writes.
 *
 * @param interactive whether a person watches {@code err}, so that progress is worth showing
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Interruption interruption) {
  /** Control and direction characters, by which text from a file could steer a terminal. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  @SuppressWarnings("SystemConsoleNull") // Asked only of the versions that return null.
  static Terminal ofProcess() {
    // Java cannot tell whether stderr alone is a terminal, so the Unix start script does.
    boolean interactive =
        Boolean.getBoolean("tte.terminal")
            || (Runtime.version().feature() < 22 && System.console() != null);
    return new Terminal(
        writer(FileDescriptor.out), writer(FileDescriptor.err), interactive, new Interruption());
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
  }

  void print(String line) {
    out.println(safe(line));
  }

  void printError(String line) {
    err.println(safe(line));
  }

  /** Runs long work with a progress line, and lets Ctrl-C cut it short. */
  <T> T monitored(Function<Monitor, T> work) {
    interruption.beginSearch();
    try (ProgressLine line = new ProgressLine(this, System::nanoTime)) {
      return work.apply(
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return interruption.isRequested();
            }

            @Override
            public void progress(String activity, double fraction) {
              line.show(activity, fraction);
            }
          });
    }
  }

  void flush() {
    err.flush();
    out.flush();
  }

  private static String safe(String line) {
    return UNSAFE
        .matcher(line)
        .replaceAll(found -> String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
  }
}
