package org.ttestudio.devices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class YangTest {
  private static final String CHAIN =
      "network Chain slot 10 us endsystem s, d switch a link s -- a link a -- d\n";
  private static final String ONE = CHAIN + "flow f from s to d period 80 us size 200 B\n";
  private static final String THREE =
      ONE
          + """
          flow g from s to d period 80 us offset 40 us deadline 30 us size 300 B
          flow h from d to s period 80 us size 200 B vlan 50
          """;

  private static final String SPLIT = ONE.replace("200 B", "200 B copies 2");

  /** The gate list folds to 1 s; the streams' cycles and closed times need more than 32 bits. */
  private static final String SLOW =
      CHAIN.replace("10 us", "1 ms")
          + "flow f from s to d period 10 s size 200 B flow g from s to d period 1 s size 200 B";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyFileIsValidUnderTheModulesThatTheManifestNames() throws Exception {
    Path shared = Invocation.shared();
    List<Path> specs = new ArrayList<>(List.of(shared.resolve("bench/thales-tc7.tte"), spec(SLOW)));
    specs.add(Files.writeString(path("split.tte"), SPLIT));
    specs.add(Files.writeString(path("classes.tte"), UnscheduledFilesTest.CLASSES));
    specs.add(Files.writeString(path("copies.tte"), UnscheduledFilesTest.COPIES));
    for (Path root :
        List.of(Invocation.ROOT.resolve("examples"), shared.resolve("cases/devices"))) {
      try (Stream<Path> files = Files.walk(root)) {
        files.filter(file -> file.toString().endsWith(".tte")).sorted().forEach(specs::add);
      }
    }
    assertTrue(specs.size() > 30);
    for (Path spec : specs) {
      Invocation run = Invocation.of("generate", spec, "--format", "yang", "--out", path("out"));
      assertTrue(spec + ": " + run, run.status() < 2);
      List<String> listed = new ArrayList<>();
      for (JsonElement group : manifest().getAsJsonArray("yang")) {
        List<String> files =
            group.getAsJsonObject().getAsJsonArray("files").asList().stream()
                .map(file -> path("out").resolve(file.getAsString()).toString())
                .toList();
        listed.addAll(files);
        lint(shared.resolve("data/yang"), group.getAsJsonObject(), files);
      }
      // An edit is no data for yanglint; in an empty datastore it must give what its twin does.
      for (String device : manifest().getAsJsonObject("devices").keySet()) {
        YangNode empty = YangNode.parse("");
        assertEquals(load(empty, device, "").leaves(), load(empty, device, "-edit").leaves());
      }
      try (Stream<Path> files = Files.walk(path("out"))) {
        assertEquals(
            files.map(Path::toString).filter(file -> file.endsWith(".xml")).sorted().toList(),
            listed.stream().sorted().toList());
      }
    }
  }

  private static void lint(Path modules, JsonObject group, List<String> files) throws Exception {
    List<String> command = new ArrayList<>(List.of("yanglint", "-p", ".", "-t", "config"));
    for (JsonElement each : group.getAsJsonArray("modules")) {
      JsonObject module = each.getAsJsonObject();
      String name = module.get("name").getAsString();
      String revision = module.get("revision").getAsString();
      String file = name + (name.startsWith("ieee") ? "" : "@" + revision) + ".yang";
      assertEquals(
          name,
          revision,
          Files.readString(modules.resolve(file))
              .replaceFirst("(?s).*?\\n\\s*revision \"?([\\d-]{10}).*", "$1"));
      List<String> features =
          module.getAsJsonArray("features").asList().stream()
              .map(JsonElement::getAsString)
              .toList();
      command.addAll(1, List.of("-F", name + ":" + String.join(",", features)));
      command.add(file);
    }
    files.stream().filter(file -> !file.endsWith("-edit.xml")).forEach(command::add);
    Process lint =
        new ProcessBuilder(command).directory(modules.toFile()).redirectErrorStream(true).start();
    String output = new String(lint.getInputStream().readAllBytes(), UTF_8);
    assertEquals(command + output, 0, lint.waitFor());
  }

  @Test
  public void aSecondEditLeavesNothingOfTheFirstAndAllThatIsNotOurs() throws Exception {
    YangNode management =
        YangNode.parse(
            """
            <interfaces><interface><name>mgmt</name><enabled>true</enabled></interface>
            <interface><name>eth0</name><enabled>true</enabled></interface></interfaces>
            """);
    for (String model : List.of("", "devices yangdraft")) {
      generate(THREE + model);
      YangNode first = load(management, "a", "-edit");
      generate(ONE + model);
      List<String> second = load(management, "a", "").leaves();
      assertEquals(second, load(first, "a", "-edit").leaves());
      assertNotEquals(second, load(first, "a", "").leaves());
    }
  }

  @Test
  public void anEditLeavesNoEarlierShaperOrMeterAtWork() throws Exception {
    generate(UnscheduledFilesTest.CLASSES);
    YangNode first = load(YangNode.parse(""), "a", "-edit");
    assertEquals(2, first.all("flow-meter-ref").size());
    assertEquals(2, first.all("transmission-selection-algorithm").size());

    generate(UnscheduledFilesTest.CLASSES.replaceAll("flow video.*", ""));
    assertEquals(load(YangNode.parse(""), "a", "").leaves(), load(first, "a", "-edit").leaves());

    generate(UnscheduledFilesTest.CLASSES.replaceAll("(shaper|flow (status|video|back)).*", ""));
    assertEquals(List.of(), load(first, "a", "-edit").all("flow-meter-ref"));
    assertEquals(List.of(), load(first, "a", "-edit").all("transmission-selection-algorithm"));
  }

  private YangNode load(YangNode datastore, String device, String kind) throws Exception {
    YangNode loaded =
        datastore.edited(YangNode.read(path("out/" + device + "/netconf" + kind + ".xml")));
    for (String name : List.of("policing", "metering", "shaping", "frer")) {
      Path file = path("out/" + device + "/" + name + kind + ".xml");
      if (Files.exists(file)) {
        loaded = loaded.edited(YangNode.read(file));
      }
    }
    return loaded;
  }

  @Test
  public void anEditReplacesAnEarlierReplication() throws Exception {
    generate(SPLIT);
    YangNode earlier = load(YangNode.parse(""), "s", "-edit");
    assertEquals(1, earlier.all("stream-split").size());
    generate(CHAIN + "flow f from d to s period 80 us size 200 B copies 2");
    YangNode fresh = load(YangNode.parse(""), "s", "");
    assertEquals(1, fresh.all("sequence-recovery").size());
    assertEquals(fresh.leaves(), load(earlier, "s", "-edit").leaves());
  }

  @Test
  public void namesNumbersAndTheBaseTimeAreTheSpecs() throws Exception {
    YangNode config =
        generate(
            ONE
                + "devices basetime 5 s\n"
                + "device a bridge \"b<0\" component \"c&0\" port \"eth0\" 3 port \"eth1\" 7");
    assertEquals("b<0", config.one("bridge").leaf("name"));
    assertEquals("c&0", config.one("component").leaf("name"));
    YangNode port = config.entry("interface", "name", "eth1").one("bridge-port");
    assertEquals("b<0 c&0", port.leaf("bridge-name") + " " + port.leaf("component-name"));
    assertEquals(5, port.number("seconds"));
    assertEquals(0, port.number("nanoseconds"));
    assertEquals(List.of("3 filter", "7 forward"), controls(config.all("filtering-entry").get(0)));
    assertEquals(
        List.of("3 filter", "7 filter"),
        controls(config.entry("filtering-entry", "address", "ff-ff-ff-ff-ff-ff")));
  }

  private static List<String> controls(YangNode entry) {
    return entry.all("port-map").stream()
        .map(map -> map.leaf("port-ref") + " " + map.one("control-element").text())
        .sorted()
        .toList();
  }

  @Test
  public void theDraftLayoutHasTheSameGatesOnTheInterface() throws Exception {
    YangNode published = generate(THREE);
    assertFalse(manifest().toString().contains("2018-09-10"));
    YangNode draft = generate(THREE + "device a yangdraft");
    assertTrue(manifest().toString().contains("2018-09-10"));
    assertFalse(Files.exists(path("out/a/policing.xml")));
    Invocation.of("generate", path("a.tte"), "--out", path("out")).complains("no policing.xml");
    for (String leaf : List.of("gate-states-value", "time-interval-value", "queue-max-sdu")) {
      assertFalse(published.all(leaf).isEmpty());
      assertEquals(published.all(leaf), draft.all(leaf));
    }
    YangNode port = draft.entry("interface", "name", "eth1");
    assertEquals(List.of(), port.one("bridge-port").all("gate-enabled"));
    assertEquals(
        port.all("sgs-params").size(),
        port.one("gate-parameters").number("admin-control-list-length"));
  }

  @Test
  public void noQueueTakesAFrameThatCouldNeverLeaveIt() throws Exception {
    // 10 us at 1 Gbps are 1,250 B, of which 40 are no part of the service data unit.
    String busy = CHAIN + "flow f from s to d period 20 us priority 6";
    assertEquals(List.of(1210L, 180L), limits(generate(busy + " size 200 B"), 0, 6));
    assertEquals(List.of(1210L, 1210L), limits(generate(busy), 0, 6));
    assertEquals(List.of(1502L), limits(generate(ONE), 0));
    assertEquals(
        List.of(1L), limits(generate(busy.replace("20 us priority 6", "10 us deadline 20 us")), 0));
  }

  private static List<Long> limits(YangNode config, Integer... queues) {
    YangNode port = config.entry("interface", "name", "eth1");
    return Stream.of(queues)
        .map(queue -> port.entry("queue-max-sdu-table", "traffic-class", queue))
        .map(entry -> entry.number("queue-max-sdu"))
        .toList();
  }

  private JsonObject manifest() throws IOException {
    return JsonParser.parseString(Files.readString(path("out/manifest.json"))).getAsJsonObject();
  }

  private YangNode generate(String text) throws Exception {
    Invocation.of("generate", spec(text), "--out", path("out")).exits(0);
    return YangNode.read(path("out/a/netconf.xml"));
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(path("a.tte"), text);
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
