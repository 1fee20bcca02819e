package org.ttestudio.ui.scheduling;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleWriter;

/** Writes the files that come of a spec into the project's output folder. */
final class Outputs {
  private Outputs() {}

  /** One at a time, so that an older run cannot finish its files after a newer one. */
  static void write(
      IFile spec, ScheduledSpec scheduled, ProjectSettings settings, BooleanSupplier stillWanted)
      throws FileProblem, CoreException {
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
      Path location = folder.getLocation().toFile().toPath();
      AtomicFiles.write(
          location.resolve("schedule.json"),
          out -> ScheduleWriter.write(scheduled.problem(), scheduled.schedule(), out));
    }
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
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
