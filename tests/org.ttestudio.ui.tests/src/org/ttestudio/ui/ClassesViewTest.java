package org.ttestudio.ui;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.explain.NotePane;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.view.ScheduleCsv;

/** A spec with flows of all classes, in the editor and the views. */
public class ClassesViewTest {
  private static final String SPEC =
      """
      network N slot 10 us rate 100 Mbps other none
      switch a, b endsystem s, d, e, f
      link s -- a link a -- b link b -- d link b -- e link a -- f
      flow status from s to d, e period 1 ms size 980 B class rc priority 3
      flow control from s to d period 1 ms size 105 B
      flow late from s to e period 4 ms deadline 1 us size 100 B class rc
      flow audio from s to e period 1 ms size 480 B class cbs priority 5
      flow log from f to d period 1 ms size 1230 B class be
      """;

  private static final String NAME = "Flow, packet, hop";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Bench bench = new Bench();

  @Test
  public void aRejectedFlowIsFixedFromTheKeyboardAndThenHasABound() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    assertEquals(1, Bench.messages(editor).size());
    assertTrue(
        Bench.messages(editor).get(0),
        Bench.messages(editor).get(0).startsWith("6: flow late is rejected"));
    caretOn(editor, "late");
    Bench.screenshot("classes-rejected");
    Keyboard.type(Keyboard.FIX + "\n", Duration.ofMillis(500));
    Bench.awaitJobs();
    assertEquals(editor.document().get(), List.of(), Bench.messages(editor));
    String latency = Widgets.cell(Widgets.row(Widgets.flows(), "late"), "Latency");
    caretOn(editor, "late");
    Bench.run("org.eclipse.ui.edit.text.showInformation");
    String hover = Widgets.awaitHover().words();
    assertTrue(hover, hover.contains("bound " + latency.replace("\u2264 ", "")));
    Bench.screenshot("classes-hover");
  }

  @Test
  public void theScheduleViewListsSortsAndFiltersAllClassesDownToHops() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    Tree flows = Widgets.flows();
    assertEquals(List.of("tt", "rc", "rc", "cbs", "be"), Widgets.column(flows, "Class"));
    assertEquals("no bound", Widgets.cell(Widgets.row(flows, "log"), "Latency"));
    assertEquals("22%", Widgets.cell(Widgets.row(Widgets.tree("Link"), "a -> b"), "Unscheduled"));
    TreeItem status = Widgets.row(flows, "status");
    TreeItem way = status.getItem(1);
    assertEquals("to e", way.getText());
    assertEquals("b -> e", way.getItem(2).getText());
    assertTrue(Widgets.cell(way.getItem(2), "Route").startsWith("wait "));
    Widgets.choose(way);
    assertEquals(new Span(SPEC.indexOf("status"), 6), editor.selection());
    String note = Bench.widgets(Widgets.scheduleView(), NotePane.class).get(0).words();
    assertTrue(note, note.startsWith("status: class rc, priority 3, bound "));
    status.setExpanded(true);
    way.setExpanded(true);
    Bench.screenshot("classes-view");

    Text filter = Bench.widgets(Widgets.scheduleView(), Text.class).get(0);
    filter.setText("rc");
    assertEquals(List.of("status", "late"), Widgets.column(flows, NAME));
    filter.setText("unscheduled admitted");
    List<List<String>> orders = new ArrayList<>();
    for (int click = 0; click < 3; click++) {
      Widgets.heading(flows, "Priority").notifyListeners(SWT.Selection, new Event());
      orders.add(Widgets.column(flows, NAME));
    }
    filter.setText("");
    assertEquals(List.of("log", "status", "audio"), orders.get(0));
  }

  @Test
  public void columnsComeAndGoWithTheClasses() throws Exception {
    SpecEditor editor = bench.open(SPEC.replaceAll("flow control.*", ""));
    Tree flows = Widgets.flows();
    assertEquals(List.of(true, false), List.of(isShown(flows, "Class"), isShown(flows, "Slot")));
    Bench.screenshot("classes-unscheduled");
    editor.document().set(SPEC.replaceAll("flow .* class .*", ""));
    Bench.save(editor);
    assertEquals(List.of(false, true), List.of(isShown(flows, "Class"), isShown(flows, "Slot")));
    Bench.screenshot("classes-scheduled");
  }

  @Test
  public void aGeneratedConfigurationIsNotOutOfDateAndAFallbackTellsTheNewBound() throws Exception {
    SpecEditor editor =
        bench.open(
            SPEC.replaceAll("flow late.*", "switch c link a -- c link c -- b")
                .replace("100 Mbps", "1 Gbps"));
    Bench.run("org.ttestudio.ui.generate");
    Bench.awaitJobs();
    Bench.closeDialogs();
    Bench.page().activate(editor.part());
    Bench.run("org.ttestudio.ui.assessFailures");
    Bench.awaitJobs();
    assertTrue(bench.project().getFile("tte-out/a/config/schedule.json").exists());
    assertEquals(
        0, bench.project().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
    Bench.await("the view", () -> Bench.page().findView(Schedules.FAILURES_VIEW) != null);
    TreeItem cable = Widgets.row(Widgets.tree("Failure"), "cable a -- b");
    TreeItem status =
        Stream.of(cable.getItems())
            .filter(item -> item.getText().equals("status"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        Widgets.cell(status, "Why"), Widgets.cell(status, "Why").matches("bound .*s, was .*s"));
    cable.setExpanded(true);
    Widgets.choose(status);
    Bench.screenshot("classes-failures");
    Bench.page().hideView(Bench.page().findView(Schedules.FAILURES_VIEW));
  }

  @Test
  public void theCsvEndsWithTheClassAndABoundForEachDestination() throws Exception {
    ScheduledSpec scheduled =
        Schedules.of(bench.open(SPEC).file().orElseThrow()).lastGood().orElseThrow();
    Path file = folder.newFile().toPath();
    new ScheduleCsv(scheduled).writeFlows(new int[] {1, 4}, file);
    List<String> lines = Files.readAllLines(file);
    assertTrue(lines.get(0).endsWith(",explanation,class,priority,jitter (us),bounds (us)"));
    assertTrue(lines.get(1), lines.get(1).matches("status,.*,,rc,3,0,[\\d.]+ \\| [\\d.]+"));
    assertEquals("log,f,d,admitted,1000,1230,,,,,,\"f, a, b, d\",,be,0,0,", lines.get(2));
  }

  private static boolean isShown(Tree tree, String heading) {
    return Widgets.heading(tree, heading).getWidth() > 0;
  }

  private static void caretOn(SpecEditor editor, String word) {
    Bench.page().activate(editor.part());
    editor.reveal(new Span(editor.document().get().indexOf(word), 0));
    Bench.settle();
  }
}
