package org.ttestudio.io.schedule;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Slope;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.io.files.Json;

/**
 * Streams a schedule file. Each flow gets a line, and each frame of a longer pattern, so that two
 * files can be compared with diff. That layout is why only strings go through Gson.
 */
public final class ScheduleWriter {
  /** What the file is called in a folder of outputs. */
  public static final String FILE_NAME = "schedule.json";

  static final String FORMAT = "tte-schedule/1";

  private static final int CHUNK_CHARS = 1 << 15;

  private final Problem problem;
  private final Map<Integer, List<Integer>> priorities;
  private final Writer out;
  private final StringBuilder chunk = new StringBuilder();
  private final List<String> quotedNodes = new ArrayList<>();

  private ScheduleWriter(Problem problem, Map<Integer, List<Integer>> priorities, Writer out) {
    this.priorities = priorities;
    this.problem = problem;
    this.out = out;
  }

  public static void write(Problem problem, Schedule schedule, Writer out) throws IOException {
    write(problem, schedule, Map.of(), out);
  }

  /** With the priorities of the frames of those flows for which they are given. */
  public static void write(
      Problem problem, Schedule schedule, Map<Integer, List<Integer>> priorities, Writer out)
      throws IOException {
    new ScheduleWriter(problem, priorities, out).writeAll(schedule);
  }

  /** A switch's name, or those of a cable's ends. */
  static List<String> names(Problem problem, Part part) {
    return IntStream.of(part.node(), part.other()).distinct().mapToObj(problem::nodeName).toList();
  }

  /** The same as a JSON array. */
  public static String quote(Problem problem, Part part) {
    return names(problem, part).stream()
        .map(Json::quote)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private void writeAll(Schedule schedule) throws IOException {
    for (Node node : problem.nodes()) {
      quotedNodes.add(Json.quote(node.name()));
    }
    chunk.append("{\n  \"format\": ").append(Json.quote(FORMAT));
    chunk.append(",\n  \"network\": ").append(Json.quote(problem.name()));
    problem
        .failed()
        .ifPresent(part -> chunk.append(",\n  \"failed\": ").append(quote(problem, part)));
    chunk.append(",\n  \"scheme\": ").append(Json.quote(schedule.scheme().id()));
    chunk.append(",\n  \"solver\": ").append(Json.quote(schedule.solver()));
    chunk.append(",\n  \"slotNs\": ").append(problem.slotNanos());
    chunk.append(",\n  \"hypercycle\": ").append(problem.hypercycle());
    chunk.append(",\n  \"weight\": ").append(schedule.weight());
    schedule.bound().ifPresent(bound -> chunk.append(",\n  \"bound\": ").append(bound));
    chunk.append(",\n  \"flows\": [");
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      chunk
          .append(flow == 0 ? "" : ",")
          .append("\n    {\"name\": ")
          .append(Json.quote(problem.flows().get(flow).name()));
      Outcome outcome = schedule.outcomes().get(flow);
      if (outcome instanceof FlowPlan plan) {
        writeNumbers(timing(problem.flows().get(flow), plan.postponement()));
        writePriorities(priorities.getOrDefault(flow, List.of()));
        writePlan(plan);
      } else {
        writeRejection((Rejection) outcome);
      }
      chunk.append('}');
      drainIfFull();
    }
    chunk.append("\n  ]");
    if (!problem.unscheduled().isEmpty()) {
      writeUnscheduled(schedule);
      writeSlopes(schedule.slopes());
    }
    out.append(chunk.append("\n}\n")).flush();
  }

  private void writeUnscheduled(Schedule schedule) throws IOException {
    chunk.append(",\n  \"unscheduled\": [");
    for (int index = 0; index < problem.unscheduled().size(); index++) {
      UnscheduledFlow flow = problem.unscheduled().get(index);
      chunk
          .append(index == 0 ? "" : ",")
          .append("\n    {\"name\": ")
          .append(Json.quote(flow.name()));
      chunk.append(", \"class\": ").append(Json.quote(flow.trafficClass().id()));
      if (schedule.unscheduled().get(index) instanceof UnscheduledPlan plan) {
        writeNumbers(StoredUnscheduled.traffic(flow));
        chunk.append(", \"admitted\": true, \"priority\": ").append(plan.priority());
        writeRoutes(plan.routes());
        for (int end = 0; end < plan.boundsNanos().size(); end++) {
          chunk
              .append(end == 0 ? ", \"boundsNs\": {" : ", ")
              .append(quotedNodes.get(flow.destinations().get(end)));
          chunk.append(": ").append(plan.boundsNanos().get(end));
        }
        chunk.append(plan.boundsNanos().isEmpty() ? "" : "}");
      } else {
        writeRejection((Rejection) schedule.unscheduled().get(index));
      }
      chunk.append('}');
      drainIfFull();
    }
    chunk.append("\n  ]");
  }

