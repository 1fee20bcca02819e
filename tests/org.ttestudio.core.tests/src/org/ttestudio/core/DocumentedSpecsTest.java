package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

public class DocumentedSpecsTest {
  private static final Pattern SPEC_BLOCK = Pattern.compile("```tte\n(.*?)```", Pattern.DOTALL);

  @Test
  public void theExamplesAreCleanAndFormatted() throws Exception {
    List<Path> examples = Folders.specsIn(Folders.ROOT.resolve("examples"));
    assertTrue(examples.size() >= 3);
    for (Path example : examples) {
      Spec spec = Spec.read(example);
      assertEquals(List.of(), spec.diagnostics());
      assertEquals(spec.parsed().formatted(), spec.parsed().text());
    }
  }

  @Test
  public void everySpecInTheManualIsFreeOfErrors() throws IOException {
    int specs = 0;
    try (Stream<Path> pages = Files.list(Folders.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(pages, Stream.of(Folders.ROOT.resolve("README.md")))
              .filter(each -> each.toString().endsWith(".md"))
              .toList()) {
        for (Matcher block = SPEC_BLOCK.matcher(Files.readString(page)); block.find(); specs++) {
          Spec spec = Spec.of(block.group(1));
          assertTrue(page + ": " + spec.diagnostics(), spec.problem().isPresent());
        }
      }
    }
    assertTrue(specs > 0);
  }
}
