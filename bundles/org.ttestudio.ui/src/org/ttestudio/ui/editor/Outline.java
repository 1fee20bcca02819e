package org.ttestudio.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.ide.editing.OutlineItem;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.tree.LazyTree;
import org.ttestudio.ui.tree.Row;

/** The outline of a spec. It leaves out the statements that have syntax errors. */
public final class Outline extends Page implements IContentOutlinePage {
  private final SpecEditor editor;
  private final Consumer<IDocument> parsed;
  private @Nullable LazyTree tree;

  private Outline(SpecEditor editor) {
    this.editor = editor;
    IDocument own = editor.document();
    parsed =
        document -> {
          if (document.equals(own)) {
            refresh(own);
          }
        };
  }

  @Override
  public void createControl(Composite parent) {
    tree = new LazyTree(parent, List.of(), row -> editor.reveal(((ItemRow) row).item().span()));
    DocumentSpecs.addListener(parsed);
    refresh(editor.document());
  }

  private void refresh(IDocument document) {
    DocumentSpecs.last(document)
        .map(spec -> spec.parsed().network().map(OutlineItem::of).orElse(List.of()))
        .ifPresent(
            items ->
                Studio.onUiThread(
                    () -> {
                      if (tree != null && !tree.control().isDisposed()) {
                        tree.show(items.size(), index -> new ItemRow(items.get(index)));
                      }
                    }));
  }

  private record ItemRow(OutlineItem item) implements Row {
    @Override
    public List<String> cells() {
      return List.of(item.label());
    }

    @Override
    public String icon() {
      return item.kind().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public int children() {
      return item.children().size();
    }

    @Override
    public Row child(int index) {
      return new ItemRow(item.children().get(index));
    }
  }

  @Override
  public @Nullable Control getControl() {
    return tree == null ? null : tree.control();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(tree).control().setFocus();
  }

  @Override
  public void dispose() {
    DocumentSpecs.removeListener(parsed);
    super.dispose();
  }

  // The outline moves the editor's selection, and offers none of its own.

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}

  /** Gives the Outline view a page for each .tte editor. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
      return SpecEditor.of(editor)
          .map(Outline::new)
          .filter(type::isInstance)
          .map(type::cast)
          .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }
}
