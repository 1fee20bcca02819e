package org.ttestudio.io.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets the runs that write into one folder take turns. The system frees the lock of a run that
 * dies, and a run that ends leaves no file behind.
 */
final class FolderLock {
  private static final String NAME = ".tte-lock";

  /** What is done under the lock. */
  @FunctionalInterface
  interface Work {
    void run() throws IOException, FileProblem;
  }

  private FolderLock() {}

  /** Synchronised, since a lock on a file keeps out other processes only. */
  static synchronized void holding(Path folder, Work work) throws IOException, FileProblem {
    Path file = folder.resolve(NAME);
    boolean done = false;
    while (!done) {
      try (FileChannel channel =
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS)) {
        channel.lock();
        if (channel.size() == 0) {
          try {
            work.run();
            done = true;
          } finally {
            Files.deleteIfExists(file);
            // Tells a run that waits for this file that it is gone, so that it locks a new one.
            channel.write(ByteBuffer.allocate(1));
          }
        } else if (file.toFile().length() > 0) {
          throw new FileProblem(
              file,
              "it is in the way, and tte did not write it; move it, or choose another folder");
        }
      }
    }
  }
}
