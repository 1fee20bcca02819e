package org.ttestudio.ui.scheduling;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;

/** The quick fixes of an output that is out of date: write it again, or delete it. */
public final class OutOfDateFixes implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    List<IMarkerResolution> fixes = new ArrayList<>();
    if (marker.getResource() instanceof IFolder folder && folder.isAccessible()) {
      ProjectSettings settings = ProjectSettings.of(folder.getProject());
      Optional<IFile> owner = settings.specOf(folder);
      Optional<IFile> above = settings.specOf(folder.getParent());
      if (owner.isPresent()) {
        fixes.add(
            new Resolution(
                "Schedule " + owner.get().getName() + " now",
                unused -> Schedules.request(owner.get())));
      } else if (above.isPresent() && folder.getName().equals(Output.CONFIGURATION.fileName)) {
        fixes.add(
            new Resolution(
                "Generate the device configuration",
                unused -> Schedules.request(above.get(), Set.of(Extra.CONFIGURATION))));
      } else if (above.isPresent() && folder.getName().equals(Output.FAILURES.fileName)) {
        fixes.add(
            new Resolution(
                "Assess the failures",
                unused -> Schedules.request(above.get(), Set.of(Extra.FAILURES))));
      } else {
        fixes.add(
            new Resolution(
                "Delete " + folder.getProjectRelativePath(),
                unused -> {
                  if (above.isPresent() && folder.getName().equals(Output.DIAGRAMS.fileName)) {
                    OutputFolders.remove(settings.outputsOf(above.get()), Set.of(Output.DIAGRAMS));
                    Housekeeping.review(above.get());
                  } else {
                    OutputFolders.remove(folder, EnumSet.allOf(Output.class));
                  }
                }));
      }
    }
    return fixes.toArray(IMarkerResolution[]::new);
  }
}
