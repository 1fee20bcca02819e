package org.ttestudio.importing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class TsnSchedImportTest {
  private static final String JSON =
      """
      {"devices": [{"name": "a", "defaultPacketPeriodicity": 1000, "defaultPacketSize": 100, "defaultFirstSendingTime": 0},
                   {"name": "b"}, {"name": "c"}],
       "switches": [
        {"name": "S", "defaultPortSpeed": 125, "defaultTimeToTravel": 1, "ports": [
          {"name": "loop", "connectsTo": "S"},
          {"name": "x[0]", "connectsTo": "a", "portSpeed": 100, "portSpeedSizeUnit": "Mbit", "portSpeedTimeUnit": "s"},
          {"name": "up", "connectsTo": "T", "maximumSlotDuration": 50}]},
        {"name": "T", "defaultPortSpeed": 12.5, "ports": [
          {"name": "down", "connectsTo": "S"}, {"connectsTo": "b"}, {"connectsTo": "c"}]}],
       "flows": [
        {"name": "one", "sourceDevice": "a", "endDevices": ["b"], "fixedPriority": true, "priorityValue": 3,
         "packetPeriodicity": 2, "packetPeriodicityUnit": "ms", "packetSize": 2000, "packetSizeUnit": "bit",
         "hardConstraintTime": 400, "firstSendingTime": 120,
         "hops": [{"currentNodeName": "T", "nextNodeName": "b"}, {"currentNodeName": "a", "nextNodeName": "S"},
                  {"currentNodeName": "S", "nextNodeName": "T"}]},
        {"name": "both", "sourceDevice": "a", "endDevices": ["b", "c"], "priorityValue": 2, "maximumJitter": 5}]}
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void speedsAreBytesInAMicrosecondAndSourcesGiveDefaults() throws IOException {
    importing(JSON)
        .exits(0)
        .prints("own switch are left out, at: S")
        .prints("maximumJitter is left out for: both")
        .prints("only with fixedPriority");
    assertEquals(
        """
        switch S, T
        endsystem a, b, c

        link S -- a rate 100 Mbps latency 1 us ports "x_0", "eth0"
        link S -> T latency 1 us ports "up", "down"
        link T -> S rate 100 Mbps ports "down", "up"
        link T -- b rate 100 Mbps
        link T -- c rate 100 Mbps

        flow one from a to b period 2 ms deadline 400 us offset 100 us size 250 B priority 3 route a, S, T, b
        flow both from a to b, c period 1 ms offset any size 100 B
        """,
        fromNodesOn());
    Invocation.of("schedule", spec()).exits(0);
  }

  @Test
  public void theLooseJsonThatTsnSchedTakesGivesTheSameSpec() throws IOException {
    importing(JSON).exits(0);
    String strict = fromNodesOn();
    importing(
            JSON.replaceAll("\"(\\w+)\":", "$1:")
                .replace("true", "\"true\"")
                .replace("125", "\"125\"")
                .replace("[\"b\"]", "{element: \"b\"}"))
        .exits(0);
    assertEquals(strict, fromNodesOn());
  }

  @Test
  public void aLargeFrameStaysWhole() throws IOException {
    importing(JSON.replace("\"defaultPacketSize\": 100", "\"defaultPacketSize\": 1625")).exits(0);
    assertTrue(Files.readString(spec()).contains("mtu 1625 B"));
  }

  @Test
  public void faultsAreRefusedWithTheirLine() throws IOException {
    for (List<String> fault :
        List.of(
            List.of("\"bit\"", "\"b\"", "12", "could mean bits or bytes"),
            List.of("2000", "2001", "11", "whole bytes"),
            List.of("\"ms\"", "\"min\"", "12", "'min' is unknown"),
            List.of("{\"connectsTo\": \"c\"}", "{\"connectsTo\": \"b\"}", "9", "parallel cables"),
            List.of(
                "{\"connectsTo\": \"c\"}",
                "{\"name\": \"down\", \"connectsTo\": \"c\"}",
                "9",
                "multidrop"),
            List.of(
                "\"nextNodeName\": \"b\"",
                "\"nextNodeName\": \"c\"",
                "14",
                "do not lead from 'a' to 'b'"),
            List.of(
                "\"nextNodeName\": \"S\"",
                "\"nextNodeName\": \"T\"",
                "14",
                "no link from 'a' to 'T'"),
            List.of("\"defaultPacketPeriodicity\": 1000,", "", "16", "no \"packetPeriodicity\""),
            List.of(
                "hardConstraintTime", "hardConstraintTme", "11", "write 'hardConstraintTime'"))) {
      importing(JSON.replace(fault.get(0), fault.get(1)))
          .exits(2)
          .complains("in.json:" + fault.get(2) + ":")
          .complains(fault.get(3));
    }
  }

  private Invocation importing(String json) throws IOException {
    return Invocation.of(
        "import", Files.writeString(spec().resolveSibling("in.json"), json), "-o", spec());
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("net.tte");
  }

  private String fromNodesOn() throws IOException {
    String text = Files.readString(spec());
    return text.substring(text.indexOf("\nswitch ") + 1);
  }
}
