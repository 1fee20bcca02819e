package org.ttestudio.ui.setup;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.ttestudio.ui.Studio;

/**
 * Starts the bundle with the workbench, so that every saved spec is noticed, and opens the file
 * that {@code tte ide} was given.
 */
public final class Startup implements IStartup {
  private static final String PROJECT = "Specs";

  @Override
  public void earlyStartup() {
    String path = System.getProperty("tte.open");
    if (path == null) {
      return;
    }
    try {
      IFile file = inWorkspace(IPath.fromOSString(path));
      Studio.onUiThread(() -> open(file));
    } catch (CoreException e) {
      Studio.log("Could not open " + path, e);
    }
  }

  /** Links a file from elsewhere into a project, so that nothing is written beside it. */
  private static IFile inWorkspace(IPath location) throws CoreException {
    var root = ResourcesPlugin.getWorkspace().getRoot();
    for (IFile known : root.findFilesForLocationURI(location.toFile().toURI())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        return known;
      }
    }
    IProject project = root.getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    IFile link = project.getFile(location.lastSegment());
    for (int copy = 2; link.exists(); copy++) {
      link = project.getFile(location.removeFileExtension().lastSegment() + "-" + copy + ".tte");
    }
    link.createLink(location, IResource.NONE, null);
    return link;
  }

  private static void open(IFile file) {
    try {
      IDE.openEditor(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), file);
    } catch (PartInitException e) {
      Studio.log("Could not open " + file.getName(), e);
    }
  }
}
