package org.ttestudio.ui.scheduling;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IMarkerResolution;
import org.osgi.service.prefs.BackingStoreException;

/** The quick fix for a flow that fits once its packets may differ. */
final class SwitchToHfs implements IMarkerResolution {
  @Override
  public String getLabel() {
    return "Schedule this project under HFS";
  }

  @Override
  public void run(IMarker marker) {
    IProject project = marker.getResource().getProject();
    try {
      ProjectSettings.of(project).underHfs().save(project);
    } catch (BackingStoreException e) {
      MessageDialog.openError(
          null, getLabel(), "The project's settings could not be saved: " + e.getMessage());
    }
  }
}
