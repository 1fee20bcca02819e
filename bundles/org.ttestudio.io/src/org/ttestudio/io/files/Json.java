package org.ttestudio.io.files;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the readers and writers of our JSON files share. */
public final class Json {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

  private Json() {}

  /** Reads a whole file as one value. The remedy ends the message about a damaged file. */
  public static <T> T read(Path file, int mostBytes, TypeToken<T> type, String remedy)
      throws FileProblem {
    DecodedText decoded = TextFiles.read(file, mostBytes);
    if (decoded.text().isBlank()) {
      throw new FileProblem(file, "it is empty; " + remedy);
    }
    JsonReader json = new JsonReader(new StringReader(decoded.text()));
    String what = "this is not valid JSON, or not the kind of value that belongs here";
    try {
      T value = new Gson().fromJson(json, type);
      if (value != null && json.peek() == JsonToken.END_DOCUMENT) {
        return value;
      }
    } catch (JsonParseException | IOException e) {
      if (decoded.guessedAt().isPresent()) {
        what += ", and the encoding is not UTF-8";
      }
    }
    throw new FileProblem(place(file, json), what + "; " + remedy);
  }

  /** The file, with the line and column that reading has reached. */
  public static String place(Path file, JsonReader json) {
    // Gson tells its position in no other way.
    Matcher place = PLACE.matcher(json.toString());
    return file + (place.find() ? ":" + place.group(1) + ":" + place.group(2) : "");
  }

  /** For files whose layout is ours, so that diff can compare them. */
  public static String quote(String text) {
    if (isPlain(text)) {
      return '"' + text + '"';
    }
    StringWriter quoted = new StringWriter();
    try {
      new JsonWriter(quoted).value(text);
    } catch (IOException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    return quoted.toString();
  }

  /** Most names are, and a writer for each costs more than all else in a large table. */
  private static boolean isPlain(String text) {
    for (int index = 0; index < text.length(); index++) {
      char sign = text.charAt(index);
      if (sign < ' ' || sign > '~' || sign == '"' || sign == '\\') {
        return false;
      }
    }
    return true;
  }
}
