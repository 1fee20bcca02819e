package org.ttestudio.ui.editor;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.Token;

/** Colours the words of a spec, with a palette for light and one for dark backgrounds. */
public final class Colouring extends PresentationReconciler {
  private static final Map<Token.Kind, Color> ON_LIGHT =
      Map.of(
          Token.Kind.KEYWORD,
          new Color(127, 0, 85),
          Token.Kind.NUMBER,
          new Color(0, 80, 190),
          Token.Kind.UNIT,
          new Color(0, 110, 125),
          Token.Kind.COMMENT,
          new Color(63, 115, 85));
  private static final Map<Token.Kind, Color> ON_DARK =
      Map.of(
          Token.Kind.KEYWORD,
          new Color(240, 150, 80),
          Token.Kind.NUMBER,
          new Color(130, 190, 255),
          Token.Kind.UNIT,
          new Color(110, 215, 200),
          Token.Kind.COMMENT,
          new Color(150, 170, 150));

  @Override
  public void install(ITextViewer viewer) {
    Painter painter = new Painter(viewer);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
  }

  private static final class Painter
      implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private final ITextViewer viewer;
    private @Nullable IDocument document;

    /**
     * Whether the lines of the last change had a mark of a block comment, which colours all that
     * follows.
     */
    private boolean hadCommentMark;

    Painter(ITextViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void setDocument(@Nullable IDocument other) {
      if (document != null) {
        document.removeDocumentListener(this);
      }
      document = other;
      if (other != null) {
        other.addDocumentListener(this);
      }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      String text = event.getDocument().get();
      hadCommentMark = hasCommentMark(text, lines(text, event.getOffset(), event.getLength()));
    }

    @Override
    public void documentChanged(DocumentEvent event) {}

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean partitionsChanged) {
      String text = event.getDocument().get();
      Span lines =
          lines(text, event.getOffset(), Objects.requireNonNullElse(event.getText(), "").length());
      return new Region(
          lines.offset(),
          hadCommentMark || hasCommentMark(text, lines)
              ? text.length() - lines.offset()
              : lines.length());
    }

    private static Span lines(String text, int offset, int length) {
      int from = text.lastIndexOf('\n', offset - 1) + 1;
      int end = text.indexOf('\n', offset + length);
      return new Span(from, (end < 0 ? text.length() : end) - from);
    }

    private static boolean hasCommentMark(String text, Span lines) {
      String part = text.substring(lines.offset(), lines.end());
      return part.contains("/*") || part.contains("*/");
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      Color background = viewer.getTextWidget().getBackground();
      Map<Token.Kind, Color> palette =
          background.getRed() + background.getGreen() + background.getBlue() < 3 * 128
              ? ON_DARK
              : ON_LIGHT;
      int end = damage.getOffset() + damage.getLength();
      int painted = damage.getOffset();
      for (Token token : Token.scan(Objects.requireNonNull(document).get(), painted, end)) {
        Color colour = palette.get(token.kind());
        if (colour != null && token.span().end() > painted) {
          int from = Math.max(painted, token.span().offset());
          wipe(presentation, painted, from);
          presentation.addStyleRange(
              new StyleRange(
                  from,
                  token.span().end() - from,
                  colour,
                  null,
                  token.kind() == Token.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL));
          painted = token.span().end();
        }
      }
      wipe(presentation, painted, end);
    }

    private static void wipe(TextPresentation presentation, int from, int to) {
      if (from < to) {
        presentation.addStyleRange(new StyleRange(from, to - from, null, null));
      }
    }
  }
}
