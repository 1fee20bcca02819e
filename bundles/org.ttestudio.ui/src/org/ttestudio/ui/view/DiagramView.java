package org.ttestudio.ui.view;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.part.ViewPart;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.diagram.Scene;
import org.ttestudio.diagram.Scenes;
import org.ttestudio.diagram.Scenes.Kind;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.diagrams.PathsView;
import org.ttestudio.ui.diagrams.SceneCanvas;
import org.ttestudio.ui.scheduling.Schedules;

/** The topology, the schedule-paths or the timetable of what is chosen in the active spec. */
@SuppressWarnings(
    "NullAway.Init") // The widgets are made in createPartControl, before any other call.
public final class DiagramView extends ViewPart implements PathsView {
  private static final int SWATCH_WIDTH = 22;
  private static final int SWATCH_HEIGHT = 5;

  /** The timetable is laid out anew when the width passes a multiple of this. */
  private static final int WIDTH_STEP = 50;

  private final Map<Kind, ToolItem> tabs = new EnumMap<>(Kind.class);
  private ActiveSpec spec;
  private Label title;
  private SceneCanvas canvas;
  private Composite legend;
  private ToolItem previous;
  private ToolItem next;

  private Kind kind = Kind.TOPOLOGY;
  private int page;
  private Optional<Scenes> scenes = Optional.empty();
  private Optional<Wish> wished = Optional.empty();
  private Optional<Job> drawing = Optional.empty();

  /** All that a scene depends on. */
  private record Wish(Scenes scenes, Kind kind, Optional<Focus> focus, int page, int width) {}

  @Override
  public void createPartControl(Composite parent) {
    spec = new ActiveSpec(getSite().getPage());
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    addTools(parent);
    title = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(title);
    canvas = new SceneCanvas(parent, spec::choose);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    legend = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).spacing(6, 1).applyTo(legend);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(legend);
    canvas.addListener(SWT.Resize, event -> refresh());
    spec.watch(parent, this::refresh, this::refresh);
    refresh();
  }

  private void addTools(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    ToolBar kinds = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
    for (Kind each : Kind.values()) {
      tabs.put(each, tool(kinds, SWT.RADIO, each.title(), "", () -> turnTo(each)));
    }
    tabs.forEach((each, tab) -> tab.setSelection(each == kind));
    ToolBar tools = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
    previous = tool(tools, SWT.PUSH, "<", "Previous page", () -> turnPage(-1));
    next = tool(tools, SWT.PUSH, ">", "Next page", () -> turnPage(1));
    previous.setEnabled(false);
    next.setEnabled(false);
    tool(tools, SWT.PUSH, "\u2212", "Zoom out (-)", () -> canvas.zoomBy(1 / SceneCanvas.STEP));
    tool(tools, SWT.PUSH, "+", "Zoom in (+)", () -> canvas.zoomBy(SceneCanvas.STEP));
    tool(tools, SWT.PUSH, "Fit", "Show all (0)", () -> canvas.fit());
  }

  private static ToolItem tool(ToolBar bar, int style, String text, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    // Some platforms leave no room between tools without icons.
    item.setText(" " + text + " ");
    item.setToolTipText(tip.isEmpty() ? null : tip);
    item.addListener(
        SWT.Selection,
        event -> {
          if (style != SWT.RADIO || item.getSelection()) {
            action.run();
          }
        });
    return item;
  }

  @Override
  public void showPaths() {
    boolean hasPaths =
        spec.state()
            .lastGood()
            .flatMap(last -> spec.chosen().filter(focus -> focus.objection(last).isEmpty()))
            .isPresent();
    turnTo(hasPaths ? Kind.PATHS : Kind.TOPOLOGY);
  }

  private void turnTo(Kind other) {
    kind = other;
    tabs.forEach((each, tab) -> tab.setSelection(each == kind));
    refresh();
  }

  private void turnPage(int by) {
    page = Math.max(0, Math.min(canvas.scene().pages() - 1, page + by));
    refresh();
  }

  private void refresh() {
    Schedules.State state = spec.state();
    Optional<ScheduledSpec> scheduled = state.lastGood();
    if (!scheduled.equals(scenes.map(Scenes::scheduled))) {
      scenes = scheduled.map(Scenes::new);
    }
    if (scenes.isEmpty()) {
      boolean drawn = wished.isPresent();
      wished = Optional.empty();
      if (drawn) {
        show(Scene.without(""));
      }
      showTitle();
      return;
    }
    Optional<Focus> focus = spec.chosen();
    if (wished.filter(old -> old.kind() == kind && old.focus().equals(focus)).isEmpty()) {
      page = 0;
    }
    int width = kind == Kind.TIMETABLE ? canvas.getSize().x / WIDTH_STEP * WIDTH_STEP : 0;
    Wish wish = new Wish(scenes.get(), kind, focus, page, width);
    if (!wished.equals(Optional.of(wish))) {
      draw(wish);
    }
    showTitle();
  }

  /** Laying a large network out takes seconds. */
  private void draw(Wish wish) {
    Optional<Wish> before = wished;
    wished = Optional.of(wish);
    drawing.ifPresent(Job::cancel);
    ICoreRunnable task =
        monitor -> {
          Scene scene = wish.scenes().of(wish.kind(), wish.focus(), wish.page(), wish.width());
          Studio.onUiThread(
              () -> {
                if (!canvas.isDisposed() && wished.equals(Optional.of(wish))) {
                  show(scene);
                }
              });
        };
    Job job = Job.createSystem("Drawing the diagram", task);
    drawing = Optional.of(job);
    job.schedule();
    if (before
        .filter(old -> old.scenes().equals(wish.scenes()) && old.kind() == wish.kind())
        .isEmpty()) {
      // Another picture must not pass for this one meanwhile.
      show(Scene.without("Drawing..."));
    }
    if (before.filter(old -> old.kind() == wish.kind()).isEmpty()) {
      canvas.fit();
    }
  }

  private void show(Scene scene) {
    canvas.show(scene);
    previous.setEnabled(page > 0 && scene.pages() > 1);
    next.setEnabled(page < scene.pages() - 1);
    for (Control old : legend.getChildren()) {
      old.dispose();
    }
    scene.legend().forEach(this::addKey);
    legend.requestLayout();
    showTitle();
  }

  private void showTitle() {
    String words = spec.state().notice() + " " + canvas.scene().title() + canvas.scene().remark();
    if (!title.getText().equals(words.strip())) {
      title.setText(words.strip());
      title.requestLayout();
    }
  }

  private void addKey(Scene.Key key) {
    Canvas swatch = new Canvas(legend, SWT.NO_FOCUS);
    GridDataFactory.swtDefaults().hint(SWATCH_WIDTH, SWATCH_HEIGHT).applyTo(swatch);
    if (key.colour() >= 0) {
      // A theme would overwrite a background colour.
      swatch.addPaintListener(
          event -> {
            event.gc.setBackground(
                new Color(key.colour() >> 16, (key.colour() >> 8) & 255, key.colour() & 255));
            event.gc.fillRectangle(swatch.getClientArea());
          });
    }
    Label meaning = new Label(legend, SWT.WRAP);
    meaning.setText(key.meaning());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(meaning);
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
