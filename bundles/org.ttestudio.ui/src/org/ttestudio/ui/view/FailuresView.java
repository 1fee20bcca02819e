package org.ttestudio.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.explain.FlowNotes;
import org.ttestudio.ui.tree.Column;
import org.ttestudio.ui.tree.LazyTree;

/** The assessed failures of the active spec. Choosing one shows its fallback in the other views. */
@SuppressWarnings(
    "NullAway.Init") // The widgets are made in createPartControl, before any other call.
public final class FailuresView extends ViewPart {
  private static final int NAME_WIDTH = 190;
  private static final int COUNT_WIDTH = 100;
  private static final int WHY_WIDTH = 320;

  private ActiveSpec spec;
  private WhyPane why;
  private Label headline;
  private LazyTree rows;

  private Optional<Failures> shown = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(6, 2).applyTo(parent);
    headline = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    List<Column> columns = new ArrayList<>();
    Failures.HEADINGS.forEach(
        title ->
            columns.add(new Column(title, columns.isEmpty() ? NAME_WIDTH : COUNT_WIDTH, false)));
    columns.add(new Column("Why", WHY_WIDTH, false));
    rows = new LazyTree(body, columns, row -> choose((FailureRow) row));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.control());
    why = new WhyPane(rows);
    spec = new ActiveSpec(getSite().getPage());
    spec.watch(parent, this::refresh, () -> {});
    refresh();
  }

  private void refresh() {
    Optional<Failures> now = spec.state().failures();
    headline.setText(
        now.map(Failures::headline)
            .orElse("Choose TTE Studio > Assess Failures in the context menu of a spec's editor."));
    headline.requestLayout();
    if (!now.equals(shown)) {
      shown = now;
      why.show(Optional.empty());
      rows.show(
          now.map(failures -> 1 + failures.worstFirst().size()).orElse(0),
          row ->
              row == 0
                  ? FailureRow.intact(now.orElseThrow())
                  : FailureRow.of(now.orElseThrow(), now.orElseThrow().worstFirst().get(row - 1)));
    }
  }

  private void choose(FailureRow row) {
    why.show(
        spec.editor()
            .flatMap(
                editor ->
                    row.flow()
                        .flatMap(
                            flow ->
                                new FlowNotes(
                                        editor.document(),
                                        row.failures().scheduled(row.failure().orElseThrow()))
                                    .of(flow))));
    ActiveSpec.showFallback(row.failures(), row.failure());
    Studio.showView(getSite().getPage(), ScheduleView.ID, IWorkbenchPage.VIEW_VISIBLE);
  }

  @Override
  public void setFocus() {
    rows.control().setFocus();
  }

  @Override
  public void dispose() {
    shown.ifPresent(failures -> ActiveSpec.showFallback(failures, Optional.empty()));
    super.dispose();
  }
}
