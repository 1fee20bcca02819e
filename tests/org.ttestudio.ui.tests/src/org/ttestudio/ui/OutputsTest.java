package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.ide.IDE;
import org.junit.Rule;
import org.junit.Test;
import org.osgi.service.prefs.BackingStoreException;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.diagram.Focus;
import org.ttestudio.diagram.SiriusFiles;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Extra;
import org.ttestudio.ui.scheduling.Markers;
import org.ttestudio.ui.scheduling.Outputs;
import org.ttestudio.ui.scheduling.ProjectSettings;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.scheduling.SpecNature;

/** Outputs follow their spec, and say when they are not of it. */
public class OutputsTest {
  static final String SPEC =
      "network N\nslot 10 us\nendsystem s, d\nlink s -> d\nflow f from s to d period 40 us size 100 B\n";
  private static final String KEPT = "Kept 1, moved 0, added 0, dropped 0";

  @Rule public final Bench bench = new Bench();

  private void settings(String folder, boolean keep) throws BackingStoreException {
    new ProjectSettings(Scheme.HFS, Solver.AUTO, 0, folder, Format.defaults(), false, keep, 0)
        .save(bench.project());
    Bench.awaitJobs();
  }

  /** A spec with every output but diagrams. */
  private SpecEditor generated(boolean keep) throws Exception {
    settings("tte-out", keep);
    SpecEditor editor = bench.open(SPEC);
    Schedules.request(editor.file().orElseThrow(), EnumSet.allOf(Extra.class));
    Bench.await("the Failures view", () -> Bench.page().findView(Schedules.FAILURES_VIEW) != null);
    Bench.awaitJobs();
    Bench.page().hideView(Bench.page().findView(Schedules.FAILURES_VIEW));
    Bench.closeDialogs();
    assertEquals("config failures report.html schedule.json", list("tte-out/a"));
    return editor;
  }

  private Path disk(String name) {
    return bench.project().getLocation().append(name).toFile().toPath();
  }

