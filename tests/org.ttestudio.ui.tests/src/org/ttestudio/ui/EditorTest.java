package org.ttestudio.ui;

import static org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS;
import static org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds.QUICK_ASSIST;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.contexts.IContextService;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.view.ReferencesView;

public class EditorTest {
  private static final String SPEC =
      "network N\nslot 15 us\nswitch alpha, beta\nlink alpha -- beta\nflow f from alpha to beta period 60 us\n";

  @Rule public final Bench bench = new Bench();

  @Test
  public void errorsShowAsYouTypeAndGoWhenMended() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    Bench.replace(editor, "to beta", "to betta");
    Bench.await(
        "an underline",
        () -> underlines(editor).contains("unknown node 'betta'; did you mean 'beta'?"));
    editor.reveal(new Span(SPEC.indexOf("to beta") + 4, 0));
    choose(QUICK_ASSIST, "Change to beta");
    assertEquals(SPEC, editor.document().get());
    Bench.await("no underline", () -> underlines(editor).isEmpty());
  }

  @Test
  public void aLargeSpecHasItsFixesCheckedInTheBackground() throws Exception {
    String padding = "// A remark that makes this a large spec.\n".repeat(3000);
    SpecEditor editor = bench.open(SPEC + padding);
    Bench.replace(editor, "to beta", "to betta");
    editor.reveal(new Span(SPEC.indexOf("to beta") + 4, 0));
    Bench.run(QUICK_ASSIST);
    assertEquals(List.of(), Widgets.popups(Table.class));
    pick("Change to beta");
    assertEquals(SPEC + padding, editor.document().get());
  }

  @Test
  public void formatSaysWhyItLeavesABrokenSpecAlone() throws Exception {
    SpecEditor editor = bench.open(SPEC + "link  alpha");
    Bench.run("org.ttestudio.ui.format");
    assertEquals(SPEC + "link  alpha", editor.document().get());
    Bench.await(
        "the complaint",
        () ->
            Bench.widgets(Bench.shell(), CLabel.class).stream()
                .anyMatch(
                    label -> String.valueOf(label.getText()).startsWith("Mend the syntax errors")));
  }

  @Test
  public void aRejectedFlowsFixIsOfferedAnywhereOnItsLine() throws Exception {
    SpecEditor editor = bench.open(SPEC.replace("60 us", "60 us deadline 5 us"));
    editor.reveal(new Span(editor.document().getLength() - 1, 0));
    choose(QUICK_ASSIST, "Set the deadline of f");
    Bench.awaitJobs();
    assertEquals(SPEC.replace("60 us", "60 us deadline 15 us"), editor.document().get());
    assertEquals(List.of(), Bench.messages(editor));
  }

  @Test
  public void aMissingNodeIsDeclaredFromTheHoverAndAMissingLinkFromTheList() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    editor.document().set(SPEC + "flow g from beta to motor period 60 us");
    editor.reveal(new Span(editor.document().get().indexOf("motor"), 0));
    Bench.run("org.eclipse.ui.edit.text.showInformation");
    Widgets.follow(Widgets.awaitHover(), "Declare motor as an end system");
    Bench.replace(editor, "to motor", "to motor route beta, motor");
    editor.reveal(new Span(editor.document().getLength(), 0));
    choose(QUICK_ASSIST, "Declare link beta -- motor");
    Bench.save(editor);
    assertEquals(List.of(), Bench.messages(editor));
  }

  @Test
  public void aStaleMarkerOffersNoFixForAnotherText() throws Exception {
    SpecEditor editor = bench.open(SPEC.replace("to beta", "to betta"));
    editor.document().replace(0, 0, "// new\n");
    editor.reveal(new Span(editor.document().get().indexOf("betta") + 1, 0));
    choose(QUICK_ASSIST, "Change to beta");
    assertEquals("// new\n" + SPEC, editor.document().get());

    Bench.replace(editor, "60 us", "60 us deadline 5 us");
    Bench.save(editor);
    editor.document().replace(0, 0, "// newer\n");
    editor.reveal(new Span(editor.document().get().indexOf("f from"), 0));
    choose(QUICK_ASSIST, "Save, and look for fixes again");
    Bench.awaitJobs();
    choose(QUICK_ASSIST, "Set the deadline of f");
    assertTrue(editor.document().get().endsWith("deadline 15 us\n"));
  }

  @Test
  public void referencesAreListedAndFollowTheText() throws Exception {
    SpecEditor editor = bench.open(SPEC + "reserve beta -> alpha every 60 us at 0\n");
    editor.reveal(new Span(SPEC.indexOf("beta"), 0));
    Bench.run(Studio.ID + ".findReferences");
    Tree list = Widgets.tree("Line");
    assertEquals(List.of("3", "4", "5", "6"), Widgets.column(list, "Line"));
    assertEquals(List.of("declaration", "use", "use", "use"), Widgets.column(list, "Role"));
    editor.document().replace(0, 0, "\n");
    Bench.await("the list to follow", () -> Widgets.column(list, "Line").get(0).equals("4"));
    Widgets.choose(list.getItem(2));
    assertEquals(new Span(SPEC.lastIndexOf("beta") + 1, 4), editor.selection());

    Bench.page().activate(editor.part());
    editor.reveal(new Span(SPEC.indexOf("--") + 2, 0));
    Bench.run(Studio.ID + ".findReferences");
    assertEquals(
        List.of("link alpha -- beta", "reserve beta -> alpha every 60 us at 0"),
        Widgets.column(list, "Text"));
    Bench.page().hideView(Bench.page().findView(ReferencesView.ID));
  }

  @Test
  public void completionInsertsANodeAndATemplate() throws Exception {
    SpecEditor editor = bench.open(SPEC + "flow g from ");
    editor.reveal(new Span(editor.document().getLength(), 0));
    choose(CONTENT_ASSIST_PROPOSALS, "beta");
    assertEquals(SPEC + "flow g from beta", editor.document().get());

    editor.document().set(SPEC + "fl");
    editor.reveal(new Span(editor.document().getLength(), 0));
    choose(CONTENT_ASSIST_PROPOSALS, "flow name from");
    assertEquals(
        SPEC + "flow name from source to destination period 1 ms size 128 B",
        editor.document().get());
    assertEquals(new Span(SPEC.length() + 5, 4), editor.selection());
  }

  @Test
  public void aHoverShowsAFlowsSchedule() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    editor.reveal(new Span(SPEC.indexOf("f from"), 0));
    Bench.run("org.eclipse.ui.edit.text.showInformation");
    assertTrue(Widgets.awaitHover().words().startsWith("f: latency 15 us, deadline 60 us\n"));
    Bench.screenshot("hover");
  }

  @Test
  public void renameChangesEveryUse() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    editor.reveal(new Span(SPEC.lastIndexOf("alpha") + 2, 0));
    Display.getCurrent()
        .asyncExec(
            () -> {
              Text name =
                  Widgets.popups(Text.class).stream()
                      .filter(text -> text.getText().equals("alpha"))
                      .findFirst()
                      .orElseThrow();
              name.setText("omega");
              name.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());
            });
    Bench.run(Studio.ID + ".rename");
    assertEquals(SPEC.replace("alpha", "omega"), editor.document().get());
    editor.part().getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(SPEC, editor.document().get());
  }

  @Test
  public void formatAndToggleComment() throws Exception {
    SpecEditor editor = bench.open(SPEC.replace("\n", "   \n ").replace(" -- ", "--"));
    assertTrue(
        editor
            .part()
            .getSite()
            .getService(IContextService.class)
            .getActiveContextIds()
            .contains(Studio.ID + ".editing"));
    Bench.run(Studio.ID + ".format");
    assertEquals(SPEC, editor.document().get());
    editor.reveal(new Span(SPEC.indexOf("flow"), 0));
    Bench.run(Studio.ID + ".toggleComment");
    assertEquals(SPEC.replace("flow", "// flow"), editor.document().get());
  }

  @Test
  public void aNameLeadsToItsDeclaration() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    editor.reveal(new Span(SPEC.lastIndexOf("beta") + 1, 0));
    Bench.run("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals(new Span(SPEC.indexOf("beta"), 4), editor.selection());
  }

  @Test
  public void coloursFollowTheTextAndTheBackground() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    StyledText text = Bench.viewer(editor).getTextWidget();
    Color keyword = text.getStyleRangeAtOffset(SPEC.indexOf("flow")).foreground;
    assertNotEquals(keyword, text.getStyleRangeAtOffset(SPEC.indexOf("60")).foreground);
    editor.document().replace(SPEC.indexOf("link"), 0, "/*");
    assertTrue(
        text.getStyleRangeAtOffset(SPEC.indexOf("flow") + 2).foreground.getGreen()
            > keyword.getGreen());
    Bench.replace(editor, "/*", "");
    assertEquals(keyword, text.getStyleRangeAtOffset(SPEC.indexOf("flow")).foreground);
    text.setBackground(new Color(30, 31, 34));
    Bench.viewer(editor).invalidateTextPresentation();
    assertTrue(
        text.getStyleRangeAtOffset(SPEC.indexOf("flow")).foreground.getRed() > keyword.getRed());
  }

  private static List<String> underlines(SpecEditor editor) {
    List<String> texts = new ArrayList<>();
    Bench.viewer(editor)
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(
            each -> {
              if (each.getType().endsWith(".error")) {
                texts.add(each.getText());
              }
            });
    return texts;
  }

  /** Opens a list of proposals, and picks the one that starts with the label. */
  private static void choose(String command, String label) throws Exception {
    Bench.run(command);
    pick(label);
  }

  private static void pick(String label) {
    Bench.await(
        "the proposal " + label,
        () ->
            Widgets.popups(Table.class).stream()
                .anyMatch(
                    table ->
                        IntStream.range(0, table.getItemCount())
                            .anyMatch(
                                row -> {
                                  boolean found = table.getItem(row).getText().startsWith(label);
                                  if (found) {
                                    table.setSelection(row);
                                    table.notifyListeners(SWT.DefaultSelection, new Event());
                                  }
                                  return found;
                                })));
  }
}
