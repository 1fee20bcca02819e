package org.ttestudio.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  private static final int BUFFER_CHARS = 1 << 16;

  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFiles() {}

  /** Fails now, rather than after a long run, where the file cannot be written or is an input. */
  public static void checkWritable(Path file, List<Path> inputs) throws FileProblem {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file) || !Files.isDirectory(folder)) {
      throw FileProblem.writing(file, new NoSuchFileException(file.toString()));
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw FileProblem.writing(file, new AccessDeniedException(file.toString()));
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new FileProblem(file, "this is the input itself; name another file for the output");
        }
      }
    } catch (IOException e) {
      throw FileProblem.writing(file, e);
    }
  }

  /** Writes in UTF-8 beside the file, then moves that into its place. */
  public static void write(Path file, Content content) throws FileProblem {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        try (Writer out = Files.newBufferedWriter(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw FileProblem.writing(file, e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".tte-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      try (FileChannel channel =
              FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), BUFFER_CHARS)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