  /** What a folder holds on disk, but for hidden files. */
  private String list(String folder) {
    return Stream.ofNullable(disk(folder).toFile().list())
        .flatMap(Stream::of)
        .filter(name -> !name.startsWith("."))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private List<String> marked() throws CoreException {
    return Stream.of(
            bench.project().findMarkers(Studio.ID + ".outOfDate", false, IResource.DEPTH_INFINITE))
        .map(marker -> marker.getResource().getProjectRelativePath().toString())
        .sorted()
        .toList();
  }

  private static String messages(IFile spec) {
    return Markers.on(spec).stream()
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private IFile move(String from, String to) throws CoreException {
    bench.project().findMember(from).move(bench.project().getFullPath().append(to), true, null);
    Bench.awaitJobs();
    return bench.project().getFile(to);
  }

  private void clean() throws CoreException {
    bench.project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    Bench.awaitJobs();
  }

  private void build() throws CoreException {
    bench.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    Bench.awaitJobs();
  }

  @Test
  public void theyFollowARenameAMoveAndANewOutputFolder() throws Exception {
    generated(true);
    String running = Files.readString(disk("tte-out/a/config/schedule.json"));
    assertEquals(KEPT, messages(move("a.tte", "b.tte")));
    assertEquals("b", list("tte-out"));

    bench.project().getFolder("one").create(true, true, null);
    move("b.tte", "one/b.tte");
    move("one", "two");
    assertEquals("two", list("tte-out"));
    settings("out", true);
    assertEquals("out two", list(""));
    assertEquals(running, Files.readString(disk("out/two/b/config/schedule.json")));
    assertEquals(KEPT, messages(bench.project().getFile("two/b.tte")));
    assertEquals(List.of(), marked());
  }

  @Test
  public void theyFollowIntoAnotherProjectAndWithARenamedOne() throws Exception {
    generated(true);
    IProject other = bench.project().getWorkspace().getRoot().getProject("other");
    other.create(null);
    other.open(null);
    ProjectSettings.of(bench.project()).save(other);
    move("a.tte", "../other/c.tte");
    assertEquals("", list(""));
    assertEquals(KEPT, messages(other.getFile("c.tte")));
    other.move(IPath.fromPortableString("/third"), true, null);
    Bench.awaitJobs();
    assertEquals(
        KEPT, messages(other.getWorkspace().getRoot().getProject("third").getFile("c.tte")));
  }

  @Test
  public void aRenameOntoTheOutputsOfADeletedSpecSetsThoseAside() throws Exception {
    generated(true);
    bench.open("b.tte", SPEC.replace("network N", "network M").getBytes(UTF_8));
    Bench.awaitJobs();
    bench.project().getFile("b.tte").delete(true, null);
    Bench.awaitJobs();
    assertEquals(KEPT, messages(move("a.tte", "b.tte")));
    assertEquals(List.of("tte-out/b-replaced-1"), marked());
  }

  @Test
  public void aMissingBaselineIsAnError() throws Exception {
    SpecEditor editor = generated(true);
    IFile spec = editor.file().orElseThrow();
    bench.project().getFolder("tte-out/a/config").delete(true, null);
    Bench.awaitJobs();
    assertTrue(
        messages(spec),
        messages(spec).contains("baseline tte-out/a/config/schedule.json is missing"));
    Bench.quickFix(editor, "Keep to the last schedule");
    assertEquals(KEPT, messages(spec));

    bench.project().getFolder("tte-out").delete(true, null);
    Bench.awaitJobs();
    assertEquals(IMarker.SEVERITY_ERROR, spec.findMaxProblemSeverity(Markers.TYPE, false, 0));
    assertEquals("a.tte", list(""));
    Bench.quickFix(editor, "Plan afresh");
    assertTrue(messages(spec), messages(spec).startsWith("There was no baseline to keep"));
    assertEquals("schedule.json", list("tte-out/a"));
  }

  @Test
  public void aCopyOfARunningNetworkIsNotPlannedAfresh() throws Exception {
    generated(true);
    IFile copy = bench.project().getFile("copy.tte");
    bench.project().getFile("a.tte").copy(copy.getFullPath(), true, null);
    Bench.awaitJobs();
    assertEquals("a", list("tte-out"));
    Bench.quickFix(
        SpecEditor.of(IDE.openEditor(Bench.page(), copy)).orElseThrow(),
        "Keep to a copy of tte-out/a");
    assertEquals(KEPT, messages(copy));
    assertEquals("a copy", list("tte-out"));
  }

  @Test
  public void anEditRebuildsTheReportAndMarksTheRest() throws Exception {
    SpecEditor editor = generated(false);
    Bench.replace(editor, "network N", "network Renewed");
    Bench.save(editor);
    assertTrue(Files.readString(disk("tte-out/a/report.html")).contains("Renewed"));
    assertEquals(List.of("tte-out/a/config", "tte-out/a/failures"), marked());
    assertTrue(
        Files.readString(disk("tte-out/a/OUT-OF-DATE.txt"))
            .startsWith("tte-out/a/config is out of date"));

    IMarker onConfig = bench.project().getFolder("tte-out/a/config").findMarkers(null, true, 0)[0];
    IDE.getMarkerHelpRegistry().getResolutions(onConfig)[0].run(onConfig);
    Bench.awaitJobs();
    assertEquals(List.of("tte-out/a/failures"), marked());

    Bench.replace(editor, "network Renewed", "network");
    Bench.save(editor);
    assertEquals(List.of("tte-out/a"), marked());
    editor.document().set(SPEC);
    Bench.save(editor);
    assertEquals(List.of("tte-out/a/config"), marked());
  }

  @Test
  public void diagramsTellWhatTheyShowAndWhetherItStillHolds() throws Exception {
    SpecEditor editor = bench.open(SPEC.replace("s -> d", "s -- d"));
    IFile spec = editor.file().orElseThrow();
    Outputs outputs = new Outputs(spec, ProjectSettings.of(bench.project()), () -> true);
    for (Focus focus : List.of(Focus.flow("f"), Focus.link("s -> d"))) {
      ScheduledSpec scheduled = Schedules.of(spec).lastGood().orElseThrow();
      outputs.write(folder -> SiriusFiles.write(scheduled, focus, folder.resolve("diagrams")));
      Bench.awaitJobs();
      assertEquals(
          Optional.of(focus),
          SiriusFiles.focusOf(Outputs.path(bench.project().getFolder("tte-out/a/diagrams"))));
      assertEquals(List.of(), marked());
      Bench.replace(editor, "period 4", "period 44");
      Bench.save(editor);
      assertEquals(List.of("tte-out/a/diagrams"), marked());
    }
  }

  @Test
  public void aDeletionLeavesOnlyTheConfigurationAndMarksIt() throws Exception {
    generated(true);
    bench.project().getFile("a.tte").delete(true, null);
    Bench.awaitJobs();
    assertEquals("OUT-OF-DATE.txt config", list("tte-out/a"));
    assertEquals(List.of("tte-out/a"), marked());

    SpecEditor back = bench.open(SPEC);
    assertEquals(KEPT, messages(back.file().orElseThrow()));
    assertEquals(List.of(), marked());
  }

  @Test
  public void aDeletionTakesAPlainScheduleAlong() throws Exception {
    bench.open(SPEC).file().orElseThrow().delete(true, null);
    Bench.awaitJobs();
    assertEquals("", list(""));
  }

  @Test
  public void changesFromOutsideAreNoticed() throws Exception {
    generated(true);
    Bench.page().closeAllEditors(false);
    Files.move(disk("a.tte"), disk("pulled.tte"));
    IFile pulled = bench.project().getFile("pulled.tte");
    Bench.await("the rename", () -> Schedules.of(pulled).lastGood().isPresent());
    Bench.awaitJobs();
    assertEquals(KEPT, messages(pulled));
    assertEquals("pulled", list("tte-out"));

    Files.writeString(disk("pulled.tte"), SPEC + "flow g from s to d period 80 us size 100 B\n");
    Bench.await("the edit", () -> messages(pulled).contains("added 1 (g)"));
    Bench.awaitJobs();
    assertTrue(marked().contains("tte-out/pulled/config"));
  }

  @Test
  public void cleanRemovesOurFilesAndBuildBringsTheScheduleBack() throws Exception {
    SpecEditor editor = generated(false);
    Files.writeString(disk("tte-out/a/config/notes.txt"), "mine");
    Bench.buildAutomatically(false);
    clean();
    assertEquals("config", list("tte-out/a"));
    assertEquals("notes.txt", list("tte-out/a/config"));
    build();
    assertEquals("config schedule.json", list("tte-out/a"));

    Bench.replace(editor, "flow f", "flow renamed");
    Bench.save(editor);
    assertFalse(Files.readString(disk("tte-out/a/schedule.json")).contains("renamed"));
    assertEquals(List.of("tte-out/a"), marked());
    build();
    assertTrue(Files.readString(disk("tte-out/a/schedule.json")).contains("renamed"));
    assertEquals(List.of(), marked());
  }

  @Test
  public void cleanSparesTheBaseline() throws Exception {
    SpecEditor editor = generated(true);
    bench.open("b.tte", SPEC.replace("network N", "network M").getBytes(UTF_8));
    Bench.awaitJobs();
    Bench.buildAutomatically(false);
    clean();
    assertEquals("config", list("tte-out/a"));
    assertEquals("schedule.json", list("tte-out/b"));
    assertEquals(List.of(), Bench.messages(editor));
    Bench.buildAutomatically(true);
    assertEquals(KEPT, messages(bench.project().getFile("a.tte")));
    assertEquals(KEPT, messages(bench.project().getFile("b.tte")));
  }

  @Test
  public void aProjectGetsTheNatureOnceAndWorksWithoutIt() throws Exception {
    SpecEditor editor = bench.open(SPEC);
    IProjectDescription description = bench.project().getDescription();
    assertEquals(List.of(SpecNature.ID), List.of(description.getNatureIds()));
    description.setNatureIds(new String[0]);
    bench.project().setDescription(description, null);
    Bench.buildAutomatically(false);
    Bench.replace(editor, "flow f", "flow renamed");
    Bench.save(editor);
    assertTrue(Files.readString(disk("tte-out/a/schedule.json")).contains("renamed"));
    assertEquals(0, bench.project().getDescription().getBuildSpec().length);
  }
}
