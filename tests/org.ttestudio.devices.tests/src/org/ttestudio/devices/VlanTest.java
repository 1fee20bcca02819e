package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class VlanTest {
  private static final String RING =
      """
      network Ring slot 100 us endsystem x, y, z switch a, b, c
      link x -- a link y -- b link z -- c link a -- b link b -- c link c -- a
      """;
  private static final String F = "flow f from x to y period 8 slots size 200 B\n";
  private static final String G = "flow g from y to z period 8 slots size 200 B\n";
  private static final String H = "flow h from z to x period 8 slots size 200 B\n";
  private static final String LOOP = "closes a loop in ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void threeRoutesRoundARingTakeTwoIds() throws Exception {
    assertFalse(generate(RING + F + G + H, "out").err().contains(LOOP));
    assertEquals("{f=[2], g=[2], h=[3]}", ids("out").toString());
    assertEquals(Set.of(), looped("out"));
  }

  @Test
  public void whereTheRangeIsUsedUpAFlowIsLeftOutAndNoVlanHasALoop() throws Exception {
    int warned = 0;
    int spread = 0;
    int rerouted = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      int last = seed % 3 == 0 ? 10 : 99;
      String text = mesh(random) + "vlans 10 to " + last + "\n";
      Invocation run = Invocation.of("generate", spec(text), "--out", path("out"));
      assertTrue(text + run, run.status() < 2);
      Set<Integer> used = new TreeSet<>();
      for (List<Integer> ids : ids("out").values()) {
        assertEquals(text, ids.size(), Set.copyOf(ids).size());
        rerouted += ids.size() > 1 ? 1 : 0;
        used.addAll(ids);
      }
      assertTrue(text, used.stream().allMatch(id -> id >= 10 && id < 10 + used.size()));
      assertEquals(text, Set.of(), looped("out"));
      assertTrue(text, last == 10 || !run.err().contains(LOOP));
      // Other traffic reaches every switch.
      assertEquals(text, 4, cables("out").get(1).size());
      warned += run.err().contains(LOOP) ? 1 : 0;
      spread += used.size() > 2 ? 1 : 0;
    }
    assertTrue(warned + " " + spread + " " + rerouted, warned > 0 && spread > 0 && rerouted > 0);
  }

  @Test
  public void theLightestFlowGoesWhereFixedIdsCloseALoop() throws Exception {
    generate(RING + F + (G + H).replace(" B", " B vlan 2"), "out");
    assertEquals("{f=[3], g=[2], h=[2]}", ids("out").toString());
    String fixed = (F + (G + H).replace(" B", " B weight 2")).replace(" B", " B vlan 77");
    // With time for the long way round, it takes that.
    generate(RING + fixed, "out");
    assertEquals(Set.of(), looped("out"));
    Path spec = spec(RING + fixed.replace(" B", " B deadline 3 slots"));
    Invocation.of("check", spec).complains("flow f is rejected").complains(LOOP + "VLAN 77");
    Invocation.of("generate", spec, "--out", path("out")).exits(1).complains("another 'vlan'");
    assertEquals("{f=[], g=[77], h=[77]}", ids("out").toString());
    Invocation.of("simulate", spec, path("out")).exits(0);
  }

  @Test
  public void theReportForetellsTheFlowThatALoopLeavesOut() throws Exception {
    Path spec = spec(RING + (F + G + H).replace(" B", " B deadline 3 slots") + "vlans 2 to 2");
    Invocation.of("generate", spec, "--out", path("out")).exits(1).prints("2 of 3 flows");
    Invocation.of("report", spec, "-o", path("a.html")).exits(1);
    assertTrue(Files.readString(path("a.html")).contains(LOOP));
  }

  @Test
  public void scheduledFramesNeverShareAVlanWithOtherTraffic() throws Exception {
    generate(RING + F + "vlans 1 to 9", "out");
    assertEquals("{f=[2]}", ids("out").toString());
    generate(RING + H + "vlans 1 to 1", "out");
    assertEquals(Set.of(), looped("out"));
    assertEquals(Set.of(Set.of("a", "c")), cables("out").get(1));
    assertEquals(
        4094, YangNode.read(path("out/a/netconf.xml")).all("interface").get(0).number("pvid"));
  }

  @Test
  public void keptFlowsKeepTheirIdsAndUntouchedDevicesTheirFiles() throws Exception {
    generate(RING + F + G + H, "first");
    generate(RING + H + G, "afresh");
    assertEquals("{g=[2], h=[2]}", ids("afresh").toString());
    generate(RING + H + G, "second", "--keep", path("first"));
    assertEquals("{g=[2], h=[3]}", ids("second").toString());
    for (String device : List.of("c", "z")) {
      assertEquals(contents(path("first/" + device)), contents(path("second/" + device)));
    }
    generate(RING + F + G + H + "vlans 3 to 4", "third", "--keep", path("first"));
    assertEquals("{f=[3], g=[4], h=[3]}", ids("third").toString());
  }

  @Test
  public void aFolderWithoutIdsCountedEveryFlowFromTheFirst() throws Exception {
    String text = RING + F + G + H + "vlans 40 to 49";
    generate(text, "first");
    Files.delete(path("first/vlans.json"));
    generate(text, "second", "--keep", path("first")).complains("kept flow h gets another VLAN");
    assertEquals("{f=[40], g=[40], h=[41]}", ids("second").toString());
    generate(text.replace("49", "40"), "third", "--keep", path("first"))
        .complains("kept flow h " + LOOP);
    assertEquals("{f=[40], g=[40], h=[40]}", ids("third").toString());
  }

  @Test
  public void damagedIdsAreRefused() throws Exception {
    generate(RING + F, "out");
    for (String damaged : List.of("", "{", "{\"f\": [0]}", "{\"f\": [2, 2]}", "{\"f\": null}")) {
      Files.writeString(path("out/vlans.json"), damaged);
      Invocation.of("generate", spec(RING + F), "--out", path("out"), "--keep", path("out"))
          .exits(2)
          .complains("vlans.json")
          .complains("restore it");
    }
  }

  @Test
  public void picturesNameAVlanOnlyWhereItIsCertain() throws Exception {
    String text = RING + F + G + H;
    generate(text, "out");
    assertTrue(picture(text, "--schedule", path("out/schedule.json")).contains("VLAN 3"));
    String unsure = picture(text);
    assertTrue(unsure.contains("route 1") && !unsure.contains("VLAN"));
    assertTrue(picture(RING + H.replace(" B", " B vlan 77")).contains("VLAN 77"));
    assertTrue(picture(text.replace("link b -- c", "")).contains("VLAN 2"));
  }

  private String picture(String text, Object... more) throws IOException {
    Invocation.of(
            Stream.concat(
                    Stream.of("diagram", spec(text), "--flow", "h", "--out", path("pictures")),
                    Stream.of(more))
                .toArray())
        .exits(0);
    return Files.readString(path("pictures/schedule.xmi"));
  }

  /** Five switches in a ring with chords, so busy that some flows need two routes. */
  private static String mesh(Random random) {
    StringBuilder text = new StringBuilder("network Mesh slot 100 us\n");
    for (int node = 0; node < 5; node++) {
      text.append(
          "switch s# endsystem e# link e# -- s# link s# -- s".replace("#", "" + node)
              + (node + 1) % 5
              + (random.nextBoolean() ? " link s" + node + " -- s" + (node + 2) % 5 : "")
              + " reserve s"
              + node
              + " -> s"
              + (node + 1) % 5
              + " every 3 slots at 0, 1\n");
    }
    for (int flow = 0; flow < 12; flow++) {
      int from = random.nextInt(5);
      int step = 1 + random.nextInt(3);
      text.append("flow f" + flow + " from e" + from + " to e" + (from + step) % 5)
          .append(flow % 4 == 0 ? ", e" + (from + 4) % 5 : "")
          .append(" period 8 slots size 100 B deadline " + (4 + random.nextInt(3)) + " slots\n");
    }
    return text.toString();
  }

  /** By VLAN, the cables between switches that their netconf.xml puts into it at both ends. */
  private Map<Integer, Set<Set<String>>> cables(String out) throws Exception {
    Map<Integer, Set<Set<String>>> oneEnd = new HashMap<>();
    Map<Integer, Set<Set<String>>> cables = new HashMap<>();
    for (String device : json(out + "/manifest.json").getAsJsonObject("devices").keySet()) {
      YangNode config = YangNode.read(path(out + "/" + device + "/netconf.xml"));
      for (YangNode entry : config.all("vlan-registration-entry")) {
        int id = (int) entry.number("vids");
        for (YangNode port : entry.all("port-map")) {
          String description =
              config.all("description").get((int) port.number("port-ref") - 1).text();
          Set<String> cable = Set.of(device, description.replaceAll(".* ", ""));
          if (!port.one("registrar-admin-control").text().equals("forbidden")
              && !oneEnd.computeIfAbsent(id, unused -> new HashSet<>()).add(cable)) {
            cables.computeIfAbsent(id, unused -> new HashSet<>()).add(cable);
          }
        }
      }
    }
    return cables;
  }

  /** Cutting off dead ends leaves nothing of a VLAN without a loop. */
  private Set<Integer> looped(String out) throws Exception {
    Set<Integer> looped = new TreeSet<>();
    cables(out)
        .forEach(
            (id, cables) -> {
              for (int round = cables.size(); round > 0; round--) {
                Map<String, Long> degrees =
                    cables.stream()
                        .flatMap(Set::stream)
                        .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
                cables.removeIf(cable -> cable.stream().anyMatch(node -> degrees.get(node) == 1));
              }
              if (!cables.isEmpty()) {
                looped.add(id);
              }
            });
    return looped;
  }

  private Map<String, List<Integer>> ids(String out) throws IOException {
    Map<String, List<Integer>> ids = new TreeMap<>();
    json(out + "/vlans.json")
        .asMap()
        .forEach(
            (flow, list) ->
                ids.put(
                    flow,
                    list.getAsJsonArray().asList().stream().map(JsonElement::getAsInt).toList()));
    return ids;
  }

  private static Map<String, String> contents(Path device) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(device)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private JsonObject json(String file) throws IOException {
    return JsonParser.parseString(Files.readString(path(file))).getAsJsonObject();
  }

  private Invocation generate(String text, String out, Object... more) throws IOException {
    return Invocation.of(
            Stream.concat(Stream.of("generate", spec(text), "--out", path(out)), Stream.of(more))
                .toArray())
        .exits(0);
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(path("a.tte"), text);
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
