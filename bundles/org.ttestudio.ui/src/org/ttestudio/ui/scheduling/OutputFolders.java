package org.ttestudio.ui.scheduling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.ttestudio.core.Spec;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.FileSet;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.ScheduleReader;
import org.ttestudio.model.spec.Network;
import org.ttestudio.ui.Studio;

/**
 * Finds, moves and empties the specs' output folders. A caller that changes any holds their
 * projects' rules.
 */
final class OutputFolders {
  /** On a spec, the workspace path at which its outputs were last. It moves with the file. */
  private static final QualifiedName LAST_PLACE = new QualifiedName(Studio.ID, "outputs");

  private static final FileSet.Kind EVERYTHING = new FileSet.Kind(".tte-swapping", name -> true);

  private OutputFolders() {}

  static List<IFile> specsIn(IProject project) throws CoreException {
    List<IFile> specs = new ArrayList<>();
    if (project.isAccessible()) {
      project.accept(
          member -> {
            if (member.getType() == IResource.FILE
                && Schedules.isSpecName(member.getName())
                && !member.isDerived()) {
              specs.add((IFile) member.requestResource());
            }
            // Other builders copy specs into their output folders.
            return !member.isDerived();
          },
          IResource.NONE);
    }
    return specs;
  }

  /** For a spec that has been moved, perhaps before it was ever scheduled in this workspace. */
  static void noteMove(IFile from, IFile spec) throws CoreException {
    if (lastPlace(spec).isEmpty() && from.getProject().isAccessible()) {
      setLastPlace(spec, ProjectSettings.of(from.getProject()).outputsOf(from));
    }
  }

  /**
   * Brings a spec's outputs to where they belong, after it or the project's output folder has got
   * another name.
   */
  static void follow(IFile spec) throws CoreException {
    IFolder home = ProjectSettings.of(spec.getProject()).outputsOf(spec);
    Optional<IFolder> former =
        lastPlace(spec).filter(last -> !last.equals(home) && hasOutputs(last) && !isOwned(last));
    if (former.isEmpty() && !hasOutputs(home)) {
      // A rename outside Eclipse looks like a deletion and a new file.
      List<IFolder> alike = ofSameNetwork(spec, orphans(spec.getProject()));
      former = alike.size() == 1 ? Optional.of(alike.get(0)) : former;
    }
    if (former.isPresent()) {
      if (hasOutputs(home)) {
        setAside(home);
      }
      move(former.get(), home);
    }
    setLastPlace(spec, home);
  }

  /** Whether {@link #follow} has nothing to do. */
  static boolean isAtHome(IFile spec) throws CoreException {
    IFolder home = ProjectSettings.of(spec.getProject()).outputsOf(spec);
    return lastPlace(spec).equals(Optional.of(home)) && hasOutputs(home);
  }

  private static void setAside(IFolder folder) throws CoreException {
    IFolder aside = folder;
    for (int number = 1; aside.exists(); number++) {
      aside =
          folder
              .getParent()
              .getFolder(IPath.fromPortableString(folder.getName() + "-replaced-" + number));
    }
    move(folder, aside);
    OutOfDate.markOrphan(aside);
    for (IFile other : specsIn(folder.getProject())) {
      if (lastPlace(other).equals(Optional.of(folder))) {
        setLastPlace(other, aside);
      }
    }
  }

  /** Folders other than our own stay, since they may be those of other specs. */
  private static void move(IFolder from, IFolder to) throws CoreException {
    from.refreshLocal(IResource.DEPTH_INFINITE, null);
    OutOfDate.clear(from);
    Outputs.create(to);
    to.refreshLocal(IResource.DEPTH_ONE, null);
    synchronized (Outputs.FILES) {
      for (IResource member : from.members()) {
        boolean goes =
            member instanceof IFile
                || Stream.of(Output.values()).anyMatch(output -> output.in(from).equals(member));
        if (goes && to.findMember(member.getName()) == null) {
          member.move(to.getFullPath().append(member.getName()), IResource.FORCE, null);
        }
      }
    }
    prune(from);
  }

