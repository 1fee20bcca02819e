package org.ttestudio.ui.scheduling;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.ttestudio.ui.Studio;

/**
 * What happens to outputs between runs: after a move, a deletion, a change that is not built, or
 * Clean.
 */
final class Housekeeping {
  private static final int PATIENCE_SECONDS = 10;

  /** Opens once the UI thread has dealt with the specs that are gone. */
  private static volatile CountDownLatch released = new CountDownLatch(0);

  private Housekeeping() {}

  /**
   * Sirius must have closed a spec's diagrams before their files move. Call this after the
   * listeners were told that it is gone.
   */
  static void letEditorsClose() {
    if (PlatformUI.isWorkbenchRunning()) {
      CountDownLatch latch = new CountDownLatch(1);
      released = latch;
      Studio.onUiThread(latch::countDown);
    }
  }

  /** The caller holds no rule, since closing may save. */
  static void awaitEditors() {
    try {
      if (!released.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        released.countDown();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets outputs follow their specs, and then deals with those that have none. */
  static void tidy(Set<IProject> projects, Set<IFolder> ofDeletedSpecs) {
    inBackground(
        "Tidying the outputs of specs",
        ResourcesPlugin.getWorkspace().getRoot(),
        monitor -> {
          List<IProject> open = projects.stream().filter(IProject::isAccessible).toList();
          for (IProject project : open) {
            // A spec that seems deleted may have been moved outside Eclipse.
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            for (IFile spec : OutputFolders.specsIn(project)) {
              if (!OutputFolders.isAtHome(spec)) {
                OutputFolders.follow(spec);
              }
            }
          }
          for (IProject project : open) {
            for (IFolder orphan : OutputFolders.orphans(project)) {
              if (ofDeletedSpecs.contains(orphan)) {
                // Devices may still run on a configuration, and the spec may come back.
                removeBut(
                    orphan,
                    ProjectSettings.of(project).keep()
                        ? Baseline.outputsIn(orphan)
                        : Set.of(Output.CONFIGURATION));
              }
              markIfLeft(orphan);
            }
          }
        });
  }

  /** The caller holds the project's rule. */
  static void clean(IProject project) throws CoreException {
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    ProjectSettings settings = ProjectSettings.of(project);
    for (IFile spec : OutputFolders.specsIn(project)) {
      Schedules.reset(spec);
      Markers.clear(spec);
      IFolder outputs = settings.outputsOf(spec);
      if (OutputFolders.hasOutputs(outputs)) {
        // The diagrams hold the topology as the user has arranged it.
        Set<Output> spared = EnumSet.of(Output.DIAGRAMS);
        spared.addAll(settings.keep() ? Baseline.outputsIn(outputs) : Set.of());
        removeBut(outputs, spared);
      }
    }
    for (IFolder orphan : OutputFolders.orphans(project)) {
      // One that is not derived was made by someone else.
      if (orphan.isDerived()) {
        removeBut(orphan, settings.keep() ? Baseline.outputsIn(orphan) : Set.of());
      }
      markIfLeft(orphan);
    }
  }

  private static void removeBut(IFolder outputs, Set<Output> spared) throws CoreException {
    Set<Output> going = EnumSet.allOf(Output.class);
    going.removeAll(spared);
    OutputFolders.remove(outputs, going);
  }

  private static void markIfLeft(IFolder orphan) throws CoreException {
    if (OutputFolders.hasOutputs(orphan)) {
      OutOfDate.markOrphan(orphan);
    }
  }

  /** For a spec that waits for a build. */
  static void markUnbuilt(IFile spec) {
    inBackground(
        "Marking the outputs of " + spec.getName(),
        spec.getWorkspace().getRoot(),
        monitor -> {
          if (spec.isAccessible() && Schedules.awaitsBuild(spec)) {
            OutputFolders.follow(spec);
            OutOfDate.markAll(
                ProjectSettings.of(spec.getProject()).outputsOf(spec),
                spec.getName() + " has changed since it was built. Build the project.");
          }
        });
  }

  /** Marks anew which outputs are not of the spec's schedule, if that is up to date itself. */
  static void review(IFile spec) {
    inBackground(
        "Checking the outputs of " + spec.getName(),
        spec.getProject(),
        monitor -> {
          Schedules.State state = Schedules.of(spec);
          if (spec.isAccessible() && state.notice().isEmpty() && state.lastGood().isPresent()) {
            ProjectSettings settings = ProjectSettings.of(spec.getProject());
            OutOfDate.markThoseNotOf(
                new Origin(state.lastGood().get(), settings), settings.outputsOf(spec));
          }
        });
  }

  static void inBackground(String name, ISchedulingRule rule, ICoreRunnable work) {
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            awaitEditors();
            try {
              ResourcesPlugin.getWorkspace().run(work, rule, IWorkspace.AVOID_UPDATE, monitor);
              return Status.OK_STATUS;
            } catch (CoreException e) {
              return e.getStatus();
            }
          }

          @Override
          public boolean belongsTo(Object family) {
            return Schedules.JOBS.equals(family);
          }
        };
    job.schedule();
  }
}
