package org.ttestudio.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.ide.editing.Symbol;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;

/** Leads from a node's name to its declaration, with F3 or Ctrl-click. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return SpecEditor.of(getAdapter(ITextEditor.class))
        .flatMap(
            editor ->
                Symbol.at(DocumentSpecs.current(editor.document()).parsed(), region.getOffset())
                    .filter(symbol -> !symbol.here().equals(symbol.declaration()))
                    .map(symbol -> new IHyperlink[] {new Jump(editor, symbol)}))
        .orElse(null);
  }

  private record Jump(SpecEditor editor, Symbol symbol) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(symbol.here().offset(), symbol.here().length());
    }

    @Override
    public String getTypeLabel() {
      return "Node";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.reveal(symbol.declaration());
    }
  }
}
