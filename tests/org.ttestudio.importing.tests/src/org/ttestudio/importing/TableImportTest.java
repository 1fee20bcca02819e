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

/** What the columns and rows of tables are taken for. */
public class TableImportTest {
  private static final String LINKS = "from,to\nplc,sw\nsw,drive\nsw,panel\n";
  private static final String FLOWS =
      "name,source,destination,Period (ms),Size\ncmd,plc,drive,1,100\n";
  private static final String DUAL = "from,to\nplc,a\nplc,b\ndrive,a\ndrive,b\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void headingsAreKnownByTheirWordsAndUnits() throws IOException {
    for (String rate :
        List.of(
            "Link speed (Mbit/s)",
            "capacity_Mbps",
            "LinkSpeedMbps",
            "Bandwidth [Mb/s]",
            "Data rate in Mbit/s",
            "Mbps")) {
      importing(link(rate, "100"), FLOWS).exits(0);
      holds("link plc -- drive rate 100 Mbps\n");
    }
    for (String size :
        List.of("Lmax (bytes)", "packet_size", "MaxFrameSize", "Max size", "Frame (B)")) {
      importing(LINKS, FLOWS.replace("Size", size)).exits(0);
      holds("size 100 B");
    }
    for (String deadline :
        List.of("E2E deadline (us)", "Latency/us", "max_delay_us", "deadlineus")) {
      importing(LINKS, flow(deadline, "60")).exits(0);
      holds("deadline 60 us");
    }
    importing(
            "Node A,Node B,Length,Cable\nplc,drive,2 m,blue\n",
            "ID," + FLOWS.replace("\ncmd", "\n7,cmd"))
        .exits(0)
        .prints("'Length' of the links is left out")
        .prints("'ID' of the flows is left out");
    holds("flow cmd from");
    importing("from,to\nMS,B\n", "source,destination,period\nMS,B,1 ms\n").exits(0);
    holds("link MS -- B");
    importing(LINKS.replace("plc", "Ku\u0308hler"), FLOWS.replace("plc", "K\u00fchler")).exits(0);
  }

  @Test
  public void aColumnThatMayHoldAMissingSettingStopsTheImport() throws IOException {
    importing(link("Wire (Mbps) est.", "100"), FLOWS)
        .exits(2)
        .complains("--column 'Wire (Mbps) est.=rate'");
    importing(link("Wire (Mbps) est.", "100"), FLOWS, "--column", "Wire (Mbps) est.=rate").exits(0);
    holds("rate 100 Mbps");
    importing(link("Grade", "100 Mbps"), FLOWS).exits(2).complains("'Grade=rate'");
    importing(link("Gap (us)", "3"), FLOWS).exits(2).complains("'Gap (us)=ignore'");
    importing(LINKS, FLOWS.replace("Size", "Min size")).exits(2).complains("'Min size=size'");
    importing(LINKS, flow("Budget (us)", "50")).exits(2).complains("'Budget (us)=deadline'");
    importing(LINKS, flow("D", "50")).exits(2).complains("'D=deadline'");
    importing(LINKS, flow("Burst count", "4")).exits(2).complains("'Burst count=frames'");
    importing(LINKS, flow("Burst count", "4"), "--column", "burst COUNT=ignore").exits(0);
    importing(link("Geschwindigkeit", "100"), FLOWS.replace("Size", "Nutzdaten"))
        .exits(2)
        .complains("'Geschwindigkeit=rate (Mbps)'")
        .complains("'Nutzdaten=size'");
    importing(link("Type", "Fast Ethernet"), FLOWS).exits(2).complains("'Type=rate'");
    importing("All links run at 100 Mbps\n" + LINKS, FLOWS)
        .exits(2)
        .complains("'All links run at=rate'");
    importing(DUAL, flow("Network", "A+B")).exits(2).complains("'Network=copies'");
    importing(LINKS, flow("Deadline (%)", "50"), "--time-unit", "us")
        .exits(2)
        .complains("unit '%' is unknown");
    importing(link("Cost,Rack", "100,7"), flow("Revision", "20")).exits(0);
    importing(LINKS, flow("Min size", "64")).exits(0).prints("'Min size' of the flows is left out");
  }

  @Test
  public void optionsThatFitNothingAreRefused() throws IOException {
    importing(LINKS, FLOWS, "--column", "Sise=size", "--column", "Size=mass", "--column", "Size")
        .exits(2)
        .complains("no table has a column 'Sise'")
        .complains("'mass' is no meaning")
        .complains("HEADING=MEANING");
    importing(LINKS, FLOWS, "--time-unit", "min").exits(2).complains("give ns, us, ms or s");
  }

  @Test
  public void tablesWithoutHeadingsAreNamedByNumber() throws IOException {
    String[] options =
        Stream.of(
                "links.csv:1=from",
                "links.csv:2=to",
                "flows.csv:1=source",
                "flows.csv:2=destination",
                "flows.csv:3=period (ms)")
            .map("--column="::concat)
            .toArray(String[]::new);
    importing("1 2\n2  3\n", "1 3 4\n", options).exits(0);
    holds("link n1 -- n2\n", "flow f0 from n1 to n3 period 4 ms");
  }

  @Test
  public void aRowOfUnitsMayRepeatThoseOfTheHeadings() throws IOException {
    importing(LINKS, FLOWS.replace("\ncmd", "\n,,,ms,B\ncmd")).exits(0);
    holds("period 1 ms offset any size 100 B");
  }

  @Test
  public void bitsAreNotBytes() throws IOException {
    importing(link("Speed (MBps)", "12.5"), FLOWS.replace("100", "801 bit")).exits(0);
    holds("rate 100 Mbps", "size 101 B");
    importing(link("SPEED (MBPS)", "100"), FLOWS).exits(0).prints("is read as bits");
    holds("rate 100 Mbps");
    importing(link("Speed", "100BASE-T1"), FLOWS.replace(",1,100", ",60 Hz,9 kB")).exits(0);
    holds("rate 100 Mbps", "period 60 Hz", "size 9000 B");
    importing(link("Speed (MBPS)", "12.5"), FLOWS.replace("Size", "Size (b)"))
        .exits(2)
        .complains("'MBPS' could mean bits or bytes")
        .complains("'b' could mean bits or bytes");
    importing(LINKS, FLOWS.replace("Period (ms)", "Frequency"), "--time-unit", "ms")
        .exits(2)
        .complains("frequency (Hz)");
  }

  @Test
  public void framesPayloadsAndDelaysAddUp() throws IOException {
    importing(
            link("Processing delay (us),Propagation (ns)", "2,500"),
            flow("Frames per interval", "2").replace("Size", "Payload"))
        .exits(0);
    holds(
        "latency 2.5 us",
        "flow cmd_1 from",
        "flow cmd_2 from plc to drive period 1 ms offset any size 122 B");
    importing(LINKS, FLOWS.replace("Period (ms),Size", "BAG (ms),Payload")).exits(0);
    holds("size 147 B");
    importing(LINKS, flow("Overhead", "50").replace("Size", "Payload")).exits(0);
    holds("size 150 B");
    importing(LINKS, FLOWS.replace("Size", "Rate (Mbps)")).exits(2).complains("'Rate (Mbps)=rate'");
    importing(LINKS, FLOWS.replace("Size", "Rate (Mbps)"), "--column", "Rate (Mbps)=rate").exits(0);
    holds("size 12500 B");
    importing("Link speed,100,Mbps\nSwitch delay,4 us\n\n" + LINKS, FLOWS).exits(0);
    holds("link plc -> sw rate 100 Mbps latency 4 us\n", "link sw -> drive rate 100 Mbps\n");
  }

  @Test
  public void rowsOfOneFlowAreOneFlow() throws IOException {
    for (String more : List.of("cmd,plc,panel,1.0,100\n", ",,panel,,\n")) {
      importing(LINKS, FLOWS + more + "# spare,plc,panel,1,100\nTotal,,,,200\n")
          .exits(0)
          .prints(": 1 flow")
          .prints("skipped: 4, 5.");
      holds("flow cmd from plc to drive, panel period");
    }
    importing(LINKS, FLOWS + "cmd,plc,panel,2,100\n")
        .exits(0)
        .prints(": 2 flows")
        .prints("are separate flows: cmd");
    importing(LINKS, flow("Destination 2", "panel")).exits(0);
    holds("to drive, panel period");
    importing(LINKS, FLOWS.replace("drive", "[drive,panel]")).exits(0);
    holds("to drive, panel period");
  }

  @Test
  public void aNodeThatSendsForwardsOnlyIfThatIsSaid() throws IOException {
    String chain = "from,to\nplc,drive\ndrive,panel\n";
    String flows = FLOWS + "on,plc,panel,1,100\n";
    importing(chain, flows).exits(0).prints("forward nothing: drive").prints("have no route: on");
    holds("endsystem plc, drive, panel");
    importing(chain, flows, "--switch", "drive").exits(0);
    holds("switch drive\n");
    importing(chain + "\nNodes\nNode,Type\ndrive,Bridge\n", flows).exits(0);
    holds("switch drive\n");
    importing("from,to,To type\nplc,drive,SW\ndrive,panel,ES\n", flows).exits(0);
    holds("switch drive\n");
    importing("from,to\nplc;ES,drive;SW\ndrive;SW,panel;ES\n", flows).exits(0);
    holds("switch drive\n");
    importing("id,name,kind,connected to\n1,plc,host,2\n2,drive,switch,1;3\n3,panel,host,\n", flows)
        .exits(0);
    holds("switch drive\n", "link plc -- drive\n", "link drive -- panel\n");
  }

  @Test
  public void portsPrioritiesVlansCopiesAndPathsAreCarriedOver() throws IOException {
    importing("from,to\nplc.eth0,sw:1\nsw:2,drive.eth1\n", flow("PCP,VLAN ID,Path", "5,100,sw"))
        .exits(0);
    holds("link plc -- sw ports \"eth0\", \"1\"", "priority 5 vlan 100 route plc, sw, drive");
    for (String flows :
        List.of(
            flow("Redundancy", "2"),
            flow("FRER", "yes"),
            flow("Paths", "plc>a>drive|plc>b>drive"))) {
      importing(DUAL, flows).exits(0);
      holds("copies 2\n");
    }
    importing(DUAL, flow("Route", "plc:b;b:drive")).exits(0);
    holds("route plc, b, drive");

    Invocation.of(
            "import",
            write("flows.csv", flow("Route", "plc->b->drive").replace("plc", "PLC 1")),
            "-o",
            spec())
        .exits(0);
    holds("switch b\n", "link b -- drive\n");
  }

  @Test
  public void allFaultsComeInOneRunAndZeroNeedsNoUnit() throws IOException {
    String links = link("delay", "0");
    String flows = "src,dst,period,deadline\nplc,drive,1000,500\nplc,drive,2000,500\n";
    Invocation run =
        importing(links, flows + "nobody,drive,1 ms,x\n").exits(2).complains("--time-unit us");
    assertEquals(run.err(), 4, run.err().lines().count());
    importing(links, flows, "--time-unit", "us").exits(0).prints("'offset any'");
    holds("period 2 ms deadline 500 us offset any");
  }

  @Test
  public void sharedMediaAndParallelCablesAreRefusedOnce() throws IOException {
    for (String links :
        List.of(
            link("duplex", "half"),
            link("Mode", "100/HD"),
            link("Full duplex", "no"),
            link("Half duplex", "yes"),
            link("PHY", "10BASE-T1S"),
            "from,to\nplc,drive\nplc,a|b\n",
            "from,to\nplc:1,drive:1\nplc:1,panel:1\n")) {
      Invocation run = importing(links, FLOWS).exits(2).complains("not supported");
      assertEquals(run.err(), 1, run.err().lines().count());
    }
    for (String links :
        List.of(
            LINKS + "plc,sw\n",
            link("Cables", "2"),
            "from,to\nplc:1,drive:1\ndrive:2,plc:2\n",
            "id,from,to\n1,plc,sw\n2,sw,drive\n3,drive,sw\n")) {
      Invocation run = importing(links, FLOWS).exits(2).complains("parallel cables");
      assertEquals(run.err(), 1, run.err().lines().count());
    }
    importing("from,to\nplc,drive\ndrive,plc\n", FLOWS).exits(0);
    holds("link plc -- drive\n");
    importing(link("duplex", "one-way"), FLOWS).exits(0);
    holds("link plc -> drive\n");
  }

  @Test
  public void theLayoutOfTheCourseNeedsNoHeadings() throws IOException {
    String topology =
        "SW,hub,4,\nES,a,1,\nES,a,1,\nES,b,1,\nLINK,c1,a,0,hub,0,\nLINK,c2,hub,1,b,0,\nLINK,c3,hub,2,b,0,\n";
    String streams = "6,open,ATS,a,b,120,2000,4000\n1,loop,ATS,a,a,64,2000,4000\n";
    for (String headings :
        List.of(
            "", "PCP,StreamName,StreamType,SourceNode,DestinationNode,Size,Period,Deadline\n")) {
      importing(topology, headings + streams)
          .exits(0)
          .prints("are one cable")
          .prints("left out: loop");
      holds(
          "switch hub\n",
          "link hub -- b ports \"p1\", \"p0\"",
          "period 2 ms deadline 4 ms offset any size 120 B priority 6");
    }
    importing(topology.replace("hub,2,b,0", "hub,2,b,1"), streams)
        .exits(2)
        .complains("parallel cables");
  }

  @Test
  public void theFewestQueuesOfAllTablesCount() throws IOException {
    Path more = write("links2.csv", "from,to,queues\ndrive,panel,6\n");
    importing(link("queues", "4"), FLOWS, more.toString())
        .exits(0)
        .prints("all are given the fewest");
    holds("devices queues 4\n");
  }

  @Test
  public void anyOtherFileIsToldTheFormats() throws IOException {
    for (String text :
        List.of(
            "Dear all,\nsee the drawing.\n",
            "%PDF-1.4\u0000\u0001\u0002 ",
            "",
            "speed: 100 Mbps\n",
            "<html><body/></html>")) {
      Invocation.of("import", write("other", text), "-o", spec()).exits(2).complains("CSV or XLSX");
    }
    assertFalse(Files.exists(spec()));
  }

  private static String link(String headings, String cells) {
    return "from,to," + headings + "\nplc,drive," + cells + "\n";
  }

  private static String flow(String headings, String cells) {
    return FLOWS
        .replace("Size\n", "Size," + headings + "\n")
        .replace("100\n", "100," + cells + "\n");
  }

  private void holds(String... parts) throws IOException {
    String text = Files.readString(spec());
    Stream.of(parts).forEach(part -> assertTrue(part + " in\n" + text, text.contains(part)));
  }

  /** With a slot, which spares picking one. */
  private Invocation importing(String links, String flows, String... options) throws IOException {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "import",
                    write("links.csv", links),
                    write("flows.csv", flows),
                    "-o",
                    spec(),
                    "--slot",
                    "10us"),
                Stream.of(options))
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(spec().resolveSibling(name), text);
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("plant.tte");
  }
}
