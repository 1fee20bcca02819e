package org.ttestudio.io.schedule;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ttestudio.io.files.FileProblem;

/** A schedule file that is read in the background, while the caller reads the spec. */
public final class ScheduleFile {
  private final Path path;
  private final FutureTask<StoredSchedule> task;

  public ScheduleFile(Path source) {
    Path found = pathOf(source);
    path = found;
    task = new FutureTask<>(() -> ScheduleReader.read(found));
    Thread thread = new Thread(task, "schedule file");
    thread.setDaemon(true);
    thread.start();
  }

  /** Takes a schedule file, or a folder from {@code tte generate}. */
  public static Path pathOf(Path source) {
    return Files.isDirectory(source) ? source.resolve(ScheduleWriter.FILE_NAME) : source;
  }

  public Path path() {
    return path;
  }

  /** Waits for the reading to end. */
  public StoredSchedule content() throws FileProblem {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FileProblem(path, "reading it was interrupted; try again");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof FileProblem cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
