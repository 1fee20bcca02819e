package org.ttestudio.ui.scheduling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Notices what other programs change, whatever the workspace's preferences. The files that runs
 * depend on are polled; whole projects are looked at only when a window gets the focus.
 */
public final class OutsideChanges extends Job implements IWindowListener {
  private static final long POLL_MILLIS = 2000;

  private final AtomicBoolean thorough = new AtomicBoolean(true);
  private List<IFile> found = List.of();

  public OutsideChanges() {
    super("Looking for changed specs");
    setSystem(true);
    setPriority(DECORATE);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Set<IProject> changed = new HashSet<>();
    if (thorough.getAndSet(false)) {
      found = specsInWorkspace();
      found.stream()
          .map(IFile::getProject)
          .distinct()
          .filter(project -> !project.isSynchronized(IResource.DEPTH_INFINITE))
          .forEach(changed::add);
    }
    Stream.concat(found.stream(), Schedules.known().stream())
        .distinct()
        .filter(IFile::isAccessible)
        .flatMap(OutsideChanges::inputs)
        .distinct()
        .filter(
            resource ->
                !resource.isSynchronized(
                    resource instanceof IFile ? IResource.DEPTH_ZERO : IResource.DEPTH_ONE))
        .forEach(resource -> changed.add(resource.getProject()));
    for (IProject project : changed) {
      try {
        project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
      } catch (CoreException e) {
        // The project is damaged or has been closed, and a run reports what it cannot read.
      }
    }
    if (monitor.isCanceled()) {
      return Status.CANCEL_STATUS;
    }
    schedule(POLL_MILLIS);
    return Status.OK_STATUS;
  }

  private static List<IFile> specsInWorkspace() {
    List<IFile> specs = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      try {
        specs.addAll(OutputFolders.specsIn(project));
      } catch (CoreException closedMeanwhile) {
        // A closed project has no specs.
      }
    }
    return specs;
  }

  private static Stream<IResource> inputs(IFile spec) {
    IFolder outputs = ProjectSettings.of(spec.getProject()).outputsOf(spec);
    return Stream.of(
        spec,
        spec.getParent(),
        ProjectSettings.fileIn(spec.getProject()),
        Output.SCHEDULE.in(outputs),
        Output.SCHEDULE.in(outputs.getFolder(Output.CONFIGURATION.fileName)));
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {
    thorough.set(true);
    wakeUp();
  }

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowOpened(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
