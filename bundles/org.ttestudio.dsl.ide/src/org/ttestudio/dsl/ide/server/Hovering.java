package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.ttestudio.dsl.ide.editing.Hint;

/** Serves {@link Hint}s. */
public class Hovering implements IHoverService {
  @Inject private Documents documents;

  @Override
  public Hover hover(
      Document document, XtextResource resource, HoverParams params, CancelIndicator cancelled) {
    return Hint.at(
            documents.spec(resource),
            documents.lastScheduled(resource.getURI()),
            document.getOffSet(params.getPosition()))
        .map(
            hint ->
                new Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", hint.lines())),
                    Documents.range(document, hint.span())))
        .orElse(EMPTY_HOVER);
  }
}
