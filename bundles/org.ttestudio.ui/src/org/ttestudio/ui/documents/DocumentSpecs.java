package org.ttestudio.ui.documents;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Control;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.ui.Studio;

/** The spec that each open document holds, parsed once for each text. */
public final class DocumentSpecs {
  /**
   * Past this many edits, each of which has the document's listeners run, one large edit is faster.
   */
  private static final int MOST_SINGLE_EDITS = 300;

  private static final Map<IDocument, Spec> SPECS =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final List<Consumer<IDocument>> LISTENERS = new CopyOnWriteArrayList<>();

  private DocumentSpecs() {}

  /** Parses if the text has changed. */
  public static Spec current(IDocument document) {
    String text = document.get();
    return last(document)
        .filter(known -> known.parsed().text().equals(text))
        .orElseGet(
            () -> {
              Spec spec = Spec.of(text);
              SPECS.put(document, spec);
              LISTENERS.forEach(listener -> listener.accept(document));
              return spec;
            });
  }

  /** Never parses, so it may be a moment behind the typing. */
  public static Optional<Spec> last(IDocument document) {
    return Optional.ofNullable(SPECS.get(document));
  }

  public static Optional<IFile> file(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .map(ITextFileBuffer::getLocation)
        .map(FileBuffers::getWorkspaceFileAtLocation);
  }

  public static void apply(IDocument document, Fix fix) {
    try {
      if (fix.edits().size() > MOST_SINGLE_EDITS) {
        document.replace(0, document.getLength(), fix.applyTo(document.get()));
        return;
      }
      for (Edit edit : fix.edits()) {
        document.replace(edit.span().offset(), edit.span().length(), edit.replacement());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("the fix is for another text", e);
    }
  }

  /** A listener is called on any thread, after each parse. */
  public static void addListener(Consumer<IDocument> listener) {
    LISTENERS.add(listener);
  }

  /** The task is run on the UI thread after each parse, for as long as the control lives. */
  public static void watch(Control life, Runnable task) {
    Consumer<IDocument> listener =
        document ->
            Studio.onUiThread(
                () -> {
                  if (!life.isDisposed()) {
                    task.run();
                  }
                });
    addListener(listener);
    life.addDisposeListener(event -> removeListener(listener));
  }

  public static void removeListener(Consumer<IDocument> listener) {
    LISTENERS.remove(listener);
  }
}
