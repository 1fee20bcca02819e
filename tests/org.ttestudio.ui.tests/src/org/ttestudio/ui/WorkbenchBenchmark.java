package org.ttestudio.ui;

import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;

/** Measures the workbench. No test run includes it: see docs/benchmarks.md. */
public class WorkbenchBenchmark {
  @Rule public final Bench bench = new Bench();

  @Test
  public void measure() throws Exception {
    Path spec = Path.of(System.getProperty("tte.spec"));
    SpecEditor editor = bench.open(Files.readString(spec));
    long[] saves = new long[15];
    for (int save = 0; save < saves.length; save++) {
      editor.document().replace(editor.document().getLength(), 0, " ");
      long start = System.nanoTime();
      Bench.save(editor);
      saves[save] = System.nanoTime() - start;
    }
    assertTrue(Schedules.of(editor.file().orElseThrow()).notice().isEmpty());
    String line = "flow typed from here to there period 1 ms size 100 B\n".repeat(4);
    int offset = editor.document().getLineOffset(editor.document().getNumberOfLines() / 2);
    long[] keys = new long[line.length()];
    for (int key = 0; key < keys.length; key++) {
      long start = System.nanoTime();
      editor.reveal(new Span(offset + key, 0));
      Bench.viewer(editor).getTextWidget().insert(line.substring(key, key + 1));
      Bench.viewer(editor).getTextWidget().update();
      Bench.settle();
      keys[key] = System.nanoTime() - start;
      // Now and then a pause, long enough for a check to start.
      long next = System.nanoTime() + (key % 10 == 0 ? 320_000_000 : 50_000_000);
      Bench.await("the next key", () -> System.nanoTime() > next);
    }
    System.out.println(
        spec.getFileName()
            + ": save to markers "
            + spread(Arrays.copyOfRange(saves, 5, saves.length))
            + "; a key "
            + spread(keys));
  }

  private static String spread(long[] nanos) {
    Arrays.sort(nanos);
    return "median "
        + nanos[nanos.length / 2] / 1_000_000
        + " ms, worst "
        + nanos[nanos.length - 1] / 1_000_000
        + " ms";
  }
}
