package org.ttestudio.io.files;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;

/** For files whose layout is ours, so that diff can compare them. Gson still does the escaping. */
public final class Json {
  private Json() {}

  public static String quote(String text) {
    StringWriter quoted = new StringWriter();
    try {
      new JsonWriter(quoted).value(text);
    } catch (IOException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    return quoted.toString();
  }
}
