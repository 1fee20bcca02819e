package org.ttestudio.importing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class DtuJsonImportTest {
  private static final String TOPOLOGY =
      """
      {"topology": {"delay_units": "MICRO_SECOND", "default_bandwidth_mbps": 100,
       "switches": [{"id": "S", "ports": 4, "domain": 0}, {"id": "T", "ports": 4, "domain": 0}],
       "end_systems": [{"id": "a", "domain": 0}, {"id": "b", "domain": 0}, {"id": "c", "domain": 0}],
       "links": [
        {"source": "a", "sourcePort": 0, "destination": "S", "destinationPort": 1, "delay": 1.5},
        {"source": "S", "sourcePort": 1, "destination": "a", "destinationPort": 0, "delay": 1.5},
        {"source": "S", "sourcePort": 2, "destination": "b", "destinationPort": 0, "bandwidth_mbps": 1000},
        {"source": "S", "sourcePort": 3, "destination": "c", "destinationPort": 0},
        {"source": "a", "sourcePort": 0, "destination": "T", "destinationPort": 1},
        {"source": "T", "sourcePort": 2, "destination": "b", "destinationPort": 0}]}}
      """;
  private static final String STREAMS =
      """
      {"streams": [
       {"id": 0, "name": "one", "source": "a", "destinations": [{"id": "b", "deadline": 0.5}], "PCP": 6, "size": 80, "period": 1},
       {"id": 1, "name": "both", "source": "a", "destinations": [{"id": "b", "deadline": 3}, {"id": "c", "deadline": 1}],
        "PCP": 0, "size": 90, "period": 2},
       {"id": 2, "name": "twice", "source": "a", "destinations": [{"id": "b"}], "size": 70, "period": 4, "redundancy": 1},
       {"id": 3, "name": "bulk", "source": "a", "destinations": [{"id": "b", "deadline": null}], "size": 60, "period": null}]}
      """;
  private static final String ROUTES =
      """
      {"routes": [{"flow_id": 0, "paths": [[{"node": "a", "port": 0}, {"node": "T", "port": 2}, {"node": "b", "port": 0}]]}]}
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void eachFileHasItsOwnTimeUnit() throws IOException {
    importing(ROUTES, STREAMS, TOPOLOGY)
        .exits(0)
        .prints("are left out: bulk")
        .prints("shortest of their destinations': both")
        .prints("are in ms");
    assertEquals(
        """
        switch S, T
        endsystem a, b, c

        link a -- S rate 100 Mbps latency 1.5 us ports "p0", "p1"
        link S -> b ports "p2", "p0"
        link S -> c rate 100 Mbps ports "p3", "p0"
        link a -> T rate 100 Mbps ports "p0.1", "p1"
        link T -> b rate 100 Mbps ports "p2", "p0.1"

        flow one from a to b period 1 ms deadline 500 us offset any size 80 B priority 6 route a, T, b
        flow both from a to b, c period 2 ms deadline 1 ms offset any size 90 B
        flow twice from a to b period 4 ms offset any size 70 B copies 2
        """,
        fromNodesOn());
    Invocation.of("schedule", spec()).exits(0);
  }

  @Test
  public void onRequestTypesAreClasses() throws IOException {
    String streams = typed("ISOCHRONOUS", "BEST-EFFORT", "VIDEO");
    importing(TOPOLOGY, streams).exits(0).prints("--classes would keep");
    assertEquals(List.of(), classes());
    importing(List.of("--classes"), TOPOLOGY, streams).exits(0);
    assertEquals(List.of("both be", "twice cbs"), classes());
    importing(List.of("--classes"), TOPOLOGY, streams.replace("VIDEO", "ALARMS-AND-EVENTS"))
        .exits(0)
        .prints("(rate-constrained): 'ALARMS-AND-EVENTS'");
    assertEquals(List.of("both be", "twice rc"), classes());
  }

  @Test
  public void theAvbCasesTellTheirClassesByPcp() throws IOException {
    String streams =
        typed("ISOCHRONOUS", "ISOCHRONOUS", "ISOCHRONOUS")
            .replace("\"size\": 70", "\"PCP\": 1, \"size\": 70")
            .replace("\"size\": 60", "\"PCP\": 0, \"size\": 60");
    importing(List.of("--classes"), TOPOLOGY, streams)
        .exits(0)
        .prints("scheduled even with --classes");
    assertEquals(List.of(), classes());
    importing(List.of("--classes"), TOPOLOGY, streams.replace("\"PCP\": 6", "\"PCP\": 2"))
        .exits(0)
        .prints("give no slopes");
    assertEquals(List.of("one cbs", "both be", "twice cbs"), classes());
  }

  @Test
  public void aPointChangesNoIdOrPort() throws IOException {
    importing(TOPOLOGY, STREAMS, ROUTES).exits(0);
    String plain = fromNodesOn();
    importing(
            TOPOLOGY.replaceAll("(Port\": \\d)", "$1.0"),
            STREAMS.replace("\"id\": 0", "\"id\": 0.0"),
            ROUTES)
        .exits(0);
    assertEquals(plain, fromNodesOn());
  }

  @Test
  public void routesAreOptional() throws IOException {
    importing(TOPOLOGY, STREAMS).exits(0);
    assertFalse(fromNodesOn().contains("route"));
    importing(TOPOLOGY, ROUTES).exits(2).complains("no file has \"streams\"");
    importing(TOPOLOGY, STREAMS, STREAMS).exits(2).complains("files of one test case");
  }

  @Test
  public void allFaultsAreListed() throws IOException {
    importing(
            TOPOLOGY
                .replace("MICRO_SECOND", "TICK")
                .replace("\"destination\": \"c\"", "\"destination\": \"b\"")
                .replace("\"bandwidth_mbps", "\"bandwith_mbps"),
            STREAMS
                .replace("\"PCP\": 6", "\"PCP\": 8")
                .replace("\"redundancy\": 1", "\"redundancy\": 3")
                .replace("90", "0"),
            ROUTES.replace("\"flow_id\": 0", "\"flow_id\": 9"))
        .exits(2)
        .complains("this unit is unknown")
        .complains("parallel cables")
        .complains("write 'bandwidth_mbps'")
        .complains("from 0 to 7")
        .complains("copies, not 4")
        .complains("\"size\" is not understood")
        .complains("no stream has the id 9");
  }

  @Test
  public void aPathMustBeOneOfItsStream() throws IOException {
    importing(TOPOLOGY, STREAMS, ROUTES.replace("\"b\"", "\"c\""))
        .exits(2)
        .complains("does not lead from 'a' to a destination of stream 0");
    importing(TOPOLOGY, STREAMS, ROUTES.replace("\"T\"", "\"c\""))
        .exits(2)
        .complains("no link from 'a' to 'c'");
  }

  private static String typed(String... types) {
    String streams = STREAMS;
    for (int id = 0; id < types.length; id++) {
      streams = streams.replace("\"id\": " + id, "\"type\": \"" + types[id] + "\", \"id\": " + id);
    }
    return streams;
  }

  private List<String> classes() throws IOException {
    return Pattern.compile("flow (\\w+) .* class (\\w+)")
        .matcher(fromNodesOn())
        .results()
        .map(flow -> flow.group(1) + " " + flow.group(2))
        .toList();
  }

  private Invocation importing(String... texts) throws IOException {
    return importing(List.of(), texts);
  }

  private Invocation importing(List<String> options, String... texts) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("import", "-o", spec()));
    arguments.addAll(options);
    for (String text : texts) {
      arguments.add(Files.writeString(spec().resolveSibling(arguments.size() + ".json"), text));
    }
    return Invocation.of(arguments.toArray());
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("net.tte");
  }

  private String fromNodesOn() throws IOException {
    String text = Files.readString(spec());
    return text.substring(text.indexOf("\nswitch ") + 1);
  }
}
