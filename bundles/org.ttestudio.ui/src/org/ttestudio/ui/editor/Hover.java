package org.ttestudio.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.Hint;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.scheduling.Schedules;

/** Shows a {@link Hint}. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return hint(viewer, offset)
        .map(hint -> new Region(hint.span().offset(), hint.span().length()))
        .orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return hint(viewer, region.getOffset())
        .map(hint -> String.join("\n", hint.lines()))
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  /** Without a presenter, which would read the text as HTML. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(
            parent, (DefaultInformationControl.IInformationPresenter) null);
  }

  private static Optional<Hint> hint(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    Optional<ScheduledSpec> scheduled =
        DocumentSpecs.file(document).flatMap(file -> Schedules.of(file).lastGood());
    return DocumentSpecs.last(document)
        .flatMap(spec -> Hint.at(spec, scheduled, offset))
        .filter(hint -> scheduled.stream().noneMatch(last -> isMarked(last, hint.span())));
  }

  /** The name of a rejected flow has its marker's hover, which offers the fixes. */
  private static boolean isMarked(ScheduledSpec scheduled, Span word) {
    return scheduled.spec().flowAt(word.offset()).stream()
        .mapToObj(scheduled::rejection)
        .flatMap(Optional::stream)
        .anyMatch(rejection -> rejection.span().equals(word));
  }
}