  /** Deletes only files that TTE Studio wrote, and then the folders that are left empty. */
  static void remove(IFolder folder, Set<Output> outputs) throws CoreException {
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    synchronized (Outputs.FILES) {
      for (Output output : outputs) {
        if (output.in(folder) instanceof IFolder inner && inner.exists()) {
          empty(inner);
        } else if (output.in(folder).exists()) {
          output.in(folder).delete(IResource.FORCE, null);
        }
      }
    }
    if (!hasOutputs(folder)) {
      OutOfDate.clear(folder);
      prune(folder);
    }
  }

  private static void empty(IFolder folder) throws CoreException {
    try {
      FileSet.replace(Outputs.path(folder), EVERYTHING, none -> {});
    } catch (FileProblem e) {
      throw new CoreException(Status.error(e.getMessage()));
    }
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    prune(folder);
  }

  private static void prune(IContainer container) throws CoreException {
    if (container instanceof IFolder folder
        && folder.exists()
        && !folder.isLinked()
        && Stream.of(folder.members())
            .allMatch(member -> member instanceof IFile && member.getName().startsWith(".tte-"))) {
      folder.delete(IResource.FORCE, null);
      prune(folder.getParent());
    }
  }

  static boolean hasOutputs(IFolder folder) {
    return folder.getProject().isAccessible()
        && Stream.of(Output.values()).anyMatch(output -> output.isIn(folder));
  }

  /** All output folders of a project, whether their specs exist or not. */
  static List<IFolder> all(IProject project) throws CoreException {
    List<IFolder> found = new ArrayList<>();
    IFolder root =
        project.getFolder(IPath.fromOSString(ProjectSettings.of(project).outputFolder()));
    if (root.exists()) {
      root.accept(
          member -> {
            // A folder with a manifest of its own is a configuration.
            if (!(member instanceof IFolder folder) || folder.getFile(Manifest.FILE).exists()) {
              return false;
            }
            if (!folder.equals(root) && hasOutputs(folder)) {
              found.add(folder);
            }
            return true;
          });
    }
    return found;
  }

  /** Those whose specs are gone. One that waits to follow its spec is not among them. */
  static List<IFolder> orphans(IProject project) throws CoreException {
    ProjectSettings settings = ProjectSettings.of(project);
    List<IFolder> orphans = new ArrayList<>(all(project));
    orphans.removeIf(folder -> settings.specOf(folder).isPresent());
    if (!orphans.isEmpty()) {
      for (IProject any : project.getWorkspace().getRoot().getProjects()) {
        for (IFile spec : specsIn(any)) {
          lastPlace(spec).ifPresent(orphans::remove);
        }
      }
    }
    return orphans;
  }

  /** The folders whose schedule is of a network with the name that the spec gives its own. */
  static List<IFolder> ofSameNetwork(IFile spec, List<IFolder> folders) {
    if (folders.isEmpty() || spec.getLocation() == null) {
      return List.of();
    }
    try {
      Optional<String> name =
          Spec.read(Outputs.path(spec)).parsed().network().map(Network::getName);
      return folders.stream()
          .filter(folder -> name.isPresent() && networkOf(folder).equals(name))
          .toList();
    } catch (FileProblem reportedByItsRun) {
      return List.of();
    }
  }

  private static Optional<String> networkOf(IFolder folder) {
    try {
      Optional<Path> schedule = Baseline.in(folder);
      return schedule.isEmpty()
          ? Optional.empty()
          : Optional.of(ScheduleReader.read(schedule.get()).network());
    } catch (FileProblem damaged) {
      return Optional.empty();
    }
  }

  /** A copy of a spec knows the folder of its original, which must stay there. */
  private static boolean isOwned(IFolder folder) {
    return ProjectSettings.of(folder.getProject())
        .specOf(folder)
        .filter(owner -> lastPlace(owner).orElse(folder).equals(folder))
        .isPresent();
  }

  private static Optional<IFolder> lastPlace(IFile spec) {
    try {
      return Optional.ofNullable(spec.getPersistentProperty(LAST_PLACE))
          .map(path -> spec.getWorkspace().getRoot().getFolder(IPath.fromPortableString(path)));
    } catch (CoreException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  private static void setLastPlace(IFile spec, IFolder folder) throws CoreException {
    spec.setPersistentProperty(LAST_PLACE, folder.getFullPath().toPortableString());
  }
}
