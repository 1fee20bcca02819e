package org.ttestudio.engine.internal.bounds;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.tools.ToolProvider;

/** A mistake that is made in a copy of one source file of the analysis. */
record PlantedError(String name, String file, String right, String wrong) {
  private static final Path SOURCES =
      Path.of(System.getProperty("tte.root"), "bundles/org.ttestudio.engine/src");
  private static final String PACKAGE = PlantedError.class.getPackageName();

  /** Compiles the copy in the folder, and gives an analyst that uses it. */
  @SuppressWarnings("unchecked")
  Function<Scenario, Optional<Claimed>> analyst(Path folder)
      throws IOException, ReflectiveOperationException {
    String source =
        Files.readString(SOURCES.resolve(PACKAGE.replace('.', '/')).resolve(file + ".java"));
    assertTrue(file + " no longer has: " + right, source.contains(right));
    Path copy = Files.writeString(folder.resolve(file + ".java"), source.replace(right, wrong));
    Path annotations = Files.createDirectories(folder.resolve("org/jspecify/annotations"));
    for (String name : List.of("Nullable", "NullMarked")) {
      Files.writeString(
          annotations.resolve(name + ".java"),
          "package org.jspecify.annotations; public @interface " + name + " {}");
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-implicit:none",
                "-encoding",
                "UTF-8",
                "-cp",
                folder.toString(),
                "-sourcepath",
                SOURCES + java.io.File.pathSeparator + folder,
                "-d",
                folder.toString(),
                copy.toString());
    assertEquals(messages.toString(java.nio.charset.StandardCharsets.UTF_8), 0, status);
    return (Function<Scenario, Optional<Claimed>>)
        new Loader(folder).loadClass(Analyst.class.getName()).getConstructor().newInstance();
  }

  /** Loads the package anew, but for the records that it shares with the test. */
  private static final class Loader extends ClassLoader {
    private final Path folder;

    Loader(Path folder) {
      super(PlantedError.class.getClassLoader());
      this.folder = folder;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(PACKAGE + ".")
          || name.equals(Scenario.class.getName())
          || name.equals(Claimed.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      String path = name.replace('.', '/') + ".class";
      try (InputStream in =
          Files.exists(folder.resolve(path))
              ? Files.newInputStream(folder.resolve(path))
              : getParent().getResourceAsStream(path)) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
