package org.ttestudio.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.Proposal;
import org.ttestudio.ui.Studio;

/** A row of the completion list. It replaces the word as it stands when the row is chosen. */
record Choice(Proposal proposal) implements ICompletionProposal, ICompletionProposalExtension2 {
  /** Whether the word before the caret is already all that this would make of it. */
  boolean isTypedOut(IDocument document, int caret) {
    return typed(document, caret).filter(proposal.label()::equals).isPresent();
  }

  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    // A template's label has several words, but a space ends the one that is being completed.
    return typed(document, caret)
        .filter(word -> !word.contains(" "))
        .filter(word -> proposal.label().regionMatches(true, 0, word, 0, word.length()))
        .isPresent();
  }

  private Optional<String> typed(IDocument document, int caret) {
    int start = proposal.replaces().offset();
    try {
      return caret < start ? Optional.empty() : Optional.of(document.get(start, caret - start));
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    int start = proposal.replaces().offset();
    // The selection goes too, as it would under a typed letter: it may be a template's field.
    Span word = new Span(start, caret + viewer.getSelectedRange().y - start);
    try {
      Templates.insert(viewer, word, proposal.text());
    } catch (BadLocationException e) {
      throw new IllegalStateException("the proposal is for another text", e);
    }
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("a choice is applied to a viewer");
  }

  /** None, because applying has placed the caret. */
  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public String getDisplayString() {
    return proposal.label() + (proposal.kind() == Proposal.Kind.TEMPLATE ? " - template" : "");
  }

  @Override
  public @Nullable Image getImage() {
    return switch (proposal.kind()) {
      case NODE -> Studio.icon("node");
      case TEMPLATE -> Studio.icon("spec");
      case KEYWORD, UNIT -> null;
    };
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
