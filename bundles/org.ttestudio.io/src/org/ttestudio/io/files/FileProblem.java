package org.ttestudio.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A file that cannot be read or written. The message is for the user, and starts with the place.
 */
public final class FileProblem extends Exception {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final String[] messages;

  public FileProblem(String place, String problem) {
    super(place + ": error: " + problem);
    this.problem = problem;
    messages = new String[] {place + ": error: " + problem};
  }

  public FileProblem(Path file, String problem) {
    this(file.toString(), problem);
  }

  private FileProblem(List<FileProblem> all) {
    super(all.stream().map(FileProblem::getMessage).collect(Collectors.joining("\n")));
    problem = all.get(0).problem;
    messages = all.stream().flatMap(each -> each.messages().stream()).toArray(String[]::new);
  }

  /** One or more problems, each on a line of the message. */
  public static FileProblem of(List<FileProblem> all) {
    return new FileProblem(all);
  }

  /** One for each problem. */
  public List<String> messages() {
    return List.of(messages);
  }

  /** The message without its place; of several problems, the first. */
  public String problem() {
    return problem;
  }

  public static FileProblem reading(Path file, IOException cause) {
    return new FileProblem(
        file, "cannot read it: " + reason(file, cause, "there is no such file; check the name"));
  }

  public static FileProblem writing(Path file, IOException cause) {
    return new FileProblem(
        file,
        "cannot write it: " + reason(file, cause, "its folder does not exist; create that first"));
  }

  private static String reason(Path file, IOException cause, String ifMissing) {
    if (Files.isDirectory(file)) {
      return "it is a folder; name a file";
    }
    if (cause instanceof NoSuchFileException) {
      return ifMissing;
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied; check its owner and mode";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }
}
