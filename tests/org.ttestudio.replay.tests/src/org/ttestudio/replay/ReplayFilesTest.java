package org.ttestudio.replay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.ttestudio.support.Rig.CHAIN;
import static org.ttestudio.support.Rig.FORMATS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** The replay goes by the files: it finds what is wrong in them, and names what it leaves out. */
public class ReplayFilesTest {
  @Rule public final Rig rig = new Rig();

  @Test
  public void damagedTablesFail() throws IOException {
    String window = "(\"openNs\": )10000(, \"lengthNs\": 10000, \"flow\")";
    assertFound("tables", "a/tables.json", window, "$130000$2", "after its handover is due");
    assertFound("tables", "a/tables.json", "\"queue\": 6", "\"queue\": 5", "flow f");
    assertFound("tables", "s/tables.json", "\"vlan\": 2, \"pri", "\"vlan\": 3, \"pri", "flow f");
    assertFound("tables", "a/tables.json", "\"bytes\": 100", "\"bytes\": 99", "it is too long");
    assertFound("tables", "a/tables.json", "\"frames\": 1", "\"frames\": 0", "window is used up");
    assertFound("tables", "a/tables.json", "Bytes\": 200", "Bytes\": 50", "overflows the buffer");
  }

  @Test
  public void damagedYangFails() throws IOException {
    assertFound("yang", "a/netconf.xml", "<nanoseconds>10000", "<nanoseconds>20000", "handover");
    assertFound("yang", "s/netconf.xml", "<nanoseconds>0", "<nanoseconds>70000", "to be sent");
    assertFound("yang", "a/netconf.xml", "(?s)>64<(.*?)>32<", ">32<$1>64<", "handover");
    assertFound(
        "yang", "a/netconf.xml", "<vids>2</vids><address>", "<vids>3</vids><address>", "no entry");
    assertFound("yang", "a/netconf.xml", "-max-sdu>80<", "-max-sdu>79<", "it is too long");
    assertFound("yang", "a/policing.xml", "-octet-max>80<", "-octet-max>79<", "window is used up");
  }

  @Test
  public void damagedScriptsFail() throws IOException {
    assertFound("taprio", "a/taprio.sh", "S 40", "S 00", "flow f");
    assertFound("taprio", "a/taprio.sh", "skbedit priority 6", "skbedit priority 0", "flow f");
    assertFound("taprio", "a/taprio.sh", "redirect dev 'eth2'", "redirect dev 'eth1'", "flow f");
    assertFound("taprio", "a/taprio.sh", "mtu 1500", "mtu 77", "it is too long");
    assertFound("taprio", "s/taprio.sh", "6:6", "6:5", "cannot leave");
    assertFound("taprio", "d/taprio.sh", "ip maddress.*", "", "has no entry");
    assertFound("taprio", "a/police.sh", "-1 78", "-1 77", "window is used up");
  }

  @Test
  public void theGatesOfTheDraftAreReadAndItsLackOfPolicingIsNamed() throws IOException {
    rig.spec(CHAIN + "device a yangdraft")
        .assertReplays(List.of("yang"))
        .prints("Not replayed: bad frames at a, whose model has no policing");
    rig.edit("a/netconf.xml", "<fractional-seconds>10000", "<fractional-seconds>20000");
    rig.simulate().exits(1).complains("after its handover is due");
  }

  @Test
  public void aBaseTimeThatOneDeviceLacksFails() throws IOException {
    rig.spec(CHAIN + "devices basetime 1700000000000012345 ns").assertReplays(FORMATS);
    rig.edit("a/tables.json", "12345", "00000");
    rig.edit("a/netconf.xml", "12345", "0");
    rig.edit("a/taprio.sh", "12345", "00000");
    Invocation replay = rig.simulate().exits(1);
    FORMATS.forEach(format -> replay.prints(format + ": faults in 2 flows"));
  }

  @Test
  public void aReceiverThatAMulticastFrameMissesFails() throws IOException {
    rig.spec(CHAIN + "flow m from s to t, d period 80 us").assertReplays(FORMATS);
    rig.edit("a/tables.json", "\\{\"flow\": \"m\", \"address\"[^}]*\\},", "");
    rig.simulate().exits(1).prints("yang: no fault").complains("flow m: 3 of 3 packets are lost");
  }

  @Test
  public void aFrameWithoutASizeFillsAnMtuOfBuffer() throws IOException {
    String sizeless = CHAIN.replace("size 100 B", "");
    rig.spec(sizeless).assertReplays(FORMATS);
    Invocation replay = rig.spec(sizeless + "device a buffer 1521 B").simulate().exits(1);
    FORMATS.forEach(format -> replay.prints(format + ": faults in"));
    replay.complains("overflows the buffer");
  }

  @Test
  public void aReceiverNeedsNumbersToTellFragmentsAndOverlappingPacketsApart() throws IOException {
    for (String flow : List.of("period 200 us size 2000 B", "period 40 us deadline 200 us")) {
      rig.spec(
              "network N slot 10 us endsystem s, d switch a link s -- a link a -- d latency 50 us\n"
                  + "flow f from s to d "
                  + flow)
          .assertReplays(FORMATS);
      rig.edit("d/tables.json", "\"numbered\": true", "\"numbered\": false");
      rig.simulate()
          .exits(1)
          .prints("yang: no fault")
          .complains("nothing on the wire tells them apart");
    }
  }

