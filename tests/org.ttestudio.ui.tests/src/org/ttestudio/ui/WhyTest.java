package org.ttestudio.ui;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.explain.Note;
import org.ttestudio.ui.explain.NotePane;

/** A rejection is shown whole, wherever it is met. */
public class WhyTest {
  private static final String SPEC =
      """
      network N
      slot 10 us
      switch a, b
      link a -- b
      flow brake from a to b period 40 us deadline 10 us weight 2
      flow steer from a to b period 40 us deadline 10 us
      """;
  private static final String WHOLE =
      """
      Flow steer is rejected: impossible together with brake.
      They need 2 slots of a -> b between 0 ns and 10 us, where there is 1.
      It fits with a deadline of 20 us. Apply
      It also fits with offset any. Apply
      It also fits if brake is left out. Apply""";

  @Rule public final Bench bench = new Bench();

  @Test
  public void theHoverSaysItOnceAndItsNamesLeadToTheirDeclarations() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    NotePane hover = hoverAt(editor, "steer");
    assertEquals(WHOLE, hover.words());
    assertAllInSight(hover);
    assertEquals(
        List.of("brake", "a -> b", "Apply", "Apply", "brake", "Apply"),
        hover.links().stream().map(Note.Run::text).toList());
    Bench.screenshot("why-hover");
    Widgets.follow(hover, "brake");
    assertEquals(new Span(SPEC.indexOf("brake"), 5), editor.selection());
    Widgets.follow(hoverAt(editor, "steer"), "a -> b");
    assertEquals(SPEC.indexOf("link"), editor.selection().offset());
    Widgets.follow(hoverAt(editor, "steer"), "Apply");
    Bench.awaitJobs();
    assertEquals(List.of(), Bench.messages(editor));
  }

  @Test
  public void aChangedTextGetsNoRemedyOfTheOldOne() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    editor.document().replace(0, 0, "// new\n");
    String words = hoverAt(editor, "steer").words();
    assertTrue(
        words,
        words.startsWith("Flow steer")
            && words.contains("changed since")
            && !words.contains("Apply"));
  }

  @Test
  public void theScheduleViewShowsItBelowTheList() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    Tree flows = Widgets.flows();
    NotePane pane = Bench.widgets(Widgets.scheduleView(), NotePane.class).get(0);
    Widgets.choose(flows.getItem(1));
    assertEquals(WHOLE, pane.words());
    assertAllInSight(pane);
    Bench.screenshot("why-view");
    editor.document().replace(SPEC.length(), 0, "// new");
    Bench.await("the remedies of the old text to go", () -> !pane.words().contains("Apply"));
    Widgets.follow(pane, "brake");
    assertEquals("brake", flows.getSelection()[0].getText());
    assertFalse(pane.getVisible());
  }

  @Test
  public void aLongListUnfoldsAndWraps() throws Exception {
    SpecEditor editor =
        bench.open(
            "network N slot 10 us switch a, b link a -- b\nflow late from a to b period 300 us\n"
                + IntStream.range(0, 30)
                    .mapToObj(flow -> "flow heavy" + flow + " from a to b period 300 us weight 2\n")
                    .collect(Collectors.joining()));
    NotePane hover = hoverAt(editor, "late");
    Widgets.follow(hover, "26 more");
    assertTrue(hover.words(), hover.words().contains("heavy28, heavy29."));
    assertAllInSight(hover);
    Widgets.follow(hover, "heavy29");
    assertEquals(editor.document().get().indexOf("heavy29"), editor.selection().offset());
  }

  @Test
  public void openingAProblemShowsItWhole() throws Exception {
    bench.open(SPEC);
    Bench.page().showView(IPageLayout.ID_PROBLEM_VIEW);
    Tree problems = Widgets.tree("Description");
    Bench.await(
        "the problem",
        () ->
            problems.getItemCount() == 1
                && problems.getItem(0).getText().startsWith("Warnings (1"));
    Event event = new Event();
    event.item = problems.getItem(0);
    problems.notifyListeners(SWT.Expand, event);
    problems.getItem(0).setExpanded(true);
    TreeItem problem = problems.getItem(0).getItem(0);
    assertTrue(
        problem.getText().startsWith("flow steer is rejected: impossible together with brake. "));
    Widgets.choose(problem);
    event.item = problem;
    problems.notifyListeners(SWT.DefaultSelection, event);
    assertEquals(WHOLE, Widgets.awaitHover().words());
  }

  private static NotePane hoverAt(SpecEditor editor, String word) throws Exception {
    Bench.page().activate(editor.part());
    editor.reveal(new Span(editor.document().get().indexOf(word), 0));
    Bench.settle();
    Bench.run("org.eclipse.ui.edit.text.showInformation");
    return Widgets.awaitHover();
  }

  private static void assertAllInSight(NotePane pane) {
    Bench.await(
        "all of the text to be in sight",
        () ->
            pane.getFormText().getSize().x <= pane.getSize().x
                && pane.getFormText().getSize().y <= pane.getSize().y);
  }
}
