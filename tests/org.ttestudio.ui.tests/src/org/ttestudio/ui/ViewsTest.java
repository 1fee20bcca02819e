package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.view.ScheduleCsv;

public class ViewsTest {
  private static final String CELL =
      """
      network Cell
      slot 10 us
      switch hub
      endsystem plc, drive
      link plc -- hub
      link hub -- drive
      flow f10 from plc to drive period 1 ms size 1000 B
      flow f2 from drive to plc period 200 us offset 100 us size 64 B
      flow Tick from drive to hub period 30 kHz offset 10 us size 100 B
      flow late from plc to drive period 1 ms deadline 1 ns size 64 B
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @After
  public void clearTheFilter() throws Exception {
    Widgets.flows();
    Bench.widgets(Widgets.scheduleView(), Text.class).get(0).setText("");
  }

  @Rule public final Bench bench = new Bench();

  @Test
  public void theScheduleViewGoesDownToHopsAndFollowsTheEditorBothWays() throws Exception {
    String text =
        Files.readString(Bench.ROOT.resolve("examples/avionics.tte"))
            .replace(
                "deadline 400 us size 96 B weight 10\nflow airspeed2",
                "deadline 20 us size 96 B weight 10\nflow airspeed2");
    SpecEditor editor = bench.open("avionics.tte", text.getBytes(UTF_8));
    Bench.awaitJobs();
    Tree flows = Widgets.flows();
    assertTrue(
        Bench.widgets(Widgets.scheduleView(), Label.class)
            .get(0)
            .getText()
            .contains("8 of 9 flows admitted, weight 53 of 63 (optimal)"));
    assertEquals("rejected", Widgets.cell(flows.getItem(2), "Latency"));
    TreeItem packet = flows.getItem(4).getItem(0);
    assertEquals(
        List.of("every packet", "100", "500 us"),
        List.of(packet.getText(0), Widgets.cell(packet, "Slot"), Widgets.cell(packet, "Time")));
    assertEquals("left -> tail", packet.getItem(1).getText(0));

    Widgets.choose(flows.getItem(6));
    assertEquals(new Span(text.indexOf("video from"), 5), editor.selection());
    editor.reveal(new Span(text.indexOf("airspeed1 from"), 0));
    Bench.await(
        "the view to follow",
        () ->
            flows.getSelectionCount() == 1
                && flows.getSelection()[0].getText().equals("airspeed1"));

    flows.getItem(4).setExpanded(true);
    packet.setExpanded(true);

    Bench.screenshot("workbench");
  }

  @Test
  public void theScheduleViewMakesOnlyTheRowsInSight() throws Exception {
    bench.open(
        "network Big slot 1 us switch a, b link a -> b\n"
            + IntStream.range(0, 10_000)
                .mapToObj(flow -> "flow f" + flow + " from a to b period 20 ms\n")
                .collect(Collectors.joining()));
    Tree flows = Widgets.flows();
    assertEquals(10_000, flows.getItemCount());
    assertNull(flows.getItem(5000).getData());
    Bench.widgets(Widgets.scheduleView(), Text.class).get(0).setText("f999");
    assertEquals(11, flows.getItemCount());
  }

  @Test
  public void theOutlineFollowsTheTextAndLeadsToIt() throws Exception {
    SpecEditor editor = bench.open("network N slot 1 us switch a, b");
    ContentOutline view = (ContentOutline) Bench.page().showView(IPageLayout.ID_OUTLINE);
    Tree tree = (Tree) view.getCurrentPage().getControl();
    Bench.replace(editor, "b", "b link a -- b");
    Bench.await("the link", () -> tree.getItemCount() == 2);
    assertEquals("Links (1)", tree.getItem(1).getText());
    assertEquals("a -- b", tree.getItem(1).getItem(0).getText());
    Widgets.choose(tree.getItem(1).getItem(0));
    assertEquals(editor.document().get().indexOf("link"), editor.selection().offset());
  }

  @Test
  public void anyColumnSortsByItsValueAndRejectedFlowsComeLast() throws Exception {
    bench.open(CELL);
    Tree flows = Widgets.flows();
    assertEquals(List.of("1 ms", "200 us", "100 us / 3", "1 ms"), Widgets.column(flows, "Period"));
    assertEquals(List.of("1000 B", "64 B", "100 B", "64 B"), Widgets.column(flows, "Size"));
    assertEquals("180 us", Widgets.cell(Widgets.row(flows, "f2"), "Slack"));
    assertEquals(
        List.of(List.of("f2", "f10", "late", "Tick"), List.of("Tick", "late", "f10", "f2")),
        sorted(flows, "Flow, packet, hop"));
    assertEquals(List.of("Tick", "f2", "f10", "late"), sorted(flows, "Period").get(0));
    assertEquals(List.of("f10", "Tick", "f2", "late"), sorted(flows, "Size").get(1));
    assertEquals(
        List.of(List.of("Tick", "f2", "f10", "late"), List.of("f10", "f2", "Tick", "late")),
        sorted(flows, "Slack"));
    for (TreeColumn column : flows.getColumns()) {
      assertEquals(4, sorted(flows, column.getText()).get(0).size());
    }
    assertEquals(List.of("f10", "f2", "Tick", "late"), names(flows));
    assertEquals("drive -> hub", sorted(Widgets.tree("Link"), "Link").get(0).get(0));
  }

  @Test
  public void theFilterTakesNamesNodesAndLinks() throws Exception {
    bench.open(CELL);
    Tree flows = Widgets.flows();
    Text filter = Bench.widgets(Widgets.scheduleView(), Text.class).get(0);
    Map<String, List<String>> expected =
        Map.of(
            "TICK", List.of("Tick"),
            "rejected", List.of("late"),
            "plc", List.of("f10", "f2", "late"),
            "plc admitted f1", List.of("f10"),
            "hub->drive", List.of("f10"),
            "hub -- drive", List.of("f10", "f2", "Tick"),
            "hub ->", List.of("f10", "f2"),
            "nobody -> hub", List.of());
    expected.forEach(
        (words, names) -> {
          filter.setText(words);
          assertEquals(words, names, names(flows));
        });
  }

  @Test
  public void aLinkShowsItsFlowsAndItsDeclaration() throws Exception {
    SpecEditor editor = bench.open(CELL);
    Tree flows = Widgets.flows();
    Widgets.choose(Widgets.row(Widgets.tree("Link"), "drive -> hub"));
    assertEquals(
        new Span(CELL.indexOf("link hub -- drive"), "link hub -- drive".length()),
        editor.selection());
    assertEquals(List.of("f2", "Tick"), names(flows));
    Widgets.choose(flows.getItem(1));
    assertEquals(List.of("f2", "Tick"), names(flows));
    editor.reveal(new Span(CELL.indexOf("f10"), 0));
    Bench.await("all flows", () -> flows.getItemCount() == 4);
    editor.reveal(new Span(CELL.indexOf("link hub -- drive"), 0));
    Bench.await("those of the link at the caret", () -> names(flows).equals(List.of("f10")));
    Bench.widgets(Widgets.scheduleView(), Link.class)
        .get(0)
        .notifyListeners(SWT.Selection, new Event());
    assertEquals(4, flows.getItemCount());
  }

  @Test
  public void theCsvHasBareFiguresAndKeepsTextTogether() throws Exception {
    ScheduledSpec scheduled =
        Schedules.of(bench.open(CELL).file().orElseThrow()).lastGood().orElseThrow();
    Path file = folder.getRoot().toPath().resolve("list.csv");
    new ScheduleCsv(scheduled).writeFlows(new int[] {1, 3, 2}, file);
    List<String> lines = Files.readAllLines(file);
    assertTrue(
        lines.get(0).startsWith("\uFEFFflow,source,destinations,status,period (us),size (B),"));
    assertEquals(
        "f2,drive,plc,admitted,200,64,200,20,180,100,cyclic,\"drive, hub, plc\",", lines.get(1));
    assertTrue(
        lines.get(2),
        lines
            .get(2)
            .startsWith("late,plc,drive,rejected,1000,64,0,,,,,,\"flow late is rejected: "));
    assertTrue(lines.get(3), lines.get(3).startsWith("Tick,drive,hub,admitted,33.3333333333,100,"));
    new ScheduleCsv(scheduled).writeLinks(new int[] {0}, file);
    assertEquals("plc,hub,1,1,100,99,10,2", Files.readAllLines(file).get(1));
  }

  /** The first column after one click on the heading and after two. A third ends the sorting. */
  private static List<List<String>> sorted(Tree tree, String heading) {
    List<List<String>> orders = new ArrayList<>();
    for (int click = 0; click < 3; click++) {
      Widgets.heading(tree, heading).notifyListeners(SWT.Selection, new Event());
      orders.add(names(tree));
    }
    return orders.subList(0, 2);
  }

  private static List<String> names(Tree tree) {
    return Widgets.column(tree, tree.getColumn(0).getText());
  }
}
