package org.ttestudio.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.EditResolution;
import org.ttestudio.ui.scheduling.Schedules;

/** What is marked or underlined in an editor, with the fixes that suit the text as it is now. */
record Finding(String message, Span span, List<Offer> fixes) {
  /** A fix, to be run on the UI thread. */
  record Offer(String label, Runnable action) {}

  /** Equal for a diagnostic and its marker. */
  record Key(String message, int offset) {
    static Key of(Diagnostic diagnostic) {
      return new Key(diagnostic.message(), diagnostic.span().offset());
    }
  }

  /** Those that touch the range, each once, in the order of the text. */
  static List<Finding> in(ISourceViewer viewer, Span range) {
    IDocument document = viewer.getDocument();
    Spec spec = DocumentSpecs.current(document);
    Map<Key, Finding> found = new LinkedHashMap<>();
    for (Diagnostic diagnostic : spec.diagnostics()) {
      if (diagnostic.span().touches(range)) {
        List<Offer> fixes =
            spec.fixes(diagnostic).stream().map(fix -> offer(document, spec, fix)).toList();
        found.put(Key.of(diagnostic), new Finding(diagnostic.message(), diagnostic.span(), fixes));
      }
    }
    for (Marked marked : marked(viewer.getAnnotationModel(), range)) {
      List<IMarkerResolution> all =
          List.of(IDE.getMarkerHelpRegistry().getResolutions(marked.marker()));
      boolean stale =
          all.stream()
              .anyMatch(each -> each instanceof EditResolution edit && !edit.suits(document));
      Key key = new Key(marked.message(), marked.span().offset());
      // The marker's fixes save the file too, so they are preferred for as long as they hold.
      if (!found.containsKey(key) || (!stale && !all.isEmpty())) {
        found.put(
            key,
            new Finding(
                marked.message(), marked.span(), stale ? saving(document) : marked.offers(all)));
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingInt(each -> each.span().offset()))
        .toList();
  }

  private record Marked(IMarker marker, String message, Span span) {
    List<Offer> offers(List<IMarkerResolution> resolutions) {
      return resolutions.stream()
          .map(each -> new Offer(each.getLabel(), () -> each.run(marker)))
          .toList();
    }
  }

  private static List<Marked> marked(@Nullable IAnnotationModel model, Span range) {
    List<Marked> marked = new ArrayList<>();
    if (model != null) {
      model
          .getAnnotationIterator()
          .forEachRemaining(
              annotation -> {
                Position place = model.getPosition(annotation);
                if (annotation instanceof MarkerAnnotation saved
                    && !saved.isMarkedDeleted()
                    && place != null
                    && new Span(place.getOffset(), place.getLength()).touches(range)
                    && saved.getText() != null) {
                  marked.add(
                      new Marked(
                          saved.getMarker(),
                          saved.getText(),
                          new Span(place.getOffset(), place.getLength())));
                }
              });
    }
    return marked;
  }

  private static Offer offer(IDocument document, Spec spec, Fix fix) {
    return new Offer(
        fix.label(),
        () ->
            SpecEditor.showing(document)
                .filter(editor -> document.get().equals(spec.parsed().text()))
                .ifPresent(editor -> editor.apply(fix)));
  }

  private static List<Offer> saving(IDocument document) {
    return List.of(
        new Offer(
            "Save, and look for fixes again",
            () -> SpecEditor.showing(document).ifPresent(Finding::scheduleAgain)));
  }

  private static void scheduleAgain(SpecEditor editor) {
    editor.save();
    // The file may have been saved already, in a workspace that does not build by itself.
    editor.file().ifPresent(Schedules::request);
  }
}
