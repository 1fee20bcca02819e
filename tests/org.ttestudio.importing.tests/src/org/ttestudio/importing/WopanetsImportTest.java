package org.ttestudio.importing;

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

public class WopanetsImportTest {
  private static final String XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <elements>
        <network name="Bay" overhead="67" technology="AFDX" transmission-capacity="100Mbps" x-type="FULL"/>
        <station name="fcc"/> <station name="left"/> <station name="right" transmission-capacity="10000000"/>
        <switch name="A" tech-latency="16"/> <switch name="B" switching-technique="CUT_THROUGH"/>
        <link from="fcc" fromPort="1" to="A" toPort="1" transmission-capacity="1Gbps"/>
        <link from="fcc" fromPort="2" to="B" toPort="1"/>
        <link from="left" fromPort="1" to="A" toPort="2"/>
        <link from="left" fromPort="2" to="B" toPort="2"/>
        <link from="right" fromPort="1" to="B" toPort="3"/>
        <flow name="one" source="fcc" period="2" deadline="500\u00b5s" max-payload="100" min-payload="10" priority="5">
          <target name="left"><path node="A"/><path node="left"/></target>
        </flow>
        <flow name="both" source="fcc" period="4" jitter="0.5" max-payload="17" priority="Low">
          <target name="left"/><target name="right"/>
        </flow>
        <flow name="twice" source="left" period="0.004s" max-payload="200">
          <target name="fcc" mode="MAIN"/><target name="fcc" mode="BACKUP"/>
        </flow>
      </elements>
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void unitsPortsPathsAndBackupsAreCarriedOver() throws IOException {
    importing(XML)
        .exits(0)
        .prints("jitter is left out for: both")
        .prints("'Low' is no number")
        .prints("cutthrough 24 B': B");
    assertEquals(
        """
        switch A, B
        endsystem fcc, left, right

        link fcc -> A latency 16 us ports "1", "1"
        link A -> fcc ports "1", "1"
        link fcc -- B rate 100 Mbps ports "2", "1"
        link left -> A rate 100 Mbps latency 16 us ports "1", "2"
        link A -> left rate 100 Mbps ports "2", "1"
        link left -- B rate 100 Mbps ports "2", "2"
        link right -- B rate 10 Mbps ports "1", "3"

        flow one from fcc to left period 2 ms deadline 500 us offset any size 147 B priority 5 route fcc, A, left
        flow both from fcc to left, right period 4 ms offset any size 64 B
        flow twice from left to fcc period 4 ms offset any size 247 B copies 2
        """,
        fromNodesOn());
    Invocation.of("schedule", spec()).exits(0);
  }

  @Test
  public void onRequestFlowsAreRateConstrained() throws IOException {
    String xml =
        XML.replace("priority=\"5\"", "priority=\"High\"")
            .replace(
                "<target name=\"left\"/><target name=\"right\"/>",
                "<target name=\"left\"><path node=\"B\"/></target><target name=\"right\"><path node=\"B\"/></target>");
    importing(xml).exits(0).prints("--classes would keep");
    assertTrue(fromNodesOn().contains("size 64 B route fcc, B, left route fcc, B, right\n"));
    importing(xml, "--classes").exits(0);
    assertEquals(
        """
        flow one from fcc to left period 2 ms deadline 500 us size 147 B class rc priority 4 route fcc, A, left
        flow both from fcc to left, right period 4 ms size 64 B class rc jitter 500 us priority 3 route fcc, B, left route fcc, B, right
        flow twice from left to fcc period 4 ms size 247 B class rc priority 3 copies 2
        """,
        fromNodesOn().substring(fromNodesOn().indexOf("flow one")));
    assertTrue(Files.readAllLines(spec()).contains("other none"));
    importing(
            xml.replace("AFDX", "Ethernet")
                .replace("<switch ", "<switch service-policy=\"FIRST_IN_FIRST_OUT\" "),
            "--classes")
        .exits(0)
        .prints("all flows get priority 3");
    assertFalse(fromNodesOn().contains("priority 4"));
    assertFalse(Files.readAllLines(spec()).contains("other none"));
  }