  private void writeSlopes(List<Slope> slopes) {
    chunk.append(",\n  \"slopes\": [");
    for (int index = 0; index < slopes.size(); index++) {
      Slope slope = slopes.get(index);
      chunk.append(index == 0 ? "" : ",").append("\n    {\"link\": ");
      writeLink(slope.link());
      chunk
          .append(", \"priority\": ")
          .append(slope.priority())
          .append(", \"bps\": ")
          .append(slope.bitsPerSecond())
          .append('}');
    }
    chunk.append(slopes.isEmpty() ? "]" : "\n  ]");
  }

  private void writeNumbers(Map<String, ? extends Number> numbers) {
    numbers.forEach((key, value) -> chunk.append(", \"").append(key).append("\": ").append(value));
  }

  private void writeRoutes(List<List<Integer>> routes) {
    chunk.append(", \"routes\": [");
    for (int route = 0; route < routes.size(); route++) {
      chunk.append(route == 0 ? "" : ", ");
      writeRoute(routes.get(route));
    }
    chunk.append(']');
  }

  /** What a plan's slots rest on, for a later run to tell whether the flow has changed. */
  static Map<String, Integer> timing(Flow flow, int postponement) {
    Map<String, Integer> timing =
        new TreeMap<>(
            Map.of(
                "period",
                flow.period(),
                "release",
                flow.release() + postponement,
                "size",
                flow.size()));
    if (flow.packetsPerPeriod() > 1) {
      timing.put("packetsPerPeriod", flow.packetsPerPeriod());
      timing.put("releaseLead", flow.releaseLead());
    }
    return timing;
  }

  private void writePriorities(List<Integer> own) {
    if (!own.isEmpty()) {
      chunk
          .append(", \"priorities\": ")
          .append(own.stream().allMatch(own.get(0)::equals) ? own.subList(0, 1) : own);
    }
  }

  private void writeRejection(Rejection rejection) {
    chunk.append(", \"admitted\": false, \"reason\": ").append(Json.quote(rejection.reason()));
    chunk
        .append(", \"cause\": ")
        .append(Json.quote(rejection.cause().id()))
        .append(", \"bottleneck\": ");
    writeRoute(rejection.bottleneck());
    if (rejection.cause() == Rejection.Cause.IMPOSSIBLE_TOGETHER) {
      writeStrings(
          "conflicts",
          rejection.flows().stream().map(flow -> problem.flows().get(flow).name()).toList());
    }
    writeStrings("remedies", rejection.remedies().stream().map(Remedy::text).toList());
  }

  private void writeStrings(String key, List<String> strings) {
    chunk.append(", ").append(Json.quote(key)).append(": [");
    for (int index = 0; index < strings.size(); index++) {
      chunk.append(index == 0 ? "" : ", ").append(Json.quote(strings.get(index)));
    }
    chunk.append(']');
  }

  private void writePlan(FlowPlan plan) throws IOException {
    chunk.append(", \"admitted\": true, \"fragments\": ").append(plan.fragments());
    chunk.append(plan.copies() == 1 ? "" : ", \"copies\": " + plan.copies());
    chunk.append(", \"delivery\": ").append(plan.delivery());
    writeRoutes(plan.routes());
    chunk.append(", \"frames\": [");
    for (int frame = 0; frame < plan.frames(); frame++) {
      chunk.append(frame == 0 ? "" : ",").append(plan.frames() == 1 ? "" : "\n      ");
      chunk.append("{\"route\": ").append(plan.route(frame)).append(", \"slots\": [");
      for (int hop = 0; hop < plan.hops(frame); hop++) {
        chunk.append(hop == 0 ? "" : ", ").append(plan.slot(frame, hop));
      }
      chunk.append("]}");
      drainIfFull();
    }
    chunk.append(']');
  }

  private void writeRoute(List<Integer> route) {
    chunk.append('[');
    for (int hop = 0; hop < route.size(); hop++) {
      chunk.append(hop == 0 ? "" : ", ");
      writeLink(route.get(hop));
    }
    chunk.append(']');
  }

  private void writeLink(int index) {
    Link link = problem.links().get(index);
    chunk
        .append('[')
        .append(quotedNodes.get(link.from()))
        .append(", ")
        .append(quotedNodes.get(link.to()))
        .append(']');
  }

  private void drainIfFull() throws IOException {
    if (chunk.length() >= CHUNK_CHARS) {
      out.append(chunk);
      chunk.setLength(0);
    }
  }
}
