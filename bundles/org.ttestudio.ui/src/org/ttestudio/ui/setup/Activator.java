package org.ttestudio.ui.setup;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.diagrams.RestoredDiagrams;
import org.ttestudio.ui.editor.EditorWatcher;
import org.ttestudio.ui.scheduling.OutsideChanges;
import org.ttestudio.ui.scheduling.SaveListener;
import org.ttestudio.ui.scheduling.Schedules;

/** The bundle's life cycle. */
public final class Activator implements BundleActivator {
  private final SaveListener saves = new SaveListener();
  private final OutsideChanges outside = new OutsideChanges();

  @Override
  public void start(BundleContext context) {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    if (PlatformUI.isWorkbenchRunning()) {
      Studio.onUiThread(EditorWatcher::watchWorkbench);
      PlatformUI.getWorkbench().addWindowListener(outside);
      outside.schedule();
      RestoredDiagrams.watch();
    }
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().removeWindowListener(outside);
    }
    outside.cancel();
    Job.getJobManager().cancel(Schedules.JOBS);
    Job.getJobManager().join(Schedules.JOBS, null);
  }
}
