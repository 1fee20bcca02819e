package org.ttestudio.io.schedule;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;

/** Reads an earlier schedule while the caller reads the spec. */
public final class BackgroundReading {
  private final Path file;
  private final FutureTask<StoredSchedule> task;

  /** Takes a schedule file, or a folder from {@code tte generate}. */
  public BackgroundReading(Path source) {
    Path found = Files.isDirectory(source) ? source.resolve(ScheduleWriter.FILE_NAME) : source;
    file = found;
    task = new FutureTask<>(() -> ScheduleReader.read(found));
    Thread thread = new Thread(task, "earlier schedule");
    thread.setDaemon(true);
    thread.start();
  }

  public Path file() {
    return file;
  }

  public EarlierSchedule matchedWith(Problem problem, Scheme scheme) throws FileProblem {
    try {
      return EarlierSchedule.of(file, task.get(), problem, scheme);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FileProblem(file, "reading it was interrupted; try again");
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
