package org.ttestudio.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/** The one place where bytes become text. */
public final class TextFiles {
  private static final Charset LEGACY = Charset.forName("windows-1252");

  /** Old Windows tools end a text file with Ctrl-Z. */
  private static final String END_MARK = "\u001a";

  private TextFiles() {}

  /** Reads a whole file, or refuses it after reading no more than {@code mostBytes}. */
  public static DecodedText read(Path file, int mostBytes) throws FileProblem {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(mostBytes + 1);
    } catch (IOException e) {
      throw FileProblem.reading(file, e);
    }
    if (bytes.length > mostBytes) {
      throw new FileProblem(
          file,
          "it is above the limit of "
              + mostBytes / 1_000_000
              + " MB; check that it is the right file, or split it");
    }
    DecodedText decoded = decode(file, bytes);
    String text = decoded.text();
    if (text.indexOf('\0') >= 0) {
      throw new FileProblem(file, "it holds binary data, not text; save it as plain text in UTF-8");
    }
    return text.endsWith(END_MARK)
        ? new DecodedText(text.substring(0, text.length() - 1), decoded.guessedAt())
        : decoded;
  }

  private static DecodedText decode(Path file, byte[] bytes) throws FileProblem {
    Encoding encoding = Encoding.detect(bytes);
    // Far faster than a decoder, and right unless it had to replace something.
    String quick =
        new String(
            bytes, encoding.markLength(), bytes.length - encoding.markLength(), encoding.charset());
    if (quick.indexOf('\ufffd') < 0) {
      return new DecodedText(quick, OptionalInt.empty());
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).position(encoding.markLength());
    CharBuffer out = CharBuffer.allocate(bytes.length);
    if (!encoding.charset().newDecoder().decode(in, out, true).isError()) {
      return new DecodedText(out.flip().toString(), OptionalInt.empty());
    }
    if (!encoding.equals(new Encoding(UTF_8, 0))) {
      throw new FileProblem(
          file,
          "it starts as "
              + encoding.charset()
              + " but breaks that encoding at byte "
              + in.position()
              + "; save it again in UTF-8");
    }
    return new DecodedText(new String(bytes, LEGACY), OptionalInt.of(in.position()));
  }

  /** Opens a Unicode file of any size. The reader fails on bytes that break the encoding. */
  public static Reader open(Path file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), Encoding.HEAD);
    try {
      byte[] head = in.readNBytes(Encoding.HEAD);
      Encoding encoding = Encoding.detect(head);
      in.unread(head, encoding.markLength(), head.length - encoding.markLength());
      return new InputStreamReader(in, encoding.charset().newDecoder());
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
