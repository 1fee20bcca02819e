package org.ttestudio.io.schedule;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.Json;

/** Reads JSON as a stream, and words what is wrong with it. */
final class JsonInput {
  /** Reads one element of an array. */
  @FunctionalInterface
  interface Element {
    void read() throws IOException, FileProblem;
  }

  /** Reads or skips the value of one key. */
  @FunctionalInterface
  interface Member {
    void read(String key) throws IOException, FileProblem;
  }

  private final Path file;
  private final JsonReader json;

  JsonInput(Path file, Reader in) {
    this.file = file;
    json = new JsonReader(in);
    json.setStrictness(Strictness.STRICT);
  }

  /** Reads an object, which must have the required keys. Returns the keys that it had. */
  List<String> object(List<String> required, Member member) throws IOException, FileProblem {
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    List<String> keys = new ArrayList<>(4);
    while (json.hasNext()) {
      String key = json.nextName();
      if (json.peek() == JsonToken.NULL) {
        json.nextNull();
      } else {
        keys.add(key);
        member.read(key);
      }
    }
    require(keys, required);
    json.endObject();
    return keys;
  }

  /** Each must come once: two readers could disagree on which of two values counts. */
  void require(List<String> keys, List<String> required) throws FileProblem {
    for (String key : required) {
      if (!keys.contains(key)) {
        throw problem("the key \"" + key + "\" is missing or null");
      }
      if (keys.indexOf(key) != keys.lastIndexOf(key)) {
        throw problem("the key \"" + key + "\" comes twice");
      }
    }
  }

  void array(Element element) throws IOException, FileProblem {
    expect(JsonToken.BEGIN_ARRAY, "an array");
    json.beginArray();
    while (json.hasNext()) {
      element.read();
    }
    json.endArray();
  }

  String string() throws IOException, FileProblem {
    expect(JsonToken.STRING, "a string");
    return json.nextString();
  }

  boolean truth() throws IOException, FileProblem {
    expect(JsonToken.BOOLEAN, "true or false");
    return json.nextBoolean();
  }

  BigDecimal decimal() throws IOException, FileProblem {
    expect(JsonToken.NUMBER, "a number");
    return new BigDecimal(json.nextString());
  }

  long longValue() throws IOException, FileProblem {
    expect(JsonToken.NUMBER, "a number");
    return json.nextLong();
  }

  int intValue() throws IOException, FileProblem {
    expect(JsonToken.NUMBER, "a number");
    return json.nextInt();
  }

  void skip() throws IOException {
    json.skipValue();
  }

  void end() throws IOException, FileProblem {
    expect(JsonToken.END_DOCUMENT, "the end of the file");
  }

  private void expect(JsonToken token, String words) throws IOException, FileProblem {
    if (json.peek() != token) {
      throw problem("expected " + words + " at " + json.getPath());
    }
  }

  /** A problem at the place that reading has reached. */
  FileProblem problem(String what) {
    return new FileProblem(
        Json.place(file, json), what + "; restore the file, or write it again with 'tte schedule'");
  }
}
