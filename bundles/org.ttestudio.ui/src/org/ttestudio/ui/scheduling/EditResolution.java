package org.ttestudio.ui.scheduling;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.SpecEditor;

/** A quick fix that edits the spec and saves it, so that it is scheduled again. */
record EditResolution(String text, Fix fix) implements IMarkerResolution {
  @Override
  public String getLabel() {
    return fix.label();
  }

  @Override
  public void run(IMarker marker) {
    try {
      IEditorPart part =
          IDE.openEditor(
              PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
              (IFile) marker.getResource(),
              SpecEditor.EDITOR_ID);
      SpecEditor.of(part)
          .filter(editor -> editor.document().get().equals(text))
          .ifPresentOrElse(
              editor -> {
                editor.apply(fix);
                part.getSite().getPage().saveEditor(part, false);
              },
              () ->
                  MessageDialog.openInformation(
                      part.getSite().getShell(),
                      getLabel(),
                      "The spec has changed since this fix was worked out. Save it to get new fixes."));
    } catch (PartInitException e) {
      Studio.log("Could not open " + marker.getResource().getName(), e);
    }
  }
}
