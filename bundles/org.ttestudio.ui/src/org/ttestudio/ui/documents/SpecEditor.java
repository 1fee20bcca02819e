package org.ttestudio.ui.documents;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;

/** An open text editor with a .tte file in it. */
public record SpecEditor(ITextEditor part) {
  public static final String EDITOR_ID = "org.eclipse.ui.genericeditor.GenericEditor";
  private static final int MOST_DRAWN_EDITS = 20;

  public static Optional<SpecEditor> of(@Nullable Object part) {
    return part instanceof ITextEditor editor
            && editor.getEditorInput() != null
            && editor.getEditorInput().getName().toLowerCase(Locale.ROOT).endsWith(".tte")
        ? Optional.of(new SpecEditor(editor))
            .filter(each -> editor.getDocumentProvider() != null && each.document() != null)
        : Optional.empty();
  }

  /**
   * The active editor if it shows the document, or else another that does. Call it on the UI
   * thread.
   */
  public static Optional<SpecEditor> showing(IDocument document) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Stream.concat(
            Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
            Stream.of(workbench.getWorkbenchWindows()))
        .flatMap(window -> Stream.ofNullable(window.getActivePage()))
        .flatMap(
            page ->
                Stream.concat(
                    Stream.ofNullable(page.getActiveEditor()),
                    Stream.of(page.getEditorReferences()).map(each -> each.getEditor(false))))
        .flatMap(part -> of(part).stream())
        .filter(editor -> editor.document().equals(document))
        .findFirst();
  }

  public IDocument document() {
    return part.getDocumentProvider().getDocument(part.getEditorInput());
  }

  /** Empty for a file outside the workspace. */
  public Optional<IFile> file() {
    return Optional.ofNullable(ResourceUtil.getFile(part.getEditorInput()));
  }

  public Span selection() {
    ITextSelection selection = (ITextSelection) part.getSelectionProvider().getSelection();
    return new Span(Math.max(0, selection.getOffset()), Math.max(0, selection.getLength()));
  }

  public void reveal(Span span) {
    if (span.end() <= document().getLength()) {
      part.selectAndReveal(span.offset(), span.length());
    }
  }

  public void save() {
    part.getSite().getPage().saveEditor(part, false);
  }

  /** May ask the user to make the file writable. */
  public boolean mayChange() {
    return !(part instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
  }

  /** As one step of undo. */
  public void apply(Fix fix) {
    if (!mayChange()) {
      return;
    }
    IRewriteTarget target = part.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    // Without redrawing, the caret is put back where it was, and does not follow its word.
    boolean quiet = fix.edits().size() > MOST_DRAWN_EDITS;
    if (quiet) {
      target.setRedraw(false);
    }
    try {
      DocumentSpecs.apply(document(), fix);
    } finally {
      if (quiet) {
        target.setRedraw(true);
      }
      target.endCompoundChange();
    }
  }
}
