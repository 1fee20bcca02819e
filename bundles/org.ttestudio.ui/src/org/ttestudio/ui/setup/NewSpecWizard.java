package org.ttestudio.ui.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ttestudio.ui.Studio;

/** Makes a .tte file with the smallest network that has a flow. */
public final class NewSpecWizard extends BasicNewResourceWizard {
  private static final String SKELETON =
      """
      network NewNetwork

      slot 15 us

      endsystem sender, receiver
      switch core

      link sender -- core
      link core -- receiver

      flow data from sender to receiver period 150 us size 200 B
      """;

  @Override
  public void addPages() {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(SKELETON.getBytes(UTF_8));
          }
        };
    page.setTitle("TTE Spec");
    page.setDescription("Create a .tte file for a network and its flows.");
    page.setFileExtension("tte");
    page.setFileName("network.tte");
    setWindowTitle("New TTE Spec");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return createAndOpen((WizardNewFileCreationPage) getStartingPage(), getWorkbench());
  }

  static boolean createAndOpen(WizardNewFileCreationPage page, IWorkbench workbench) {
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    selectAndReveal(file, workbench.getActiveWorkbenchWindow());
    try {
      IDE.openEditor(workbench.getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException e) {
      Studio.log("Could not open " + file.getName(), e);
    }
    return true;
  }
}
