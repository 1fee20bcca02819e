package org.ttestudio.ui.scheduling;

import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;
import org.ttestudio.ui.Studio;

/** Adds "[out of date]" to such outputs in the Project Explorer. */
public final class OutOfDateLabels extends BaseLabelProvider implements ILightweightLabelDecorator {
  private final IResourceChangeListener markersChanged =
      event -> {
        Object[] changed =
            Stream.of(event.findMarkerDeltas(OutOfDate.TYPE, false))
                .map(IMarkerDelta::getResource)
                .distinct()
                .toArray();
        if (changed.length > 0 && PlatformUI.isWorkbenchRunning()) {
          Studio.onUiThread(
              () -> fireLabelProviderChanged(new LabelProviderChangedEvent(this, changed)));
        }
      };

  public OutOfDateLabels() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(markersChanged, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    try {
      if (element instanceof IResource resource && resource.isAccessible()) {
        for (IMarker marker : resource.findMarkers(OutOfDate.TYPE, false, IResource.DEPTH_ZERO)) {
          decoration.addSuffix(" [" + marker.getAttribute(OutOfDate.LABEL, "") + "]");
        }
      }
    } catch (CoreException deletedMeanwhile) {
      // It has no label any more.
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(markersChanged);
    super.dispose();
  }
}
