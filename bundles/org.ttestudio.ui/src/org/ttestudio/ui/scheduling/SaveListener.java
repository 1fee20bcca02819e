package org.ttestudio.ui.scheduling;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.ui.Studio;

/**
 * Has a spec scheduled whenever its file or its project's settings change. So any project works,
 * without a nature.
 */
public final class SaveListener implements IResourceChangeListener {
  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(SaveListener::visit);
    } catch (CoreException e) {
      Studio.log("Could not look for changed specs", e);
    }
  }

  private static boolean visit(IResourceDelta delta) throws CoreException {
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
    if (changed && delta.getResource() instanceof IFile file) {
      if (Schedules.isSpec(file)) {
        update(file);
      } else if (ProjectSettings.isStoredIn(file) && file.getProject().isAccessible()) {
        file.getProject()
            .accept(
                member -> {
                  if (member instanceof IFile spec && Schedules.isSpec(spec)) {
                    update(spec);
                  }
                  return true;
                });
      }
    }
    return true;
  }

  private static void update(IFile spec) {
    if (!spec.isAccessible()) {
      Schedules.forget(spec);
    } else if (!spec.isDerived(IResource.CHECK_ANCESTORS)) {
      // Other builders copy specs into their output folders.
      Schedules.request(spec);
    }
  }
}
