package org.ttestudio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The process's stdout. A pipe whose reader has seen enough is no fault, unlike a full disk. */
final class StandardOutput extends OutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
  private boolean lostReader;

  boolean hasLostReader() {
    return lostReader;
  }

  @Override
  public void write(int octet) throws IOException {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!lostReader) {
        stream.write(bytes, offset, length);
      }
    } catch (IOException e) {
      lostReader = isPipe(e);
      if (!lostReader) {
        throw e;
      }
    }
  }

  /**
   * The failure's words are in the user's language, so they count only where the system tells no
   * more.
   */
  private static boolean isPipe(IOException failure) {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
  }
}
