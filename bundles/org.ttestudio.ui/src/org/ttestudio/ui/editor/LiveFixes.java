package org.ttestudio.ui.editor;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;

/**
 * Quick fixes for the caret's line. It replaces the platform's processor, which offers a marker's
 * fixes only within the marked word, and even when the text has changed.
 */
public final class LiveFixes implements IQuickAssistProcessor {
  static void installIn(SpecEditor editor, SourceViewer viewer) {
    if (viewer.getQuickAssistAssistant() == null) {
      return;
    }
    viewer.getQuickAssistAssistant().setQuickAssistProcessor(new LiveFixes());
    FixListCloser.installIn(viewer);
    Action open =
        new Action("&Quick Fix") {
          @Override
          public void run() {
            if (editor.mayChange()) {
              FixCheck.atCaret(editor, () -> viewer.doOperation(ISourceViewer.QUICK_ASSIST));
            }
          }
        };
    open.setActionDefinitionId(ITextEditorActionDefinitionIds.QUICK_ASSIST);
    editor.part().setAction(ITextEditorActionConstants.QUICK_ASSIST, open);
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    try {
      IRegion line = document.getLineInformationOfOffset(context.getOffset());
      Set<String> labels = new HashSet<>();
      return Finding.in(context.getSourceViewer(), new Span(line.getOffset(), line.getLength()))
          .stream()
          .sorted(Comparator.comparing(finding -> !finding.span().touches(context.getOffset())))
          .flatMap(finding -> finding.fixes().stream())
          .filter(fix -> labels.add(fix.label()))
          .map(fix -> new FixProposal(fix.label(), fix.action()))
          .toArray(ICompletionProposal[]::new);
    } catch (BadLocationException e) {
      return new ICompletionProposal[0];
    }
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof MarkerAnnotation;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(String label, Runnable action) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      action.run();
    }

    @Override
    public String getDisplayString() {
      return label;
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
