package org.ttestudio.ui;

import java.util.Objects;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.ttestudio.ui.editor.EditorWatcher;
import org.ttestudio.ui.scheduling.SaveListener;
import org.ttestudio.ui.scheduling.Schedules;

/** The bundle's life cycle, its log and its icons. */
public final class Studio extends AbstractUIPlugin {
  public static final String ID = "org.ttestudio.ui";

  private static @Nullable Studio instance;

  private final SaveListener saves = new SaveListener();

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    instance = this;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    if (PlatformUI.isWorkbenchRunning()) {
      onUiThread(EditorWatcher::watchWorkbench);
    }
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
    Job.getJobManager().cancel(Schedules.JOBS);
    Job.getJobManager().join(Schedules.JOBS, null);
    super.stop(context);
  }

  public static void log(String what, Exception cause) {
    Platform.getLog(Studio.class).error(what, cause);
  }

  /** Runs later, unless the workbench has closed. */
  public static void onUiThread(Runnable task) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(task);
    }
  }

  /** One of the bundle's icons, by its file's base name. */
  public static Image icon(String name) {
    ImageRegistry icons = Objects.requireNonNull(instance).getImageRegistry();
    if (icons.getDescriptor(name) == null) {
      icons.put(name, imageDescriptorFromPlugin(ID, "icons/" + name + ".png"));
    }
    return icons.get(name);
  }
}
