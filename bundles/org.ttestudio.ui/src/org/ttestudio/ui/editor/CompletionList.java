package org.ttestudio.ui.editor;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.ttestudio.ui.documents.SpecEditor;

/**
 * The list that Ctrl+Space opens, complete before the next key is read. The Generic Editor's own
 * opens on any letter and fills in the background. Meanwhile, even while invisible, it takes Enter
 * and Tab, and its placeholder row moves the caret back. Its preferences hold for all languages, so
 * it is replaced in each spec's editor.
 */
final class CompletionList extends ContentAssistant {
  private final SourceViewer viewer;
  private final ContentAssist processor = new ContentAssist();
  private final VerifyKeyListener keys = this::beforeKey;

  /** Whether the last key was for the text, and not for the list. */
  private boolean typing;

  private CompletionList(SourceViewer viewer) {
    this.viewer = viewer;
  }

  static void installIn(SpecEditor editor, SourceViewer viewer) {
    CompletionList list = new CompletionList(viewer);
    list.setContentAssistProcessor(list.processor, IDocument.DEFAULT_CONTENT_TYPE);
    list.install(viewer);
    viewer.getTextWidget().addDisposeListener(event -> list.uninstall());
    Action open =
        new Action("Content Assist") {
          @Override
          public void run() {
            if (editor.mayChange()) {
              list.open();
            }
          }
        };
    open.setActionDefinitionId(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    // The action must go as well, because it would switch the editor's own list on again.
    editor.part().setAction(ITextEditorActionConstants.CONTENT_ASSIST, open);
    viewer.enableOperation(ISourceViewer.CONTENTASSIST_PROPOSALS, false);
  }

  private void open() {
    typing = false;
    showPossibleCompletions();
    // Opening has put the list's own listener first.
    viewer.removeVerifyKeyListener(keys);
    viewer.prependVerifyKeyListener(keys);
  }

  /** Closes the list before it takes a key that is meant for the text. */
  private void beforeKey(VerifyEvent key) {
    boolean enter = key.character == SWT.CR || key.character == SWT.LF;
    if (isProposalPopupActive() && (key.character == SWT.TAB || (enter && nothingToComplete()))) {
      hide();
    }
    typing = key.character != 0;
  }

  /** The rows on screen may be a key behind, so this asks the text. */
  private boolean nothingToComplete() {
    IDocument document = viewer.getDocument();
    int caret = viewer.getSelectedRange().x;
    List<Choice> left =
        processor.offered().stream().filter(each -> each.validate(document, caret, null)).toList();
    return left.isEmpty()
        || (typing && left.stream().anyMatch(each -> each.isTypedOut(document, caret)));
  }
}
