package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;

public class CopiesTest {
  /** Two fragments in two copies, which share the first cable. */
  private final ScheduledSpec scheduled =
      Samples.of(
          """
          network N slot 10 us mtu 500 B switch a, b, c endsystem s, d
          link s -- a link a -- b link a -- c link b -- d link c -- d
          flow f from s to d period 100 us size 800 B copies 2
          """);

  @Test
  public void eachCopyHasOneColourInPathsAndTopology() {
    Map<String, Set<Integer>> paths = colours(PathPages.ofFlow(scheduled, 0, 1).get(0).arrows());
    assertEquals(Set.of("copy 1", "copy 2"), paths.keySet());
    assertEquals(2, paths.values().stream().filter(each -> each.size() == 1).distinct().count());
    assertEquals(paths, colours(routes(List.of())));
  }

  @Test
  public void aPageNamesTheCopiesAndShowsThePacketOnce() {
    List<Picture> pages = PathPages.ofFlow(scheduled, 0, 8);
    assertEquals(1, pages.size());
    assertEquals(
        List.of("#0", "#0", "#0", "copy 1", "copy 2"),
        pages.get(0).shapes().stream()
            .filter(shape -> shape.form() == Picture.Form.BOX)
            .map(Picture.Shape::label)
            .toList());
  }

  @Test
  public void routesAreNamedByCopyAndBothShowOnASharedCable() {
    assertEquals(
        List.of("copy 1", "copy 2"),
        routes(List.of()).stream()
            .map(Picture.Arrow::label)
            .filter(label -> !label.isEmpty())
            .toList());
    assertEquals(
        List.of(6, 3, 3, 3, 3, 3), routes(List.of()).stream().map(Picture.Arrow::width).toList());
    assertTrue(routes(List.of(7, 8)).get(3).description().startsWith("copy 2, VLAN 8: s, a, "));
  }

  @Test
  public void theTimetableHasABarForEveryCopy() {
    Timetable timetable = new Timetable(scheduled, 0, 10, link -> true);
    assertEquals(
        List.of("f, copy 1", "f, copy 2", "f, copy 1", "f, copy 2"),
        timetable.bars(0).stream().map(Picture.Shape::label).toList());
    assertEquals(2, timetable.bars(0).stream().map(Picture.Shape::colour).distinct().count());
    for (int link = 0; link < scheduled.problem().links().size(); link++) {
      assertEquals(
          scheduled.takenSlots(link),
          timetable.bars(link).stream().mapToDouble(Picture.Shape::width).sum(),
          0);
    }
  }

  @Test
  public void theModelNumbersFragmentsAndCopies() throws IOException {
    StringWriter model = new StringWriter();
    ScheduleModel.write(scheduled, SiriusFiles.pictures(scheduled, Focus.flow("f")), model);
    assertEquals(
        List.of("copy=1", "copy=2", "fragment=1 copy=1", "fragment=1 copy=2"),
        model
            .toString()
            .lines()
            .filter(line -> line.contains("<frames "))
            .map(line -> line.replaceAll("<frames|/>|(route|slots)=\"[^\"]*\" ?|\"", "").strip())
            .toList());
  }

  private List<Picture.Arrow> routes(List<Integer> vlans) {
    return TopologyPicture.routes(TopologyPicture.of(scheduled), scheduled.facts(0), vlans);
  }

  private static Map<String, Set<Integer>> colours(List<Picture.Arrow> arrows) {
    Pattern copy = Pattern.compile("copy \\d");
    return arrows.stream()
        .filter(arrow -> arrow.owner().flow() >= 0)
        .collect(
            Collectors.groupingBy(
                arrow ->
                    copy.matcher(arrow.description()).results().findFirst().orElseThrow().group(),
                Collectors.mapping(Picture.Arrow::colour, Collectors.toSet())));
  }
}
