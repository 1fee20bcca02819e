package org.ttestudio.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces the files that we wrote into a folder by a new set, and touches no others. The whole new
 * set is written aside first. Then only renames are left; should those be cut short, a mark says
 * so.
 */
public final class FileSet {
  /** Lists our files, a relative path a line. */
  private static final String INDEX = ".tte-files";

  private static final String STAGING = ".tte-staging";

  /**
   * A sort of output. Diagrams and a configuration may share a folder, and leave each other alone.
   *
   * @param mark the file that stands while this sort's files are renamed into place
   * @param owns which of our files' paths are of this sort
   */
  public record Kind(String mark, Predicate<String> owns) {}

  private final Path staging;
  private final Set<String> names = Collections.synchronizedSet(new TreeSet<>());

  private FileSet(Path staging) {
    this.staging = staging;
  }

  /** Adds a file by its path within the folder. Any thread may call it. */
  public void add(String name, AtomicFiles.Content content) {
    try (Writer out = Files.newBufferedWriter(stage(name))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a text that is at hand, which is encoded and written in one go. */
  public void add(String name, String text) {
    try (OutputStream out = Files.newOutputStream(stage(name))) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path stage(String name) throws IOException {
    names.add(name);
    Path file = staging.resolve(name);
    Path parent = Objects.requireNonNull(file.getParent());
    // Creating a folder that exists costs an exception.
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }

  public static boolean isInterrupted(Path folder, Kind kind) {
    return Files.exists(folder.resolve(kind.mark()));
  }

  /** Waits while another run writes into the folder. */
  public static void replace(Path folder, Kind kind, Consumer<FileSet> content) throws FileProblem {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileProblem(folder, "it is a file; name a folder");
    }
    FileSet set = new FileSet(folder.resolve(STAGING));
    try {
      Files.createDirectories(folder);
      FolderLock.holding(
          folder,
          () -> {
            try {
              set.discardStaging();
              Files.createDirectory(set.staging);
              content.accept(set);
              set.swapInto(folder, kind);
            } finally {
              set.discardStaging();
            }
          });
    } catch (IOException | UncheckedIOException e) {
      throw new FileProblem(
          folder,
          "cannot write into it: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + "; check its permissions and the free space");
    }
  }

  private void swapInto(Path folder, Kind kind) throws IOException, FileProblem {
    Set<String> old = readIndex(folder);
    for (String name : names) {
      Path file = folder.resolve(name);
      Path parent = Objects.requireNonNull(file.getParent());
      boolean foreign =
          Files.exists(file, LinkOption.NOFOLLOW_LINKS)
              && (!old.contains(name) || Files.isDirectory(file));
      if (foreign || (Files.exists(parent) && !Files.isDirectory(parent))) {
        throw new FileProblem(
            foreign ? file : parent,
            "it is in the way, and tte did not write it; move it, or choose another folder");
      }
    }
    Files.writeString(folder.resolve(kind.mark()), "");
    Set<String> listed = new TreeSet<>(old);
    listed.addAll(names);
    writeIndex(folder, listed);
    moveInto(staging, folder);
    for (String stale :
        old.stream().filter(kind.owns()).filter(name -> !names.contains(name)).toList()) {
      listed.remove(stale);
      Files.deleteIfExists(folder.resolve(stale));
      Path parent = Objects.requireNonNull(folder.resolve(stale).getParent());
      if (stale.contains("/") && Arrays.equals(parent.toFile().list(), new String[0])) {
        Files.delete(parent);
      }
    }
    writeIndex(folder, listed);
    Files.delete(folder.resolve(kind.mark()));
  }

  /** A subfolder that is new moves as a whole. */
  private static void moveInto(Path from, Path to) throws IOException {
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.toList()) {
        Path target = to.resolve(entry.getFileName());
        if (Files.isDirectory(target)) {
          moveInto(entry, target);
        } else {
          Files.move(entry, target, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  /**
   * Only names of the shape that we write, so that a damaged index cannot reach outside the folder.
   */
  private static Set<String> readIndex(Path folder) throws IOException {
    Path index = folder.resolve(INDEX);
    return (Files.exists(index) ? Files.readAllLines(index) : List.<String>of())
        .stream()
            .filter(name -> name.matches("([^./\\\\:][^/\\\\:]*/)?[^./\\\\:][^/\\\\:]*"))
            .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void writeIndex(Path folder, Set<String> names) throws FileProblem {
    AtomicFiles.write(folder.resolve(INDEX), out -> out.write(String.join("\n", names) + "\n"));
  }

  private void discardStaging() throws IOException {
    if (Files.exists(staging)) {
      try (Stream<Path> files = Files.walk(staging)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
