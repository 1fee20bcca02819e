package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.resource.XtextResource;
import org.ttestudio.dsl.diagnostics.Span;

/** Serves the fixes of the diagnostics that a range touches. */
public class QuickFixing implements ICodeActionService2 {
  @Inject private Documents documents;

  @Override
  public List<Either<Command, CodeAction>> getCodeActions(Options options) {
    return options
        .getLanguageServerAccess()
        .doSyncRead(
            options.getURI(),
            context ->
                actions(options, context.getDocument(), (XtextResource) context.getResource()));
  }

  private List<Either<Command, CodeAction>> actions(
      Options options, Document document, XtextResource resource) {
    Range range = options.getCodeActionParams().getRange();
    int from = document.getOffSet(range.getStart());
    int to = document.getOffSet(range.getEnd());
    return documents.diagnostics(resource).stream()
        .filter(each -> each.span().touches(new Span(from, to - from)))
        .flatMap(
            each ->
                (each.fixes().isEmpty() ? documents.spec(resource).fixes(each) : each.fixes())
                    .stream())
        .map(
            fix -> {
              CodeAction action = new CodeAction(fix.label());
              action.setKind(CodeActionKind.QuickFix);
              action.setEdit(
                  new WorkspaceEdit(
                      Map.of(
                          options.getCodeActionParams().getTextDocument().getUri(),
                          Documents.edits(document, fix))));
              return Either.<Command, CodeAction>forRight(action);
            })
        .toList();
  }
}
