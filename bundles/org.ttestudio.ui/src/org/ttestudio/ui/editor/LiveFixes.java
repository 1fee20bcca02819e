package org.ttestudio.ui.editor;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.LineIndex;

/**
 * Quick fixes for the errors of a text that is not saved yet. Those of a saved one come from its
 * markers.
 */
public final class LiveFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    var buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer != null && !buffer.isDirty() && DocumentSpecs.file(document).isPresent()) {
      return new ICompletionProposal[0];
    }
    Spec spec = DocumentSpecs.current(document);
    LineIndex lines = spec.parsed().lines();
    return spec.diagnostics().stream()
        .filter(each -> lines.line(each.span().offset()) == lines.line(context.getOffset()))
        .flatMap(each -> each.fixes().stream())
        .map(FixProposal::new)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(Fix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      DocumentSpecs.apply(document, fix);
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
