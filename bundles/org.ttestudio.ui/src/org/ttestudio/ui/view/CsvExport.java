package org.ttestudio.ui.view;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IViewSite;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.ui.Studio;

/** Asks where a list of a spec's schedule goes, writes it, and says so. */
record CsvExport(IViewSite site, IFile spec) {
  /** Writes a list to a file. */
  @FunctionalInterface
  interface Writing {
    void to(Path file) throws FileProblem;
  }

  /** The noun is that of a row, such as "flow". */
  void run(String noun, int rows, Writing writing) {
    Path source = Path.of(spec.getLocationURI());
    FileDialog dialog = new FileDialog(site.getShell(), SWT.SAVE);
    dialog.setText("Export " + Phrases.count(rows, noun) + " as CSV");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*.csv", "*"});
    dialog.setFilterPath(String.valueOf(source.getParent()));
    dialog.setFileName(
        spec.getFullPath().removeFileExtension().lastSegment() + "-" + noun + "s.csv");
    String answer = dialog.open();
    if (answer == null) {
      return;
    }
    Path file = Path.of(answer);
    try {
      AtomicFiles.checkWritable(file, List.of(source));
      writing.to(file);
      for (IFile inWorkspace :
          spec.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      site.getActionBars()
          .getStatusLineManager()
          .setMessage("Wrote " + Phrases.count(rows, noun) + " to " + file);
    } catch (FileProblem e) {
      MessageDialog.openError(site.getShell(), dialog.getText(), e.getMessage());
    } catch (CoreException e) {
      Studio.log("Could not refresh " + file, e);
    }
  }
}
