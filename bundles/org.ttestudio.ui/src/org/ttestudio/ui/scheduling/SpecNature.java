package org.ttestudio.ui.scheduling;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.ttestudio.ui.Studio;

/** Gives a project the {@link SpecBuilder}. */
@SuppressWarnings("NullAway.Init") // The platform sets the project before any other call.
public final class SpecNature implements IProjectNature {
  public static final String ID = Studio.ID + ".nature";

  /**
   * On a project that has had the nature, so that it does not come back once the user removes it.
   */
  private static final QualifiedName GIVEN = new QualifiedName(Studio.ID, "natureGiven");

  private IProject project;

  /** A project gets it with its first run, unless its description is read-only. */
  static void giveOnce(IProject project) throws CoreException {
    if (project.getPersistentProperty(GIVEN) != null) {
      return;
    }
    project
        .getWorkspace()
        .run(
            monitor -> {
              IFile stored = project.getFile(IProjectDescription.DESCRIPTION_FILE_NAME);
              stored.refreshLocal(IResource.DEPTH_ZERO, null);
              if (!project.hasNature(ID) && !stored.isReadOnly()) {
                IProjectDescription description = project.getDescription();
                description.setNatureIds(
                    Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                        .toArray(String[]::new));
                project.setDescription(description, null);
              }
              project.setPersistentProperty(GIVEN, "true");
            },
            project.getWorkspace().getRoot(),
            IWorkspace.AVOID_UPDATE,
            null);
  }

  static boolean isBuilt(IProject project) {
    try {
      return project.hasNature(ID)
          && Stream.of(project.getDescription().getBuildSpec()).anyMatch(SpecNature::isOurs);
    } catch (CoreException closed) {
      return false;
    }
  }

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(SpecBuilder.ID);
    setOwnBuilders(Stream.of(builder));
  }

  @Override
  public void deconfigure() throws CoreException {
    setOwnBuilders(Stream.empty());
  }

  private void setOwnBuilders(Stream<ICommand> own) throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(
        Stream.concat(
                Stream.of(description.getBuildSpec()).filter(command -> !isOurs(command)), own)
            .toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  private static boolean isOurs(ICommand command) {
    return command.getBuilderName().equals(SpecBuilder.ID);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
