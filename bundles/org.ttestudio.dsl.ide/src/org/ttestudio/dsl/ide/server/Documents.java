package org.ttestudio.dsl.ide.server;

import com.google.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.resource.XtextResource;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;

/** The latest spec and the latest schedule of each document. */
@Singleton
public class Documents {
  private final Map<URI, Spec> specs = new ConcurrentHashMap<>();
  private final Map<URI, ScheduledSpec> schedules = new ConcurrentHashMap<>();

  Spec spec(XtextResource resource) {
    String text = resource.getParseResult().getRootNode().getText();
    return specs.compute(
        resource.getURI(),
        (uri, known) ->
            known != null && known.parsed().text().equals(text) ? known : Spec.of(text));
  }

  Optional<ScheduledSpec> lastScheduled(URI uri) {
    return Optional.ofNullable(schedules.get(uri));
  }

  /** The schedule of the text as it is now. */
  Optional<ScheduledSpec> scheduled(XtextResource resource) {
    return lastScheduled(resource.getURI())
        .filter(last -> last.spec().parsed().text().equals(spec(resource).parsed().text()));
  }

  void put(URI uri, ScheduledSpec scheduled) {
    schedules.put(uri, scheduled);
  }

  void forget(URI uri) {
    specs.remove(uri);
    schedules.remove(uri);
  }

  List<Diagnostic> diagnostics(XtextResource resource) {
    return scheduled(resource)
        .map(ScheduledSpec::diagnostics)
        .orElseGet(() -> spec(resource).diagnostics());
  }

  static Range range(Document document, Span span) {
    return new Range(document.getPosition(span.offset()), document.getPosition(span.end()));
  }

  static List<TextEdit> edits(Document document, Fix fix) {
    return fix.edits().stream()
        .map(edit -> new TextEdit(range(document, edit.span()), edit.replacement()))
        .toList();
  }
}
