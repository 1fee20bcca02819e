package org.ttestudio.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * The Unicode encoding that a file's first bytes show.
 *
 * @param markLength the bytes of its byte-order mark
 */
record Encoding(Charset charset, int markLength) {
  /** The bytes that {@link #detect} looks at. */
  static final int HEAD = 4;

  /** Without a mark it goes by zero bytes: every format that we read starts with ASCII. */
  static Encoding detect(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(HEAD, bytes.length));
    if (head.startsWith("efbbbf")) {
      return new Encoding(UTF_8, 3);
    }
    if (head.matches("(fffe|..00)0000")) {
      return new Encoding(Charset.forName("UTF-32LE"), head.startsWith("fffe") ? 4 : 0);
    }
    if (head.matches("0000(feff|00..)")) {
      return new Encoding(Charset.forName("UTF-32BE"), head.endsWith("feff") ? 4 : 0);
    }
    if (head.matches("fffe.*|..00..00")) {
      return new Encoding(StandardCharsets.UTF_16LE, head.startsWith("fffe") ? 2 : 0);
    }
    if (head.matches("feff.*|00..00..")) {
      return new Encoding(StandardCharsets.UTF_16BE, head.startsWith("feff") ? 2 : 0);
    }
    return new Encoding(UTF_8, 0);
  }
}
