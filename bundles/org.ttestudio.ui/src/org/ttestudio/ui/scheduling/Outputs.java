package org.ttestudio.ui.scheduling;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleWriter;

/** The folder for the files that come of one spec. */
public record Outputs(IFile spec, ProjectSettings settings, BooleanSupplier stillWanted) {
  static final String CONFIGURATION = "config";

  /** Writes files below a folder. */
  @FunctionalInterface
  public interface Writing {
    void into(Path folder) throws FileProblem;
  }

  /** One at a time, so that an older run cannot finish its files after a newer one. */
  public void write(Writing writing) throws FileProblem, CoreException {
    IFolder folder = settings.outputsOf(spec);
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
    synchronized (Outputs.class) {
      if (!stillWanted.getAsBoolean() || !folder.exists()) {
        return;
      }
      writing.into(folder.getLocation().toFile().toPath());
    }
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  /**
   * What the spec's flows are to keep to, if the project asks for that. The device configuration is
   * what runs, so it goes before the last schedule.
   */
  Optional<ScheduleFile> earlier() {
    if (!settings.keep()) {
      return Optional.empty();
    }
    return Optional.ofNullable(settings.outputsOf(spec).getLocation()).stream()
        .map(folder -> folder.toFile().toPath())
        .flatMap(folder -> Stream.of(folder.resolve(CONFIGURATION), folder))
        .map(folder -> folder.resolve(ScheduleWriter.FILE_NAME))
        .filter(Files::exists)
        .findFirst()
        .map(ScheduleFile::new);
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder) {
      folder.refreshLocal(IResource.DEPTH_ZERO, null);
      if (!folder.exists()) {
        create(folder.getParent());
        folder.create(IResource.FORCE | IResource.DERIVED, true, null);
      }
    }
  }
}
