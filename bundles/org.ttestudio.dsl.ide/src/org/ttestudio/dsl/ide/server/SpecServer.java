package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.resource.XtextResource;

/** Xtext's language server, which also has open documents scheduled. */
@SuppressWarnings(
    "FutureReturnValueIgnored") // A read that a newer change cancels needs no follow-up.
public class SpecServer extends LanguageServerImpl {
  @Inject private BackgroundScheduling scheduling;
  @Inject private Documents documents;
  @Inject private UriExtensions uris;

  /** A client may name no folder at all. Xtext stands that only as an empty list of folders. */
  @Override
  @SuppressWarnings("deprecation") // Clients still name their folder in the old way.
  protected boolean clientSupportsWorkspaceFolders() {
    return super.clientSupportsWorkspaceFolders()
        || getBaseDir(getLanguageServerAccess().getInitializeParams()) == null;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    super.didOpen(params);
    scheduleAfterBuild(params.getTextDocument().getUri());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    super.didChange(params);
    scheduleAfterBuild(params.getTextDocument().getUri());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    scheduling.closed(uris.toUri(params.getTextDocument().getUri()));
    super.didClose(params);
  }

  private void scheduleAfterBuild(String uri) {
    ILanguageServerAccess access = getLanguageServerAccess();
    access.doRead(
        uri,
        context -> {
          if (context != null
              && context.isDocumentOpen()
              && context.getResource() instanceof XtextResource resource) {
            scheduling.changed(resource.getURI(), documents.spec(resource), access);
          }
          return uri;
        });
  }
}
