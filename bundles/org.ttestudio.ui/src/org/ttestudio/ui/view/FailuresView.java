package org.ttestudio.ui.view;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.ttestudio.core.Failures;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.tree.LazyTree;

/**
 * The assessed failures of the active spec. Choosing one shows its fallback in the Schedule view.
 */
@SuppressWarnings(
    "NullAway.Init") // The widgets are made in createPartControl, before any other call.
public final class FailuresView extends ViewPart {
  private final Consumer<IFile> changes = this::scheduleChanged;
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference reference) {
          refresh();
        }

        @Override
        public void partClosed(IWorkbenchPartReference reference) {
          Studio.onUiThread(FailuresView.this::refresh);
        }
      };
  private Label headline;
  private LazyTree rows;
  private Optional<SpecEditor> editor = Optional.empty();
  private Optional<Failures> shown = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(6, 2).applyTo(parent);
    headline = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
    rows =
        new LazyTree(
            parent,
            ScheduleView.columns(
                Stream.concat(Failures.HEADINGS.stream(), Stream.of("Why")).toList(),
                190,
                85,
                80,
                60,
                115,
                115,
                600),
            row -> choose((FailureRow) row));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.control());
    getSite().getPage().addPartListener(parts);
    Schedules.addListener(changes);
    refresh();
  }

  private void scheduleChanged(IFile unused) {
    Studio.onUiThread(this::refresh);
  }

  /** Keeps the last spec while another kind of editor is active. */
  private void refresh() {
    if (headline.isDisposed()) {
      return;
    }
    editor =
        SpecEditor.of(getSite().getPage().getActiveEditor())
            .or(() -> editor.flatMap(last -> SpecEditor.of(last.part())));
    Optional<Failures> now =
        editor.flatMap(SpecEditor::file).flatMap(file -> Schedules.of(file).failures());
    headline.setText(
        now.map(Failures::headline)
            .orElse("Choose TTE Studio > Assess Failures in the context menu of a spec's editor."));
    headline.requestLayout();
    if (!now.equals(shown)) {
      shown = now;
      rows.show(
          now.map(failures -> 1 + failures.worstFirst().size()).orElse(0),
          row ->
              row == 0
                  ? FailureRow.intact(now.orElseThrow())
                  : FailureRow.of(now.orElseThrow(), now.orElseThrow().worstFirst().get(row - 1)));
    }
  }

  private void choose(FailureRow row) {
    try {
      ((ScheduleView)
              getSite().getPage().showView(ScheduleView.ID, null, IWorkbenchPage.VIEW_VISIBLE))
          .show(row.failures(), row.failure());
    } catch (PartInitException e) {
      Studio.log("The Schedule view could not be opened.", e);
    }
  }

  @Override
  public void setFocus() {
    rows.control().setFocus();
  }

  @Override
  public void dispose() {
    Schedules.removeListener(changes);
    getSite().getPage().removePartListener(parts);
    if (getSite().getPage().findView(ScheduleView.ID) instanceof ScheduleView view) {
      shown.ifPresent(failures -> view.show(failures, Optional.empty()));
    }
    super.dispose();
  }
}
