package org.ttestudio.ui.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.ttestudio.ui.Studio;

/** A tree that makes only the rows in sight, so that its size does not matter. */
public final class LazyTree {
  private static final int ROWS_IN_SIGHT = 30;
  private static final int SCROLL_BAR = 18;

  private final Tree tree;

  /** As they were asked for; the user and the platform may change them. */
  private final int[] widths;

  private Runnable fitStretched = () -> {};
  private IntFunction<Row> roots =
      index -> {
        throw new IndexOutOfBoundsException(index);
      };

  private Optional<Order> order = Optional.empty();
  private boolean takingFocus;
  private boolean pressed;

  /** Takes no columns for a plain tree. */
  public LazyTree(Composite parent, List<Column> columns, Consumer<Row> selected) {
    widths = columns.stream().mapToInt(Column::width).toArray();
    tree = new Tree(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    tree.setHeaderVisible(!columns.isEmpty());
    columns.forEach(
        each -> {
          TreeColumn column = new TreeColumn(tree, each.figures() ? SWT.RIGHT : SWT.LEFT);
          column.setText(each.title());
          column.setWidth(each.width());
        });
    tree.addListener(SWT.SetData, event -> fill((TreeItem) event.item, event.index));
    tree.addListener(
        SWT.Selection,
        event -> {
          if (takingFocus && !pressed) {
            // GTK selects the first row of a list that gets the focus, which would move the
            // editor's caret.
            takingFocus = false;
            tree.deselectAll();
          } else if (event.item != null && event.item.getData() instanceof Row row) {
            selected.accept(row);
          }
        });
    tree.addListener(
        SWT.FocusIn,
        event -> {
          takingFocus = tree.getSelectionCount() == 0;
          tree.getDisplay().asyncExec(() -> takingFocus = false);
        });
    tree.addListener(
        SWT.MouseDown,
        event -> {
          pressed = true;
          tree.getDisplay().asyncExec(() -> pressed = false);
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

  /** A click on a heading sorts upwards, the next downwards, and the third not at all. */
  public void onSort(Runnable listener) {
    for (TreeColumn heading : tree.getColumns()) {
      int column = tree.indexOf(heading);
      heading.addListener(
          SWT.Selection,
          event -> {
            Optional<Order> own = order.filter(old -> old.column() == column);
            order =
                own.filter(Order::descending).isPresent()
                    ? Optional.empty()
                    : Optional.of(new Order(column, own.isPresent()));
            tree.setSortColumn(order.isPresent() ? heading : null);
            tree.setSortDirection(
                order.map(now -> now.descending() ? SWT.DOWN : SWT.UP).orElse(SWT.NONE));
            listener.run();
          });
    }
  }

  /** The column takes the width that the others leave, and at least its own. */
  public void stretch(int index) {
    fitStretched =
        () ->
            tree.getColumn(index)
                .setWidth(
                    widths[index]
                        + Math.max(0, tree.getSize().x - IntStream.of(widths).sum() - SCROLL_BAR));
    tree.addListener(SWT.Resize, event -> fitStretched.run());
  }

  /** A width of 0 hides a column. One that is asked for again stays as the user has set it. */
  public void setWidths(IntUnaryOperator wanted) {
    for (int index = 0; index < widths.length; index++) {
      if (wanted.applyAsInt(index) != widths[index]) {
        widths[index] = wanted.applyAsInt(index);
        tree.getColumn(index).setResizable(widths[index] > 0);
        tree.getColumn(index).setWidth(widths[index]);
        fitStretched.run();
      }
    }
  }

  public Optional<Order> order() {
    return order;
  }

  public Optional<Row> selected() {
    return Stream.of(tree.getSelection()).findFirst().map(LazyTree::rowOf);
  }

  public Tree control() {
    return tree;
  }

  /** Replaces the rows. What was in sight, and expanded there, stays so as far as it can. */
  public void show(int count, IntFunction<Row> rows) {
    TreeItem top = topRow(tree.getTopItem());
    int first = top == null ? 0 : tree.indexOf(top);
    int[] expanded =
        IntStream.range(
                first, Math.min(Math.min(count, tree.getItemCount()), first + ROWS_IN_SIGHT))
            .filter(row -> tree.getItem(row).getExpanded())
            .toArray();
    tree.removeAll();
    roots = rows;
    tree.setItemCount(count);
    for (int row : expanded) {
      rowOf(tree.getItem(row));
      tree.getItem(row).setExpanded(true);
    }
    if (first > 0 && first < count) {
      tree.setTopItem(tree.getItem(first));
    }
  }

  private static @Nullable TreeItem topRow(@Nullable TreeItem item) {
    return item == null || item.getParentItem() == null ? item : topRow(item.getParentItem());
  }

  /** Selects a top row without telling the listener. */
  public void select(int index) {
    TreeItem item = tree.getItem(index);
    if (tree.getSelectionCount() == 0 || !item.equals(topRow(tree.getSelection()[0]))) {
      tree.setSelection(item);
      tree.showItem(item);
    }
  }
}
