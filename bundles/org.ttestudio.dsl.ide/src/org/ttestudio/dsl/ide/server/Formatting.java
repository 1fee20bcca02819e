package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;

/** Serves the formatter. */
public class Formatting extends FormattingService {
  @Inject private Documents documents;

  @Override
  public List<? extends TextEdit> format(
      Document document,
      XtextResource resource,
      DocumentFormattingParams params,
      CancelIndicator cancelled) {
    return Documents.edits(document, documents.spec(resource).parsed().formatting());
  }
}
