package org.ttestudio.ui.scheduling;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.SpecEditor;

/** A quick fix that edits the spec and saves it, so that it is scheduled again. */
public record EditResolution(String text, Fix fix) implements IMarkerResolution {
  @Override
  public String getLabel() {
    return fix.label();
  }

  /** Whether the document still holds the text that the fix was worked out for. */
  public boolean suits(IDocument document) {
    return document.get().equals(text);
  }

  @Override
  public void run(IMarker marker) {
    try {
      SpecEditor.of(
              IDE.openEditor(
                  PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                  (IFile) marker.getResource(),
                  SpecEditor.EDITOR_ID))
          .ifPresent(this::applyIn);
    } catch (PartInitException e) {
      Studio.log("Could not open " + marker.getResource().getName(), e);
    }
  }

  public void applyIn(SpecEditor editor) {
    if (suits(editor.document())) {
      editor.apply(fix);
      editor.save();
    } else {
      // The editor offers no such fix, but the Problems view knows only the saved file.
      MessageDialog.openInformation(
          editor.part().getSite().getShell(),
          getLabel(),
          "The spec has changed since this fix was worked out. Save it to get new fixes.");
    }
  }
}
