package org.ttestudio.ui.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ttestudio.core.SpecImport;
import org.ttestudio.io.files.FileProblem;

/**
 * Makes a spec from other tools' files. What was picked or left out stands in the spec's first
 * comment.
 */
public final class ImportWizard extends BasicNewResourceWizard implements IImportWizard {
  private String files = "";
  private String slot = "";
  private String text = "";

  @Override
  public void addPages() {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", destination()) {
          @Override
          protected void createAdvancedControls(Composite parent) {
            addSourceFields(parent);
          }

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
    page.setDescription(
        "From CSV tables of links and flows, TSNBench's or TSNKit's two files, or an ECRTS stream list.");
    page.setFileExtension("tte");
    page.setFileName("imported.tte");
    setWindowTitle("Import a Network");

    addPage(page);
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

  private void addSourceFields(Composite parent) {
    Composite fields = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    new Label(fields, SWT.NONE).setText("F&iles, one a line:");
    Text paths = new Text(fields, SWT.BORDER | SWT.MULTI);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, 2 * paths.getLineHeight())
        .applyTo(paths);
    paths.addListener(SWT.Modify, event -> files = paths.getText());
    Button browse = new Button(fields, SWT.PUSH);
    browse.setText("&Add...");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
          if (dialog.open() != null) {
            Arrays.stream(dialog.getFileNames())
                .forEach(name -> paths.append(Path.of(dialog.getFilterPath(), name) + "\n"));
          }
        });
    new Label(fields, SWT.NONE).setText("&Slot:");
    Text length = new Text(fields, SWT.BORDER);
    length.setMessage("Such as 15 us; empty to have one picked");
    GridDataFactory.fillDefaults().applyTo(length);
    length.addListener(SWT.Modify, event -> slot = length.getText());
  }

  @Override
  public boolean performFinish() {
    WizardNewFileCreationPage page = (WizardNewFileCreationPage) getStartingPage();
    try {
      List<Path> paths =
          files.lines().map(String::strip).filter(line -> !line.isEmpty()).map(Path::of).toList();
      if (paths.isEmpty()) {
        page.setErrorMessage("Add the files to import.");
        return false;
      }
      text = SpecImport.of(paths, page.getFileName().replaceFirst("\\.tte$", ""), slot).text();
    } catch (FileProblem | InvalidPathException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
    return NewSpecWizard.createAndOpen(page, getWorkbench());
  }
}
