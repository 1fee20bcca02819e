package org.ttestudio.ui;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.diagram.Scene;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.diagrams.SceneCanvas;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.view.ScheduleView;

public class DiagramViewTest {
  private static final String RING =
      """
      network Ring
      slot 10 us
      switch a, b, c
      endsystem s, t
      link a -- b
      link b -- c
      link c -- a
      link s -- a
      link t -- b
      flow plain from s to t period 80 us deadline 30 us weight 2
      flow twice from s to t period 80 us copies 2
      flow late from s to t period 80 us deadline 30 us
      """;

  @Rule public final Bench bench = new Bench();

  @Test
  public void withoutSiriusF4OpensItAndItFollowsTheCaretAndTheSchedule() throws Exception {
    SpecEditor editor = showPathsOf("plain");
    await("Schedule-paths of plain");
    assertEquals(
        1,
        Bench.widgets(Bench.shell(), CTabFolder.class).stream()
            .flatMap(folder -> Stream.of(folder.getItems()))
            .filter(tab -> tab.getText().equals("Diagram"))
            .count());
    editor.reveal(new Span(RING.indexOf("twice"), 0));
    assertTrue(labels(await("Schedule-paths of twice")).containsAll(List.of("copy 1", "copy 2")));
    Bench.screenshot("diagram-paths");
    editor.reveal(new Span(RING.indexOf("link a -- b"), 0));
    await("Schedule-paths of a -> b");
    press("Topology");
    await("Topology of Ring, with a -> b");
    Bench.replace(editor, "network Ring", "network Loop");
    Bench.save(editor);
    await("Topology of Loop, with a -> b");
    Bench.page().closeAllEditors(false);
    Bench.await("no picture", () -> canvas().scene().marks().isEmpty());
  }

  @Test
  public void theTopologyTellsCopiesApartAndMarksWhatKeepsAFlowOut() throws Exception {
    SpecEditor editor = showPathsOf("late");
    Scene rejected = await("Topology of Ring, with late");
    assertEquals(
        2, rejected.marks().stream().filter(mark -> mark.form() == Scene.Form.RING).count());
    assertTrue(
        rejected.legend().toString(),
        rejected.legend().get(1).meaning().startsWith("bottleneck: s -> a"));
    editor.reveal(new Span(RING.indexOf("twice"), 0));
    List<Scene.Key> legend = await("Topology of Ring, with twice").legend();
    assertEquals(
        List.of("copy 1", "copy 2"),
        legend.stream().map(key -> key.meaning().substring(0, 6)).sorted().toList());
    assertEquals(2, legend.stream().map(Scene.Key::colour).distinct().count());
    Bench.screenshot("diagram-topology");
  }

  @Test
  public void aClickOnAZoomedTimetableChoosesItsFlow() throws Exception {
    SpecEditor editor = showPathsOf("plain");
    press("Timetable");
    Scene.Place bar =
        await("Timetable of plain").marks().stream()
            .filter(mark -> mark.tip().startsWith("twice"))
            .findFirst()
            .orElseThrow()
            .place();
    double whole = canvas().zoom();
    press("+");
    assertEquals(whole * SceneCanvas.STEP, canvas().zoom(), 1e-9);
    Point place = canvas().toCanvas(bar.centreX(), bar.centreY());
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
      Event click = new Event();
      click.button = 1;
      click.x = place.x;
      click.y = place.y;
      canvas().notifyListeners(type, click);
    }
    assertEquals(RING.indexOf("twice"), editor.selection().offset());
    assertEquals(
        List.of("twice, copy 1", "twice, copy 2"),
        await("Timetable of twice").legend().stream().map(Scene.Key::meaning).toList());
    press("Fit");
    assertTrue(canvas().scene().width() * canvas().zoom() <= canvas().getSize().x + 1);
    Bench.screenshot("diagram-timetable");
  }

  @Test
  public void f4WorksInTheScheduleView() throws Exception {
    bench.open(RING);
    Bench.page().showView(ScheduleView.ID);
    Widgets.choose(Widgets.row(Widgets.flows(), "twice"));
    assertEquals(
        Studio.ID + ".showPaths",
        PlatformUI.getWorkbench()
            .getService(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance("F4"))
            .getParameterizedCommand()
            .getId());
    Bench.run(Studio.ID + ".showPaths");
    await("Schedule-paths of twice");
  }

  private SpecEditor showPathsOf(String flow) throws Exception {
    SpecEditor editor = bench.open(RING);
    editor.reveal(new Span(RING.indexOf(flow), 0));
    Bench.run(Studio.ID + ".showPaths");
    return editor;
  }

  private static SceneCanvas canvas() {
    return Bench.widgets(Bench.shell(), SceneCanvas.class).get(0);
  }

  private static Scene await(String title) {
    Bench.await(title, () -> canvas().scene().title().startsWith(title));
    return canvas().scene();
  }

  private static List<String> labels(Scene scene) {
    return scene.marks().stream().map(Scene.Mark::label).toList();
  }

  static void press(String tool) {
    Bench.widgets(canvas().getParent(), ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> item.getText().strip().equals(tool))
        .forEach(
            item -> {
              item.setSelection(true);
              item.notifyListeners(SWT.Selection, new Event());
            });
  }
}
