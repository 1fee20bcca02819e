package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;

public class PicturesTest {
  @Test
  public void nothingOverlapsOrLiesOutside() {
    for (int switches : new int[] {3, 12, 27}) {
      ScheduledSpec scheduled = Samples.mesh(switches);
      for (Focus focus :
          List.of(
              Focus.mostTelling(scheduled).orElseThrow(),
              Focus.link(scheduled.problem().linkName(scheduled.linksByLoad()[0])))) {
        for (Picture picture : SiriusFiles.pictures(scheduled, focus)) {
          List<Rectangle2D> seen = new ArrayList<>();
          for (Picture.Shape shape : picture.shapes()) {
            Rectangle2D box =
                new Rectangle2D.Double(shape.x(), shape.y(), shape.width() - 0.01, shape.height());
            assertTrue(
                picture.title() + ": " + shape,
                shape.x() >= 0 && shape.y() >= 0 && seen.stream().noneMatch(box::intersects));
            seen.add(box);
          }
          assertTrue(seen.size() > 2);
        }
      }
    }
  }

  @Test
  public void theTimetableHasABarOnEveryTakenSlot() {
    ScheduledSpec scheduled = Samples.mesh(12);
    Timetable timetable =
        new Timetable(scheduled, 5, scheduled.problem().hypercycle(), link -> true);
    for (int link = 0; link < scheduled.problem().links().size(); link++) {
      assertEquals(
          scheduled.takenSlots(link),
          timetable.bars(link).stream().mapToDouble(Picture.Shape::width).sum(),
          0);
    }
  }

  @Test
  public void idleStretchesAreFoldedAndTheWrapIsMarked() {
    Picture page =
        PathPages.ofFlow(
                Samples.of(
                    "network N slot 1 us switch a, b link a -> b flow f from a to b period 1 ms offset 900 us"),
                0,
                1)
            .get(0);
    assertEquals(
        List.of(
            "slot",
            "a",
            "b",
            "900",
            "901",
            "900",
            "\u2026",
            "wraps",
            "released",
            "#0",
            "delivered",
            "#0",
            "due",
            "#0"),
        page.shapes().stream()
            .map(Picture.Shape::label)
            .filter(label -> !label.isEmpty())
            .toList());
  }

  @Test
  public void aLongPatternIsCutToSomePages() {
    List<Picture> pages =
        PathPages.ofFlow(
            Samples.of(
                "network N slot 1 us switch a, b link a -> b reserve a -> b every 9999 slots at 0 flow f from a to b period 2 us"),
            0,
            3);
    assertEquals(3, pages.size());
    assertTrue(
        pages.get(2).title(),
        pages.get(2).title().matches(".*page 3 of 3 \\(the first \\d+ frames\\)"));
  }

  @Test
  public void aCutThroughPathStartsAtTheChosenReleaseAndSaysWhenTheFrameIsWhole() {
    ScheduledSpec scheduled =
        Samples.of(
            """
      network N slot 1 us devices cutthrough 24 B endsystem s, d switch a link s -> a link a -> d
      reserve s -> a every 100 us at 0 to 40 us
      flow f from s to d period 100 us deadline 10 us offset 0 us to 40 us size 1000 B
      """);
    assertEquals(
        List.of(
            "f, packet 0: s -> a in slot 40; cut through, and whole only in slot 49",
            "f, packet 0: a -> d in slot 41"),
        PathPages.ofFlow(scheduled, 0, 1).get(0).arrows().stream()
            .filter(arrow -> arrow.stroke() == Picture.Stroke.COMMUNICATION)
            .map(Picture.Arrow::description)
            .toList());
  }
}
