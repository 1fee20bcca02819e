package org.ttestudio.io.folder;

import com.google.gson.GsonBuilder;
import com.google.gson.reflect.TypeToken;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.FileSet;
import org.ttestudio.io.files.Json;

/**
 * Says what a folder of configurations was made from.
 *
 * @param devices the folder of each node
 * @param yang what the YANG files need; absent without that format, and in old folders
 */
public record Manifest(
    String format,
    String network,
    String specSha256,
    List<String> formats,
    List<String> rejected,
    Map<String, String> devices,
    @Nullable List<YangFiles> yang) {
  public static final String FILE = "manifest.json";

  public static final String FORMAT = "tte-config/1";

  /**
   * The files of a configuration: those at the top are JSON, and each device has a folder.
   * Fallbacks may lie beside them.
   */
  public static final FileSet.Kind FILES =
      new FileSet.Kind(
          ".tte-swapping",
          name ->
              name.contains("/")
                  || (name.endsWith(".json") && !name.matches("failures\\.json|fallback-.*")));

  private static final int MOST_BYTES = 64_000_000;

  /** The files, by their paths in the folder, that need these modules. */
  public record YangFiles(List<YangModule> modules, List<String> files) {}

  /** A module that a device must implement, with those of its features that a file relies on. */
  public record YangModule(String name, String revision, List<String> features) {}

  public static Manifest read(Path folder) throws FileProblem {
    Path file = folder.resolve(FILE);
    String remedy = "run 'tte generate' again";
    if (FileSet.isInterrupted(folder, FILES)) {
      throw new FileProblem(
          folder, "writing it was interrupted, so it may mix two configurations; " + remedy);
    }
    Manifest manifest = Json.read(file, MOST_BYTES, TypeToken.get(Manifest.class), remedy);
    if (!FORMAT.equals(manifest.format) || !manifest.isComplete()) {
      throw new FileProblem(file, "it is no manifest of the format " + FORMAT + "; " + remedy);
    }
    return manifest;
  }

  /** Gson gives null for whatever a file lacks. */
  private boolean isComplete() {
    return Stream.of(specSha256, formats, rejected, devices).allMatch(Objects::nonNull)
        && Stream.of(formats, rejected).flatMap(Collection::stream).allMatch(Objects::nonNull);
  }

  public String json() {
    return new GsonBuilder().setPrettyPrinting().create().toJson(this) + "\n";
  }
}
