package org.ttestudio.ui.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.ttestudio.core.explain.Delays;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.engine.reasons.Sentence;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.ui.documents.Chosen;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.explain.Note.Line;
import org.ttestudio.ui.explain.Note.Run;
import org.ttestudio.ui.explain.Note.Style;
import org.ttestudio.ui.scheduling.EditResolution;
import org.ttestudio.ui.scheduling.Markers;

/**
 * Sets a flow's bound, or the {@link Explanation} of its rejection, as a note, whose names lead to
 * their declarations and whose remedies can be applied. The document may have changed since it was
 * scheduled.
 */
public record FlowNotes(IDocument document, ScheduledSpec scheduled) {
  /** Empty for an admitted scheduled flow. */
  public Optional<Note> of(int flow) {
    return scheduled
        .explanation(flow)
        .map(explanation -> note(flow, explanation))
        .or(() -> scheduled.delays(flow).map(this::note));
  }

  private Note note(Delays delays) {
    List<Line> lines = new ArrayList<>();
    delays
        .lines()
        .forEach(words -> lines.add(Line.of(lines.isEmpty() ? Style.LEAD : Style.PLAIN, words)));
    return dated(lines);
  }

  private boolean isCurrent() {
    return scheduled.spec().parsed().text().equals(document.get());
  }

  private Note note(int flow, Explanation explanation) {

    List<Run> lead = runs(explanation.lead().capitalized());
    List<Line> lines = new ArrayList<>(List.of(new Line(Style.LEAD, lead)));
    explanation.why().forEach(sentence -> lines.add(new Line(Style.PLAIN, runs(sentence))));
    for (Explanation.Tried tried : explanation.tried()) {
      List<Run> runs = runs(tried.sentence());
      // A fallback's remedy was tried for one failure, and not for the spec.
      if (isCurrent() && scheduled.problem().failed().isEmpty()) {
        action(flow, tried.remedy())
            .ifPresent(apply -> runs.addAll(List.of(Run.words(" "), Run.link("Apply", apply))));
      }
      lines.add(new Line(Style.ITEM, runs));
    }
    explanation.untried().forEach(sentence -> lines.add(new Line(Style.ITEM, runs(sentence))));
    return dated(lines);
  }

  private Note dated(List<Line> lines) {
    if (!isCurrent()) {
      lines.add(Line.of(Style.PLAIN, "(As last scheduled. The text has changed since; save it.)"));
    }
    return new Note(lines);
  }

  private Optional<Runnable> action(int flow, Remedy remedy) {
    if (remedy.equals(Markers.BY_SETTINGS)) {
      return changeOfSettings(flow);
    }
    return scheduled
        .fix(flow, remedy)
        .map(fix -> inEditor(new EditResolution(scheduled.spec().parsed().text(), fix)::applyIn));
  }

  /** The one fix of the flow's marker that is no edit. */
  private Optional<Runnable> changeOfSettings(int flow) {
    int offset = scheduled.spec().flowName(flow).offset();
    return DocumentSpecs.file(document).stream()
        .flatMap(file -> Markers.on(file).stream())
        .filter(marker -> marker.getAttribute(IMarker.CHAR_START, -1) == offset)
        .<Runnable>flatMap(
            marker ->
                Stream.of(new Markers().getResolutions(marker))
                    .filter(resolution -> !(resolution instanceof EditResolution))
                    .map(resolution -> () -> resolution.run(marker)))
        .findFirst();
  }

  private List<Run> runs(Sentence sentence) {
    return new ArrayList<>(sentence.pieces().stream().map(this::run).toList());
  }

  private Run run(Sentence.Piece piece) {
    return switch (piece.kind()) {
      case WORDS -> Run.words(piece.text());
      case FLOW -> linkTo(piece, Focus.flow(piece.text()));
      case LINK -> linkTo(piece, Focus.link(piece.text()));
      case MORE ->
          new Run(piece.text(), Optional.empty(), piece.hidden().stream().map(this::run).toList());
    };
  }

  private Run linkTo(Sentence.Piece piece, Focus focus) {
    return Run.link(piece.text(), inEditor(editor -> Chosen.choose(editor, focus)));
  }

  private Runnable inEditor(Consumer<SpecEditor> action) {
    return () -> SpecEditor.showing(document).ifPresent(action);
  }
}
