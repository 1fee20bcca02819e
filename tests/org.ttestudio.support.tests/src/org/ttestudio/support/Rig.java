package org.ttestudio.support;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;

/** A spec and its generated folder, to be replayed as they are or after some damage. */
public final class Rig extends TemporaryFolder {
  public static final List<String> FORMATS = List.of("tables", "yang", "taprio");

  /** Two flows that meet in a switch, and leave it no choice of when to send them on. */
  public static final String CHAIN =
      """
      network Chain slot 10 us endsystem s, t, d switch a
      link s -- a link t -- a link a -- d latency 1 us
      flow f from s to d period 80 us deadline 30 us size 100 B
      flow g from t to d period 80 us deadline 30 us size 100 B
      """;

  public Path file(String name) {
    return getRoot().toPath().resolve(name);
  }

  public Path out() {
    return file("out");
  }

  /** Makes the text the spec of all that follows. */
  public Rig spec(String text) throws IOException {
    Files.writeString(file("a.tte"), text);
    return this;
  }

  public Invocation run(String command, Object... more) {
    return Invocation.of(
        Stream.concat(Stream.of(command, file("a.tte")), Stream.of(more)).toArray());
  }

  public Invocation generate(List<String> formats, Object... options) {
    return run(
        "generate",
        Stream.of(
                Stream.<Object>of("--out", out()),
                formats.stream().<Object>flatMap(format -> Stream.of("--format", format)),
                Stream.of(options))
            .flatMap(words -> words)
            .toArray());
  }

  public Invocation simulate() {
    return run("simulate", out());
  }

  /** Generates these formats with every flow, and returns their faultless replay. */
  public Invocation assertReplays(List<String> formats, Object... options) {
    generate(formats, options).exits(0);
    return assertFaultless(formats);
  }

  public Invocation assertFaultless(List<String> formats) {
    Invocation replay = simulate();
    assertEquals(replay.err(), 0, replay.status());
    formats.forEach(format -> replay.prints(format + ": no fault"));
    return replay;
  }

  public String read(String file) throws IOException {
    return Files.readString(out().resolve(file));
  }

  /** Replaces every match in a generated file, which must change it. */
  public void edit(String file, String pattern, String replacement) throws IOException {
    String edited = read(file).replaceAll(pattern, replacement);
    assertNotEquals(pattern, read(file), edited);
    Files.writeString(out().resolve(file), edited);
  }
}
