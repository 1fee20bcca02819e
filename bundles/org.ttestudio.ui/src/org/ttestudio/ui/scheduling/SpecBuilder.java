package org.ttestudio.ui.scheduling;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jspecify.annotations.Nullable;
import org.ttestudio.ui.Studio;

/**
 * Serves Project > Build and Clean. It only starts the runs, so that a long one never blocks a
 * save.
 */
public final class SpecBuilder extends IncrementalProjectBuilder {
  public static final String ID = Studio.ID + ".builder";

  @Override
  protected IProject[] build(
      int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    Set<IFile> specs =
        new LinkedHashSet<>(
            delta == null ? OutputFolders.specsIn(getProject()) : SpecChanges.in(delta).changed);
    specs.addAll(Schedules.awaitingBuild(getProject()));
    specs.forEach(Schedules::build);
    if (kind != AUTO_BUILD) {
      Schedules.resumeCancelled(getProject());
    }
    return new IProject[0];
  }

  @Override
  protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
    Housekeeping.clean(getProject());
  }

  @Override
  public ISchedulingRule getRule(int kind, @Nullable Map<String, String> arguments) {
    return getProject();
  }
}
