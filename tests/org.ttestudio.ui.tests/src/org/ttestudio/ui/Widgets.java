package org.ttestudio.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.ttestudio.ui.explain.NotePane;
import org.ttestudio.ui.view.ScheduleView;

/** Finds and works the widgets of the views and the pop-ups. */
final class Widgets {
  private Widgets() {}

  static Tree flows() throws PartInitException {
    Bench.page().showView(ScheduleView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    Bench.settle();
    return tree("Flow, packet, hop");
  }

  static Composite scheduleView() {
    return tree("Link").getParent().getParent();
  }

  static Tree tree(String firstColumn) {
    return Bench.widgets(Bench.shell(), Tree.class).stream()
        .filter(
            tree -> tree.getColumnCount() > 0 && tree.getColumn(0).getText().equals(firstColumn))
        .findFirst()
        .orElseThrow();
  }

  static TreeColumn heading(Tree tree, String title) {
    return Arrays.stream(tree.getColumns())
        .filter(column -> column.getText().equals(title))
        .findFirst()
        .orElseThrow();
  }

  static String cell(TreeItem row, String title) {
    return row.getText(row.getParent().indexOf(heading(row.getParent(), title)));
  }

  static List<String> column(Tree tree, String title) {
    return IntStream.range(0, tree.getItemCount())
        .mapToObj(row -> cell(tree.getItem(row), title))
        .toList();
  }

  static TreeItem row(Tree tree, String name) {
    return tree.getItem(column(tree, tree.getColumn(0).getText()).indexOf(name));
  }

  static void choose(TreeItem item) {
    item.getText();
    Event event = new Event();
    event.item = item;
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.Selection, event);
    Bench.settle();
  }

  static <T> List<T> popups(Class<T> type) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getParent() != null)
        .flatMap(shell -> Bench.widgets(shell, type).stream())
        .toList();
  }

  static NotePane awaitHover() {
    Bench.await("the hover", () -> !popups(NotePane.class).isEmpty());
    return popups(NotePane.class).get(0);
  }

  /** Follows the first link with these words. */
  static void follow(NotePane pane, String words) {
    int index = pane.links().stream().map(link -> link.text()).toList().indexOf(words);
    pane.follow(pane.links().get(index));
    Bench.settle();
  }
}
