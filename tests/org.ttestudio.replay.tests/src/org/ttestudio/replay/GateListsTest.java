package org.ttestudio.replay;

import static org.junit.Assert.assertEquals;
import static org.ttestudio.support.Rig.CHAIN;
import static org.ttestudio.support.Rig.FORMATS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.replay.GateEntries.Entry;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** The gate lists that are read back from a folder. */
public class GateListsTest {
  private static final Path FIRST =
      Invocation.ROOT.resolve("tests/org.ttestudio.cli.tests/released/4640fa2");
  private static final Set<String> PORTS = Set.of("s -> a", "t -> a", "a -> d");

  @Rule public final Rig rig = new Rig();

  @Test
  public void aFolderOfTheFirstReleaseGivesWhatItsScriptsSay() throws Exception {
    assertEquals(
        new GateEntries(8000, List.of(new Entry(8, 2000), new Entry(7, 78_000))),
        lists(Files.readString(FIRST.resolve("cell.tte")), FIRST.resolve("cell"), node -> true)
            .get("a -> plc"));
  }

  @Test
  public void yangStandsInForAMissingScript() throws Exception {
    rig.spec(CHAIN).generate(FORMATS).exits(0);
    Files.writeString(rig.out().resolve("a/taprio.sh"), "no script");
    Files.delete(rig.out().resolve("s/taprio.sh"));
    Map<String, GateEntries> lists = lists(CHAIN);
    assertEquals(PORTS, lists.keySet());
    assertEquals(80_000, lists.get("a -> d").entries().stream().mapToLong(Entry::nanos).sum());
  }

  @Test
  public void theBaseCountsFromTimeZeroOfTheSchedule() throws Exception {
    String spec = CHAIN + "devices basetime 1000 s";
    for (String format : List.of("yang", "taprio")) {
      rig.spec(spec).generate(List.of(format)).exits(0);
      assertEquals(0, lists(spec).get("a -> d").baseNanos());
    }
  }

  @Test
  public void onlyTheChosenNodesAndNoOtherFilesAreRead() throws Exception {
    rig.spec(CHAIN).generate(FORMATS).exits(0);
    for (String file : List.of("streams.json", "police.sh", "policing.xml")) {
      Files.writeString(rig.out().resolve("s").resolve(file), "damaged");
    }
    assertEquals(Set.of("s -> a"), lists(CHAIN, rig.out(), "s"::equals).keySet());
  }

  @Test
  public void whatIsMissingOrUnreadableGivesNoList() throws Exception {
    String changed =
        CHAIN.replace("link t -- a", "link t -- a ports \"new\", \"eth1\"")
            + "endsystem e link e -- a";
    for (String format : List.of("yang", "taprio")) {
      rig.spec(CHAIN).generate(List.of(format)).exits(0);
      rig.edit(
          format.equals("yang") ? "s/netconf.xml" : "s/taprio.sh",
          "sched-entry S|set-gate-states",
          "what");
      assertEquals(format, Set.of("a -> d"), lists(changed).keySet());
    }
  }

  @Test
  public void tablesHaveNoLists() throws Exception {
    rig.spec(CHAIN).generate(List.of("tables")).exits(0);
    assertEquals(Map.of(), lists(CHAIN));
  }

  private Map<String, GateEntries> lists(String text) throws FileProblem {
    return lists(text, rig.out(), node -> true);
  }

  private static Map<String, GateEntries> lists(String text, Path folder, Predicate<String> nodes)
      throws FileProblem {
    Spec spec = Spec.of(text);
    Problem problem = spec.problem().orElseThrow();
    Map<String, GateEntries> named = new HashMap<>();
    Replay.gateLists(
            problem,
            spec.installation(),
            folder,
            Manifest.read(folder),
            node -> nodes.test(problem.nodeName(node)))
        .forEach(
            (index, list) -> {
              Link link = problem.links().get(index);
              named.put(problem.nodeName(link.from()) + " -> " + problem.nodeName(link.to()), list);
            });
    return named;
  }
}
