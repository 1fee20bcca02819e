package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.view.ScheduleView;

public class ViewsTest {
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
    Tree flows = flowTree();
    assertTrue(
        Bench.widgets(flows.getParent().getParent(), Label.class)
            .get(0)
            .getText()
            .contains("8 of 9 flows admitted, weight 53 of 63 (optimal)"));
    assertEquals("rejected", flows.getItem(2).getText(3));
    TreeItem packet = flows.getItem(4).getItem(0);
    assertEquals(
        List.of("every packet", "100", "500 us"),
        List.of(packet.getText(0), packet.getText(1), packet.getText(2)));
    assertEquals("left -> tail", packet.getItem(1).getText(0));

    flows.notifyListeners(SWT.Selection, selecting(flows.getItem(6)));
    assertEquals(new Span(text.indexOf("video from"), 5), editor.selection());
    editor.reveal(new Span(text.indexOf("airspeed1 from"), 0));
    Bench.await(
        "the view to follow",
        () ->
            flows.getSelectionCount() == 1
                && flows.getSelection()[0].getText().equals("airspeed1"));

    flows.getItem(4).setExpanded(true);
    packet.setExpanded(true);
    editor.reveal(new Span(text.indexOf("from airData") + 1, 0));
    Bench.run("org.eclipse.ui.edit.text.showInformation");
    Bench.screenshot("workbench");
  }

  @Test
  public void theScheduleViewMakesOnlyTheRowsInSight() throws Exception {
    bench.open(
        "network Big slot 1 us switch a, b link a -> b\n"
            + IntStream.range(0, 10_000)
                .mapToObj(flow -> "flow f" + flow + " from a to b period 20 ms\n")
                .collect(Collectors.joining()));
    Tree flows = flowTree();
    assertEquals(10_000, flows.getItemCount());
    assertNull(flows.getItem(5000).getData());
    Bench.widgets(flows.getParent().getParent(), Text.class).get(0).setText("f999");
    assertEquals(11, flows.getItemCount());
    Bench.widgets(flows.getParent().getParent(), Text.class).get(0).setText("");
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
    tree.notifyListeners(SWT.Selection, selecting(tree.getItem(1).getItem(0)));
    assertEquals(editor.document().get().indexOf("link"), editor.selection().offset());
  }

  @Test
  public void withoutSiriusTheReportIsOffered() throws Exception {
    SpecEditor editor =
        bench.open(
            "network N slot 1 us switch a, b, c link a -- b link b -- c flow f from a to c period 4 us");
    editor.reveal(new Span(editor.document().get().indexOf("f from"), 0));
    List<String> said = new ArrayList<>();
    Display.getCurrent()
        .asyncExec(
            () -> {
              Shell dialog =
                  Arrays.stream(Display.getCurrent().getShells())
                      .filter(shell -> shell.getText().equals("Show Schedule-Paths"))
                      .findFirst()
                      .orElseThrow();
              Bench.widgets(dialog, Label.class).forEach(label -> said.add(label.getText()));
              dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
            });
    Bench.run(Studio.ID + ".showPaths");
    Bench.awaitJobs();
    assertTrue(said.toString(), said.toString().contains("Install New Software"));
    assertTrue(bench.project().getFile("tte-out/a/report.html").exists());
  }

  private static Event selecting(TreeItem item) {
    item.getText();
    Event event = new Event();
    event.item = item;
    return event;
  }

  private static Tree flowTree() throws PartInitException {
    Bench.page().showView(ScheduleView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    Bench.settle();
    return Bench.widgets(Bench.shell(), Tree.class).stream()
        .filter(tree -> tree.getColumnCount() > 0 && tree.getColumn(0).getText().startsWith("Flow"))
        .findFirst()
        .orElseThrow();
  }
}
