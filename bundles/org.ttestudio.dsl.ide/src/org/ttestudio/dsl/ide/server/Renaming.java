package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.resource.XtextResource;
import org.ttestudio.dsl.ide.editing.Symbol;

/** Renames a {@link Symbol}. */
public class Renaming implements IRenameService2 {
  @Inject private Documents documents;

  @Override
  public WorkspaceEdit rename(Options options) {
    var params = options.getRenameParams();
    return withSymbol(
        options.getLanguageServerAccess(),
        params,
        (document, symbol) -> {
          symbol
              .objectionTo(params.getNewName())
              .ifPresent(
                  objection -> {
                    throw refusal(objection);
                  });
          return new WorkspaceEdit(
              Map.of(
                  params.getTextDocument().getUri(),
                  Documents.edits(document, symbol.rename(params.getNewName()))));
        });
  }

  @Override
  public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameOptions options) {
    return withSymbol(
        options.getLanguageServerAccess(),
        options.getParams(),
        (document, symbol) -> Either3.forFirst(Documents.range(document, symbol.here())));
  }

  private <T> T withSymbol(
      ILanguageServerAccess access,
      TextDocumentPositionParams place,
      BiFunction<Document, Symbol, T> action) {
    return access.doSyncRead(
        place.getTextDocument().getUri(),
        context ->
            action.apply(
                context.getDocument(),
                Symbol.at(
                        documents.spec((XtextResource) context.getResource()).parsed(),
                        context.getDocument().getOffSet(place.getPosition()))
                    .orElseThrow(() -> refusal(Symbol.NOTHING_TO_RENAME))));
  }

  private static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
