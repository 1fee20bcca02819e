package org.ttestudio.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class ImportTest {
  private static final String LINKS =
      "From,To,Latency (us)\nKühler,Hub,2.5\nHub,PLC 1,2.5\nHub,PLC-1,2.5\n";
  private static final String FLOWS =
      "Name,Source,Destination,Period,Size (B)\nflow,Kühler,PLC 1|PLC-1,0.5 ms,100\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void namesBecomeLegalWithoutMerging() throws IOException {
    importing(LINKS, FLOWS, UTF_8).exits(0).prints("renamed").prints("The slot of");
    Invocation.of("schedule", spec()).exits(0).prints("1 of 1");
    assertTrue(
        Files.readString(spec()),
        Files.readString(spec())
            .matches(
                "(?s).*to (PLC_1\\w*), (?!\\1 )PLC_1\\w* period 500 us offset any size 100 B.*"));
  }

  @Test
  public void tablesAsPeopleSaveThemGiveTheSameSpec() throws IOException {
    importing(LINKS, FLOWS, UTF_8).exits(0);
    String clean = Files.readString(spec());
    List<UnaryOperator<String>> habits =
        List.of(
            text -> text.replace(',', ';').replace('.', ','),
            text -> text.replace(',', '\t'),
            text -> "Line 4, rev. B\n\n" + text.replace("\n", "\r\n,,\r\n"),
            text -> text.replace(",100", ",1.000E+02"),
            text -> text.replace("From,To", "FROM,to").replace("Period", "PERIOD"));
    for (UnaryOperator<String> habit : habits) {
      for (Charset charset :
          List.of(UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252"))) {
        importing(habit.apply(LINKS), habit.apply(FLOWS), charset).exits(0);
        assertEquals(clean, Files.readString(spec()));
      }
    }
    importing(LINKS, FLOWS.replace("1", "\uff11"), UTF_8).exits(0);
    assertEquals(clean, Files.readString(spec()));
  }

  @Test
  public void whatIsAmbiguousIsRefusedWithItsPlace() throws IOException {
    importing(LINKS, FLOWS.replace("0.5 ms", "5"), UTF_8)
        .exits(2)
        .complains("flows.csv: row 2, column 4")
        .complains("has no unit");
    importing(LINKS, FLOWS.replace("0.5 ms", "\"1,000 us\""), UTF_8)
        .exits(2)
        .complains("decimals or thousands");
    importing(LINKS, FLOWS.replace(",100", ",1.500"), UTF_8)
        .exits(2)
        .complains("decimals or thousands");
    importing(LINKS, FLOWS.replace("PLC-1", "Nobody"), UTF_8).exits(2).complains("row 2, column 3");
    importing(LINKS + "Hub,PLC 1,1\n", FLOWS, UTF_8).exits(2).complains("links.csv: row 5");
    importing("no table", FLOWS, UTF_8).exits(2).complains("links.csv");
    assertFalse(Files.exists(spec()));
  }

  @Test
  public void aLongPeriodDoesNotCostTheShortDeadlinesTheirSlot() throws IOException {
    importing(
            LINKS,
            "Source,Destination,Period,Deadline,Size\nKühler,PLC 1,1 ms,12 us,100\nKühler,PLC 1,1 s,,200\n",
            UTF_8)
        .exits(0)
        .prints("The slot of");
    Invocation.of("schedule", spec()).exits(0).prints("2 of 2");
  }

  @Test
  public void anEmptySizeBesideOthersIsAFullFrame() throws IOException {
    importing(LINKS, FLOWS + "alive,Kühler,PLC 1,1 ms,\n", UTF_8)
        .exits(0)
        .prints("are given 1522 B, a full frame: alive.");
    assertTrue(Files.readString(spec()).endsWith("period 1 ms offset any size 1522 B\n"));
    importing(LINKS, FLOWS.replace(",100", ","), UTF_8).exits(0).prints("taken to fit one slot");
    assertTrue(Files.readString(spec()).endsWith("period 500 us offset any\n"));
    importing(LINKS, FLOWS.replace("0.5 ms,100", "20 us,"), UTF_8)
        .exits(0)
        .prints("too short for a full frame");
  }

  @Test
  public void flowsAreReleasedFreelyUnlessTheyHaveAnOffset() throws IOException {
    importing(
            "link,q_num,rate,t_proc,t_prop\n\"(0, 1)\",8,1,2000,0\n",
            "stream,src,dst,size,period,deadline\n0,0,[1],100,500000,500000\n",
            UTF_8)
        .exits(0);
    assertTrue(Files.readString(spec()).endsWith("period 500 us offset any size 100 B\n"));
    importing(LINKS, FLOWS.replace("(B)", "(B),Offset").replace(",100", ",100,Any"), UTF_8)
        .exits(0);
    assertTrue(Files.readString(spec()).endsWith("period 500 us offset any size 100 B\n"));
    importing(LINKS, FLOWS.replace("(B)", "(B),Offset").replace(",100", ",100,0"), UTF_8).exits(0);
    assertTrue(Files.readString(spec()).endsWith("period 500 us size 100 B\n"));
  }

  @Test
  public void aReceiverThatIsNamedLikeTheSwitchesForwardsWhereFlowsNeedIt() throws IOException {
    String flows = "source,destination,period,size\nplc,drive,250 us,80\nplc,s2,1 ms,\n";
    importing("from,to\nplc,s1\ns1,s2\ns2,drive\n", flows, UTF_8)
        .exits(0)
        .prints("count as switches: s2");
    Invocation.of("schedule", spec()).exits(0).prints("2 of 2");
    importing("from,to\nplc,s1\ns1,s2\ns2,drive\ns1,drive\n", flows, UTF_8)
        .exits(0)
        .prints("forward nothing: s2, drive");
  }

  @Test
  public void thePublicSetsAreAdmittedWhole() {
    Path data = Invocation.shared().resolve("data");
    Invocation.of("import", data.resolve("thales/TSN_Streams.txt"), "-o", spec()).exits(0);
    Invocation.of("schedule", spec()).exits(0).prints("241 of 241");
    for (int set : List.of(1, 4, 50, 97)) {
      Invocation.of(
              "import",
              data.resolve("tsnkit/" + set + "_topo.csv"),
              data.resolve("tsnkit/" + set + "_task.csv"),
              "-o",
              spec())
          .exits(0);
      Invocation.of("schedule", spec()).exits(0);
    }
  }

  private Invocation importing(String links, String flows, Charset charset) throws IOException {
    return Invocation.of(
        "import",
        Files.writeString(spec().resolveSibling("links.csv"), links, charset),
        Files.writeString(spec().resolveSibling("flows.csv"), flows, charset),
        "-o",
        spec());
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("plant.tte");
  }
}
