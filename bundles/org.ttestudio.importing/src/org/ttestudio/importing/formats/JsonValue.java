package org.ttestudio.importing.formats;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttestudio.io.files.FileProblem;

/** A value of a JSON file that knows its place, so that a reader can word what is wrong with it. */
final class JsonValue {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?)|//.*");

  /** Its digits are bounded, so that no arithmetic on it takes long. */
  private static final Pattern AMOUNT =
      Pattern.compile("\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

  private static final int DEEPEST = 32;

  private final String place;

  /** The key that holds it or its list, for messages. */
  private final String subject;

  private final JsonToken kind;
  private final boolean loose;
  private String text = "";
  private Map<String, JsonValue> members = Map.of();
  private List<JsonValue> elements = List.of();

  private JsonValue(String place, String subject, JsonToken kind, boolean loose) {
    this.loose = loose;
    this.place = place;
    this.subject = subject;
    this.kind = kind;
  }

  /** Strict JSON, but for comments from {@code //} to the end of a line. */
  static JsonValue parse(Path file, String text) throws FileProblem {
    return parse(file, text, Strictness.STRICT);
  }

  /** Keys need no quotes, and numbers and truths may have some. */
  static JsonValue parseLoosely(Path file, String text) throws FileProblem {
    return parse(file, text, Strictness.LENIENT);
  }

  private static JsonValue parse(Path file, String text, Strictness strictness) throws FileProblem {
    if (text.isBlank()) {
      throw new FileProblem(file, "it is empty; name the right file");
    }
    JsonReader json =
        new JsonReader(
            new StringReader(
                STRING_OR_COMMENT.matcher(text.replaceAll("\r\n?", "\n")).replaceAll("$1")));
    json.setStrictness(strictness);
    try {
      JsonValue root = read(file, json, "the file", 0);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new FileProblem(placeOf(file, json), "more follows the end of the JSON; remove it");
      }
      return root;
    } catch (IOException e) {
      throw new FileProblem(
          placeOf(file, json),
          "this is no valid JSON; check the commas, quotes and brackets up to here");
    }
  }

  private static JsonValue read(Path file, JsonReader json, String subject, int depth)
      throws IOException, FileProblem {
    JsonToken kind = json.peek();
    JsonValue value = new JsonValue(placeOf(file, json), subject, kind, json.isLenient());
    if (depth > DEEPEST) {
      throw value.problem(
          "brackets are nested more than " + DEEPEST + " deep here; remove this value");
    }
    switch (kind) {
      case BEGIN_OBJECT -> {
        value.members = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
          String key = json.nextName();
          JsonValue member = read(file, json, "\"" + key + "\"", depth + 1);
          if (value.members.put(key, member) != null) {
            throw member.problem(member.subject + " comes twice; rename or remove one");
          }
        }
        json.endObject();
      }
      case BEGIN_ARRAY -> {
        value.elements = new ArrayList<>();
        String entry = "an entry of " + subject;
        json.beginArray();
        while (json.hasNext()) {
          value.elements.add(read(file, json, entry, depth + 1));
        }
        json.endArray();
      }
      case BOOLEAN -> value.text = String.valueOf(json.nextBoolean());
      case NULL -> json.nextNull();
      default -> value.text = json.nextString();
    }
    return value;
  }

  private static String placeOf(Path file, JsonReader json) {
    // Gson tells its position in no other way. It has read one character further.
    Matcher place = PLACE.matcher(json.toString());
    return file
        + (place.find()
            ? ":" + place.group(1) + ":" + Math.max(1, Integer.parseInt(place.group(2)) - 1)
            : "");
  }

  String place() {
    return place;
  }

  FileProblem problem(String what) {
    return new FileProblem(place, what);
  }

  /** Empty if the key is missing, or null. */
  Optional<JsonValue> find(String key) throws FileProblem {
    return Optional.ofNullable(members().get(key)).filter(value -> value.kind != JsonToken.NULL);
  }

  JsonValue get(String key) throws FileProblem {
    return find(key)
        .orElseThrow(
            () ->
                problem(
                    subject
                        + " has no value for \""
                        + key
                        + "\"; add one, or check the spelling of the key"));
  }

  Map<String, JsonValue> members() throws FileProblem {
    require(kind == JsonToken.BEGIN_OBJECT, "an object, in { }");
    return members;
  }

  boolean isObject() {
    return kind == JsonToken.BEGIN_OBJECT;
  }

  /** Whether it is a text or a number that is written so. */
  boolean is(String written) {
    return !isObject() && !isList() && text.equals(written);
  }

  /** None if the key is missing, or null. */
  List<JsonValue> elementsOf(String key) throws FileProblem {
    Optional<JsonValue> list = find(key);
    return list.isEmpty() ? List.of() : list.get().elements();
  }

  boolean isList() {
    return kind == JsonToken.BEGIN_ARRAY;
  }

  List<JsonValue> elements() throws FileProblem {
    require(isList(), "a list, in [ ]");
    return elements;
  }

  String name() throws FileProblem {
    require(
        (kind == JsonToken.STRING || kind == JsonToken.NUMBER) && !text.isBlank(),
        "a name, like \"n0\"");
    // Some tools write the port or id 2 as 2.0.
    return kind == JsonToken.NUMBER ? text.replaceFirst("\\.0+$", "") : text;
  }

  boolean truth() throws FileProblem {
    require(
        kind == JsonToken.BOOLEAN || (loose && text.matches("(?i)true|false")),
        "true or false, without quotes");
    return Boolean.parseBoolean(text);
  }

  BigDecimal number(long least, long most) throws FileProblem {
    require(isWithin(least, most), range("a number", least, most));
    return new BigDecimal(text);
  }

  long whole(long least, long most) throws FileProblem {
    require(
        isWithin(least, most) && new BigDecimal(text).stripTrailingZeros().scale() <= 0,
        range("a whole number", least, most));
    return new BigDecimal(text).longValueExact();
  }

  private boolean isWithin(long least, long most) {
    return (kind == JsonToken.NUMBER || loose)
        && AMOUNT.matcher(text).matches()
        && new BigDecimal(text).compareTo(BigDecimal.valueOf(least)) >= 0
        && new BigDecimal(text).compareTo(BigDecimal.valueOf(most)) <= 0;
  }

  private String range(String what, long least, long most) {
    return what
        + " from "
        + least
        + " to "
        + most
        + (kind == JsonToken.STRING && !loose ? ", without quotes" : "");
  }

  private void require(boolean holds, String wanted) throws FileProblem {
    if (!holds) {
      throw problem(subject + " is not understood; make it " + wanted);
    }
  }
}
