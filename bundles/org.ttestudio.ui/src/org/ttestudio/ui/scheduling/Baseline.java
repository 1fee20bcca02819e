package org.ttestudio.ui.scheduling;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IMarkerResolution;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.ui.Studio;

/** The schedule that a spec's flows keep to, in a project that asks for that. */
record Baseline(IFile spec, ProjectSettings settings) {
  /** On a spec that may be planned without one, until it has been. */
  private static final QualifiedName FRESH = new QualifiedName(Studio.ID, "fresh");

  private static final String NEW = "new";
  private static final String ALLOWED = "allowed";

  /**
   * Stands in an output folder whose configuration is the baseline, so that its loss is noticed.
   */
  private static final String CONFIGURED = ".tte-keeps-config";

  /** Why the spec must not be scheduled, and the ways on. */
  record Missing(String message, List<IMarkerResolution> fixes) {}

  /** The device configuration is what runs, so it goes before the last schedule. */
  static Optional<Path> in(IFolder outputs) {
    return Optional.ofNullable(outputs.getLocation()).stream()
        .map(folder -> folder.toFile().toPath())
        .flatMap(folder -> Stream.of(Output.CONFIGURATION.in(folder), folder))
        .map(Output.SCHEDULE::in)
        .filter(Files::exists)
        .findFirst();
  }

  /** For a file that has been added to an open project. No network runs on it yet. */
  static void noteNew(IFile spec) throws CoreException {
    spec.setPersistentProperty(FRESH, NEW);
  }

  Optional<ScheduleFile> file() {
    return settings.keep() ? in(folder()).map(ScheduleFile::new) : Optional.empty();
  }

  /** What Clean and the spec's deletion must leave. */
  static Set<Output> outputsIn(IFolder outputs) {
    return in(outputs).equals(Optional.of(Output.SCHEDULE.in(Outputs.path(outputs))))
        ? Set.of(Output.SCHEDULE, Output.CONFIGURATION)
        : Set.of(Output.CONFIGURATION);
  }

  Optional<Missing> missing() throws CoreException {
    String fresh = spec.getPersistentProperty(FRESH);
    if (!settings.keep() || isConfigured() || ALLOWED.equals(fresh)) {
      return Optional.empty();
    }
    if (Output.SCHEDULE.isIn(folder())) {
      return Files.exists(path().resolve(CONFIGURED)) || Output.CONFIGURATION.isIn(folder())
          ? Optional.of(
              new Missing(
                  lost(Output.CONFIGURATION.fileName + "/")
                      + " Restore it, or keep to the last schedule instead, which may not be what the devices run.",
                  List.of(new Resolution("Keep to the last schedule instead", unused -> allow()))))
          : Optional.empty();
    }
    List<IFolder> alike = OutputFolders.ofSameNetwork(spec, OutputFolders.all(spec.getProject()));
    if (NEW.equals(fresh) && alike.isEmpty()) {
      return Optional.empty();
    }
    List<IMarkerResolution> fixes = new ArrayList<>();
    alike.forEach(
        other ->
            fixes.add(
                new Resolution(
                    "Keep to a copy of " + other.getProjectRelativePath(), unused -> copy(other))));
    fixes.add(new Resolution("Plan afresh: any flow may move", unused -> allow()));
    return Optional.of(
        new Missing(lost("") + " Restore it, or plan afresh with the quick fix.", fixes));
  }

  private String lost(String subfolder) {
    return "The project keeps its flows, but their baseline "
        + folder().getProjectRelativePath()
        + "/"
        + subfolder
        + Output.SCHEDULE.fileName
        + " is missing.";
  }

  private void allow() throws CoreException {
    spec.setPersistentProperty(FRESH, ALLOWED);
    Schedules.request(spec);
  }

  private void copy(IFolder other) throws CoreException {
    other.refreshLocal(IResource.DEPTH_INFINITE, null);
    Outputs.create(folder());
    for (Output output : outputsIn(other)) {
      if (output.in(other).exists() && !output.in(folder()).exists()) {
        output.in(other).copy(output.in(folder()).getFullPath(), true, null);
      }
    }
    Schedules.request(spec);
  }

  /** After a schedule has been written. */
  void settle() throws CoreException {
    spec.setPersistentProperty(FRESH, null);
    IFile mark = folder().getFile(CONFIGURED);
    mark.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!settings.keep() || !isConfigured()) {
      mark.delete(IResource.FORCE, null);
    } else if (!mark.exists()) {
      mark.create(InputStream.nullInputStream(), IResource.FORCE | IResource.DERIVED, null);
    }
  }

  private boolean isConfigured() {
    return Files.exists(Output.SCHEDULE.in(Output.CONFIGURATION.in(path())));
  }

  private IFolder folder() {
    return settings.outputsOf(spec);
  }

  private Path path() {
    return Outputs.path(folder());
  }
}
