package org.ttestudio.io.files;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class AtomicFilesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aFailedWriteKeepsTheOldFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.newFile("out").toPath(), "old");
    FileProblem problem =
        assertThrows(
            FileProblem.class,
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left on device");
                    }));
    assertTrue(problem.getMessage().endsWith("No space left on device"));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"out"}, folder.getRoot().list());
  }

  @Test
  public void aSymbolicLinkStaysOne() throws Exception {
    Path target = folder.newFile("target").toPath();
    Path link = Files.createSymbolicLink(target.resolveSibling("link"), target);
    AtomicFiles.write(link, out -> out.write("new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(target));
  }
}
