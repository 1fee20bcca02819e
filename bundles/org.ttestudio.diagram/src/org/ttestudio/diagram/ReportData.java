package org.ttestudio.diagram;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Time;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.PathPages;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Timetable;
import org.ttestudio.diagram.layout.TopologyPicture;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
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
  private final QueueTable queues;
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
    for (int flow = 0; flow < problem.allFlows().size(); flow++) {
      for (int link : scheduled.linksOf(flow)) {
        flowsByLink.get(link).add(flow);
      }
    }
    queues = new QueueTable(scheduled, flowsByLink);
  }

  /** The source, an arrow, and the destinations. */
  static String ends(Problem problem, AnyFlow flow) {
    return problem.nodeName(flow.source())
        + " \u2192 "
        + flow.destinations().stream().map(problem::nodeName).collect(Collectors.joining(", "));
  }

  /** The flows that cross the link. */
  List<Integer> flowsOn(int link) {
    return flowsByLink.get(link);
  }

  QueueTable queues() {
    return queues;
  }

  void writeLink(JsonWriter json, int link) throws IOException {
    numbers(json.beginObject().name("flows"), flowsOn(link));
    PictureJson.shapes(json.name("bars"), timetable.bars(link));
    json.name("details").value(queues.ofLink(link).markup()).endObject();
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
        .value(problem.slotNanos())
        .name("hasSlots")
        .value(scheduled.speaksOfSlots());
    json.name("first")
        .value(Focus.mostTelling(scheduled).map(Focus::name).orElse(""))
        .name("flows")
        .beginArray();
    for (int flow = 0; flow < problem.allFlows().size(); flow++) {
      writeEntry(json, scheduled.facts(flow));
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

  /** A row of the list of flows. Times are in slots, which need not be whole. */
  private void writeEntry(JsonWriter json, FlowFacts facts) throws IOException {
    AnyFlow flow = facts.flow();
    json.beginObject().name("name").value(flow.name()).name("ends").value(ends(problem, flow));
    json.name("latencyText").value(facts.latencyText());
    json.name("deadlineText").value(facts.deadline().map(Time::text).orElse("none"));
    if (facts.latency().isPresent()) {
      json.name("latency").value(facts.latency().get().inSlots());
    }
    if (facts.deadline().isPresent()) {
      json.name("deadline").value(facts.deadline().get().inSlots());
    }
    if (flow.copies() > 1) {
      json.name("copies").value(flow.copies());
    }
    if (!facts.isScheduled()) {
      json.name("unscheduled").value(facts.service());
    }
    if (!facts.isAdmitted()) {
      json.name("rejected").value(true);
    }
    Optional<String> release =
        facts.plan().flatMap(plan -> Phrases.chosenRelease(problem, (Flow) flow, plan));
    if (release.isPresent()) {
      json.name("releaseText").value(release.get());
    }
    json.endObject();
  }

  void writeFlow(JsonWriter json, int index) throws IOException {
    FlowFacts facts = scheduled.facts(index);
    json.beginObject().name("source").value(facts.flow().source());
    numbers(json.name("destinations"), facts.flow().destinations());
    numbers(json.name("links"), facts.links());
    if (facts.flow() instanceof Flow flow) {
      json.name("period").value((double) flow.period() / flow.packetsPerPeriod());
      json.name("release").value(facts.release().orElseGet(flow::release));
    }
    Optional<Rejection> rejection = scheduled.schedule().rejection(index);
    if (rejection.isPresent()) {
      json.name("why").value(rejections.of(index).markup());
      PictureJson.arrows(
          json.name("routes"), TopologyPicture.bottleneck(problem, index, rejection.get()));
    } else {
      json.name("details")
          .value(scheduled.delays(index).map(BoundTables::ofFlow).orElse(Html.EMPTY).markup());
      PictureJson.arrows(
          json.name("routes"),
          TopologyPicture.routes(topology, facts, vlans.getOrDefault(index, List.of())));
    }
    json.name("pages").beginArray();
    if (facts.plan().isPresent()) {
      int pages = Math.min(MOST_PAGES_OF_A_FLOW, MOST_PAGES_OF_ALL_FLOWS / problem.flows().size());
      for (Picture page : PathPages.ofFlow(scheduled, index, Math.max(1, pages))) {
        PictureJson.picture(json, page);
      }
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
