package org.ttestudio.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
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
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.scheduling.Markers;

/**
 * Quick fixes for the caret's line: from the text while it is not saved, and from its markers once
 * it is.
 */
public final class LiveFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    var buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    Optional<IFile> file = DocumentSpecs.file(document);
    Spec spec = DocumentSpecs.current(document);
    LineIndex lines = spec.parsed().lines();
    int line = lines.line(context.getOffset());
    if (buffer != null && !buffer.isDirty() && file.isPresent()) {
      return besideCaret(context, file.get(), line);
    }
    return spec.diagnostics().stream()
        .filter(each -> lines.line(each.span().offset()) == line)
        .flatMap(each -> each.fixes().stream())
        .map(fix -> new FixProposal(fix.label(), () -> DocumentSpecs.apply(document, fix)))
        .toArray(ICompletionProposal[]::new);
  }

  /** The platform offers a marker's fixes only while the selection lies within the marked word. */
  private static ICompletionProposal[] besideCaret(
      IQuickAssistInvocationContext context, IFile file, int line) {
    int from = context.getOffset();
    int to = from + Math.max(0, context.getLength());

    return Markers.on(file).stream()
        .filter(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) == line)
        .filter(
            marker ->
                from < marker.getAttribute(IMarker.CHAR_START, 0)
                    || to > marker.getAttribute(IMarker.CHAR_END, 0))
        .flatMap(
            marker ->
                Stream.of(new Markers().getResolutions(marker))
                    .map(fix -> new FixProposal(fix.getLabel(), () -> fix.run(marker))))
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
