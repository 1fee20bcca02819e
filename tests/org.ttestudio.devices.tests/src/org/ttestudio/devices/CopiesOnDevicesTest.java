package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.RandomNetwork;
import org.ttestudio.support.Rig;

/** The files for flows with copies, and their replay while nothing has failed. */
public class CopiesOnDevicesTest {
  /** The copy by b comes a hop later than that by a. */
  private static final String UNEVEN =
      """
      network Uneven slot 10 us precision 1 us mtu 500 B endsystem s, d switch a, b, c
      link s -- a link a -- d link s -- b link b -- c link c -- d
      flow f from s to d period 200 us size 900 B copies 2
      """;

  /** No copy can avoid the first cable and switch, nor the last. */
  private static final String DIAMOND =
      """
      network Diamond slot 10 us precision 1 us endsystem s, d switch a, b, c, e
      link s -- a link a -- b link a -- c link b -- e link c -- e link e -- d
      flow f from s to d period 200 us size 100 B copies 2
      flow g from s to d period 400 us size 2000 B copies 2
      """;

  @Rule public final Rig rig = new Rig();

  @Test
  public void theTablesNumberTheCopiesAndGiveTheWindowForDuplicates() throws IOException {
    rig.spec(UNEVEN).assertReplays(Rig.FORMATS);
    List<String> rows = rig.read("s/send.csv").lines().toList();
    assertTrue(rows.get(0), rows.get(0).endsWith(",copy,sequence,sequenceStep"));
    assertEquals(
        List.of("f,0,0 0,0,2", "f,0,0 1,0,2", "f,0,1 0,1,2", "f,0,1 1,1,2"),
        rows.stream().skip(1).map(row -> row.replaceAll("^(.{5}).*(.{5})$", "$1 $2")).toList());
    String receive = rig.read("d/receive.csv");
    assertTrue(receive, receive.matches("(?s).*,copies,duplicateNs\\s.*,2 3,.*,true,2,\\d+\\s+"));
  }

  @Test
  public void aSpecWithoutCopiesGetsNeitherTheColumnsNorTheFile() throws IOException {
    rig.spec(Rig.CHAIN).generate(Rig.FORMATS).exits(0);
    assertFalse(rig.read("s/tables.json").contains("sequence"));
    assertFalse(rig.read("d/tables.json").contains("copies"));
    assertFalse(rig.read("manifest.json").contains("frer"));
  }

  @Test
  public void copiesShareWhatTheyCannotAvoid() throws IOException {
    rig.spec(DIAMOND).assertReplays(Rig.FORMATS);
    rig.run("simulate", rig.out(), "--fail", "b").exits(0);
    rig.run("simulate", rig.out(), "--fail", "e").exits(1).complains("flow g: with e dead");
  }

  @Test
  public void copiesOnOneRouteShareItsVlanAndOneFlowIsSplitAtThePort() throws IOException {
    rig.spec(Rig.CHAIN.replace("t to d", "s to d").replace("deadline 30 us", "copies 2"));
    rig.generate(Rig.FORMATS).exits(0).complains("802.1CB cannot make the copies of g,");
    rig.assertFaultless(Rig.FORMATS);
    assertTrue(rig.read("d/streams.json").contains("\"vlans\": [2],"));
    assertEquals(2, rig.read("s/frer.xml").split("<output-id>", -1).length - 1);
  }

  @Test
  public void aSwitchAtAnEndLeavesTheCopiesToItsApplication() throws IOException {
    rig.spec(UNEVEN.replace("s, d switch", "s switch d,"));
    rig.generate(Rig.FORMATS).exits(0).complains("as a switch it gets no frer.xml");
    assertFalse(Files.exists(rig.out().resolve("d/frer.xml")));
    rig.assertFaultless(Rig.FORMATS);
  }

  @Test
  public void theWindowForDuplicatesCoversAFragmentThatAStrayFramePushesBack() throws IOException {
    rig.spec(
            """
 network Ring slot 500 ns mtu 500 B margin 0.6 us switch a, b, c, d endsystem e
 link a -- b latency 3 us
 link b -- c rate 10 Gbps
 link c -- d link d -- a link e -- a
 flow f from b to c, d, e period 500 us size 1266 B copies 2
 """)
        .assertReplays(Rig.FORMATS);
  }

  @Test
  public void aDamagedTableIsAFault() throws IOException {
    String table = "d/tables.json";
    assertFault(table, "(\"duplicateNs\": )\\d+", "$11", "is dropped for only 1 ns");
    assertFault(table, "\"copies\": 2", "\"copies\": 1", "looks for no numbered copies");
    assertFault(table, "\"numbered\": true", "\"numbered\": false", "flow f: ");
    assertFault("s/tables.json", "\"sequenceStep\": 2", "\"sequenceStep\": 1", "sequence number");
    assertFault("s/tables.json", ",\n.*\"copy\": 1.*}", "", "copy 1 of packet 0 is lost");
  }

  @Test
  public void aDamagedRecoveryIsAFault() throws IOException {
    String file = "d/frer.xml";
    assertFault(file, "(<reset-timeout>)\\d+", "$10", "lets its duplicate pass");
    assertFault(file, "(?s)<sequence-recovery>.*</sequence-recovery>", "", "its duplicate pass");
    assertFault(file, "<vlan>3<", "<vlan>9<", "lets its duplicate pass");
    assertFault(file, "(<history-length>)\\d+", "$11", "though it is no duplicate");
  }

  @Test
  public void aDamagedReplicationIsAFault() throws IOException {
    String fault = "does not make the numbered copies of f";
    assertFault("s/frer.xml", "<vlan>3<", "<vlan>9<", fault);
    assertFault("s/frer.xml", "<active>true", "<active>false", fault);
    assertFault("s/frer.xml", "<sequence-generation>.*", "", fault);
  }

  private void assertFault(String file, String pattern, String replacement, String fault)
      throws IOException {
    rig.spec(UNEVEN).generate(List.of(file.endsWith(".xml") ? "yang" : "tables")).exits(0);
    rig.edit(file, pattern, replacement);
    rig.simulate().exits(1).complains(fault);
  }

  @Test
  public void randomSpecsWithCopiesReplay() throws IOException {
    int configured = 0;
    int seeds = Integer.getInteger("tte.seeds", 8);
    for (int seed = 0; seed < seeds; seed++) {
      String spec = RandomNetwork.withCopies(seed, seed % 4 == 3);
      Invocation generated = rig.spec(spec).generate(Rig.FORMATS);
      assertTrue(spec + generated, generated.status() <= 1);
      Invocation replay = rig.simulate();
      assertEquals("seed " + seed + ": " + replay.err() + spec, 0, replay.status());
      configured += rig.read("schedule.json").split("\"copies\"", -1).length - 1;
    }
    assertTrue(configured + " flows with copies prove little", configured > seeds);
  }
}