  @Test
  public void anOverheadOfAnotherKindIsAddedWhole() throws IOException {
    importing(XML.replace("\"67\"", "\"47\"")).exits(0).prints("come on top");
    assertTrue(fromNodesOn().contains("size 147 B"));
  }

  @Test
  public void allFaultsAreListedWithTheirLines() throws IOException {
    String xml = XML;
    List<List<String>> faults =
        List.of(
            List.of("\"FULL\"", "\"HALF\"", ":3: error: half-duplex"),
            List.of("\"AFDX\"", "\"SpaceWire\"", ":3: error: only switched Ethernet"),
            List.of("1Gbps", "1GBPS", ":6: error: 'GBPS' could mean bits or bytes"),
            List.of(
                "fromPort=\"2\" to=\"B\" toPort=\"2\"",
                "to=\"A\"",
                ":9: error: 'left' and 'A' are joined already"),
            List.of(
                "toPort=\"3\"", "toPort=\"1\"", ":10: error: port 1 of 'B' leads to 'fcc' already"),
            List.of("deadline=", "dedline=", ":11: error: 'dedline' is unknown; write 'deadline'"),
            List.of(
                "<path node=\"A\"/>",
                "<path node=\"C\"/>",
                ":12: error: the topology has no node 'C'"),
            List.of("\"17\"", "\"1,700\"", ":14: error: max-payload='1,700' is no number"),
            List.of(
                "<target name=\"right\"",
                "<targt name=\"right\"",
                ":15: error: <targt> is unknown"),
            List.of("period=\"0.004s\"", "", ":17: error: this flow has no 'period'"),
            List.of("BACKUP", "MAIN", ":18: error: 'fcc' is a target of this flow already"));
    for (List<String> fault : faults) {
      xml = xml.replace(fault.get(0), fault.get(1));
    }
    Invocation refusal = importing(xml).exits(2);
    faults.forEach(fault -> refusal.complains("net.xml" + fault.get(2)));
    assertFalse(Files.exists(spec()));
  }

  @Test
  public void aPathNeedsItsLinks() throws IOException {
    importing(
            XML.replace(
                "<target name=\"right\"/>", "<target name=\"right\"><path node=\"A\"/></target>"))
        .exits(2)
        .complains("no link from 'A' to 'right'");
  }

  @Test
  public void noEntityIsRead() throws IOException {
    Path other =
        Files.writeString(
            folder.getRoot().toPath().resolve("other.txt"), "<station name=\"hidden\"/>");
    String doctype = "<!DOCTYPE elements [<!ENTITY more SYSTEM \"" + other.toUri() + "\">]>";
    importing(XML.replace("<elements>", doctype + "<elements>&more;"))
        .exits(2)
        .complains("net.xml:2: error: a DOCTYPE");
    importing(XML.replace("<elements>", "<elements>&more;"))
        .exits(2)
        .complains("net.xml:2: error: this is no valid XML");
    importing("<elements>" + "<a>".repeat(100_000)).exits(2).complains("nested");
  }

  @Test
  public void theAirlinerIsAdmittedAndGeneratedWhole() throws IOException {
    Invocation.of("import", Invocation.shared().resolve("data/wopanets/AFDX.xml"), "-o", spec())
        .exits(0);
    Invocation.of("generate", spec(), "--out", folder.newFolder())
        .exits(0)
        .prints("265 of 265 flows");
  }

  private Invocation importing(String xml, String... options) throws IOException {
    Path file = Files.writeString(spec().resolveSibling("net.xml"), xml);
    return Invocation.of(
        Stream.concat(Stream.of("import", file, "-o", spec()), Stream.of(options)).toArray());
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("net.tte");
  }

  private String fromNodesOn() throws IOException {
    String text = Files.readString(spec());
    return text.substring(text.indexOf("\nswitch ") + 1);
  }
}
