package org.ttestudio.ui.editor;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.text.IDocument;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;

/**
 * A fix is offered only after a check of the whole spec with it, which in a large one takes
 * seconds. So there the check comes first, in the background, and what shows the fixes finds them
 * ready.
 */
final class FixCheck {
  /** About a thousand flows. Below that, a pop-up is open before the next key is read. */
  private static final int MOST_CHARS_AT_ONCE = 100_000;

  private FixCheck() {}

  /** Shows nothing if the user has typed, moved the caret or left the editor meanwhile. */
  static void atCaret(SpecEditor editor, Runnable show) {
    IDocument document = editor.document();
    if (document.getLength() <= MOST_CHARS_AT_ONCE) {
      show.run();
      return;
    }
    String text = document.get();
    Span selection = editor.selection();
    IStatusLineManager status =
        editor.part().getEditorSite().getActionBars().getStatusLineManager();
    status.setMessage("Checking the fixes...");
    ICoreRunnable check =
        monitor -> {
          checkLine(DocumentSpecs.current(document), selection);
          Studio.onUiThread(
              () -> {
                status.setMessage(null);
                if (isActive(editor)
                    && editor.selection().equals(selection)
                    && document.get().equals(text)) {
                  show.run();
                }
              });
        };
    Job.createSystem("Checking the fixes", check).schedule();
  }

  /** The spec remembers the fixes that it has checked. */
  private static void checkLine(Spec spec, Span selection) {
    spec.diagnostics().stream()
        .filter(
            each ->
                spec.lineOf(each.span().offset()) <= spec.lineOf(selection.end())
                    && spec.lineOf(selection.offset()) <= spec.lineOf(each.span().end()))
        .forEach(spec::fixes);
  }

  private static boolean isActive(SpecEditor editor) {
    return SpecEditor.of(editor.part()).isPresent()
        && editor.part().equals(editor.part().getSite().getPage().getActiveEditor());
  }
}
