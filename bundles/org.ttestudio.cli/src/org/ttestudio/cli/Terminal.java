package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.ttestudio.engine.Monitor;
import org.ttestudio.io.files.FileProblem;

/**
 * Where the command writes.
 *
 * @param interactive whether a person watches {@code err}, so that progress is worth showing
 * @param readerHasLeft whether {@code out} is a pipe that nobody reads any more, as after {@code
 *     head}
 */
record Terminal(
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    Interruption interruption,
    BooleanSupplier readerHasLeft) {
  /** Control and direction characters, by which text from a file could steer a terminal. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  /** Something that takes long. */
  @FunctionalInterface
  interface Work<T> {
    T run(Monitor monitor) throws FileProblem;
  }

  @SuppressWarnings("SystemConsoleNull") // Asked only of the versions that return null.
  static Terminal ofProcess() {
    // Java cannot tell whether stderr alone is a terminal, so the Unix start script does.
    boolean interactive =
        Boolean.getBoolean("tte.terminal")
            || (Runtime.version().feature() < 22 && System.console() != null);
    StandardOutput out = new StandardOutput();
    return new Terminal(
        writer(out),
        writer(new FileOutputStream(FileDescriptor.err)),
        interactive,
        new Interruption(),
        out::hasLostReader);
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
  }

  void print(String line) {
    out.println(safe(line));
  }

  void printError(String line) {
    err.println(safe(line));
  }

  /** Runs long work with a progress line, and lets Ctrl-C cut it short. */
  <T> T monitored(Work<T> work) throws FileProblem {
    return monitored("this is the best schedule so far", work);
  }

  /** The same, with what Ctrl-C means for the result. */
  <T> T monitored(String ifInterrupted, Work<T> work) throws FileProblem {
    interruption.beginSearch();
    try (ProgressLine line = new ProgressLine(this, System::nanoTime)) {
      T result =
          work.run(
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
      if (interruption.isRequested()) {
        printError("tte: interrupted; " + ifInterrupted);
      }
      return result;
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
