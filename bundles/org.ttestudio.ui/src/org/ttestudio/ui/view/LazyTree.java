package org.ttestudio.ui.view;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.ttestudio.ui.Studio;

/** A tree that makes only the rows in sight, so that its size does not matter. */
public final class LazyTree {
  private final Tree tree;
  private IntFunction<Row> roots =
      index -> {
        throw new IndexOutOfBoundsException(index);
      };

  /** Takes the columns' titles and widths in their order; none for a plain tree. */
  public LazyTree(Composite parent, Map<String, Integer> columns, Consumer<Row> selected) {
    tree = new Tree(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    tree.setHeaderVisible(!columns.isEmpty());
    columns.forEach(
        (title, width) -> {
          TreeColumn column = new TreeColumn(tree, SWT.LEFT);
          column.setText(title);
          column.setWidth(width);
        });
    tree.addListener(SWT.SetData, event -> fill((TreeItem) event.item, event.index));
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Row row) {
            selected.accept(row);
          }
        });
  }

  private void fill(TreeItem item, int index) {
    TreeItem parent = item.getParentItem();
    Row row = parent == null ? roots.apply(index) : rowOf(parent).child(index);
    item.setData(row);
    item.setText(row.cells().toArray(String[]::new));
    item.setImage(Studio.icon(row.icon()));
    item.setItemCount(row.children());
  }

  private static Row rowOf(TreeItem item) {
    // Asking for the text makes SWT fill the item in.
    item.getText();
    return (Row) item.getData();
  }

  public Tree control() {
    return tree;
  }

  /** Replaces the rows. If there are as many as before, what was expanded and in sight stays so. */
  public void show(int count, IntFunction<Row> rows) {
    roots = rows;
    if (count == tree.getItemCount()) {
      tree.clearAll(true);
    } else {
      tree.removeAll();
      tree.setItemCount(count);
    }
  }

  /** Selects a top row without telling the listener. */
  void select(int index) {
    TreeItem item = tree.getItem(index);
    TreeItem top = tree.getSelectionCount() == 0 ? null : tree.getSelection()[0];
    while (top != null && top.getParentItem() != null) {
      top = top.getParentItem();
    }
    if (!item.equals(top)) {
      tree.setSelection(item);
      tree.showItem(item);
    }
  }
}
