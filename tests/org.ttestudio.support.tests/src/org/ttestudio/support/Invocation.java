package org.ttestudio.support;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** What one run of the command gave. */
public record Invocation(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("tte.root"));

  private static final String CLI = "org.ttestudio.cli.";

  public static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** By reflection, since the command's only public entry ends the process. */
  private static int run(PrintWriter out, PrintWriter err, String[] args) {
    try {
      Object terminal =
          create(
              "Terminal", out, err, false, create("Interruption"), (BooleanSupplier) () -> false);
      Method run =
          Class.forName(CLI + "Main").getDeclaredMethod("run", terminal.getClass(), String[].class);
      run.setAccessible(true);
      return (int) run.invoke(null, terminal, args);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object create(String type, Object... args) throws ReflectiveOperationException {
    Constructor<?> only = Class.forName(CLI + type).getDeclaredConstructors()[0];
    only.setAccessible(true);
    return only.newInstance(args);
  }

  /** Reference material that is no part of the repository. Without it, the test is skipped. */
  public static Path shared() {
    Path shared = ROOT.resolveSibling("shared");
    assumeTrue("skipped: " + shared + " is absent", Files.isDirectory(shared));
    return shared;
  }

  public static Path example(String name) {
    return ROOT.resolve("examples/" + name + ".tte");
  }

  public Invocation exits(int expected) {
    assertEquals(toString(), expected, status);
    return this;
  }

  public Invocation prints(String text) {
    assertTrue(out, out.contains(text));
    return this;
  }

  public Invocation complains(String text) {
    assertTrue(err, err.contains(text) && !err.contains("\tat "));
    return this;
  }
}
