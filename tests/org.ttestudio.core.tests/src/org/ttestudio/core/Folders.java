package org.ttestudio.core;

import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the tests find files. */
final class Folders {
  static final Path ROOT = Path.of(System.getProperty("tte.root"));

  private Folders() {}

  /** Reference material that is no part of the repository. Without it, the test is skipped. */
  static Path shared() {
    Path shared = ROOT.resolveSibling("shared");
    assumeTrue("skipped: " + shared + " is absent", Files.isDirectory(shared));
    return shared;
  }

  static List<Path> specsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tte")).sorted().toList();
    }
  }
}
