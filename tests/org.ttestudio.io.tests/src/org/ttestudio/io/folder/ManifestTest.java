package org.ttestudio.io.folder;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.io.files.FileProblem;

public class ManifestTest {
  private static final Manifest MANIFEST =
      new Manifest(
          Manifest.FORMAT, "N", "00", List.of("yang"), List.of(), Map.of("a", "dir"), null);
  private static final String TEXT = MANIFEST.json();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void windowsToolsDoNotChangeItsMeaning() throws Exception {
    assertEquals(MANIFEST, read("\ufeff" + TEXT, StandardCharsets.UTF_8));
    assertEquals(MANIFEST, read(TEXT.replace("\n", "\r\n"), StandardCharsets.UTF_16));
  }

  @Test
  public void damageIsRefusedWithItsPlace() {
    assertRefused(TEXT.replace("\"00\",", "\"00\""), "json:5:\\d+: error: this is not valid JSON");
    assertRefused(TEXT.replace("[]", "3"), "json:8:\\d+: error: .* not the kind of value");
    assertRefused(TEXT + "{}", "json:13:\\d+: error: this is not valid JSON");
    assertRefused("\n", "it is empty; run 'tte generate' again");
  }

  @Test
  public void aNullInAListIsRefused() {
    assertRefused(TEXT.replace("\"yang\"", "\"yang\","), "it is no manifest");
  }

  /** In Shift JIS, this sign ends in the byte of a backslash. */
  @Test
  public void aCodePageThatBreaksTheSyntaxIsNamed() {
    String text = TEXT.replace("\"N\"", "\"\u8868\"");
    String message =
        assertThrows(FileProblem.class, () -> read(text, Charset.forName("Shift_JIS")))
            .getMessage();
    assertTrue(message, message.contains("the encoding is not UTF-8"));
  }

  private void assertRefused(String text, String pattern) {
    String message =
        assertThrows(FileProblem.class, () -> read(text, StandardCharsets.UTF_8)).getMessage();
    assertTrue(message, Pattern.compile(pattern).matcher(message).find());
  }

  private Manifest read(String text, Charset charset) throws IOException, FileProblem {
    Path root = folder.getRoot().toPath();
    Files.writeString(root.resolve(Manifest.FILE), text, charset);
    return Manifest.read(root);
  }
}
