package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.ttestudio.ui.Keyboard.COMPLETE;
import static org.ttestudio.ui.Keyboard.DOWN;
import static org.ttestudio.ui.Keyboard.FIX;
import static org.ttestudio.ui.Keyboard.SAVE;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IPageLayout;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.view.ScheduleView;

/** What is typed is what stands in the file, however fast the keys come. */
public class TypingTest {
  private static final Duration SIX_A_SECOND = Duration.ofMillis(167);

  /** A fast typist, a key macro, and keys that have queued up behind a busy machine. */
  private static final List<Duration> QUICK =
      List.of(Duration.ofMillis(30), Duration.ofMillis(5), Duration.ZERO);

  private static final String NODES = "network N\nslot 15 us\nswitch alpha, beta, betamax\n";
  private static final String SPEC =
      """
      network Plant
      slot 10 us
      endsystem a, b
      switch s /* core */
      link a -- s
      link s -- b

      reserve a -> s every 8 slots at 0
      flow f from a to b period 80 us
          size 64 B
      \tweight 2
      flow g from b to a period 1 ms // log
      """;

  @Rule public final Bench bench = new Bench();

  @Test
  public void enterEndsTheLineAtSixKeysASecond() throws Exception {
    String keys = "slot 10 us\nendsystem a\n";
    assertTyped(open(""), "network N\n", keys, keys, SIX_A_SECOND);
  }

  @Test
  public void aWholeSpecArrivesAsTyped() throws Exception {
    SpecEditor editor = open("");
    for (Duration pause : QUICK) {
      assertTyped(editor, "", SPEC, SPEC, pause);
    }
  }

  @Test
  public void savingAndSchedulingDoNotDisturbTyping() throws Exception {
    Bench.page().showView(ScheduleView.ID);
    Bench.page().showView(IPageLayout.ID_OUTLINE);
    SpecEditor editor = open(SPEC);
    String more = "flow h from a to b period 2 ms\nflow i from b to a period 2 ms\n";
    for (Duration pause : QUICK) {
      assertTyped(editor, SPEC, more.replace("ms", "ms" + SAVE) + SAVE, more, pause);
      Bench.awaitJobs();
      assertEquals(SPEC + more, new String(editor.file().orElseThrow().readAllBytes(), UTF_8));
      assertEquals(new Span((SPEC + more).length(), 0), editor.selection());
    }
  }

  @Test
  public void enterTakesTheProposalThatTheTypingHasLeft() throws Exception {
    assertAtAllSpeeds(
        COMPLETE + "li\n" + COMPLETE + "al\n -- b" + COMPLETE + "et" + DOWN + "\n\n",
        "link alpha -- betamax\n");
  }

  @Test
  public void aListThatIsTypedPastTakesNoKey() throws Exception {
    String text = "link alpha -- beta\nrate 1 Gbps\nx\n";
    assertAtAllSpeeds(
        COMPLETE + "link alpha -- " + COMPLETE + "beta\nrate 1 Gbps\n" + COMPLETE + "x\n", text);
  }

  @Test
  public void theListOfFixesTakesEnterOnlyUntilTypingGoesOn() throws Exception {
    assertAtAllSpeeds(
        "link alpha -- bet" + FIX + "a\nlink beta -- betamx" + FIX + "\n",
        "link alpha -- beta\nlink beta -- betamax");
  }

  @Test
  public void tabGoesThroughATemplatesFields() throws Exception {
    assertAtAllSpeeds(
        "fl" + COMPLETE + DOWN + "\nf\talpha\tbeta\t2\t64\t weight 2\n",
        "flow f from alpha to beta period 2 ms size 64 B weight 2\n");
  }

  @Test
  public void aTemplatesFieldsCanBeCompletedAndEnterEndsItsLine() throws Exception {
    assertAtAllSpeeds(
        "res" + COMPLETE + DOWN + "\n" + COMPLETE + "\n\t" + COMPLETE + "beta\t\t12\nx",
        "reserve alpha -> beta every 10 slots at 12\nx");
  }

  private void assertAtAllSpeeds(String keys, String text) throws CoreException {
    SpecEditor editor = open(NODES);
    for (Duration pause : QUICK) {
      assertTyped(editor, NODES, keys, text, pause);
    }
  }

  private SpecEditor open(String text) throws CoreException {
    SpecEditor editor = bench.open(text);
    Bench.await("the editor's focus", () -> Bench.viewer(editor).getTextWidget().isFocusControl());
    return editor;
  }

  private static void assertTyped(
      SpecEditor editor, String before, String keys, String text, Duration pause) {
    editor.document().set(before);
    editor.reveal(new Span(before.length(), 0));
    Keyboard.type(keys, pause);
    String speed = "with " + pause.toMillis() + " ms between keys";
    assertEquals(speed, before + text, editor.document().get());
    assertEquals(speed, new Span((before + text).length(), 0), editor.selection());
  }
}
