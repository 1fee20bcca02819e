package org.ttestudio.ui.scheduling;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.io.folder.Manifest;

/** What a change of the workspace means for its specs. */
final class SpecChanges {
  /** Those whose text or settings may have changed, and new ones. */
  final Set<IFile> changed = new LinkedHashSet<>();

  final Set<IFile> withChangedOutputs = new LinkedHashSet<>();

  /** Those that were added to a project that was open already. */
  final Set<IFile> created = new LinkedHashSet<>();

  final Set<IFile> gone = new LinkedHashSet<>();

  /** From the old name to the new. */
  final Map<IFile, IFile> moved = new LinkedHashMap<>();

  private SpecChanges() {}

  static SpecChanges in(IResourceDelta delta) throws CoreException {
    SpecChanges changes = new SpecChanges();
    changes.visit(delta, false);
    return changes;
  }

  private void visit(IResourceDelta delta, boolean inNewProject) throws CoreException {
    if (delta.getResource() instanceof IFile file) {
      if (delta.getKind() != IResourceDelta.CHANGED
          || has(delta, IResourceDelta.CONTENT | IResourceDelta.REPLACED)) {
        visit(file, delta, inNewProject);
      }
      return;
    }
    boolean opens =
        delta.getResource() instanceof IProject
            && (delta.getKind() == IResourceDelta.ADDED || has(delta, IResourceDelta.OPEN));
    for (IResourceDelta child : delta.getAffectedChildren()) {
      visit(child, inNewProject || opens);
    }
  }

  private void visit(IFile file, IResourceDelta delta, boolean inNewProject) throws CoreException {
    if (Schedules.isSpec(file)) {
      visitSpec(file, delta, inNewProject);
    } else if (file.getProject().isAccessible()) {
      if (ProjectSettings.isStoredIn(file)) {
        changed.addAll(OutputFolders.specsIn(file.getProject()));
      } else if (file.getName().equals(Output.SCHEDULE.fileName)
          || file.getName().equals(Manifest.FILE)) {
        ProjectSettings settings = ProjectSettings.of(file.getProject());
        settings
            .specOf(file.getParent())
            .or(() -> settings.specOf(file.getParent().getParent()))
            .ifPresent(withChangedOutputs::add);
      }
    }
  }

  private void visitSpec(IFile spec, IResourceDelta delta, boolean inNewProject) {
    if (!spec.isAccessible()) {
      gone.add(spec);
    } else if (!spec.isDerived(IResource.CHECK_ANCESTORS)) {
      changed.add(spec);
      if (has(delta, IResourceDelta.MOVED_FROM)) {
        IFile from = spec.getWorkspace().getRoot().getFile(delta.getMovedFromPath());
        if (Schedules.isSpec(from)) {
          moved.put(from, spec);
        }
      } else if (delta.getKind() == IResourceDelta.ADDED && !inNewProject) {
        created.add(spec);
      }
    }
  }

  private static boolean has(IResourceDelta delta, int flags) {
    return (delta.getFlags() & flags) != 0;
  }
}
