package org.ttestudio.ui.scheduling;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.IMarkerResolution;

/** A quick fix that acts on the workspace, in the background. */
record Resolution(String label, ICoreRunnable action) implements IMarkerResolution {
  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public void run(IMarker marker) {
    Housekeeping.inBackground(label, ResourcesPlugin.getWorkspace().getRoot(), action);
  }
}
