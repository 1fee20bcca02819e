package org.ttestudio.ui.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/**
 * Leaves typed text as it is. An editor with no strategy repeats the last line's indentation, which
 * in a spec would make the next statement look like part of the last.
 */
public final class PlainTyping implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {}
}
