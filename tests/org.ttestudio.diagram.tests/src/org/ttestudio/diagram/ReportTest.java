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
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleWriter;

/** Uses the report in headless Chromium. */
public class ReportTest {
  /** What the scripts below share. Each ends by writing down what it saw. */
  private static final String USER =
      """
      <script>
      const until = async (condition) => { while (!condition()) await new Promise((wake) => setTimeout(wake, 20)); };
      const all = (selector) => [...document.querySelectorAll(selector)];
      const texts = (selector) => all(selector).map((each) => each.textContent);
      const number = (element, name) => Number(element.getAttribute(name));
      const click = (element) => element.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
      const drawn = (name) => until(() => document.body.dataset.drawn === name);
      (async () => {
        await drawn("#overview");
        const seen = [];
        %s
        document.title = seen.join(" | ");
      })();
      </script>
      """;

  /** Searches, sorts, clicks a flow and then a packet, and zooms. */
  private static final String FOLLOWING =
      """
      click($("#to-flows"));
      await until(() => all("#list tr").length);
      Object.assign($("#search"), { value: "f1" }).dispatchEvent(new Event("input"));
      click($("[data-sort=name]"));
      click($("[data-sort=name]"));
      const listed = all("#list tr").map((row) => row.firstChild.firstChild.textContent);
      click(all("#list tr")[0]);
      await drawn(listed[0]);
      const captions = all("#paths .caption text");
      const node = (y) => captions.find((text) => number(text, "y") === y).textContent;
      const slot = (x) => captions.find((text) => number(text, "x") === x).textContent;
      const hops = all("#paths .communication[data-packet='0'] line").map((line) => `${node(number(line, "y1"))}>${node(number(line, "y2"))}@${slot(number(line, "x1"))}`);
      const lit = (section) => all(`#${section} [data-flow]:not([opacity], .dimmed, .label)`).length;
      click($("#paths .communication"));
      await until(() => $("#paths [opacity]"));
      click($("[data-zoom='0']"));
      seen.push(listed.slice(0, 3), hops.join(" "), [lit("timetable"), lit("topology")]);
      const widest = () => Math.max(...all("#timetable .box rect").map((bar) => number(bar, "width")));
      const width = widest();
      click($("[data-zoom='2']"));
      await until(() => widest() > 1.5 * width);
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
                        + ">"
                        + route.get(hop).getAsJsonArray().get(1).getAsString()
                        + "@"
                        + (scheduled.problem().flows().get(19).release()
                                + frame.getAsJsonArray("slots").get(hop).getAsInt())
                            % scheduled.problem().hypercycle())
            .collect(Collectors.joining(" "));

    String title = use(scheduled, FOLLOWING);
    assertTrue(
        title + " should have " + hops,
        title.matches("f19,f18,f17 \\| " + hops + " \\| \\d+," + route.size()));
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
    ScheduledSpec scheduled =
        Samples.of(
            """
      network N slot 1 us switch a, b link a -> b reserve a -> b every 10 slots at 0 to 3
      flow free from a to b period 10 us deadline 1 us offset 0 us to 4 us
      flow fixed from a to b period 10 us offset 7 us
      """);
    assertEquals(
        "released at 4 us",
        use(
            scheduled,
            """
        click($("#deadlines a"));
        await drawn("free");
        seen.push(texts("#list small").filter((text) => text.startsWith("released")));
        """));
  }

  @Test
  public void aRejectionUnfoldsAndLeadsToItsEndsAndBottleneck() throws Exception {
    assertEquals(
        String.join(
            " | ",
            "6 rows",
            "9 rows in print, 0 folds",
            "6 rows again",
            "f8 is rejected: impossible together with f0, f1, f2, f3 and 4 more.",
            "f8 is rejected: impossible together with f0, f1, f2, f3, f4, f5, f6 and f7.",
            "s from,d to",
            "bottleneck: a -> b",
            "a -> b,b -> a",
            "9 flows"),
        use(
            Samples.of(Samples.overloaded(17) + "flow back from d to s period 8 us"),
            """
            const rows = () => all("#rejections li").length;
            seen.push(rows() + " rows");
            dispatchEvent(new Event("beforeprint"));
            seen.push(`${rows()} rows in print, ${all("#rejections .fold").length} folds`);
            dispatchEvent(new Event("afterprint"));
            seen.push(rows() + " rows again");
            click($("#rejections a"));
            await drawn("f8");
            seen.push($("#why .lead").textContent);
            click($("#why [data-unfold]"));
            seen.push($("#why .lead").textContent);
            seen.push(all("#topology .end").map((end) => end.dataset.node + " " + end.textContent), texts("#topology .communication title"));
            click($("#why a[href^='#link']"));
            await drawn("a -- b");
            seen.push(texts("#timetable text").filter((text) => text.includes("->")), all("#list tr").length + " flows");
            history.go(-2);
            await drawn("#overview");
            """));
  }

  @Test
  public void aCrowdedTimetableOpensOnTheFlowWithNamesOnItsBars() throws Exception {
    StringBuilder spec =
        new StringBuilder("network N slot 1 us endsystem s, d switch a link s -- a link a -- d ");
    for (int flow = 0; flow < 40; flow++) {
      spec.append(
          "flow STREAM_%d_A from s to d period 500 us offset %d us size 1000 B "
              .formatted(flow, 12 * flow));
    }
    // The hypercycle's end cuts its second bar in two, so there are 2 * 401 + 1.
    spec.append("flow late from s to d period 5 ms offset 4989 us size 1000 B");
    assertEquals(
        "late,late | true | 0 ns | 803",
        use(
            Samples.of(spec.toString()),
            """
        location.hash = "flow=late";
        await drawn("late");
        const bars = all("#timetable .box");
        const whole = bars.filter((bar) => number(bar.querySelector("rect"), "width") >= number(bars.find((each) => !each.matches(".dimmed")).querySelector("rect"), "width") - 0.01);
        seen.push(texts("#timetable .box:not(.dimmed) text"));
        seen.push(whole.length > 10 && whole.every((bar) => /^(late|STREAM_\\d+_A)$/.test([...bar.querySelectorAll("text")].map((line) => line.textContent).join(""))));
        seen.push(texts("#timetable text").find((text) => text.endsWith(" ns")));
        click($("[data-zoom='0']"));
        seen.push(new Set(all("#timetable .box").map((bar) => bar.querySelector("rect").getAttribute("y") + bar.firstChild.textContent)).size);
        """));
  }

  @Test
  public void aLongListUnfoldsInPortions() throws Exception {
    String flows =
        IntStream.range(0, 600)
            .mapToObj(flow -> "flow f" + flow + " from a to b period 1 ms\n")
            .collect(Collectors.joining());
    assertEquals(
        "5,and 595 more | 505,and 95 more | 600,",
        use(
            Samples.of("network N slot 1 us switch a, b link a -> b " + flows),
            """
        for (let step = 0; step < 3; step++) {
          const more = $("#deadlines [data-unfold]");
          seen.push([new Set(texts("#deadlines a")).size, more?.textContent]);
          if (more) click(more);
        }
        """));
  }

  @Test
  public void longListsOfFlowsAreSmallInTheFileAndUnfoldWhole() throws Exception {
    // Every third flow takes the other direction, so that the list has gaps.
    String flows =
        IntStream.range(0, 450)
            .mapToObj(
                flow ->
                    "flow f"
                        + flow
                        + (flow % 3 == 0 ? " from b to a" : " from a to b")
                        + " period 150 us\n")
            .collect(Collectors.joining());
    ScheduledSpec scheduled = Samples.of("network N slot 1 us switch a, b link a -- b " + flows);
    Rejection first =
        (Rejection)
            scheduled.schedule().outcomes().stream()
                .filter(Rejection.class::isInstance)
                .findFirst()
                .orElseThrow();
    assertEquals(150, first.flows().size());
    assertEquals(
        first.flows().stream().sorted().map(flow -> "f" + flow).collect(Collectors.joining(",")),
        use(
            scheduled,
            """
        click($("#rejections .lead [data-unfold]"));
        seen.push(texts("#rejections li:first-child .lead a").slice(1).sort((a, b) => a.slice(1) - b.slice(1)));
        """));
    assertTrue(Files.size(folder.getRoot().toPath().resolve("report.html")) < 600_000);
  }

  @Test
  public void anUnscheduledFlowLeadsToItsHopsAndTheirQueues() throws Exception {
    assertEquals(
        String.join(
            " | ",
            "audio,log,status",
            "s -> a,a -> b,b -> d,b -> e",
            "true,true",
            "4 arrows, no paths",
            "5 cbs 1,3 rc 1,0 be 1",
            "status,late",
            "late is rejected"),
        use(
            Samples.of(Samples.CLASSES),
            """
            const nanos = (text) => parseFloat(text) * { ns: 1, us: 1e3, ms: 1e6 }[text.slice(-2)];
            const rows = (table) => [...all("#details tbody")[table].rows].map((row) => [...row.cells].map((cell) => cell.textContent));
            seen.push(texts("#unscheduled a").sort());
            click($("#unscheduled a[href='#flow=status']"));
            await drawn("status");
            seen.push(rows(1).map(([hop]) => hop));
            const adds = (node) => rows(1).filter(([hop]) => /[ab]$/.test(hop) || hop.endsWith(node)).reduce((sum, row) => sum + nanos(row[1]) + nanos(row[2]), 0);
            seen.push(rows(0).map(([way, sum, less, bound]) => Math.abs(adds(way[0]) - nanos(sum)) + Math.abs(nanos(sum) + nanos(less) - nanos(bound)) < 0.5));
            seen.push(`${all("#topology .communication").length} arrows, ${$("#paths").hidden ? "no" : "some"} paths`);
            click($("#details a[href='#link=a-%3Eb']"));
            await drawn("a -- b");
            seen.push(rows(0).map((row) => row.slice(1, 4).join(" ")));
            click($("[data-unfilter]"));
            Object.assign($("#search"), { value: "class rc" }).dispatchEvent(new Event("input"));
            seen.push(all("#list tr").map((row) => row.firstChild.firstChild.textContent));
            click(all("#list tr")[1]);
            await drawn("late");
            seen.push($("#why .lead").textContent.split(":")[0]);
            """));
  }

  /** Runs the steps in the report, and returns what they saw. */
  private String use(ScheduledSpec scheduled, String steps) throws Exception {
    Path report = folder.getRoot().toPath().resolve("report.html");
    HtmlReport.write(scheduled, report);
    String html = Files.readString(report);
    assertFalse(
        "it must work offline",
        Pattern.compile("(src|href)=(?!\"#)")
            .matcher(html.replaceAll("octet-stream.*", ""))
            .find());
    Files.writeString(report, html.replace("</body>", USER.formatted(steps) + "</body>"));
    return open(report).replaceFirst("(?s).*?<title>(.*?)</title>.*", "$1").replace("&gt;", ">");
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
