package org.ttestudio.ui.editor;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.jspecify.annotations.Nullable;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.explain.NotePopup;

/**
 * Opens the {@link Hover} on F2. The Generic Editor would stack it on a marker's hover, which does
 * not wrap and says the same, so each spec's editor gets ours alone.
 */
final class HoverAtCaret implements IInformationProvider, IInformationProviderExtension {
  private final Hover hover = new Hover();

  static void installIn(SpecEditor editor, SourceViewer viewer) {
    HoverAtCaret provider = new HoverAtCaret();
    viewer.setTextHover(provider.hover, IDocument.DEFAULT_CONTENT_TYPE);
    InformationPresenter presenter = new InformationPresenter(NotePopup::new);
    presenter.setInformationProvider(provider, IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(1, 1, false, true);
    // Typing goes on in the editor, and closes it. A second F2 gives it the focus.
    presenter.takesFocusWhenVisible(false);
    presenter.install(viewer);
    viewer.getTextWidget().addDisposeListener(event -> presenter.uninstall());
    Action show =
        new Action("Show Tooltip Description") {
          @Override
          public void run() {
            if (!viewer.moveFocusToWidgetToken()) {
              FixCheck.atCaret(editor, presenter::showInformation);
            }
          }
        };
    show.setActionDefinitionId(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
    editor.part().setAction(ITextEditorActionConstants.SHOW_INFORMATION, show);
  }

  static void openIn(SpecEditor editor) {
    editor.part().getAction(ITextEditorActionConstants.SHOW_INFORMATION).run();
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return hover.getHoverRegion(viewer, offset);
  }

  @Override
  public @Nullable Object getInformation2(ITextViewer viewer, IRegion subject) {
    return hover.getHoverInfo2(viewer, subject);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
    return null;
  }
}
