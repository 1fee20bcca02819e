package org.ttestudio.ui.documents;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.ttestudio.core.LinkPlaces;
import org.ttestudio.core.Spec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.dsl.diagnostics.Span;

/**
 * The flow or the link that was last chosen in each open spec, with the caret or in a view. All
 * views show it. Use it on the UI thread.
 */
public final class Chosen {
  private static final Map<IDocument, Focus> FOCI = new WeakHashMap<>();
  private static final List<Consumer<IDocument>> LISTENERS = new CopyOnWriteArrayList<>();

  private Chosen() {}

  public static Optional<Focus> in(SpecEditor editor) {
    return Optional.ofNullable(FOCI.get(editor.document()));
  }

  /** Also shows its declaration, which is found by name, since the text may have changed. */
  public static void choose(SpecEditor editor, Focus focus) {
    set(editor, focus);
    DocumentSpecs.last(editor.document())
        .flatMap(spec -> declaration(spec, focus))
        .ifPresent(editor::reveal);
  }

  public static void followCaret(SpecEditor editor) {
    atCaret(editor)
        .filter(focus -> !in(editor).equals(Optional.of(focus)))
        .ifPresent(focus -> set(editor, focus));
  }

  /** While a cable's whole statement is selected, the direction that was chosen stays so. */
  public static Optional<Focus> atCaret(SpecEditor editor) {
    Span selection = editor.selection();
    return DocumentSpecs.last(editor.document())
        .flatMap(
            spec ->
                in(editor)
                    .filter(focus -> declaration(spec, focus).equals(Optional.of(selection)))
                    .or(() -> spec.flowNameAt(selection.offset()).map(Focus::flow))
                    .or(
                        () ->
                            LinkPlaces.at(spec, selection.offset()).stream()
                                .findFirst()
                                .map(Focus::link)));
  }

  private static Optional<Span> declaration(Spec spec, Focus focus) {
    return focus.isLink()
        ? LinkPlaces.declaration(spec, focus.name())
        : spec.declarationOfFlow(focus.name());
  }

  /** The same as {@link #choose}, with the caret left where it is. */
  public static void set(SpecEditor editor, Focus focus) {
    FOCI.put(editor.document(), focus);
    LISTENERS.forEach(listener -> listener.accept(editor.document()));
  }

  public static void addListener(Consumer<IDocument> listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<IDocument> listener) {
    LISTENERS.remove(listener);
  }
}
