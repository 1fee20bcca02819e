package org.ttestudio.ui.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.ttestudio.importing.tables.TableSummary;

/** Shows what each column of the tables is taken for, and lets the user say otherwise. */
final class ImportColumns {
  private static final List<String> HEADINGS =
      List.of("Table and column", "Taken for", "Unit", "First values");
  private static final List<Integer> WIDTHS = List.of(240, 140, 70, 220);
  private static final int FIELD_WIDTH = 150;
  private static final int ROWS_SHOWN = 9;

  private final Tree tree;
  private final Combo meaning;
  private final Text unit;
  private final Runnable changed;

  /** From a column's key to its meaning, as an option has them. */
  private final Map<String, String> choices = new LinkedHashMap<>();

  private String selectedKey = "";
  private boolean filling;

  ImportColumns(Composite parent, Runnable changed) {
    this.changed = changed;
    tree = new Tree(parent, SWT.BORDER | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    for (String heading : HEADINGS) {
      TreeColumn column = new TreeColumn(tree, SWT.LEFT);
      column.setText(heading);
      column.setWidth(WIDTHS.get(HEADINGS.indexOf(heading)));
    }
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, ROWS_SHOWN * tree.getItemHeight())
        .applyTo(tree);
    Composite editor = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(editor);
    GridDataFactory.fillDefaults().applyTo(editor);
    new Label(editor, SWT.NONE).setText("The selected column &holds:");
    meaning = new Combo(editor, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(meaning);
    new Label(editor, SWT.NONE).setText("&Unit:");
    unit = new Text(editor, SWT.BORDER);
    unit.setToolTipText("For cells that have none, such as Mbps or us");
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH / 2, SWT.DEFAULT).applyTo(unit);
    Button reset = new Button(editor, SWT.PUSH);
    reset.setText("&Reset All");
    tree.addListener(SWT.Selection, event -> fillEditor());
    meaning.addListener(SWT.Selection, event -> choose());
    unit.addListener(SWT.Modify, event -> choose());
    reset.addListener(
        SWT.Selection,
        event -> {
          forget();
          changed.run();
        });
    fillEditor();
  }

  List<String> options() {
    return choices.entrySet().stream()
        .map(choice -> choice.getKey() + "=" + choice.getValue())
        .toList();
  }

  void forget() {
    choices.clear();
  }

  void show(List<TableSummary> tables) {
    tree.removeAll();
    for (TableSummary table : tables) {
      TreeItem parent = new TreeItem(tree, SWT.NONE);
      parent.setText(
          new String[] {table.name(), table.kind().isEmpty() ? "not recognised" : table.kind()});
      parent.setData(table);
      for (TableSummary.Entry column : table.columns()) {
        TreeItem item = new TreeItem(parent, SWT.NONE);
        item.setText(
            new String[] {
              column.heading().isEmpty() ? column.key() : column.heading(),
              column.meaning().isEmpty() ? "(left out)" : column.meaning(),
              column.unit(),
              column.sample()
            });
        item.setData(column);
      }
      parent.setExpanded(true);
      Stream.of(parent.getItems())
          .filter(item -> ((TableSummary.Entry) item.getData()).key().equals(selectedKey))
          .findFirst()
          .ifPresent(tree::setSelection);
    }
    // What the user is typing stays as it is.
    if (!choices.containsKey(selectedKey) || tree.getSelectionCount() == 0) {
      fillEditor();
    }
  }

  private void fillEditor() {
    filling = true;
    selectedKey = "";
    meaning.removeAll();
    unit.setText("");
    for (TreeItem item : tree.getSelection()) {
      if (item.getData() instanceof TableSummary.Entry column) {
        selectedKey = column.key();
        meaning.setItems(
            ((TableSummary) item.getParentItem().getData()).meanings().toArray(String[]::new));
        meaning.setText(column.meaning());
        unit.setText(column.unit());
      }
    }
    meaning.setEnabled(!selectedKey.isEmpty());
    unit.setEnabled(!selectedKey.isEmpty());
    filling = false;
  }

  private void choose() {
    if (!filling && meaning.getSelectionIndex() >= 0) {
      String given = unit.getText().strip();
      choices.put(selectedKey, meaning.getText() + (given.isEmpty() ? "" : " (" + given + ")"));
      changed.run();
    }
  }
}