  @Test
  public void whatIsNotUnderstoodIsAFaultWithItsPlace() throws IOException {
    assertFound(
        "taprio",
        "a/taprio.sh",
        "\\z",
        "ethtool -K eth0 tso on\n",
        "the command 'ethtool -K eth0'");
    assertFound(
        "taprio", "a/police.sh", "set -eu", "set -eu\nexit 0", "police.sh:5: the command 'exit 0'");
    assertFound(
        "taprio", "a/taprio.sh", "CLOCK_TAI \\|", "CLOCK_TAI txtime-delay 5 |", "(txtime-delay)");
    assertFound(
        "yang",
        "a/netconf.xml",
        "<pvid>",
        "<shaper>on</shaper><pvid>",
        "<shaper>on in <bridge-port>");
    assertFound("yang", "a/netconf.xml", "set-gate-states", "set-and-hold-mac", "set-and-hold-mac");
    assertFound(
        "yang",
        "a/policing.xml",
        "<max-sdu-size>",
        "<flow-meter-ref>1</flow-meter-ref>$0",
        "<flow-meter-ref>");
    assertFound(
        "tables", "a/tables.json", "\"queue\":", "\"burst\": 2, $0", "the column \"burst\"");
  }

  @Test
  public void aFolderOfTheFirstReleaseSaysWhatCouldNotBeTested() {
    Path released = Invocation.ROOT.resolve("tests/org.ttestudio.cli.tests/released/4640fa2");
    Invocation replay =
        Invocation.of("simulate", released.resolve("cell.tte"), released.resolve("cell"))
            .exits(0)
            .prints("taprio: no fault; 3 flows");
    assertEquals(
        FORMATS.size(),
        replay.out().lines().filter(line -> line.contains("Not replayed: policing")).count());
    assertFalse(replay.out().contains("babbling"));
  }

  @Test
  public void aNewFolderSaysWhatWasTriedAndWhatWasNot() throws IOException {
    rig.spec(CHAIN + "link s -- t flow direct from s to t period 80 us").generate(FORMATS).exits(0);
    rig.edit("manifest.json", "\"taprio\"", "\"taprio\", \"future\"");
    rig.assertFaultless(FORMATS)
        .prints("stray, late and oversize frames; babbling sources; flooding")
        .prints("Not replayed: skewed clocks, since the spec states no precision")
        .prints("Not replayed: bad frames in a source's own queues")
        .prints("Not replayed: bad frames of 1 of 3 flows on a cable straight to a destination")
        .prints("not replayed: the format future");
  }

  @Test
  public void aFileThatIsCutShortGetsAMessage() throws IOException {
    for (String file :
        List.of(
            "manifest.json",
            "a/tables.json",
            "a/netconf.xml",
            "a/policing.xml",
            "s/streams.json")) {
      rig.spec(CHAIN).generate(FORMATS).exits(0);
      Files.writeString(rig.out().resolve(file), rig.read(file).substring(0, 99));
      rig.simulate().exits(2).complains(file).complains("run 'tte generate' again");
    }
    rig.generate(FORMATS).exits(0);
    rig.edit("a/taprio.sh", "(?s)(release\\(\\) \\{).*", "$1");
    rig.simulate().exits(2).complains("taprio.sh: error: it ends within a function");
  }

  @Test
  public void aScriptThatAShellCannotReadIsRefusedByItsCause() throws IOException {
    rig.spec(CHAIN).assertReplays(List.of("taprio"));
    String script = rig.read("a/taprio.sh");
    Path file = rig.out().resolve("a/taprio.sh");
    Files.writeString(file, script.replace("\n", "\r\n"));
    rig.simulate().exits(2).complains("taprio.sh: error: its lines end with CR");
    Files.writeString(file, "\ufeff" + script);
    rig.simulate().exits(2).complains("byte order mark");
    Files.writeString(file, script, StandardCharsets.UTF_16LE);
    rig.simulate().exits(2).complains("UTF-16");
    Files.writeString(file, "");
    rig.simulate().exits(2).complains("taprio.sh: error: it does not start with #!");
  }

  @Test
  public void aValueOfTheWrongKindIsNamed() throws IOException {
    rig.spec(CHAIN).assertReplays(List.of("tables"));
    rig.edit("a/tables.json", "\"queue\": 6", "\"queue\": null");
    rig.simulate().exits(2).complains("unusable value (queue)");
    rig.edit("s/tables.json", "\"bufferBytes\": \\d+", "\"bufferBytes\": \"many\"");
    rig.simulate().exits(2).complains("its \"bufferBytes\" is not a whole number");
  }

  @Test
  public void anEmptyFileOfReplicationIsRefused() throws IOException {
    rig.spec(Files.readString(Invocation.example("flight-control"))).assertReplays(List.of("yang"));
    try (Stream<Path> files = Files.walk(rig.out())) {
      Files.writeString(
          files.filter(file -> file.endsWith("frer.xml")).findFirst().orElseThrow(), "");
    }
    rig.simulate().exits(2).complains("frer.xml: error: it has a missing or unusable value (frer)");
  }

  /** The damage fails its own format, and no other. */
  private void assertFound(
      String format, String file, String pattern, String replacement, String fault)
      throws IOException {
    rig.spec(CHAIN).generate(FORMATS).exits(0);
    rig.edit(file, pattern, replacement);
    Invocation replay = rig.simulate().exits(1).complains("error: " + format).complains(fault);
    FORMATS.stream()
        .filter(other -> !other.equals(format))
        .forEach(other -> replay.prints(other + ": no fault"));
  }
}
