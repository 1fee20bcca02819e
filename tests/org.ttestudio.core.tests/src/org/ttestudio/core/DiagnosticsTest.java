package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.LineIndex;

/** Runs the cases of diagnostics.txt: bad input, paired with all that is said about it. */
@RunWith(Parameterized.class)
public class DiagnosticsTest {
  private static final String HEADER =
      "network N slot 15 us switch a, b endsystem sensor, d link sensor -- a link a -> b link b -- d\n";

  @Parameterized.Parameter(0)
  public String title;

  @Parameterized.Parameter(1)
  public List<String> lines;

  @Parameterized.Parameters(name = "{0}")
  public static List<Object[]> cases() throws IOException {
    String all =
        Files.readString(Folders.ROOT.resolve("tests/org.ttestudio.core.tests/diagnostics.txt"));
    return Arrays.stream(all.split("(?m)^== "))
        .skip(1)
        .map(block -> block.strip().lines().toList())
        .map(block -> new Object[] {block.get(0), block.subList(1, block.size())})
        .toList();
  }

  @Test
  public void saysWhatIsWrongAndWhere() {
    Spec spec = Spec.of(text());
    LineIndex index = spec.parsed().lines();
    List<String> said =
        spec.diagnostics().stream()
            .map(
                each ->
                    "> "
                        + index.line(each.span().offset())
                        + ":"
                        + index.column(each.span().offset())
                        + " "
                        + each.severity()
                        + " "
                        + each.message())
            .toList();
    assertEquals(lines.stream().filter(line -> line.startsWith(">")).toList(), said);
    assertEquals(
        spec.diagnostics().stream().noneMatch(Diagnostic::isError), spec.problem().isPresent());
    for (Diagnostic diagnostic : spec.diagnostics()) {
      for (Fix fix : diagnostic.fixes()) {
        String fixed = fix.applyTo(text());
        assertTrue(fix.label(), count(Spec.of(fixed), diagnostic) < count(spec, diagnostic));
      }
    }
  }

  private static long count(Spec spec, Diagnostic like) {
    return spec.diagnostics().stream()
        .filter(each -> each.message().equals(like.message()))
        .count();
  }

  private String text() {
    return lines.stream()
        .filter(line -> !line.startsWith(">"))
        .map(line -> line.equals("...") ? HEADER : line + "\n")
        .collect(Collectors.joining());
  }
}
