package org.ttestudio.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.part.ViewPart;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.diagrams.FocusView;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.explain.FlowNotes;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.tree.LazyTree;
import org.ttestudio.ui.tree.Row;

/** The schedule of the active spec: its flows down to their hops, and its links' loads. */
@SuppressWarnings(
    "NullAway.Init") // The widgets are made in createPartControl, before any other call.
public final class ScheduleView extends ViewPart implements FocusView {
  public static final String ID = Studio.ID + ".schedule";

  private ActiveSpec spec;
  private Label headline;
  private Link narrowed;
  private Text filter;
  private LazyTree flows;
  private LazyTree links;
  private WhyPane why;
  private Optional<ScheduledSpec> shown = Optional.empty();

  /** The link whose flows are listed. */
  private Optional<Focus> link = Optional.empty();

  /** The flows that pass the filter, and the links, in the order of their rows. */
  private int[] listedFlows = new int[0];

  private int[] listedLinks = new int[0];

  @Override
  public void createPartControl(Composite parent) {
    spec = new ActiveSpec(getSite().getPage());
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(10, 2).applyTo(parent);
    headline = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(headline);
    narrowed = new Link(parent, SWT.NONE);
    narrowed.addListener(SWT.Selection, event -> showAll());
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Flow, node, a -> b, or 'rejected'");
    filter.setToolTipText(
        "Lists the flows for which every word holds. A class, such as rc, is one too.");
    GridDataFactory.swtDefaults().hint(250, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> listFlows());

    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(sash);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    flows = new LazyTree(left, FlowColumn.columns(), this::choose);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(flows.control());
    why = new WhyPane(flows);
    links = new LazyTree(sash, LinkRow.COLUMNS, this::choose);
    sash.setWeights(62, 38);
    flows.stretch(FlowColumn.columns().size() - 1);
    links.stretch(0);
    flows.onSort(this::listFlows);
    links.onSort(this::listLinks);
    addActions();
    getSite().getService(IContextService.class).activateContext(Studio.ID + ".scheduleView");
    spec.watch(parent, this::refresh, this::follow);
    // A remedy can be applied only to the text that it was tried on.
    DocumentSpecs.watch(
        parent,
        () -> {
          refresh();
          explain();
        });
    refresh();
  }

