package org.ttestudio.standalone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual's contents and a search on the left, a page on the right. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createContents, before any other call.
final class HelpWindow extends Window {
  private static final int SEARCH_DELAY_MILLIS = 250;

  private final Deque<String> visited = new ArrayDeque<>();
  private final Runnable listing = this::list;
  private Button back;
  private Text words;
  private Tree contents;
  private PageView page;

  HelpWindow() {
    super((Shell) null);
    setShellStyle(SWT.SHELL_TRIM);
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1180, 800);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("TTE Studio Help");
    shell.setLayout(new FillLayout());
  }

  @Override
  protected Control createContents(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = new Composite(halves, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(left);
    back = new Button(left, SWT.PUSH);
    back.setText("&Back");
    back.addListener(
        SWT.Selection,
        event -> {
          visited.pop();
          show(visited.pop());
        });
    words = new Text(left, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Search");
    words.addListener(
        SWT.Modify, event -> parent.getDisplay().timerExec(SEARCH_DELAY_MILLIS, listing));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    contents = new Tree(left, SWT.BORDER);
    contents.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof String link) {
            show(link);
          }
        });
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents);
    page = new PageView(halves, this::show);
    halves.setWeights(1, 3);
    list();
    show(Manual.FIRST_PAGE);
    return halves;
  }

  void show(String link) {
    if (link.contains(":")) {
      Program.launch(link);
      return;
    }
    if (!link.equals(visited.peek())) {
      visited.push(link);
    }
    back.setEnabled(visited.size() > 1);
    page.show(link, words.getText());
    if (Stream.of(contents.getSelection()).noneMatch(row -> link.equals(row.getData()))) {
      contents.setSelection(
          Stream.of(contents.getItems())
              .filter(row -> link.split("#", -1)[0].equals(row.getData()))
              .toArray(TreeItem[]::new));
    }
  }

  void search(String text) {
    words.setText(text);
    words.setFocus();
  }

  private void list() {
    if (contents.isDisposed()) {
      return;
    }
    contents.removeAll();
    boolean searching = !words.getText().isBlank();
    for (Manual.Topic topic : searching ? Manual.search(words.getText()) : Manual.contents()) {
      TreeItem row = describe(new TreeItem(contents, SWT.NONE), topic);
      topic.sections().forEach(section -> describe(new TreeItem(row, SWT.NONE), section));
      row.setExpanded(searching);
    }
    if (contents.getItemCount() == 0) {
      new TreeItem(contents, SWT.NONE).setText("No section has all these words");
    }
  }

  private static TreeItem describe(TreeItem row, Manual.Topic topic) {
    row.setText(topic.label());
    row.setData(topic.link());
    return row;
  }
}
