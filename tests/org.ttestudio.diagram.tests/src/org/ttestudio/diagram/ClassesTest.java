package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Delays;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;

/** The pictures and tables of unscheduled flows. */
public class ClassesTest {
  private static final String RING =
      """
      network Ring slot 10 us switch a, b, c endsystem s, t, u
      link a -- b link b -- c link c -- a link s -- a link t -- b link u -- b
      flow twice from s to t, u period 1 ms size 4 kB class rc copies 2
      flow plain from s to t period 1 ms size 100 B
      flow shaped from u to s period 1 ms size 100 B class cbs
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyFlowAndLinkHasAllItsScenesAlsoAfterAFailure() throws Exception {
    for (String text :
        List.of(Samples.CLASSES, Samples.CLASSES.replaceAll("flow control.*", ""), RING)) {
      Request request = Request.of(Spec.of(text), Settings.builder().build());
      Answer answer = Pipeline.run(request, Monitor.SILENT);
      Failures failures = Failures.of(request, answer, Monitor.SILENT).orElseThrow();
      assertAllShown(answer.scheduled());
      for (Failure failure : failures.worstFirst()) {
        assertAllShown(failures.scheduled(failure));
      }
    }
  }

  private void assertAllShown(ScheduledSpec scheduled) throws Exception {
    Scenes scenes = new Scenes(scheduled);
    List<Focus> foci = new ArrayList<>();
    Focus.flow("").choices(scheduled.problem()).forEach(name -> foci.add(Focus.flow(name)));
    assertEquals(scheduled.schedule().size(), foci.size());
    Focus.link("").choices(scheduled.problem()).forEach(name -> foci.add(Focus.link(name)));
    for (Focus focus : foci) {
      for (Scenes.Kind kind : Scenes.Kind.values()) {
        Scene scene = scenes.of(kind, Optional.of(focus), 0, 800);
        assertTrue(kind + " of " + focus, scene.marks().isEmpty() != scene.remark().isEmpty());
      }
    }
    HtmlReport.write(scheduled, folder.newFile().toPath());
  }

  @Test
  public void inPlaceOfPathsAFlowShowsItsRouteAndItsBound() {
    Scene scene =
        new Scenes(Samples.of(Samples.CLASSES))
            .of(Scenes.Kind.PATHS, Optional.of(Focus.flow("status")), 0, 800);
    assertTrue(
        scene.title(), scene.title().startsWith("An unscheduled flow has a route, and no slots."));
    assertEquals(4, scene.marks().stream().filter(mark -> mark.form() == Scene.Form.ARROW).count());
    assertTrue(scene.legend().get(0).meaning().startsWith("status: class rc, priority 3, bound "));
  }

  @Test
  public void siriusGetsTheTopologyAloneAndTheFolderTellsOfWhat() throws Exception {
    ScheduledSpec scheduled = Samples.of(Samples.CLASSES);
    Path out = folder.newFolder().toPath();
    for (Focus focus : List.of(Focus.flow("audio"), Focus.link("b -- e"))) {
      assertEquals(
          List.of(Picture.Kind.TOPOLOGY),
          SiriusFiles.pictures(scheduled, focus).stream().map(Picture::kind).toList());
      SiriusFiles.write(scheduled, focus, out);
      assertEquals(Optional.of(focus), SiriusFiles.focusOf(out));
    }
    assertEquals(3, SiriusFiles.pictures(scheduled, Focus.link("s -> a")).size());
  }

  @Test
  public void aDestinationsBoundIsAtMostWhatItsSlowestCopysHopsAdd() {
    ScheduledSpec scheduled = Samples.of(RING);
    List<List<Delays.Way>> ways =
        scheduled
            .delays(Focus.flow("twice").indexIn(scheduled.problem()))
            .orElseThrow()
            .byDestination();
    assertEquals(2, ways.size());
    for (List<Delays.Way> copies : ways) {
      assertEquals(List.of(3, 4), copies.stream().map(way -> way.legs().size()).sorted().toList());
      assertTrue(copies.get(0).sumNanos() > copies.get(1).sumNanos());
      assertTrue(copies.get(0).correction().orElseThrow().nanos() <= 0);
    }
  }

  @Test
  public void withoutScheduledFlowsTheOverviewSaysNothingOfSlots() throws Exception {
    Path file = folder.newFile().toPath();
    HtmlReport.write(Samples.of(Samples.CLASSES.replaceAll("flow control.*", "")), file);
    String html = Files.readString(file);
    String overview = html.substring(html.indexOf("<body"), html.indexOf("<main>"));
    assertTrue(overview.contains("rc 1 of 2, cbs 1 of 1, be 1 of 1"));
    assertFalse(
        overview,
        Pattern.compile("(?i)slot|hypercycle|scheme|cyclic|gate entr").matcher(overview).find());
  }
}
