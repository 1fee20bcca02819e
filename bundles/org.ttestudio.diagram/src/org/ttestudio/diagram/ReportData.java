package org.ttestudio.diagram;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;

/** What the report's script reads: an index, and the pictures of each flow and each link. */
final class ReportData {
  /** Flows, or links, in a chunk. */
  static final int CHUNK = 100;

  private static final int MOST_BARS_ON_A_LINK = 1000;
  private static final long MOST_BARS = 400_000;
  private static final int MOST_PAGES_OF_ALL_FLOWS = 10_000;
  private static final int MOST_PAGES_OF_A_FLOW = 8;

  private final ScheduledSpec scheduled;
  private final Problem problem;
  private final Map<Integer, List<Integer>> vlans;
  private final int slots;
  private final Picture topology;
  private final Timetable timetable;
  private final Rejections rejections;
  private final List<List<Integer>> flowsByLink = new ArrayList<>();

  ReportData(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
    vlans = scheduled.vlans();
    rejections = new Rejections(scheduled);
    slots = timetableSlots();
    topology = TopologyPicture.of(scheduled);
    timetable = new Timetable(scheduled, 0, slots, link -> true);
    problem.links().forEach(link -> flowsByLink.add(new ArrayList<>()));
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (scheduled.schedule().outcomes().get(flow) instanceof FlowPlan) {
        for (int link : scheduled.linksOf(flow)) {
          flowsByLink.get(link).add(flow);
        }
      }
    }
  }

  /** The source, an arrow, and the destinations. */
  static String ends(Problem problem, Flow flow) {
    return problem.nodeName(flow.source())
        + " \u2192 "
        + flow.destinations().stream().map(problem::nodeName).collect(Collectors.joining(", "));
  }

  /** The flows that cross the link. */
  List<Integer> flowsOn(int link) {
    return flowsByLink.get(link);
  }

  void writeLink(JsonWriter json, int link) throws IOException {
    numbers(json.beginObject().name("flows"), flowsOn(link));
    PictureJson.shapes(json.name("bars"), timetable.bars(link));
    json.endObject();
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

  void writeIndex(JsonWriter json) throws IOException {
    json.beginObject()
        .name("chunk")
        .value(CHUNK)
        .name("slots")
        .value(slots)
        .name("hypercycle")
        .value(problem.hypercycle())
        .name("slotNanos")
        .value(problem.slotNanos());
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
          .value(ends(problem, flow))
          .name("deadline")
          .value(flow.deadline())
          .name("deadlineText")
          .value(problem.time(Math.max(0, flow.deadline())));
      if (flow.copies() > 1) {
        json.name("copies").value(flow.copies());
      }
      if (outcome instanceof FlowPlan plan) {
        json.name("latency")
            .value(plan.delivery())
            .name("latencyText")
            .value(problem.time(plan.delivery()));
        Optional<String> release = Phrases.chosenRelease(problem, flow, plan);
        if (release.isPresent()) {
          json.name("releaseText").value(release.get());
        }
      } else {
        json.name("rejected").value(true);
      }
      json.endObject();
    }
    json.endArray().name("links").beginArray();
    for (int link = 0; link < problem.links().size(); link++) {
      json.beginObject().name("name").value(problem.linkName(link)).endObject();
    }
    PictureJson.picture(
        json.endArray().name("topology"),
        new Picture(
            topology.kind(),
            topology.title(),
            topology.shapes(),
            TopologyPicture.links(scheduled)));
    json.endObject();
  }

  void writeFlow(JsonWriter json, int flow) throws IOException {
    Flow spec = problem.flows().get(flow);
    json.beginObject()
        .name("source")
        .value(spec.source())
        .name("period")
        .value((double) spec.period() / spec.packetsPerPeriod());
    numbers(json.name("destinations"), spec.destinations());
    if (scheduled.schedule().outcomes().get(flow) instanceof Rejection rejection) {
      numbers(json.name("links"), rejection.bottleneck());
      json.name("release").value(spec.release()).name("why").value(rejections.of(flow).markup());
      PictureJson.arrows(json.name("routes"), TopologyPicture.bottleneck(problem, flow, rejection));
      json.name("pages").beginArray().endArray().endObject();
      return;
    }
    FlowPlan plan = scheduled.plan(flow);
    numbers(json.name("release").value(plan.release(spec)).name("links"), scheduled.linksOf(flow));
    PictureJson.arrows(
        json.name("routes"),
        TopologyPicture.routes(topology, problem, flow, plan, vlans.getOrDefault(flow, List.of())));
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

  private static void numbers(JsonWriter json, List<Integer> numbers) throws IOException {
    json.beginArray();
    for (int number : numbers) {
      json.value(number);
    }
    json.endArray();
  }
}
