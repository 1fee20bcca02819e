package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.References;
import org.ttestudio.dsl.ide.editing.Symbol;

/** Serves the declaration and the occurrences of a {@link Symbol}. */
public class Navigation extends DocumentSymbolService implements IDocumentHighlightService {
  @Inject private Documents documents;

  @Override
  public List<? extends Location> getDefinitions(
      Document document,
      XtextResource resource,
      DefinitionParams params,
      IResourceAccess access,
      CancelIndicator cancelled) {
    return locations(document, resource, params, symbol -> List.of(symbol.declaration()));
  }

  @Override
  public List<? extends Location> getReferences(
      Document document,
      XtextResource resource,
      ReferenceParams params,
      IResourceAccess access,
      IResourceDescriptions index,
      CancelIndicator cancelled) {
    return References.at(documents.spec(resource), document.getOffSet(params.getPosition()))
        .map(found -> params.getContext().isIncludeDeclaration() ? found.places() : found.uses())
        .orElse(List.of())
        .stream()
        .map(
            span ->
                new Location(params.getTextDocument().getUri(), Documents.range(document, span)))
        .toList();
  }

  @Override
  public List<? extends DocumentHighlight> getDocumentHighlights(
      Document document,
      XtextResource resource,
      DocumentHighlightParams params,
      CancelIndicator cancelled) {
    return locations(document, resource, params, Symbol::occurrences).stream()
        .map(location -> new DocumentHighlight(location.getRange()))
        .toList();
  }

  private List<Location> locations(
      Document document,
      XtextResource resource,
      TextDocumentPositionParams place,
      Function<Symbol, List<Span>> spans) {
    return Symbol.at(documents.spec(resource).parsed(), document.getOffSet(place.getPosition()))
        .map(spans)
        .orElse(List.of())
        .stream()
        .map(
            span -> new Location(place.getTextDocument().getUri(), Documents.range(document, span)))
        .toList();
  }
}
