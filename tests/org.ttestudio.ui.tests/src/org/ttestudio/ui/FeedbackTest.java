package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.ui.documents.SpecEditor;

/** Generate and Report say what came of them. */
public class FeedbackTest {
  private static final String CROWDED =
      OutputsTest.SPEC
          + "flow tight from s to d period 10 us size 100 B\nflow other from s to d period 40 us size 100 B\n";

  @Rule public final Bench bench = new Bench();

  private static String feedback(String command) throws Exception {
    Bench.run(Studio.ID + command);
    Bench.await("the dialog", () -> !Bench.dialogs().isEmpty());
    Bench.awaitJobs();
    String text =
        Bench.widgets(Bench.dialogs().get(0), Label.class).stream()
            .map(Label::getText)
            .collect(Collectors.joining());
    Bench.closeDialogs();
    return text;
  }

  @Test
  public void generateNamesTheFolderTheRejectionsAndTheReplay() throws Exception {
    bench.open(CROWDED);
    String text = feedback(".generate");
    for (String part :
        List.of(
            "Wrote tables, yang for 2 devices to plain/tte-out/a/config.",
            "2 of 3 flows admitted",
            "Left out, as rejected: tight.",
            "tables: no fault; 2 flows replayed",
            "yang: no fault")) {
      assertTrue(text, text.contains(part));
    }
  }

  @Test
  public void reportTakesTheSelectedFileBeforeTheEditors() throws Exception {
    IFile selected = bench.open(CROWDED).file().orElseThrow();
    bench.open("b.tte", OutputsTest.SPEC.getBytes(UTF_8));
    ((ISetSelectionTarget) Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(selected));
    Bench.awaitJobs();
    String text = feedback(".report");
    assertTrue(
        text,
        text.startsWith("Wrote the report to plain/tte-out/a/report.html.")
            && text.contains("Left out, as rejected: tight."));
  }

  @Test
  public void eachCommandSavesTheSpecAndSaysWhyItWroteNothing() throws Exception {
    SpecEditor editor = bench.open(OutputsTest.SPEC);
    Bench.replace(editor, "from s", "from x");
    for (String command : List.of(".generate", ".report", ".assessFailures")) {
      Bench.page().activate(editor.part());
      String text = feedback(command);
      assertTrue(
          text,
          text.startsWith(
              "Nothing was written, since the spec has errors:\nLine 5: unknown node 'x'"));
    }
  }

  @Test
  public void aFileInTheWayIsNamed() throws Exception {
    bench.open(OutputsTest.SPEC);
    bench.project().getFile("tte-out/a/config").create(InputStream.nullInputStream(), true, null);
    String text = feedback(".generate");
    assertTrue(text, text.contains("config: error: it is a file"));
  }
}
