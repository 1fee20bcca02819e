package org.ttestudio.ui.scheduling;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.ui.Studio;

/**
 * Has a spec scheduled whenever its file, its baseline or its project's settings change, and its
 * outputs tidied when it is moved or deleted. It serves projects without the builder too.
 */
public final class SaveListener implements IResourceChangeListener {
  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      SpecChanges changes = SpecChanges.in(event.getDelta());
      for (Map.Entry<IFile, IFile> move : changes.moved.entrySet()) {
        OutputFolders.noteMove(move.getKey(), move.getValue());
      }
      for (IFile spec : changes.created) {
        Baseline.noteNew(spec);
      }
      Set<IProject> untidy = new HashSet<>();
      Set<IFolder> left = new HashSet<>();
      for (IFile spec : changes.gone) {
        Schedules.forget(spec);
        if (spec.getProject().isAccessible()) {
          untidy.add(spec.getProject());
          left.add(ProjectSettings.of(spec.getProject()).outputsOf(spec));
        }
      }
      changes.moved.values().forEach(spec -> untidy.add(spec.getProject()));
      if (!untidy.isEmpty()) {
        Housekeeping.letEditorsClose();
        Housekeeping.tidy(untidy, left);
      }
      changes.changed.forEach(Schedules::changed);
      changes.withChangedOutputs.forEach(Schedules::outputsChanged);
    } catch (CoreException e) {
      Studio.log("Could not look for changed specs", e);
    }
  }
}
