package org.ttestudio.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;

/**
 * One HTML file that works offline. Its pictures are laid out here and packed in chunks; the page
 * unpacks and draws only those that are looked at.
 */
public final class HtmlReport {
  /** Flows, or links, in a chunk. */
  private static final int CHUNK = 100;

  private static final int MOST_BARS_ON_A_LINK = 1000;
  private static final long MOST_BARS = 400_000;
  private static final int MOST_PAGES_OF_ALL_FLOWS = 10_000;
  private static final int MOST_PAGES_OF_A_FLOW = 8;

  private final ScheduledSpec scheduled;
  private final Problem problem;
  private final int firstVlan;
  private final int slots;
  private final Picture topology;

  private HtmlReport(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
    firstVlan = scheduled.spec().installation().firstVlan();
    slots = timetableSlots();
    topology = TopologyPicture.of(scheduled);
  }

  public static void write(ScheduledSpec scheduled, Path file) throws FileProblem {
    HtmlReport report = new HtmlReport(scheduled);
    AtomicFiles.write(file, report::writeTo);
  }

  /** The whole hypercycle, unless that has too many frames to draw. */
  private int timetableSlots() {
    double[] bars = new double[problem.links().size()];
    problem
        .reservations()
        .forEach(
            reserved -> bars[reserved.link()] += (double) problem.hypercycle() / reserved.cycle());
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (scheduled.schedule().outcomes().get(flow) instanceof FlowPlan plan) {
        double perRoute = (double) problem.frames(problem.flows().get(flow)) / plan.routes().size();
        plan.routes().forEach(route -> route.forEach(link -> bars[link] += perRoute));
      }
    }
    double excess =
        Math.max(
            Arrays.stream(bars).max().orElse(0) / MOST_BARS_ON_A_LINK,
            Arrays.stream(bars).sum() / MOST_BARS);
    return (int) Math.ceil(problem.hypercycle() / Math.max(1, excess));
  }

  private void writeTo(Writer out) throws IOException {
    String summary =
        "Scheme "
            + scheduled.schedule().scheme().id()
            + ", solver "
            + scheduled.schedule().solver()
            + ", hypercycle "
            + Phrases.count(problem.hypercycle(), "slot")
            + " of "
            + problem.time(1)
            + ". Flexibility is needed by "
            + Phrases.count(scheduled.schedule().flexible(), "flow")
            + ".";
    out.write(
        resource("report.html")
            .replace("{style}", resource("report.css"))
            .replace("{headline}", Markup.escape(Phrases.headline(problem, scheduled.schedule())))
            .replace("{summary}", Markup.escape(summary)));
    chunk(out, "index", PictureJson.packed(this::writeIndex));
    Timetable timetable = new Timetable(scheduled, 0, slots, link -> true);
    chunks(out, "flows", problem.flows().size(), flow -> json -> writeFlow(json, flow));
    chunks(
        out,
        "links",
        problem.links().size(),
        link -> json -> PictureJson.shapes(json, timetable.bars(link)));
    out.write(
        "<script>\n"
            + resource("pictures.js")
            + resource("report.js")
            + "</script>\n</body>\n</html>\n");
  }

  private static void chunks(
      Writer out, String name, int count, IntFunction<PictureJson.Content> item)
      throws IOException {
    List<String> packed =
        IntStream.range(0, (count + CHUNK - 1) / CHUNK)
            .parallel()
            .mapToObj(
                chunk ->
                    PictureJson.packed(
                        json -> {
                          json.beginArray();
                          for (int index = chunk * CHUNK;
                              index < Math.min(count, (chunk + 1) * CHUNK);
                              index++) {
                            item.apply(index).writeTo(json);
                          }
                          json.endArray();
                        }))
            .toList();
    for (int chunk = 0; chunk < packed.size(); chunk++) {
      chunk(out, name + chunk, packed.get(chunk));
    }
  }

  private static void chunk(Writer out, String id, String packed) throws IOException {
    out.write(
        "<script type=\"application/octet-stream\" id=\"data-"
            + id
            + "\">"
            + packed
            + "</script>\n");
  }

  private void writeIndex(JsonWriter json) throws IOException {
    json.beginObject()
        .name("chunk")
        .value(CHUNK)
        .name("slots")
        .value(slots)
        .name("hypercycle")
        .value(problem.hypercycle());
    json.name("first")
        .value(Focus.mostTelling(scheduled).map(Focus::name).orElse(""))
        .name("flows")
        .beginArray();
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      Outcome outcome = scheduled.schedule().outcomes().get(index);
      json.beginObject()
          .name("name")
          .value(flow.name())
          .name("ends")
          .value(
              problem.nodeName(flow.source())
                  + " \u2192 "
                  + flow.destinations().stream()
                      .map(problem::nodeName)
                      .collect(Collectors.joining(", ")))
          .name("deadline")
          .value(flow.deadline())
          .name("deadlineText")
          .value(problem.time(Math.max(0, flow.deadline())));
      if (outcome instanceof FlowPlan plan) {
        json.name("latency")
            .value(plan.delivery())
            .name("latencyText")
            .value(problem.time(plan.delivery()));
      } else {
        json.name("reason").value(((Rejection) outcome).reason());
      }
      json.endObject();
    }
    json.endArray().name("links").beginArray();
    for (int link = 0; link < problem.links().size(); link++) {
      json.beginObject()
          .name("name")
          .value(problem.linkName(link))
          .name("load")
          .value(scheduled.load(link))
          .endObject();
    }
    PictureJson.picture(json.endArray().name("topology"), topology);
    json.endObject();
  }

  private void writeFlow(JsonWriter json, int flow) throws IOException {
    if (!(scheduled.schedule().outcomes().get(flow) instanceof FlowPlan plan)) {
      writeLinks(
          json.beginObject(), ((Rejection) scheduled.schedule().outcomes().get(flow)).bottleneck());
      json.name("routes").beginArray().endArray().name("pages").beginArray().endArray().endObject();
      return;
    }
    writeLinks(
        json.beginObject(), plan.routes().stream().flatMap(List::stream).distinct().toList());
    PictureJson.arrows(
        json.name("routes"), TopologyPicture.routes(topology, problem, flow, plan, firstVlan));
    json.name("pages").beginArray();
    for (Picture page :
        PathPages.ofFlow(
            scheduled,
            flow,
            Math.max(
                1,
                Math.min(
                    MOST_PAGES_OF_A_FLOW, MOST_PAGES_OF_ALL_FLOWS / problem.flows().size())))) {
      PictureJson.picture(json, page);
    }
    json.endArray().endObject();
  }

  private static void writeLinks(JsonWriter json, List<Integer> links) throws IOException {
    json.name("links").beginArray();
    for (int link : links) {
      json.value(link);
    }
    json.endArray();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
