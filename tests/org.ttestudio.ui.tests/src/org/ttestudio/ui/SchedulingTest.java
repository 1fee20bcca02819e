package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.ProjectSettings;
import org.ttestudio.ui.scheduling.Schedules;

public class SchedulingTest {
  private static final String TWO_PERIODS =
      "network N\nslot 15 us\nswitch s, d\nlink s -> d\nflow f from s to d period 2 slots\nflow g from s to d period 3 slots\n";

  @Rule public final Bench bench = new Bench();

  @Test
  public void theExampleIsOverloadedMarkedAndMended() throws Exception {
    Bench.wizard(
        Studio.ID + ".newProject",
        StructuredSelection.EMPTY,
        page -> Bench.widgets(page, Text.class).get(0).setText("demo"));
    SpecEditor editor = SpecEditor.of(Bench.page().getActiveEditor()).orElseThrow();
    assertEquals(List.of(), Bench.messages(editor));
    assertTrue(
        editor.file().orElseThrow().getProject().getFile("tte-out/example/schedule.json").exists());

    editor
        .document()
        .replace(
            editor.document().getLength(),
            0,
            "flow steer from controller to actuator period 90 us deadline 45 us size 64 B\n");
    Bench.replace(editor, "deadline 60 us", "deadline 45 us");
    Bench.save(editor);
    assertEquals(1, Bench.messages(editor).size());
    assertTrue(
        Bench.messages(editor).toString(),
        Bench.messages(editor)
            .get(0)
            .startsWith("24: flow steer is rejected: impossible together with brake"));
    IMarker marker = Bench.markers(editor).get(0);
    assertEquals(
        "steer",
        editor
            .document()
            .get()
            .substring(
                marker.getAttribute(IMarker.CHAR_START, 0),
                marker.getAttribute(IMarker.CHAR_END, 0)));

    Bench.quickFix(editor, "Set the deadline of steer");
    assertEquals(List.of(), Bench.messages(editor));
    assertFalse(editor.part().isDirty());
  }

  @Test
  public void theNewFileWizardMakesASpecThatFits() throws Exception {
    Bench.wizard(Studio.ID + ".newSpec", new StructuredSelection(bench.project()), page -> {});
    assertTrue(
        Schedules.of(bench.project().getFile("network.tte"))
            .lastGood()
            .orElseThrow()
            .schedule()
            .admitsAll());
  }

  @Test
  public void aBrokenSpecKeepsItsOutputsAndSaysSo() throws Exception {
    SpecEditor editor = bench.open(TWO_PERIODS);
    Path output =
        bench.project().getFile("tte-out/a/schedule.json").getLocation().toFile().toPath();
    String good = Files.readString(output);
    Bench.replace(editor, "g from s", "g from ss");
    Bench.save(editor);
    assertEquals(
        List.of(
            "1: The spec has errors, so it was not scheduled. The outputs in tte-out/a are from the last good run.",
            "6: unknown node 'ss'; did you mean 's'?"),
        Bench.messages(editor));
    assertEquals(good, Files.readString(output));
    Bench.quickFix(editor, "Change to s");
    assertEquals(List.of(), Bench.messages(editor));
  }

  @Test
  public void theConfigurationIsGeneratedOnCommandOrOnSave() throws Exception {
    SpecEditor editor = bench.open(TWO_PERIODS.replace("switch s, d", "endsystem s, d"));
    IFolder device = bench.project().getFolder("tte-out/a/config/s");
    assertFalse(device.exists());
    Bench.run(Studio.ID + ".generate");
    Bench.awaitJobs();
    assertTrue(device.getFile("netconf.xml").exists());

    new ProjectSettings(
            Scheme.HFS, Solver.AUTO, 0, "tte-out", Set.of(Format.TAPRIO), true, false, 0)
        .save(bench.project());
    Bench.awaitJobs();
    assertTrue(device.getFile("taprio.sh").exists() && !device.getFile("netconf.xml").exists());
    Bench.replace(editor, "period 3 slots", "period 30 slots\ndevices gates 1");
    Bench.replace(editor, "period 2 slots", "period 20 slots");
    Bench.save(editor);
    assertTrue(
        Bench.messages(editor).toString(),
        Bench.messages(editor).stream()
            .anyMatch(
                message ->
                    message.matches("5: flow f is rejected: .*needs 2 gate entries, and has 1.*")));
    assertTrue(device.getFile("taprio.sh").exists());
  }

  @Test
  public void anUnmetLimitIsMarkedWithoutGenerating() throws Exception {
    SpecEditor editor = bench.open(TWO_PERIODS.replace(" slots", "0 slots") + "devices gates 1\n");
    assertTrue(
        Bench.messages(editor).toString(),
        Bench.messages(editor)
            .get(0)
            .matches("5: flow f is rejected: .*the port for s -> d needs 2 gate entries.*"));
    assertEquals(
        IMarker.SEVERITY_WARNING, Bench.markers(editor).get(0).getAttribute(IMarker.SEVERITY, -1));
  }

  @Test
  public void everyMistakeIsMarkedBesideASyntaxError() throws Exception {
    SpecEditor editor =
        bench.open(
            TWO_PERIODS + "link s d\nflow h from x to d period 2 slots\nflow i to d\nmtu 100 us\n");
    assertEquals(
        List.of("1", "10", "7", "8", "9"),
        Bench.messages(editor).stream()
            .map(message -> message.substring(0, message.indexOf(':')))
            .sorted()
            .toList());
  }

