package org.ttestudio.ui.view;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.ttestudio.core.Failure;
import org.ttestudio.core.Failures;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.diagrams.Diagrams;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.tree.LazyTree;
import org.ttestudio.ui.tree.Row;

/** The schedule of the active spec: its flows down to their hops, and its links' loads. */
@SuppressWarnings(
    "NullAway.Init") // The widgets are made in createPartControl, before any other call.
public final class ScheduleView extends ViewPart {
  public static final String ID = Studio.ID + ".schedule";

  private final ISelectionListener caret =
      (part, selection) -> SpecEditor.of(part).ifPresent(this::follow);
  private final Consumer<IFile> changes = this::scheduleChanged;
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference reference) {
          refresh();
        }

        @Override
        public void partClosed(IWorkbenchPartReference reference) {
          Studio.onUiThread(ScheduleView.this::refresh);
        }
      };

  private Label headline;
  private Text filter;
  private LazyTree flows;
  private LazyTree links;
  private Optional<SpecEditor> editor = Optional.empty();
  private Optional<ScheduledSpec> shown = Optional.empty();
  private Optional<Fallback> fallback = Optional.empty();

  /** It stands in for the schedule for as long as those failures are the spec's. */
  private record Fallback(Failures among, Schedules.State state) {}

  /** The flows that pass the filter, in ascending order. */
  private int[] listed = new int[0];

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(6, 2).applyTo(parent);
    headline = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(headline);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter: a name, or 'rejected'");
    GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> listFlows());
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sash);
    flows =
        new LazyTree(
            sash,
            columns(
                List.of("Flow, packet, hop", "Slot", "Time", "Latency", "Deadline", "Route"),
                230,
                55,
                80,
                80,
                80,
                600),
            this::reveal);
    links = new LazyTree(sash, columns(List.of("Link", "Load", "Slots"), 185, 55, 50), row -> {});
    addPathsMenu(
        flows.control(),
        row ->
            Focus.flow(
                shown.orElseThrow().problem().flows().get(((FlowRows.Part) row).flow()).name()));
    addPathsMenu(links.control(), row -> Focus.link(row.cells().get(0)));
    sash.setWeights(72, 28);
    getSite().getPage().addPostSelectionListener(caret);
    getSite().getPage().addPartListener(parts);
    Schedules.addListener(changes);
    refresh();
  }

  private void addPathsMenu(Tree tree, Function<Row, Focus> focus) {
    tree.setMenu(new Menu(tree));
    MenuItem item = new MenuItem(tree.getMenu(), SWT.PUSH);
    item.setText("Show Schedule-Paths");
    tree.getMenu()
        .addListener(
            SWT.Show, event -> item.setEnabled(tree.getSelectionCount() > 0 && !showsFallback()));
    item.addListener(
        SWT.Selection,
        event ->
            editor
                .flatMap(SpecEditor::file)
                .ifPresent(
                    file ->
                        Diagrams.show(file, focus.apply((Row) tree.getSelection()[0].getData()))));
  }

  static Map<String, Integer> columns(List<String> titles, int... widths) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    titles.forEach(title -> columns.put(title, widths[columns.size()]));
    return columns;
  }

  /** The diagrams are those of the intact network. */
  private boolean showsFallback() {
    return shown.flatMap(last -> last.problem().failed()).isPresent();
  }

  private void scheduleChanged(IFile unused) {
    Studio.onUiThread(this::refresh);
  }

  /** Shows the fallback for one of the failures, or without one the schedule itself again. */
  void show(Failures failures, Optional<Failure> chosen) {
    fallback =
        chosen.map(
            failure ->
                new Fallback(
                    failures,
                    new Schedules.State(
                        Optional.of(failures.scheduled(failure)),
                        "Fallback without " + failure.name() + ".")));
    refresh();
  }

  private Schedules.State orFallback(Schedules.State state) {
    return fallback
        .filter(chosen -> state.failures().equals(Optional.of(chosen.among())))
        .map(Fallback::state)
        .orElse(state);
  }

  /** Keeps the last spec while another kind of editor is active. */
  private void refresh() {
    if (headline.isDisposed()) {
      return;
    }
    editor =
        SpecEditor.of(getSite().getPage().getActiveEditor())
            .or(() -> editor.flatMap(last -> SpecEditor.of(last.part())));
    Schedules.State state =
        editor
            .flatMap(SpecEditor::file)
            .map(Schedules::of)
            .map(this::orFallback)
            .orElseGet(
                () ->
                    new Schedules.State(
                        Optional.empty(),
                        editor.isEmpty()
                            ? "Open a .tte file to see its schedule."
                            : "Copy this file into a project to have it scheduled."));
    String result =
        state
            .lastGood()
            .map(
                last ->
                    (state.notice().isEmpty() ? "" : " Shown: ")
                        + Phrases.headline(last.problem(), last.schedule()))
            .orElse("");
    headline.setText((state.notice() + result).replace("&", "&&"));
    headline.setToolTipText(headline.getText());
    if (!state.lastGood().equals(shown)) {
      shown = state.lastGood();
      listFlows();
      listLinks();
    }
  }

  private void listFlows() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    listed =
        shown
            .map(
                last ->
                    IntStream.range(0, last.problem().flows().size())
                        .filter(
                            flow ->
                                last.problem()
                                        .flows()
                                        .get(flow)
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted)
                                    || (wanted.equals("rejected")
                                        && last.schedule().outcomes().get(flow)
                                            instanceof Rejection))
                        .toArray())
            .orElse(new int[0]);
    // The tree may ask for an old row while it is replaced, so its rows must not read the fields.
    int[] rows = listed;
    Optional<ScheduledSpec> source = shown;
    flows.show(rows.length, row -> new FlowRows(source.orElseThrow(), rows[row]).flowRow());
  }

  private void listLinks() {
    int[] order = shown.map(ScheduledSpec::linksByLoad).orElse(new int[0]);
    Optional<ScheduledSpec> source = shown;
    links.show(order.length, row -> new LinkRow(source.orElseThrow(), order[row]));
  }

  /** The text may have changed since it was scheduled, so flows are matched by name. */
  private void follow(SpecEditor active) {
    Optional<String> name =
        DocumentSpecs.last(active.document())
            .flatMap(spec -> spec.flowNameAt(active.selection().offset()));
    shown
        .filter(last -> editor.equals(Optional.of(active)))
        .flatMap(last -> name.map(last.spec().flowNames()::indexOf))
        .map(flow -> Arrays.binarySearch(listed, flow))
        .filter(row -> row >= 0)
        .ifPresent(flows::select);
  }

  /** A selection may be delivered after the editor has closed. */
  private void reveal(Row row) {
    refresh();
    if (shown.isEmpty()) {
      return;
    }
    String name = shown.orElseThrow().problem().flows().get(((FlowRows.Part) row).flow()).name();
    editor.ifPresent(
        active ->
            DocumentSpecs.last(active.document())
                .filter(spec -> spec.flowNames().contains(name))
                .ifPresent(spec -> active.reveal(spec.flowName(spec.flowNames().indexOf(name)))));
  }

  @Override
  public void setFocus() {
    flows.control().setFocus();
  }

  @Override
  public void dispose() {
    Schedules.removeListener(changes);
    getSite().getPage().removePartListener(parts);
    getSite().getPage().removePostSelectionListener(caret);
    super.dispose();
  }
}
