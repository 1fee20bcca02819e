package org.ttestudio.ui.scheduling;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.io.files.FileProblem;

/** The folder for the files that come of one spec. */
public record Outputs(IFile spec, ProjectSettings settings, BooleanSupplier stillWanted) {
  /** The subfolder of the files for Sirius. */
  public static final String DIAGRAMS = "diagrams";

  /** Held while outputs are written, moved or deleted. */
  static final Object FILES = new Object();

  /** Writes files below a folder. */
  @FunctionalInterface
  public interface Writing {
    void into(Path folder) throws FileProblem;
  }

  /**
   * One at a time, so that an older run cannot finish its files after a newer one. What is written
   * counts as made from the spec's latest schedule.
   *
   * @return false if the files were no longer wanted
   */
  public boolean write(Writing writing) throws FileProblem, CoreException {
    IFolder folder = folder();
    spec.getWorkspace()
        .run(
            unused -> {
              if (stillWanted.getAsBoolean() && spec.isAccessible()) {
                create(folder);
              }
            },
            spec.getProject(),
            IWorkspace.AVOID_UPDATE,
            null);
    List<Output> renewed;
    synchronized (FILES) {
      Optional<ScheduledSpec> scheduled = Schedules.of(spec).lastGood();
      if (!stillWanted.getAsBoolean() || !folder.exists()) {
        return false;
      }
      Path path = path(folder);
      Map<Output, Long> before = new EnumMap<>(Output.class);
      Stream.of(Output.values()).forEach(output -> before.put(output, output.versionIn(path)));
      writing.into(path);
      renewed =
          Stream.of(Output.values())
              .filter(output -> output.versionIn(path) != before.getOrDefault(output, 0L))
              .toList();
      if (scheduled.isPresent()) {
        new Origin(scheduled.get(), settings).stamp(renewed, path);
      }
    }
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    if (renewed.contains(Output.DIAGRAMS)) {
      Housekeeping.review(spec);
    }
    return true;
  }

  /** Whether the diagrams in the folder were drawn from that schedule. */
  public boolean hasDiagramsOf(ScheduledSpec scheduled) {
    return Output.DIAGRAMS.isIn(folder())
        && new Origin(scheduled, settings).mismatch(Output.DIAGRAMS, path(folder())).isEmpty();
  }

  IFolder folder() {
    return settings.outputsOf(spec);
  }

  /** The resource must be on a local disk. */
  public static Path path(IResource resource) {
    return resource.getLocation().toFile().toPath();
  }

  static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder) {
      folder.refreshLocal(IResource.DEPTH_ZERO, null);
      if (!folder.exists()) {
        create(folder.getParent());
        folder.create(IResource.FORCE | IResource.DERIVED, true, null);
      }
    }
  }
}
