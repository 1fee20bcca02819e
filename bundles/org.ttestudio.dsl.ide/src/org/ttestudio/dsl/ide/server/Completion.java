package org.ttestudio.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.ttestudio.dsl.ide.editing.Completions;
import org.ttestudio.dsl.ide.editing.Proposal;

/** Serves {@link Completions}. */
public class Completion extends ContentAssistService {
  private static final Pattern FIELD = Pattern.compile("\\$\\{");

  @Override
  public CompletionList createCompletionList(
      Document document,
      XtextResource resource,
      CompletionParams params,
      CancelIndicator cancelled) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal :
        Completions.at(document.getContents(), document.getOffSet(params.getPosition()))) {
      CompletionItem item = new CompletionItem(proposal.label());
      AtomicInteger fields = new AtomicInteger();
      String snippet =
          FIELD
              .matcher(proposal.text())
              .replaceAll(field -> "\\${" + fields.incrementAndGet() + ":");
      item.setTextEdit(
          Either.forLeft(new TextEdit(Documents.range(document, proposal.replaces()), snippet)));
      item.setInsertTextFormat(
          fields.get() > 0 ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      item.setKind(
          switch (proposal.kind()) {
            case NODE -> CompletionItemKind.Reference;
            case UNIT -> CompletionItemKind.Unit;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
          });
      items.add(item);
    }
    return new CompletionList(items);
  }
}
