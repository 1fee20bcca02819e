package org.ttestudio.ui;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.ui.diagrams.SceneCanvas;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.explain.NotePane;
import org.ttestudio.ui.scheduling.ProjectSettings;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.view.ScheduleView;

public class FailuresViewTest {
  private static final String RING =
      """
      network Ring slot 10 us
      switch a, b, c
      endsystem s, t
      link a -- b  link b -- c  link c -- a
      link s -- a  link t -- b
      flow plain from s to t period 80 us
      flow twice from s to t period 80 us copies 2
      flow urgent from t to s period 80 us deadline 30 us
      """;

  @Rule public final Bench bench = new Bench();

  @Test
  public void choosingAFailureShowsItsFallbackUntilTheNextSave() throws Exception {
    SpecEditor editor = bench.open(RING);
    Bench.page().showView(ScheduleView.ID);
    Bench.page().activate(editor.part());
    Bench.run("org.ttestudio.ui.assessFailures");
    Bench.awaitJobs();
    Bench.await("the view", () -> Bench.page().findView(Schedules.FAILURES_VIEW) != null);
    Bench.settle();
    assertTrue(bench.project().getFile("tte-out/a/failures/failures.json").exists());
    Tree failures = Widgets.tree("Failure");
    assertEquals(9, failures.getItemCount());
    TreeItem cable =
        Arrays.stream(failures.getItems())
            .filter(item -> item.getText().equals("cable a -- b"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("1", "1", "0", "0", "1"),
        IntStream.rangeClosed(1, 5).mapToObj(cable::getText).toList());
    assertEquals("impossible alone", cable.getItem(0).getText(6));
    Widgets.choose(cable.getItem(0));
    assertTrue(
        Bench.widgets(failures.getParent(), NotePane.class)
            .get(0)
            .words()
            .contains("below the least transit time"));
    Bench.screenshot("failures");

    Widgets.choose(cable);
    assertTrue(headline().startsWith("Fallback without cable a -- b. Shown: Ring: 2 of 3"));
    assertEquals("s, a, c, b, t (cyclic)", Widgets.cell(Widgets.flows().getItem(0), "Route"));
    Bench.run(Studio.ID + ".showPaths");
    DiagramViewTest.press("Topology");
    SceneCanvas canvas = Bench.widgets(Bench.shell(), SceneCanvas.class).get(0);

    Bench.await("the diagram", () -> !canvas.scene().marks().isEmpty());
    assertEquals(
        "Fallback without cable a -- b. Topology of Ring, by load",
        Bench.widgets(canvas.getParent(), Label.class).get(0).getText());
    assertEquals("failed: a -- b", canvas.scene().legend().get(0).meaning());
    Bench.screenshot("fallback-diagram");

    cable.setExpanded(true);
    Bench.screenshot("fallback");
    Widgets.choose(failures.getItem(0));
    assertTrue(headline().startsWith("Ring: 3 of 3"));

    Widgets.choose(cable);
    Bench.replace(editor, "30 us", "40 us");
    Bench.save(editor);
    Bench.settle();
    assertTrue(headline().startsWith("Ring: 3 of 3"));
    assertEquals(0, failures.getItemCount());
    Bench.page().hideView(Bench.page().findView(Schedules.FAILURES_VIEW));
  }

  @Test
  public void theProjectSaysHowManyKeptFlowsMayMove() throws Exception {
    new ProjectSettings(Scheme.HFS, Solver.AUTO, 0, "tte-out", Format.defaults(), false, true, 1)
        .save(bench.project());
    SpecEditor editor =
        bench.open("network N slot 1 us endsystem s, d link s -> d flow f from s to d period 2 us");
    Bench.replace(editor, "flow f", "flow g from s to d period 2 us deadline 1 us flow f");
    Bench.save(editor);
    assertTrue(Bench.messages(editor).toString().contains("moved 1 (f), added 1 (g)"));
  }

  private static String headline() {
    return Bench.widgets(Widgets.scheduleView(), Label.class).get(0).getText();
  }
}
