package org.ttestudio.ui.scheduling;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.ui.Studio;

/**
 * How a project's specs are scheduled. It is stored in the project, to be shared with it.
 *
 * @param seconds the time limit, or 0 for the default effort
 * @param outputFolder relative to the project
 * @param formats of the device configuration; at least one
 * @param keep whether unchanged flows keep the routes and slots of the earlier outputs
 * @param mostMoves of flows that would be kept, there or in a fallback
 */
public record ProjectSettings(
    Scheme scheme,
    Solver solver,
    int seconds,
    String outputFolder,
    Set<Format> formats,
    boolean generateOnSave,
    boolean keep,
    int mostMoves) {
  public static final ProjectSettings DEFAULT =
      new ProjectSettings(
          Scheme.HFS, Solver.AUTO, 0, "tte-out", Format.defaults(), false, false, 0);

  /** A stored value that makes no sense counts as the default. */
  public static ProjectSettings of(IProject project) {
    IEclipsePreferences stored = node(project);
    String folder = stored.get("outputFolder", DEFAULT.outputFolder);
    List<String> ids = List.of(stored.get("formats", "").split(",", -1));
    Set<Format> formats =
        Arrays.stream(Format.values())
            .filter(each -> ids.contains(each.id()))
            .collect(Collectors.toSet());
    return new ProjectSettings(
        Arrays.stream(Scheme.values())
            .filter(each -> each.id().equals(stored.get("scheme", "")))
            .findFirst()
            .orElse(DEFAULT.scheme),
        Arrays.stream(Solver.values())
            .filter(each -> each.id().equals(stored.get("solver", "")))
            .findFirst()
            .orElse(DEFAULT.solver),
        Math.max(0, stored.getInt("seconds", 0)),
        isValidFolder(folder) ? folder : DEFAULT.outputFolder,
        formats.isEmpty() ? DEFAULT.formats : formats,
        stored.getBoolean("generateOnSave", false),
        stored.getBoolean("keep", false),
        Math.max(0, stored.getInt("maxMoves", 0)));
  }

  public static boolean isValidFolder(String folder) {
    IPath path = IPath.fromOSString(folder);
    return !path.isAbsolute()
        && path.getDevice() == null
        && path.segmentCount() > 0
        && !path.segment(0).equals("..")
        && ResourcesPlugin.getWorkspace().validatePath("/project/" + path, IResource.FOLDER).isOK();
  }

  /** The change of the settings' file has the project's specs scheduled again. */
  public void save(IProject project) throws BackingStoreException {
    IEclipsePreferences stored = node(project);
    stored.put("scheme", scheme.id());
    stored.put("solver", solver.id());
    stored.putInt("seconds", seconds);
    stored.put("outputFolder", outputFolder);
    stored.put(
        "formats", formats.stream().sorted().map(Format::id).collect(Collectors.joining(",")));
    stored.putBoolean("generateOnSave", generateOnSave);
    stored.putBoolean("keep", keep);
    stored.putInt("maxMoves", mostMoves);
    stored.flush();
  }

  /** With a solver that can do it. */
  ProjectSettings underHfs() {
    return new ProjectSettings(
        Scheme.HFS,
        solver.supports(Scheme.HFS) ? solver : Solver.AUTO,
        seconds,
        outputFolder,
        formats,
        generateOnSave,
        keep,
        mostMoves);
  }

  Settings forEngine() {
    Settings settings = Settings.of(solver.supports(scheme) ? scheme : Scheme.FCS, solver);
    return seconds == 0 ? settings : settings.withTimeLimit(Duration.ofSeconds(seconds));
  }

  /** Where the outputs of one spec go. */
  public IFolder outputsOf(IFile spec) {
    return spec.getProject()
        .getFolder(
            IPath.fromOSString(outputFolder)
                .append(spec.getProjectRelativePath().removeFileExtension()));
  }

  /** The spec whose outputs go into a folder, if it exists. */
  public Optional<IFile> specOf(@Nullable IContainer outputs) {
    IPath root = IPath.fromOSString(outputFolder);
    if (!(outputs instanceof IFolder)
        || !root.isPrefixOf(outputs.getProjectRelativePath().removeLastSegments(1))) {
      return Optional.empty();
    }
    IPath parent =
        outputs
            .getProjectRelativePath()
            .removeFirstSegments(root.segmentCount())
            .removeLastSegments(1);
    try {
      return outputs.getProject().findMember(parent) instanceof IContainer folder
          ? Stream.of(folder.members())
              .filter(IFile.class::isInstance)
              .map(IFile.class::cast)
              .filter(file -> Schedules.isSpec(file) && outputsOf(file).equals(outputs))
              .findFirst()
          : Optional.empty();
    } catch (CoreException closed) {
      return Optional.empty();
    }
  }

  static IFile fileIn(IProject project) {
    return project.getFile(".settings/" + Studio.ID + ".prefs");
  }

  static boolean isStoredIn(IFile file) {
    return file.equals(fileIn(file.getProject()));
  }

  private static IEclipsePreferences node(IProject project) {
    return new ProjectScope(project).getNode(Studio.ID);
  }
}
