package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** The built archive, unpacked somewhere else. */
final class Distribution extends TemporaryFolder {
  private Path home;

  @Override
  protected void before() throws Throwable {
    super.before();
    Path archive;
    try (Stream<Path> built =
        Files.list(Invocation.ROOT.resolve("releng/org.ttestudio.cli.dist/target"))) {
      archive = built.filter(file -> file.toString().endsWith(".tar.gz")).findFirst().orElseThrow();
    }
    home = newFolder("with space").toPath();
    run("", "tar", "-xzf", archive.toString(), "--strip-components=1").exits(0);
  }

  Path file(String name) {
    return home.resolve(name);
  }

  Path errors() {
    return getRoot().toPath().resolve("err");
  }

  Invocation run(String javaOptions, String... command) throws Exception {
    return finish(start(javaOptions, command));
  }

  Process start(String javaOptions, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectError(errors().toFile());
    builder
        .environment()
        .put(
            "XDG_CACHE_HOME",
            Invocation.ROOT.resolve("tests/org.ttestudio.cli.tests/target/cache").toString());
    builder.environment().put("TTE_JAVA_OPTS", javaOptions);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.start();
  }

  Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, Files.readString(errors()));
  }
}
