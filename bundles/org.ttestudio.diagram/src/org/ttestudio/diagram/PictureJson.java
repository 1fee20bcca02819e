package org.ttestudio.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.ttestudio.diagram.layout.Palette;
import org.ttestudio.diagram.layout.Picture;

/** Pictures as the arrays that report.js unpacks. */
final class PictureJson {
  /** Writes one JSON value. */
  @FunctionalInterface
  interface Content {
    void writeTo(JsonWriter json) throws IOException;
  }

  private PictureJson() {}

  /** Gzipped and in Base64: small, and with nothing in it that HTML could take for markup. */
  static String packed(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonWriter json =
        new JsonWriter(
            new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8)))) {
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static void picture(JsonWriter json, Picture picture) throws IOException {
    json.beginObject().name("title").value(picture.title()).name("shapes");
    shapes(json, picture.shapes());
    arrows(json.name("arrows"), picture.arrows());
    json.endObject();
  }

  static void shapes(JsonWriter json, List<Picture.Shape> shapes) throws IOException {
    json.beginArray();
    for (Picture.Shape shape : shapes) {
      json.beginArray()
          .value(shape.form().name().substring(0, 1))
          .value(Math.round(shape.x()))
          .value(Math.round(shape.y()))
          .value(Math.round(shape.width()))
          .value(Math.round(shape.height()));
      mark(json, shape.label(), shape.colour(), shape.owner(), shape.description());
    }
    json.endArray();
  }

  static void arrows(JsonWriter json, List<Picture.Arrow> arrows) throws IOException {
    json.beginArray();
    for (Picture.Arrow arrow : arrows) {
      json.beginArray()
          .value(arrow.stroke().name().substring(0, 1))
          .value(arrow.from())
          .value(arrow.to())
          .value(arrow.width());
      mark(json, arrow.label(), arrow.colour(), arrow.owner(), arrow.description());
    }
    json.endArray();
  }

  /** Most marks are plain, and leave the rest out. */
  private static void mark(
      JsonWriter json, String label, int colour, Picture.Owner owner, String description)
      throws IOException {
    if (colour != Palette.NEUTRAL) {
      json.value(label)
          .value(colour)
          .value(owner.flow())
          .value(owner.packet())
          .value(owner.route())
          .value(description);
    } else if (!label.isEmpty()) {
      json.value(label);
    }
    json.endArray();
  }
}
