package org.ttestudio.importing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class WorkbookImportTest {
  private static final String LINKS =
      "From,To,Latency (us)\nplc,sw,1.125\nsw,drive,0.30000000000000004\n";
  private static final String FLOWS =
      "Name,Source,Destination,Period (ms),Size\ncmd,plc,drive,1,100\n";
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Plain, a date, and a number with its unit. */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0\" us\"'/></numFmts>"
          + "<cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theExampleGivesTheSameSpecAsItsTextFiles() throws IOException {
    Path tables = Invocation.ROOT.resolve("examples/tables");
    Invocation.of("import", tables.resolve("links.csv"), tables.resolve("flows.csv"), "-o", spec())
        .exits(0);
    String clean = Files.readString(spec());
    Invocation.of("import", tables.resolve("cell.xlsx"), "-o", spec()).exits(0);
    assertEquals(clean, Files.readString(spec()));
  }

  @Test
  public void theTablesMayBeOnAnySheets() throws IOException {
    importing(LINKS, FLOWS).exits(0);
    String clean = Files.readString(spec());
    assertTrue(clean, clean.contains("latency 1.125 us\n") && clean.contains("latency 300 ns\n"));
    String beside =
        "From,To,Latency (us),,Name,Source,Destination,Period (ms),Size\nplc,sw,1.125,,cmd,plc,drive,1,100\nsw,drive,0.3\n";
    for (List<String> sheets :
        List.of(
            List.of("Cell 4\nDrawn by,Kim\n", "", "Flows of cell 4\n\n" + FLOWS, LINKS),
            List.of(LINKS + "\nFlows\n" + FLOWS),
            List.of(FLOWS + "\n" + LINKS),
            List.of(beside),
            List.of(LINKS.replace("(us)\n", "(us)\n,,-\n") + "Total,,1.425\n", FLOWS),
            List.of(LINKS, "Name,Source,Destination,Period,Size\n,,,ms,B\ncmd,plc,drive,1,100\n"),
            List.of(LINKS, FLOWS, "hidden\n" + FLOWS))) {
      importing(sheets.toArray(String[]::new)).exits(0);
      assertEquals(clean, Files.readString(spec()));
    }
  }

  @Test
  public void cellsAreReadAsTheyAreShown() throws IOException {
    importing(
            LINKS, FLOWS.replace(",1,100", ",<c s='2'><v>500</v></c>,<c><f>50*2</f><v>100</v></c>"))
        .exits(0);
    assertTrue(Files.readString(spec()).endsWith("period 500 us offset any size 100 B\n"));
    importing(LINKS, FLOWS.replace(",1,100", ",<c s='1'><v>45413</v></c>,<c><f>50*2</f></c>"))
        .exits(2)
        .complains("sheet 'S2': row 2, column 4")
        .complains("formatted as d-mmm")
        .complains("no saved value");
  }

  @Test
  public void aSheetOfSettingsGivesTheRate() throws IOException {
    importing(LINKS, FLOWS, "Setting,Value\nEthernet speed,100Mbps\n").exits(0);
    assertTrue(Files.readString(spec()).contains("link plc -- sw rate 100 Mbps"));
    importing(LINKS, FLOWS, "Backbone,100Mbps\n").exits(2).complains("'Backbone=rate'");
  }

  @Test
  public void aSheetCanBeLeftOut() throws IOException {
    importing(LINKS, FLOWS, FLOWS.replace("plc", "example"))
        .exits(2)
        .complains("--column 'S3:*=ignore'");
    Invocation.of("import", book(), "-o", spec(), "--column", "S3:*=ignore")
        .exits(0)
        .prints(": 1 flow");
  }

  @Test
  public void whatIsNoSoundWorkbookIsRefused() throws IOException {
    importing(LINKS, FLOWS.replace("cmd", "<c><v>")).exits(2).complains("damaged");
    Files.write(book(), Arrays.copyOf(Files.readAllBytes(book()), 300));
    importBook().exits(2).complains("damaged");
    pack(Map.of("content.xml", "<office/>"));
    importBook().exits(2).complains("no XLSX workbook").complains("CSV or XLSX");
    Files.write(book(), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0});
    importBook().exits(2).complains("save it as XLSX");
    pack(Map.of("xl/sharedStrings.xml", " ".repeat(50_000_001)));
    importBook().exits(2).complains("limit of 50 MB");
    assertFalse(Files.exists(spec()));
  }

  /** A sheet's cells are parted by commas. One that starts with the word "hidden" is so. */
  private Invocation importing(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder listed = new StringBuilder();
    StringBuilder related = new StringBuilder();
    for (int index = 0; index < sheets.length; index++) {
      String name = "S" + (index + 1);
      String state = sheets[index].startsWith("hidden") ? "hidden" : "visible";
      listed.append("<sheet name='%s' r:id='%s' state='%s'/>".formatted(name, name, state));
      related.append("<Relationship Id='%s' Target='%s.xml'/>".formatted(name, name));
      parts.put(
          "xl/" + name + ".xml",
          "<worksheet><sheetData>" + rows(sheets[index]) + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put("xl/styles.xml", STYLES);
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + OFFICE + "'><sheets>" + listed + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
    pack(parts);
    return importBook();
  }

  private static String rows(String sheet) {
    return sheet
        .lines()
        .map(
            line ->
                Stream.of(line.split(",", -1))
                    .map(WorkbookImportTest::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining());
  }

  private static String cell(String text) {
    if (text.startsWith("<")) {
      return text;
    }
    return text.matches("[\\d.]+")
        ? "<c><v>" + text + "</v></c>"
        : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private void pack(Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book()))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private Invocation importBook() {
    return Invocation.of("import", book(), "-o", spec(), "--slot", "10us");
  }

  private Path book() {
    return spec().resolveSibling("plant.xlsx");
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("plant.tte");
  }
}
