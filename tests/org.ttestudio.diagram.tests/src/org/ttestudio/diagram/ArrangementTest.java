package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.TopologyPicture;

/** The session file is edited here as Sirius 7.5 edits it when the user moves a node and saves. */
public class ArrangementTest {
  private static final String LINE =
      "network N slot 1 us switch a, b, c link a -- b link b -- c flow f from a to c period 8 us ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void anArrangedTopologyOutlastsNewFlowsAndNodes() throws Exception {
    write(LINE);
    Map<String, Rectangle2D> expected = new HashMap<>(laidOut(LINE));
    move(1, "x=\"-400\" width=\"90\" height=\"50\"");
    expected.put("b", new Rectangle2D.Double(-400, 0, 90, 50));

    // The nodes have other indices now.
    String grown =
        LINE.replace("switch a, b, c", "switch far, d, c, b, a, alone link d -- b link far -- d");
    write(grown);
    Map<String, Rectangle2D> places = Arrangement.read(aird());
    assertTrue(places.toString(), places.entrySet().containsAll(expected.entrySet()));
    assertEquals(6, places.size());
    places.forEach(
        (name, box) ->
            assertEquals(name, 1, places.values().stream().filter(box::intersects).count()));
    assertTrue(Math.hypot(places.get("d").getX() + 400, places.get("d").getY()) < 200);

    write(grown + "flow g from d to a period 4 us");
    assertEquals(places, Arrangement.read(aird()));
  }

  @Test
  public void aNodeThatFitsItselfToItsLabelGetsTheUsualSize() throws Exception {
    write(LINE);
    move(0, "x=\"300\" y=\"200\"");
    write(LINE);
    Rectangle2D usual = laidOut(LINE).get("a");
    assertEquals(
        new Rectangle2D.Double(300, 200, usual.getWidth(), usual.getHeight()),
        Arrangement.read(aird()).get("a"));
  }

  @Test
  public void anUntouchedDamagedOrForeignTopologyIsLaidOutAfresh() throws Exception {
    String ring = LINE + "switch d link c -- d link d -- a";
    String fresh = write(ring);
    write(LINE);
    assertEquals(fresh, write(ring));

    move(1, "x=\"500\" y=\"500\"");
    Files.writeString(
        aird(), Files.readString(aird()).replace("<ownedViews", "<<<<<<< HEAD\n<ownedViews"));
    assertEquals(fresh, write(ring));

    write("network M slot 1 us switch x, y link x -- y flow f from x to y period 8 us");
    move(1, "x=\"500\" y=\"500\"");
    assertEquals(fresh, write(ring));
  }

  private Path aird() {
    return folder.getRoot().toPath().resolve(SiriusFiles.AIRD);
  }

  private String write(String spec) throws Exception {
    SiriusFiles.write(Samples.of(spec), Focus.flow("f"), folder.getRoot().toPath());
    return Files.readString(aird());
  }

  /** Sirius also gives each node a view of its style, which has bounds of its own. */
  private void move(int node, String bounds) throws IOException {
    String text = Files.readString(aird());
    String moved =
        text.replaceFirst(
            "(element=\"sheet0n" + node + "\">.*?Bounds\" xmi:id=\"[^\"]*\")[^>]*/>",
            "$1 "
                + bounds
                + "/><children xmi:type=\"notation:Node\" type=\"3003\" element=\"_style\">"
                + "<layoutConstraint xmi:type=\"notation:Bounds\" xmi:id=\"_inner\"/></children>");
    assertNotEquals(text, moved);
    Files.writeString(aird(), moved);
  }

  private static Map<String, Rectangle2D> laidOut(String spec) {
    return TopologyPicture.of(Samples.of(spec)).shapes().stream()
        .collect(
            Collectors.toMap(
                Picture.Shape::label,
                box -> new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())));
  }
}
