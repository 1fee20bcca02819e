package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.ttestudio.dsl.ide.editing.OutlineItem;

/** Serves the outline. */
public class Outlining extends HierarchicalDocumentSymbolService {
  @Inject private Documents documents;

  @Override
  public List<DocumentSymbol> getSymbols(
      Document document,
      XtextResource resource,
      DocumentSymbolParams params,
      CancelIndicator cancelled) {
    return documents
        .spec(resource)
        .parsed()
        .network()
        .map(OutlineItem::of)
        .orElse(List.of())
        .stream()
        .map(item -> symbol(document, item))
        .toList();
  }

  private static DocumentSymbol symbol(Document document, OutlineItem item) {
    List<DocumentSymbol> children =
        item.children().stream().map(child -> symbol(document, child)).toList();
    Range name = Documents.range(document, item.span());
    Range whole =
        children.isEmpty()
            ? name
            : new Range(name.getStart(), children.get(children.size() - 1).getRange().getEnd());
    DocumentSymbol symbol =
        new DocumentSymbol(
            item.label(),
            switch (item.kind()) {
              case NODE -> SymbolKind.Object;
              case LINK -> SymbolKind.Interface;
              case FLOW -> SymbolKind.Event;
            },
            whole,
            name);
    symbol.setChildren(children);
    return symbol;
  }
}
