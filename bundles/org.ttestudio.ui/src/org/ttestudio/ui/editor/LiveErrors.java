package org.ttestudio.ui.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.scheduling.Schedules;

/** Checks the text in the background once typing pauses, and underlines what is wrong. */
public final class LiveErrors extends AbstractReconciler {
  private static final int PAUSE_MILLIS = 300;

  /** New markers make some underlines redundant. */
  private final Consumer<IFile> markersChanged;

  private Annotation[] shown = new Annotation[0];

  public LiveErrors() {
    markersChanged = file -> forceReconciling();
    setDelay(PAUSE_MILLIS);
    setIsIncrementalReconciler(false);
  }

  @Override
  protected void initialProcess() {
    process(null);
  }

  @Override
  protected void process(@Nullable DirtyRegion unused) {
    IDocument document = getDocument();
    if (document != null) {
      Spec spec = DocumentSpecs.current(document);
      Studio.onUiThread(() -> show(spec));
    }
  }

  private void show(Spec spec) {
    if (!(getTextViewer() instanceof ISourceViewer viewer)
        || !(viewer.getAnnotationModel() instanceof IAnnotationModelExtension annotations)
        || viewer.getDocument() == null
        || !viewer.getDocument().get().equals(spec.parsed().text())) {
      return;
    }
    Map<Annotation, Position> live = new HashMap<>();
    Set<Finding.Key> marked = reviewMarkers(viewer.getAnnotationModel(), spec);
    for (Diagnostic diagnostic : spec.diagnostics()) {
      if (!marked.contains(Finding.Key.of(diagnostic))) {
        String type =
            "org.eclipse.ui.workbench.texteditor."
                + diagnostic.severity().name().toLowerCase(Locale.ROOT);
        live.put(
            new Annotation(type, false, diagnostic.message()),
            new Position(diagnostic.span().offset(), diagnostic.span().length()));
      }
    }
    annotations.replaceAnnotations(shown, live);
    shown = live.keySet().toArray(Annotation[]::new);
  }

  /**
   * Greys out the errors of the saved file that are mended now. Returns message and offset of all
   * markers.
   */
  private static Set<Finding.Key> reviewMarkers(IAnnotationModel model, Spec spec) {
    Set<String> standing =
        spec.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
    Set<Finding.Key> marked = new HashSet<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation instanceof MarkerAnnotation saved
                  && saved.getText() != null
                  && model.getPosition(saved) != null) {
                marked.add(new Finding.Key(saved.getText(), model.getPosition(saved).getOffset()));
                if (saved.getMarker().getAttribute(IMarker.SEVERITY, -1)
                    == IMarker.SEVERITY_ERROR) {
                  saved.markDeleted(!standing.contains(saved.getText()));
                }
              }
            });
    return marked;
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    Schedules.addListener(markersChanged);
  }

  @Override
  public void uninstall() {
    Schedules.removeListener(markersChanged);
    super.uninstall();
  }

  @Override
  protected void reconcilerDocumentChanged(IDocument document) {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
