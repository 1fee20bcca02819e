package org.ttestudio.io.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FileSetTest {
  private static final FileSet.Kind ALL = new FileSet.Kind(".mark", name -> true);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void staleFilesGoAndForeignOnesStay() throws Exception {
    write("a/x", "b/x", "c/x");
    Files.writeString(root().resolve("b/notes"), "mine");
    write("a/y");
    assertEquals(List.of(".tte-files", "a", "a/y", "b", "b/notes"), listing());
  }

  @Test
  public void aForeignFileInTheWayOrAFailedWriteChangesNothing() throws Exception {
    write("a/x");
    Files.writeString(root().resolve("a/y"), "mine");
    List<String> before = listing();
    assertTrue(
        assertThrows(FileProblem.class, () -> write("b/x", "a/y"))
            .getMessage()
            .contains("tte did not write it"));
    assertThrows(
        FileProblem.class,
        () ->
            FileSet.replace(
                root(),
                ALL,
                files ->
                    files.add(
                        "a/x",
                        out -> {
                          throw new IOException("disk full");
                        })));
    assertEquals(before, listing());
    assertEquals(
        List.of("a/x", "mine"),
        List.of(Files.readString(root().resolve("a/x")), Files.readString(root().resolve("a/y"))));
  }

  @Test
  public void aDamagedIndexReachesNothingOutside() throws Exception {
    Path outside = folder.newFile("outside").toPath();
    write("a/x");
    Files.writeString(root().resolve(".tte-files"), "../outside\n" + outside + "\n");
    write("b/x");
    assertTrue(Files.exists(outside));
  }

  @Test
  public void oneKindLeavesTheMarkOfAnother() throws Exception {
    write("a/x");
    Files.writeString(root().resolve(ALL.mark()), "");
    FileSet.replace(
        root(),
        new FileSet.Kind(".other", "y"::equals),
        files -> files.add("y", out -> out.write("y")));
    assertTrue(FileSet.isInterrupted(root(), ALL));
    write("a/x");
    assertFalse(FileSet.isInterrupted(root(), ALL));
  }

  @Test
  public void threadsTakeTurns() throws Exception {
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            run -> {
              try {
                write(run + "/x", run + "/y");
              } catch (FileProblem e) {
                throw new AssertionError(e);
              }
            });
    String last = listing().get(1);
    assertEquals(List.of(".tte-files", last, last + "/x", last + "/y"), listing());
  }

  private Path root() {
    return folder.getRoot().toPath().resolve("set");
  }

  private void write(String... names) throws FileProblem {
    FileSet.replace(
        root(),
        ALL,
        files -> Stream.of(names).forEach(name -> files.add(name, out -> out.write(name))));
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(root())) {
      return files.skip(1).map(file -> root().relativize(file).toString()).sorted().toList();
    }
  }
}
