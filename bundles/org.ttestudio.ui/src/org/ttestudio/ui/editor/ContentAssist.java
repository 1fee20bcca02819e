package org.ttestudio.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.Completions;
import org.ttestudio.dsl.ide.editing.Proposal;
import org.ttestudio.ui.Studio;

/** Offers {@link Completions}; a template's fields are filled in with Tab. */
public final class ContentAssist implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    List<Proposal> proposals = Completions.at(document.get(), offset);
    // The editor asks on a thread of its own, but icons belong to the UI thread.
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () ->
                proposals.stream()
                    .map(proposal -> convert(document, proposal))
                    .toArray(ICompletionProposal[]::new));
  }

  private static ICompletionProposal convert(IDocument document, Proposal proposal) {
    Span span = proposal.replaces();
    if (proposal.kind() != Proposal.Kind.TEMPLATE) {
      return new CompletionProposal(
          proposal.text(),
          span.offset(),
          span.length(),
          proposal.text().length(),
          proposal.kind() == Proposal.Kind.NODE ? Studio.icon("node") : null,
          proposal.label(),
          null,
          null);
    }
    Template template =
        new Template(proposal.label(), "template", Studio.ID, proposal.text(), false);
    return new TemplateProposal(
        template,
        new DocumentTemplateContext(
            new TemplateContextType(Studio.ID), document, span.offset(), span.length()),
        new Region(span.offset(), span.length()),
        Studio.icon("spec"));
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(
      ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
