package org.ttestudio.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class TsnBenchImportTest {
  private static final String TOPOLOGY =
      """
      {"directed": true, "multigraph": true, "graph": {},
       "nodes": [
        {"id": "sw", "is_switch": true, "processing_delay_ns": 2000, "fwd_header_b": 24, "queues_per_port": 4},
        {"id": "far", "is_switch": true, "processing_delay_ns": 3000, "fwd_header_b": null, "queues_per_port": 8},
        {"id": "a", "is_switch": false, "processing_delay_ns": 9000, "fwd_header_b": 24, "_imd_pos": [0, 1]},
        {"id": "b", "is_switch": false}],
       "links": [
        {"key": "e0", "source": "a", "target": "sw", "link_speed_mbps": 1000, "propagation_delay_ns": 200},
        {"key": "e1", "source": "sw", "target": "b", "link_speed_mbps": 100, "propagation_delay_ns": 50},
        {"key": "e2", "source": "a", "target": "far", "link_speed_mbps": 1000, "propagation_delay_ns": 0}]}
      """;
  private static final String STREAMS =
      """
      {"s0": {"sources": ["a"], "destinations": ["b"], "cycle_time_ns": 500000, "frame_size_b": 236,
              "max_latency_ns": 80000, "deadline_ns": null, "redundancy": 1, "_imd_ctrl": false}}
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void kindsAndDelaysAreCarriedOver() throws IOException {
    importing(TOPOLOGY, STREAMS).exits(0).prints("Read TSNBench's");
    String text = Files.readString(spec());
    assertEquals(
        """
        switch sw, far
        endsystem a, b
        device sw queues 4 cutthrough 24 B

        link a -> sw latency 2.2 us
        link sw -> b rate 100 Mbps latency 50 ns
        link a -> far latency 3 us

        flow s0 from a to b period 500 us deadline 80 us offset any size 236 B
        """,
        text.substring(text.indexOf("switch sw")));
    Invocation.of("schedule", spec()).exits(0);
    importing(STREAMS.replace("\n", " // \"why\"\r\n"), "// A title\n" + TOPOLOGY).exits(0);
    assertEquals(text, Files.readString(spec()));
  }

  @Test
  public void whatIsNotCarriedOverIsNoted() throws IOException {
    importing(TOPOLOGY, STREAMS.replace("80000", "null"))
        .exits(0)
        .prints("their period as deadline: s0");
    importing(TOPOLOGY, STREAMS.replace("max_latency_ns", "max_latency"))
        .exits(0)
        .prints("The key 'max_latency' of the streams is left out");
    importing(
            TOPOLOGY,
            STREAMS.replace("\"_imd_ctrl\": false", "\"route\": [[\"a\", \"sw\", \"e0\"]]"))
        .exits(0)
        .prints("routes are left out");
    importing(TOPOLOGY, STREAMS.replace("[\"b\"]", "[\"b\", \"far\"]"))
        .exits(0)
        .prints("end at a switch");

    importing(
            TOPOLOGY.replace("\"directed\": true", "\"directed\": false"),
            STREAMS.replace("236", "9000"))
        .exits(0)
        .prints("mtu is raised");
    String text = Files.readString(spec());
    assertTrue(text, text.contains("mtu 9000 B") && text.contains("link sw -> a latency 200 ns"));
  }

  @Test
  public void faultyStreamsAreRefusedWithTheirPlace() throws IOException {
    for (List<String> fault :
        List.of(
            List.of(
                "\"deadline_ns\": null",
                "\"deadline_ns\": 5",
                "2",
                "from when \"deadline_ns\" counts"),
            List.of("\"redundancy\": 1", "\"redundancy\": 2", "2", "redundant copies"),
            List.of("[\"a\"]", "[\"a\", \"b\"]", "1", "one source"),
            List.of("[\"b\"]", "[\"c\"]", "1", "no node 'c'"),
            List.of("[\"b\"]", "[]", "1", "list is empty"),
            List.of("[\"b\"]", "[\"a\"]", "1", "source"),
            List.of("500000", "\"500000\"", "1", "without quotes"),
            List.of("500000", "1e999999999", "1", "a whole number from 1"),
            List.of("236", "-1", "1", "\"frame_size_b\" is not understood"),
            List.of("frame_size_b", "size", "1", "has no value for \"frame_size_b\""),
            List.of("_imd_ctrl", "redundancy", "2", "comes twice"),
            List.of("false", "[".repeat(10_000), "2", "nested"),
            List.of("false}", "false,}", "2", "no valid JSON"))) {
      importing(TOPOLOGY, STREAMS.replace(fault.get(0), fault.get(1)))
          .exits(2)
          .complains("second:" + fault.get(2) + ":")
          .complains(fault.get(3));
    }
    importing(TOPOLOGY, "").exits(2).complains("it is empty");
    importing(TOPOLOGY, "{}").exits(2).complains("no streams");
    assertFalse(Files.exists(spec()));
  }

  @Test
  public void faultyTopologiesAreRefusedWithTheirPlace() throws IOException {
    for (List<String> fault :
        List.of(
            List.of("\"id\": \"b\"", "\"id\": \"a\"", "6", "listed twice"),
            List.of("\"target\": \"b\"", "\"target\": \"sw\"", "9", "to itself"),
            List.of("\"target\": \"far\"", "\"target\": \"sw\"", "10", "parallel cables"),
            List.of("100,", "0,", "9", "above 0"),
            List.of("\"queues_per_port\": 4", "\"queues_per_port\": 0", "3", "from 1"),
            List.of("\"is_switch\": false}", "\"is_switch\": \"no\"}", "6", "true or false"))) {
      importing(TOPOLOGY.replace(fault.get(0), fault.get(1)), STREAMS)
          .exits(2)
          .complains("first:" + fault.get(2) + ":")
          .complains(fault.get(3));
    }
    importing("{\"a\": []}", "{}").exits(2).complains("no known format").complains("WOPANets");
    importing(TOPOLOGY, TOPOLOGY).exits(2).complains("give one .top file and one .pat file");
  }

  @Test
  public void publishedSetsAreAdmittedWholeAndReplay() throws IOException, InterruptedException {
    Path shared = Invocation.shared();
    Path schedule = spec().resolveSibling("schedule.json");
    for (String name :
        List.of(
            "unicast/ring_8/t00",
            "unicast/mesh_12/t06",
            "multicast/merged/t00_fattree16",
            "multicast/merged/t02_ring08",
            "multicast/merged/t07_mesh09")) {
      Path topology = shared.resolve("data/tsnbench/" + name + ".top");
      try (Stream<Path> files = Files.list(topology.getParent())) {
        Path streams =
            files
                .filter(
                    file -> file.toString().startsWith(topology.toString().replace(".top", "_p")))
                .sorted()
                .findFirst()
                .orElseThrow();
        Invocation.of("import", streams, topology, "-o", spec()).exits(0);
      }
      for (String scheme : List.of("fcs", "hfs")) {
        Invocation.of("schedule", spec(), "--scheme", scheme, "-o", schedule).exits(0);
        Process checker =
            new ProcessBuilder(
                    "python3",
                    shared.resolve("check_schedule.py").toString(),
                    spec().toString(),
                    schedule.toString())
                .redirectErrorStream(true)
                .start();
        assertEquals(
            new String(checker.getInputStream().readAllBytes(), UTF_8), 0, checker.waitFor());
      }
      Path devices = folder.newFolder().toPath();
      Invocation.of("generate", spec(), "--schedule", schedule, "--out", devices).exits(0);
      Invocation.of("simulate", spec(), devices).exits(0);
    }
  }

  private Invocation importing(String first, String second) throws IOException {
    return Invocation.of(
        "import",
        Files.writeString(spec().resolveSibling("first"), first),
        Files.writeString(spec().resolveSibling("second"), second),
        "-o",
        spec());
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("set.tte");
  }
}