  @Test
  public void aProjectCanKeepItsRunningFlows() throws Exception {
    new ProjectSettings(Scheme.HFS, Solver.AUTO, 0, "tte-out", Format.defaults(), false, true, 0)
        .save(bench.project());
    SpecEditor editor =
        bench.open("network N slot 1 us endsystem s, d link s -> d flow f from s to d period 4 us");
    Bench.replace(editor, "flow f", "flow g from s to d period 8 us flow f");
    Bench.save(editor);
    assertTrue(
        Bench.messages(editor).toString(),
        Bench.messages(editor).toString().contains("Kept 1, moved 0, added 1 (g), dropped 0"));
  }

  @Test
  public void theImportWizardOpensAScheduledSpec() throws Exception {
    Bench.wizard(
        PlatformUI.getWorkbench().getImportWizardRegistry().findWizard(Studio.ID + ".import"),
        StructuredSelection.EMPTY,
        page ->
            Bench.widgets(page, Text.class).stream()
                .filter(text -> (text.getStyle() & SWT.MULTI) != 0)
                .findFirst()
                .orElseThrow()
                .setText(
                    Bench.ROOT.resolve("examples/tables/links.csv")
                        + "\n"
                        + Bench.ROOT.resolve("examples/tables/flows.csv")));
    assertTrue(
        Schedules.of(bench.project().getFile("imported.tte"))
            .lastGood()
            .orElseThrow()
            .schedule()
            .admitsAll());
  }

  @Test
  public void aQuickFixMendsTheSlotLength() throws Exception {
    SpecEditor editor = bench.open(TWO_PERIODS.replace("3 slots", "100 us"));
    Bench.quickFix(editor, "Change the slot to 20 us");
    assertEquals(List.of(), Bench.messages(editor));
  }

  @Test
  public void theSettingsPageChangesTheSchemeAndAQuickFixChangesItBack() throws Exception {
    SpecEditor editor = bench.open(TWO_PERIODS);
    var dialog =
        PreferencesUtil.createPropertyDialogOn(
            Bench.shell(), bench.project(), Studio.ID + ".settings", null, null);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Bench.widgets(dialog.getShell(), Combo.class).get(0).setText("fcs");
    Bench.screenshot("settings");
    dialog.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());
    Bench.awaitJobs();
    assertTrue(
        Bench.messages(editor).toString(),
        Bench.messages(editor).get(0).contains("fits under HFS"));
    Bench.quickFix(editor, "Schedule this project under HFS");
    assertEquals(List.of(), Bench.messages(editor));
  }

  @Test
  public void markersStandRightInAFileWithAByteOrderMarkAndWindowsLineEnds() throws Exception {
    for (String charset : List.of("UTF-8", "UTF-16LE")) {
      SpecEditor editor =
          bench.open(
              charset + ".tte",
              ("\ufeff// \u00b5\r\n"
                      + TWO_PERIODS.replace("g from s", "g from x").replace("\n", "\r\n"))
                  .getBytes(charset));
      Bench.awaitJobs();
      int start =
          Bench.markers(editor).stream()
              .mapToInt(marker -> marker.getAttribute(IMarker.CHAR_START, -1))
              .max()
              .orElseThrow();
      assertEquals(charset, 'x', editor.document().getChar(start));
    }
  }

  @Test
  public void aLongRunEndsOnCancelAndOnANewerSave() throws Exception {
    new ProjectSettings(Scheme.FCS, Solver.AUTO, 3600, "out", Format.defaults(), false, false, 0)
        .save(bench.project());
    Random random = new Random(1);
    String ring =
        "network Ring slot 1 us\n"
            + IntStream.range(0, 12)
                .mapToObj(
                    node -> "switch n%d link n%d -- n%d%n".formatted(node, node, (node + 1) % 12))
                .collect(Collectors.joining())
            + IntStream.range(0, 200)
                .mapToObj(
                    flow ->
                        "flow f%d from n%d to n%d period %d us%n"
                            .formatted(
                                flow,
                                flow % 12,
                                (flow + 1 + random.nextInt(5)) % 12,
                                7 + random.nextInt(3)))
                .collect(Collectors.joining());
    SpecEditor editor = bench.open("a.tte", ring.getBytes(UTF_8));
    runningJob().cancel();
    Bench.awaitJobs();
    assertEquals(
        List.of("1: Scheduling was cancelled; save the spec to run it again."),
        Bench.messages(editor));
    assertFalse(bench.project().getFolder("out").exists());

    Schedules.request(editor.file().orElseThrow());
    Job older = runningJob();
    editor.document().set(TWO_PERIODS.replace("3 slots", "4 slots"));
    Bench.save(editor);
    assertEquals(IStatus.CANCEL, older.getResult().getSeverity());
    assertEquals(List.of(), Bench.messages(editor));
    assertTrue(bench.project().getFile("out/a/schedule.json").exists());
  }

  private static Job runningJob() {
    Bench.await(
        "one running job",
        () ->
            Job.getJobManager().find(Schedules.JOBS).length == 1
                && Job.getJobManager().find(Schedules.JOBS)[0].getState() == Job.RUNNING);
    return Job.getJobManager().find(Schedules.JOBS)[0];
  }
}
