package org.ttestudio.io.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TextFilesTest {
  private static final String TEXT = "slot 15 \u00b5s // Gr\u00f6\u00dfe\r\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyUnicodeEncodingGivesTheSameText() throws Exception {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\ufeff")) {
        Path file = save((mark + TEXT).getBytes(charset));
        assertEquals(
            charset, new DecodedText(TEXT, OptionalInt.empty()), TextFiles.read(file, 1000));
        try (Reader in = TextFiles.open(file)) {
          StringWriter streamed = new StringWriter();
          in.transferTo(streamed);
          assertEquals(charset, TEXT, streamed.toString());
        }
      }
    }
  }

  @Test
  public void aLegacyCodePageIsReadAndFlagged() throws Exception {
    assertEquals(
        new DecodedText(TEXT, OptionalInt.of(8)),
        TextFiles.read(save(TEXT.getBytes("windows-1252")), 1000));
  }

  @Test
  public void refusalsNameTheirCause() throws Exception {
    assertRefused(save(new byte[] {'P', 'K', 3, 4, 0, 0}), "binary data");
    assertRefused(save(new byte[] {-1, -2, 'a', 0, 'b'}), "UTF-16LE");
    assertRefused(save(new byte[1_000_001]), "limit of 1 MB");
    assertRefused(folder.getRoot().toPath(), "is a folder");
    assertRefused(folder.getRoot().toPath().resolve("absent"), "no such file");
  }

  private static void assertRefused(Path file, String cause) {
    String message =
        assertThrows(FileProblem.class, () -> TextFiles.read(file, 1_000_000)).getMessage();
    assertTrue(message, message.startsWith(file + ": error: ") && message.contains(cause));
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.newFile().toPath(), bytes);
  }
}
