package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What one run of the command gave. */
record Invocation(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("tte.root"));

  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Terminal(
                new PrintWriter(out), new PrintWriter(err), false, new Interruption(), () -> false),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Reference material that is no part of the repository. Without it, the test is skipped. */
  static Path shared() {
    Path shared = ROOT.resolveSibling("shared");
    assumeTrue("skipped: " + shared + " is absent", Files.isDirectory(shared));
    return shared;
  }

  static Path example(String name) {
    return ROOT.resolve("examples/" + name + ".tte");
  }

  Invocation exits(int expected) {
    assertEquals(toString(), expected, status);
    return this;
  }

  Invocation prints(String text) {
    assertTrue(out, out.contains(text));
    return this;
  }

  Invocation complains(String text) {
    assertTrue(err, err.contains(text) && !err.contains("\tat "));
    return this;
  }
}
