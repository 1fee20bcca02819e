package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.io.schedule.ScheduleReader;
import org.ttestudio.io.schedule.StoredSchedule;
import org.ttestudio.io.schedule.StoredUnscheduled;
import org.ttestudio.support.Invocation;

/**
 * Other people's networks with unscheduled flows, against what is published and what simulation has
 * reached.
 */
public class TrafficCasesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** In microseconds. */
  private record Row(double bound, double reached, double published) {}

  private static Path spec(String name) {
    return Invocation.shared().resolve("cases/traffic/" + name + ".tte");
  }

  /** The folder passes both independent checkers. */
  private StoredSchedule generate(String name, int hunting) throws Exception {
    Path out = folder.newFolder().toPath();
    Invocation.of("generate", spec(name), "--out", out).prints("Wrote");
    assertPasses("check_schedule.py", spec(name), out.resolve("schedule.json"));
    assertPasses("check_bounds.py", spec(name), out, hunting);
    return ScheduleReader.read(out.resolve("schedule.json"));
  }

  private void assertPasses(String checker, Object... args)
      throws IOException, InterruptedException {
    Path log = folder.newFile().toPath();
    int status =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("python3", Invocation.shared().resolve(checker)), Stream.of(args))
                    .map(String::valueOf)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertEquals(Files.readString(log), 0, status);
  }

  private List<Row> rows(String name, int hunting) throws Exception {
    Map<String, Map<String, Long>> bounds =
        generate(name, hunting).unscheduled().stream()
            .collect(Collectors.toMap(StoredUnscheduled::name, StoredUnscheduled::boundsNanos));
    List<Row> rows =
        Files.readAllLines(spec(name).resolveSibling("reference.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[0].equals(name))
            .map(
                cells ->
                    new Row(
                        bounds.get(cells[1]).get(cells[2]) / 1000.0,
                        Double.parseDouble(cells[3]),
                        Double.parseDouble(cells[5])))
            .toList();
    assertFalse(rows.isEmpty());
    assertEquals(List.of(), rows.stream().filter(row -> row.bound < row.reached).toList());
    return rows;
  }

  @Test
  public void knownWorstCasesAreMetExactly() throws Exception {
    assertEquals(
        List.of(272.0, 192.0, 272.0, 272.0, 176.0),
        rows("five", 40).stream().map(Row::bound).toList());
  }

  @Test
  public void boundsLieBelowThePublishedOnes() throws Exception {
    for (String name : List.of("dtu1", "dtu2")) {
      assertEquals(
          List.of(), rows(name, 40).stream().filter(row -> row.bound >= row.published).toList());
    }
    assertTrue(rows("afdx", 0).stream().mapToDouble(Row::bound).average().orElseThrow() <= 434);
  }

  @Test
  public void mostOfAnAvionicsNetworkIsAdmitted() throws Exception {
    assertEquals(241, generate("thales-open", 0).weight());
    assertTrue(generate("thales-given", 0).weight() >= 230);
    assertTrue(generate("thales-shaped", 0).weight() >= 200);
  }
}
