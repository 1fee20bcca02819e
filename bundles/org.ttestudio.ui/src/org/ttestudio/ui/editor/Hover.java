package org.ttestudio.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.Hint;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.explain.FlowNotes;
import org.ttestudio.ui.explain.Note;
import org.ttestudio.ui.explain.Note.Line;
import org.ttestudio.ui.explain.Note.Run;
import org.ttestudio.ui.explain.Note.Style;
import org.ttestudio.ui.explain.NotePopup;
import org.ttestudio.ui.scheduling.Schedules;

/**
 * Shows what is wrong at a place, with its fixes, and then a {@link Hint} or why the flow is
 * rejected.
 */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** The text is parsed later, since the region is asked for on the UI thread. */
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    int from = offset;
    int to = offset;
    while (to < text.length() && isInWord(text.charAt(to))) {
      to++;
    }
    while (from > 0 && from <= text.length() && isInWord(text.charAt(from - 1))) {
      from--;
    }
    return new Region(from, to - from);
  }

  private static boolean isInWord(char letter) {
    return Character.isLetterOrDigit(letter) || letter == '_';
  }

  @Override
  public @Nullable Note getHoverInfo2(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    Spec spec = DocumentSpecs.current(document);
    Optional<ScheduledSpec> scheduled =
        DocumentSpecs.file(document).flatMap(file -> Schedules.of(file).lastGood());
    int offset = region.getOffset();
    Optional<Integer> rejected =
        scheduled.flatMap(
            last ->
                spec.flowNameAt(offset)
                    .map(last.spec().flowNames()::indexOf)
                    .filter(flow -> flow >= 0 && last.explanation(flow).isPresent()));
    Optional<String> rejection =
        rejected.map(flow -> scheduled.orElseThrow().explanation(flow).orElseThrow().text());
    List<Line> lines = new ArrayList<>();
    if (viewer instanceof ISourceViewer source) {
      Finding.in(source, new Span(offset, region.getLength())).stream()
          .filter(finding -> !rejection.equals(Optional.of(finding.message())))
          .forEach(finding -> addTo(lines, finding));
    }
    // Without the schedule, a hint in a rejected flow is about a quantity.
    Optional<Hint> hint = Hint.at(spec, scheduled.filter(unused -> rejected.isEmpty()), offset);
    hint.ifPresent(words -> words.lines().forEach(line -> lines.add(Line.of(Style.PLAIN, line))));
    rejected
        .filter(unused -> hint.isEmpty())
        .flatMap(flow -> new FlowNotes(document, scheduled.orElseThrow()).of(flow))
        .ifPresent(note -> lines.addAll(note.lines()));
    return lines.isEmpty() ? null : new Note(lines);
  }

  private static void addTo(List<Line> lines, Finding finding) {
    lines.add(Line.of(Style.PLAIN, finding.message()));
    finding
        .fixes()
        .forEach(
            fix -> lines.add(new Line(Style.ITEM, List.of(Run.link(fix.label(), fix.action())))));
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return null;
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return NotePopup::new;
  }
}
