package org.ttestudio.ui.setup;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Makes a project with an example in it, and opens that. */
public final class NewProjectWizard extends BasicNewProjectResourceWizard {
  @Override
  public void addPages() {
    super.addPages();
    setWindowTitle("New TTE Project");
    getStartingPage().setTitle("TTE Project");
    getStartingPage().setDescription("Create a project with a small example network.");
  }

  @Override
  public boolean performFinish() {
    if (!super.performFinish()) {
      return false;
    }
    IFile example = getNewProject().getFile("example.tte");
    try (InputStream text = NewProjectWizard.class.getResourceAsStream("/templates/example.tte")) {
      if (!example.exists()) {
        example.create(text, false, null);
      }
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), example);
    } catch (IOException | CoreException e) {
      MessageDialog.openError(
          getShell(), getWindowTitle(), "The example could not be added: " + e.getMessage());
    }
    return true;
  }
}
