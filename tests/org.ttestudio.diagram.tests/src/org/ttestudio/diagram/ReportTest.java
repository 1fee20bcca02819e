package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.Request;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.engine.Settings;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleWriter;

/** Uses the report in headless Chromium. */
public class ReportTest {
  /** Searches, sorts, clicks a flow and then a packet, and writes down what the pictures show. */
  private static final String USER =
      """
      <script>
      const until = async (condition) => { while (!condition()) await new Promise((wake) => setTimeout(wake, 20)); };
      const all = (selector) => [...document.querySelectorAll(selector)];
      const number = (element, name) => Number(element.getAttribute(name));
      const click = (element) => element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
      (async () => {
        await until(() => document.body.dataset.drawn);
        Object.assign($("#search"), { value: "f1" }).dispatchEvent(new Event("input"));
        click($("[data-sort=name]"));
        click($("[data-sort=name]"));
        const listed = all("#flows tr").map((row) => row.firstChild.firstChild.textContent);
        click(all("#flows tr")[0]);
        await until(() => document.body.dataset.drawn === listed[0]);
        const captions = all("#paths .caption text");
        const node = (y) => captions.find((text) => number(text, "y") === y).textContent;
        const slot = (x) => captions.find((text) => number(text, "x") === x).textContent;
        const hops = all("#paths .communication[data-packet='0'] line").map((line) => `${node(number(line, "y1"))}>${node(number(line, "y2"))}@${slot(number(line, "x1"))}`);
        const lit = (section) => all(`#${section} [data-flow]:not([opacity], .label)`).length;
        click($("#paths .communication"));
        await until(() => $("#paths [opacity]"));
        const lights = [lit("timetable"), lit("topology")];
        const width = number($("#timetable svg"), "width");
        click($("[data-zoom='2']"));
        await until(() => number($("#timetable svg"), "width") > 1.5 * width);
        document.title = `seen ${listed.slice(0, 3)} | ${hops.join(" ")} | ${lights}`;
      })();
      </script>
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theChosenFlowIsDrawnAsTheScheduleFileHasIt() throws Exception {
    ScheduledSpec scheduled = Samples.mesh(12);
    StringWriter file = new StringWriter();
    ScheduleWriter.write(scheduled.problem(), scheduled.schedule(), file);
    JsonObject flow =
        JsonParser.parseString(file.toString())
            .getAsJsonObject()
            .getAsJsonArray("flows")
            .get(19)
            .getAsJsonObject();
    JsonObject frame = flow.getAsJsonArray("frames").get(0).getAsJsonObject();
    JsonArray route =
        flow.getAsJsonArray("routes").get(frame.get("route").getAsInt()).getAsJsonArray();
    String hops =
        IntStream.range(0, route.size())
            .mapToObj(
                hop ->
                    route.get(hop).getAsJsonArray().get(0).getAsString()
                        + "&gt;"
                        + route.get(hop).getAsJsonArray().get(1).getAsString()
                        + "@"
                        + (scheduled.problem().flows().get(19).release()
                                + frame.getAsJsonArray("slots").get(hop).getAsInt())
                            % scheduled.problem().hypercycle())
            .collect(Collectors.joining(" "));

    Path report = folder.getRoot().toPath().resolve("report.html");
    HtmlReport.write(scheduled, report);
    assertFalse(
        "it must work offline",
        Pattern.compile("(src|href)=")
            .matcher(Files.readString(report).replaceAll("octet-stream.*", ""))
            .find());
    Files.writeString(report, Files.readString(report).replace("</body>", USER + "</body>"));
    String title = open(report).replaceFirst("(?s).*?<title>(.*?)</title>.*", "$1");
    assertTrue(
        title + " should have " + hops,
        title.matches("seen f19,f18,f17 \\| " + hops + " \\| \\d+," + route.size()));
    assertTrue(
        "the packet's bars are lit: " + title,
        Integer.parseInt(title.replaceFirst(".* (\\d+),\\d+$", "$1")) >= route.size());
  }

  @Test
  public void aNameFromAScheduleFileStaysText() throws Exception {
    ScheduledSpec plain = Samples.mesh(3);
    StringWriter text = new StringWriter();
    ScheduleWriter.write(plain.problem(), plain.schedule(), text);
    Path stored =
        Files.writeString(folder.newFile().toPath(), text.toString().replace("llf", "<b>x</b>"));
    Path report = folder.getRoot().toPath().resolve("report.html");
    HtmlReport.write(
        Samples.answer(
            Request.of(plain.spec(), Settings.builder().build())
                .using(Optional.of(new ScheduleFile(stored)))),
        report);
    assertTrue(Files.readString(report).contains("solver &lt;b&gt;x&lt;/b&gt;"));
  }

  @Test
  public void theListNamesChosenReleasesOnly() throws Exception {
    Path report = folder.getRoot().toPath().resolve("report.html");
    HtmlReport.write(
        Samples.of(
            """
      network N slot 1 us switch a, b link a -> b reserve a -> b every 10 slots at 0 to 3
      flow free from a to b period 10 us deadline 1 us offset 0 us to 4 us
      flow fixed from a to b period 10 us offset 7 us
      """),
        report);
    assertEquals(
        List.of("4 us"),
        Pattern.compile(">released at (.*?)<")
            .matcher(open(report))
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  /** Returns the page once its scripts are done. Fails if they log anything. */
  private String open(Path page) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.newFolder(),
                "--enable-logging=stderr",
                "--virtual-time-budget=60000",
                "--window-size=1400,900",
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    File log = folder.newFile();
    File dom = folder.newFile();
    Process browser = new ProcessBuilder(command).redirectError(log).redirectOutput(dom).start();
    boolean ended = browser.waitFor(2, TimeUnit.MINUTES);
    browser.destroyForcibly();
    assertTrue(ended);
    assertEquals(
        List.of(),
        Files.readAllLines(log.toPath(), StandardCharsets.ISO_8859_1).stream()
            .filter(line -> line.contains(":CONSOLE"))
            .toList());
    return Files.readString(dom.toPath());
  }
}