  private void addActions() {
    Action exportFlows = action("Export Flows as CSV...", this::exportFlows);
    exportFlows.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ETOOL_SAVEAS_EDIT));
    getViewSite().getActionBars().getToolBarManager().add(exportFlows);
    addMenu(flows, exportFlows);
    addMenu(links, action("Export Links as CSV...", this::exportLinks));
  }

  private static Action action(String text, Runnable task) {
    return new Action(text) {
      @Override
      public void run() {
        task.run();
      }
    };
  }

  private void addMenu(LazyTree list, Action export) {
    MenuManager menu = new MenuManager();
    menu.add(
        new CommandContributionItem(
            new CommandContributionItemParameter(
                getSite(), null, Studio.ID + ".showPaths", CommandContributionItem.STYLE_PUSH)));
    menu.add(export);
    list.control().setMenu(menu.createContextMenu(list.control()));
    list.control().addDisposeListener(event -> menu.dispose());
  }

  private void exportFlows() {
    int[] rows = listedFlows;
    shown.ifPresent(
        last -> export("flow", rows.length, file -> new ScheduleCsv(last).writeFlows(rows, file)));
  }

  private void exportLinks() {
    int[] rows = listedLinks;
    shown.ifPresent(
        last -> export("link", rows.length, file -> new ScheduleCsv(last).writeLinks(rows, file)));
  }

  private void export(String noun, int rows, CsvExport.Writing writing) {
    editor()
        .flatMap(SpecEditor::file)
        .ifPresent(file -> new CsvExport(getViewSite(), file).run(noun, rows, writing));
  }

  private void refresh() {
    Schedules.State state = spec.state();
    String result =
        state
            .lastGood()
            .map(
                last ->
                    (state.notice().isEmpty() ? "" : " Shown: ")
                        + String.join(". ", last.headlines()))
            .orElse("");
    headline.setText((state.notice() + result).replace("&", "&&"));
    headline.requestLayout();
    if (!state.lastGood().equals(shown)) {
      shown = state.lastGood();
      link = link.filter(old -> indexOf(old) >= 0 && spec.chosen().isPresent());
      shown.ifPresent(this::showColumns);
      listLinks();
      listFlows();
    }
  }

  private void showColumns(ScheduledSpec scheduled) {
    flows.setWidths(column -> List.of(FlowColumn.values()).get(column).width(scheduled));
    links.setWidths(column -> LinkRow.width(column, scheduled));
  }

  private void listFlows() {
    int onLink = link.map(this::indexOf).orElse(-1);
    listedFlows =
        shown
            .map(
                last -> {
                  int[] passing =
                      IntStream.of(new FlowFilter(last, filter.getText()).flows())
                          .filter(flow -> onLink < 0 || last.facts(flow).links().contains(onLink))
                          .toArray();
                  return flows
                      .order()
                      .map(order -> FlowColumn.sort(last, passing, order))
                      .orElse(passing);
                })
            .orElse(new int[0]);
    // The tree may ask for an old row while it is replaced, so its rows must not read the fields.
    int[] rows = listedFlows;
    Optional<ScheduledSpec> source = shown;
    flows.show(rows.length, row -> new FlowRows(source.orElseThrow(), rows[row]).flowRow());
    narrowed.setText(
        shown.isEmpty() || (link.isEmpty() && filter.getText().isBlank())
            ? ""
            : Phrases.count(rows.length, "flow")
                + link.map(on -> " on " + on.name()).orElse("")
                + ". <a>Show all</a>");
    narrowed.requestLayout();
    selectChosenFlow();
  }

  private void listLinks() {
    int[] rows = shown.map(last -> LinkRow.sorted(last, links.order())).orElse(new int[0]);
    Optional<ScheduledSpec> source = shown;
    listedLinks = rows;
    links.show(rows.length, row -> new LinkRow(source.orElseThrow(), rows[row]));
    selectLink();
  }

  private void showAll() {
    link = Optional.empty();
    selectLink();
    filter.setText("");
    listFlows();
  }

  /** A link narrows the list to its flows, until a flow is chosen that is not one of them. */
  private void follow() {
    refresh();
    Optional<Focus> chosen = spec.chosen().filter(focus -> indexOf(focus) >= 0);
    Optional<Focus> wanted =
        chosen
            .map(
                focus ->
                    focus.isLink()
                        ? Optional.of(focus)
                        : link.filter(
                            on ->
                                shown
                                    .orElseThrow()
                                    .facts(indexOf(focus))
                                    .links()
                                    .contains(indexOf(on))))
            .orElse(link);
    if (wanted.equals(link)) {
      selectChosenFlow();
    } else {
      link = wanted;
      selectLink();
      listFlows();
    }
  }

  private void selectLink() {
    select(links, listedLinks, link);
  }

  /**
   * A flow that the filter hides is explained all the same, since it may have been reached by a
   * link.
   */
  private void selectChosenFlow() {
    Optional<Focus> chosen = spec.chosen().filter(focus -> !focus.isLink() && indexOf(focus) >= 0);
    select(flows, listedFlows, chosen);
    explain();
  }

  private void explain() {
    why.show(
        spec.chosen()
            .filter(focus -> !focus.isLink() && indexOf(focus) >= 0)
            .flatMap(
                focus ->
                    new FlowNotes(editor().orElseThrow().document(), shown.orElseThrow())
                        .of(indexOf(focus))));
  }

  private void select(LazyTree list, int[] listed, Optional<Focus> focus) {
    int wanted = focus.map(this::indexOf).orElse(-1);
    IntStream.range(0, listed.length)
        .filter(row -> listed[row] == wanted)
        .findFirst()
        .ifPresentOrElse(list::select, list.control()::deselectAll);
  }

  /** The text may have changed since it was scheduled, so flows and links are matched by name. */
  private int indexOf(Focus focus) {
    return shown.map(last -> focus.indexIn(last.problem())).orElse(-1);
  }

  /** A selection may be delivered after the editor has closed. */
  private void choose(Row row) {
    Optional<ScheduledSpec> clicked = shown;
    refresh();
    if (shown.isPresent() && shown.equals(clicked)) {
      spec.choose(focusOf(row));
    }
  }

  private Focus focusOf(Row row) {
    return row instanceof FlowRows.Part part
        ? Focus.flow(shown.orElseThrow().problem().allFlows().get(part.flow()).name())
        : Focus.link(row.cells().get(0));
  }

  @Override
  public Optional<SpecEditor> editor() {
    return spec.editor();
  }

  @Override
  public Optional<Focus> selected() {
    return (links.control().isFocusControl()
            ? links.selected()
            : flows.selected().or(links::selected))
        .map(this::focusOf);
  }

  @Override
  public boolean showsFallback() {
    return shown.flatMap(last -> last.problem().failed()).isPresent();
  }

  @Override
  public void setFocus() {
    (flows.selected().isEmpty() && link.isPresent() ? links : flows).control().setFocus();
  }
}
