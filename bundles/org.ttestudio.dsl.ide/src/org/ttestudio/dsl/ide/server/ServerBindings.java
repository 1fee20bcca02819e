package org.ttestudio.dsl.ide.server;

import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.validation.IResourceValidator;
import org.ttestudio.dsl.ide.TteIdeModule;

/** Binds the language server's services. */
public class ServerBindings extends TteIdeModule {
  public Class<? extends ILinker> bindILinker() {
    return NoLinker.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return Validation.class;
  }

  public Class<? extends ContentAssistService> bindContentAssistService() {
    return Completion.class;
  }

  public Class<? extends FormattingService> bindFormattingService() {
    return Formatting.class;
  }

  public Class<? extends IHoverService> bindIHoverService() {
    return Hovering.class;
  }

  public Class<? extends ICodeActionService2> bindICodeActionService2() {
    return QuickFixing.class;
  }

  public Class<? extends IRenameService2> bindIRenameService2() {
    return Renaming.class;
  }

  public Class<? extends IDocumentHighlightService> bindIDocumentHighlightService() {
    return Navigation.class;
  }

  public Class<? extends DocumentSymbolService> bindDocumentSymbolService() {
    return Navigation.class;
  }

  public Class<? extends HierarchicalDocumentSymbolService>
      bindHierarchicalDocumentSymbolService() {
    return Outlining.class;
  }
}
