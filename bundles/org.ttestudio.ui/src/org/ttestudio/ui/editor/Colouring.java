package org.ttestudio.ui.editor;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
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

  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private final ITextViewer viewer;
    private @Nullable IDocument document;

    /** How many comment marks the text had; any change in that can recolour all that follows. */
    private int commentMarks;

    Painter(ITextViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void setDocument(@Nullable IDocument other) {
      document = other;
      commentMarks = other == null ? 0 : commentMarks(other.get());
    }

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean partitionsChanged) {
      String text = event.getDocument().get();
      int before = commentMarks;
      commentMarks = commentMarks(text);
      int from = text.lastIndexOf('\n', event.getOffset() - 1) + 1;
      int lineEnd =
          text.indexOf(
              '\n', event.getOffset() + Objects.requireNonNullElse(event.getText(), "").length());
      int to = lineEnd < 0 ? text.length() : lineEnd;
      boolean farReaching =
          before != commentMarks
              || text.substring(from, to).contains("/*")
              || text.substring(from, to).contains("*/");
      return new Region(from, (farReaching ? text.length() : to) - from);
    }

    private static int commentMarks(String text) {
      int marks = 0;
      for (int at = text.indexOf('*'); at >= 0; at = text.indexOf('*', at + 1)) {
        marks += (text.startsWith("/", at - 1) ? 1 : 0) + (text.startsWith("/", at + 1) ? 1 : 0);
      }
      return marks;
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
          // A range without style wipes the old colour of the text between.
          presentation.addStyleRange(new StyleRange(painted, from - painted, null, null));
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
      presentation.addStyleRange(new StyleRange(painted, end - painted, null, null));
    }
  }
}
