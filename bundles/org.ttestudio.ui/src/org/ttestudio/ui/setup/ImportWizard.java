package org.ttestudio.ui.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ttestudio.ui.Studio;

/**
 * Makes a spec from other tools' files. What was picked or left out stands in the spec's first
 * comment.
 */
public final class ImportWizard extends BasicNewResourceWizard implements IImportWizard {
  private static final String PAGE_OF_FILE = "file";

  private String text = "";

  @Override
  public void addPages() {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage(PAGE_OF_FILE, destination()) {
          @Override
          protected void createAdvancedControls(Composite parent) {}

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }

          @Override
          protected void createLinkTarget() {}

          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(text.getBytes(UTF_8));
          }
        };
    page.setTitle("Import a Network");
    page.setDescription("Say where the spec goes. The network is named after it.");
    page.setFileExtension("tte");
    page.setFileName("imported.tte");
    setWindowTitle("Import a Network");
    setNeedsProgressMonitor(true);
    addPage(new ImportPage(selectedFiles(), this::network));
    addPage(page);
  }

  private List<String> selectedFiles() {
    return Stream.of(getSelection().toArray())
        .flatMap(selected -> selected instanceof IFile file ? Stream.of(file) : Stream.empty())
        .filter(file -> !"tte".equals(file.getFileExtension()))
        .flatMap(file -> Stream.ofNullable(file.getLocation()))
        .map(IPath::toOSString)
        .toList();
  }

  private WizardNewFileCreationPage pageOfFile() {
    return (WizardNewFileCreationPage) getPage(PAGE_OF_FILE);
  }

  private String network() {
    return pageOfFile().getFileName().replaceFirst("\\.tte$", "");
  }

  /**
   * What is selected, or else the first open project: Eclipse passes no selection while an editor
   * is active.
   */
  private IStructuredSelection destination() {
    return getSelection().isEmpty()
        ? new StructuredSelection(
            Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .limit(1)
                .toList())
        : getSelection();
  }

  @Override
  public boolean performFinish() {
    ImportPage sources = (ImportPage) getStartingPage();
    ImportRequest request = sources.request();
    String network = network();
    List<ImportRequest.Outcome> outcomes = new ArrayList<>();
    try {
      // Read anew, since the files may have changed since the preview.
      getContainer().run(true, false, monitor -> outcomes.add(request.run(network)));
    } catch (InvocationTargetException e) {
      Studio.log("Could not import " + request.files(), e);
      sources.setErrorMessage("The import failed; the Error Log tells why.");
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    ImportRequest.Outcome outcome = outcomes.get(0);
    if (outcome.spec().isEmpty()) {
      getContainer().showPage(sources);
      sources.show(outcome);
      return false;
    }
    text = outcome.spec().get().text();
    return NewSpecWizard.createAndOpen(pageOfFile(), getWorkbench());
  }
}
