package org.ttestudio.ui.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.explain.Note;
import org.ttestudio.ui.explain.NotePane;
import org.ttestudio.ui.tree.LazyTree;

/**
 * Shows below a list why the selected flow is rejected, or what its bound is. It takes room only
 * then.
 */
final class WhyPane {
  /** Of the list, so many rows stay in sight below its headings; past that, the words scroll. */
  private static final int ROWS_KEPT = 2;

  private final Composite parent;
  private final LazyTree list;
  private final NotePane pane;
  private final Label rule;

  /** The list's parent must have a grid layout of one column. */
  WhyPane(LazyTree list) {
    this.list = list;
    parent = list.control().getParent();
    rule = new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL);
    // A link replaces the note that it is in.
    pane = new NotePane(parent, Studio::onUiThread);
    GridDataFactory.fillDefaults().applyTo(rule);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(pane);
    parent.addListener(SWT.Resize, event -> fit());
    pane.addListener(SWT.Modify, event -> fit());
    show(Optional.empty());
  }

  void show(Optional<Note> note) {
    pane.setColours(list.control().getForeground(), list.control().getBackground());
    pane.show(note.orElse(new Note(List.of())));
    for (Control control : List.of(rule, pane)) {
      control.setVisible(note.isPresent());
      ((GridData) control.getLayoutData()).exclude = note.isEmpty();
    }
    fit();
    if (note.isPresent()) {
      list.control().showSelection();
    }
  }

  private void fit() {
    int kept = list.control().getHeaderHeight() + ROWS_KEPT * list.control().getItemHeight();
    int room = Math.max(parent.getClientArea().height / 2, parent.getClientArea().height - kept);
    ((GridData) pane.getLayoutData()).heightHint =
        Math.min(room, pane.heightAt(parent.getClientArea().width));
    parent.layout();
  }
}
