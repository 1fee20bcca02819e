package org.ttestudio.ui.editor;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.ide.editing.Completions;

/** Fills the {@link CompletionList} with {@link Completions}. */
final class ContentAssist implements IContentAssistProcessor {
  private List<Choice> offered = List.of();

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    offered = Completions.at(viewer.getDocument().get(), offset).stream().map(Choice::new).toList();
    return offered.toArray(ICompletionProposal[]::new);
  }

  /** What was last computed, before any typing narrowed it down. */
  List<Choice> offered() {
    return offered;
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
