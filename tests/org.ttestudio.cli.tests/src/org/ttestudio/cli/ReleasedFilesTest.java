package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/**
 * The files in the folder released were written by the commits that name its parts. They are never
 * edited.
 */
public class ReleasedFilesTest {
  private static final Path FIRST =
      Invocation.ROOT.resolve("tests/org.ttestudio.cli.tests/released/4640fa2");
  private static final Path CELL = FIRST.resolve("cell.tte");
  private static final Path WORDS = FIRST.resolve("words.tte");

  private static final Path SECOND = FIRST.resolveSibling("22967af");
  private static final Path RING = SECOND.resolve("ring.tte");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void scheduleFilesAreValid() {
    Invocation.of("verify", CELL, FIRST.resolve("cell.json")).exits(0).prints("3 of 4 flows");
    Invocation.of("verify", CELL, FIRST.resolve("cell/schedule.json"))
        .exits(0)
        .prints("3 of 4 flows");
    Invocation.of("verify", WORDS, FIRST.resolve("words.json")).exits(0).prints("3 of 3 flows");
    Invocation.of("verify", WORDS, FIRST.resolve("words.fcs.json")).exits(0).prints("2 of 3 flows");
  }

  @Test
  public void everyAdmittedFlowIsKept() {
    Invocation.of("schedule", CELL, "--keep", FIRST.resolve("cell.json"))
        .exits(1)
        .prints("Kept 3, moved 0, added 0, dropped 0");
    Invocation.of("schedule", WORDS, "--keep", FIRST.resolve("words.json"))
        .exits(0)
        .prints("Kept 3, moved 0, added 0, dropped 0");
  }

  @Test
  public void theFolderReplaysWithoutFault() {
    Invocation replay =
        Invocation.of("simulate", CELL, FIRST.resolve("cell"))
            .exits(0)
            .prints("tables: no fault; 3 flows")
            .prints("yang: no fault; 3 flows");
    assertFalse(replay.err(), replay.err().contains("another text"));
  }

  @Test
  public void aKeptFolderGivesTheSameFrames() throws IOException {
    Path out = folder.getRoot().toPath();
    Invocation.of("generate", CELL, "--keep", FIRST.resolve("cell"), "--out", out)
        .exits(1)
        .prints("Kept 3, moved 0");
    Invocation.of("simulate", CELL, out).exits(0);
    for (String file :
        List.of(
            "priorities.json",
            "plc/send.csv",
            "a/dispatch.csv",
            "b/forwarding.csv",
            "panel/receive.csv")) {
      List<String> then = Files.readAllLines(FIRST.resolve("cell").resolve(file));
      List<String> now = Files.readAllLines(out.resolve(file));
      assertEquals(file, then.size(), now.size());
      // A table may have gained columns at its end.
      IntStream.range(0, then.size())
          .forEach(
              row ->
                  assertTrue(now.get(row), (now.get(row) + ",").startsWith(then.get(row) + ",")));
    }
  }

  @Test
  public void filesWithCopiesAndFreeReleasesAreValidAndKept() {
    Invocation.of("verify", RING, SECOND.resolve("ring.json")).exits(0).prints("3 of 4 flows");
    for (String earlier : List.of("ring.json", "ring", "linux")) {
      Invocation.of("schedule", RING, "--keep", SECOND.resolve(earlier))
          .exits(1)
          .prints("Kept 3, moved 0, added 0, dropped 0");
    }
    Invocation.of("simulate", RING, SECOND.resolve("ring")).exits(0).prints("yang: no fault");
    Invocation.of("simulate", RING, SECOND.resolve("linux")).exits(0).prints("taprio: no fault");
  }

  @Test
  public void aKeptFolderKeepsItsGateListsAndVlans() throws IOException {
    Path out = folder.getRoot().toPath();
    Invocation.of("generate", RING, "--keep", SECOND.resolve("ring"), "--out", out).exits(1);
    for (String file :
        List.of(
            "vlans.json", "priorities.json", "a/netconf.xml", "b/netconf.xml", "plc/netconf.xml")) {
      assertEquals(
          file,
          Files.readString(SECOND.resolve("ring").resolve(file)),
          Files.readString(out.resolve(file)));
    }
  }

  @Test
  public void aFallbackStillGenerates() {
    Path fallback = SECOND.resolve("fallbacks/fallback-1-a-b.json");
    Path out = folder.getRoot().toPath();
    Invocation.of("verify", RING, fallback).exits(0);
    Invocation.of(
            "generate",
            RING,
            "--schedule",
            fallback,
            "--keep",
            SECOND.resolve("ring"),
            "--out",
            out)
        .exits(1)
        .prints("3 of 4 flows");
    Invocation.of("simulate", RING, out).exits(0).prints("no fault; 3 flows");
  }

  @Test
  public void aScheduleFileStillGenerates() {
    Path out = folder.getRoot().toPath();
    Invocation.of("generate", WORDS, "--schedule", FIRST.resolve("words.json"), "--out", out)
        .exits(0);
    Invocation.of("simulate", WORDS, out).exits(0).prints("no fault; 3 flows");
  }
}
