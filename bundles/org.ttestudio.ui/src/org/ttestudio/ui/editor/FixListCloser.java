package org.ttestudio.ui.editor;

import org.eclipse.jface.text.IWidgetTokenKeeper;
import org.eclipse.jface.text.IWidgetTokenOwner;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;

/** Closes the list of quick fixes when typing goes on, so that it takes no later Enter or Tab. */
record FixListCloser(SourceViewer viewer)
    implements ICompletionListener, VerifyKeyListener, IWidgetTokenKeeper {
  static void installIn(SourceViewer viewer) {
    viewer.getQuickAssistAssistant().addCompletionListener(new FixListCloser(viewer));
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    viewer.prependVerifyKeyListener(this);
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    viewer.removeVerifyKeyListener(this);
  }

  @Override
  public void verifyKey(VerifyEvent key) {
    if (key.character >= ' ' || key.character == SWT.TAB || key.character == SWT.BS) {
      // The list has no method to close it, but it makes way for a pop-up of higher priority.
      viewer.requestWidgetToken(this, ContentAssistant.WIDGET_PRIORITY + 1);
      viewer.releaseWidgetToken(this);
    }
  }

  @Override
  public boolean requestWidgetToken(IWidgetTokenOwner owner) {
    return true;
  }

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
}
