package org.ttestudio.io.schedule;

import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.Json;
import org.ttestudio.io.files.TextFiles;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;
import org.ttestudio.io.schedule.StoredSchedule.StoredFlow;

/** Reads a schedule file as a stream. Keys may come in any order, and unknown ones are skipped. */
public final class ScheduleReader {
  private static final List<String> FILE_KEYS =
      List.of("format", "scheme", "slotNs", "hypercycle", "weight", "flows");
  private static final List<String> FLOW_KEYS = List.of("name", "admitted");
  private static final List<String> PLAN_KEYS =
      List.of("fragments", "delivery", "routes", "frames");
  private static final List<String> FRAME_KEYS = List.of("route", "slots");

  private final JsonInput json;
  private final List<StoredFlow> flows = new ArrayList<>();
  private final List<StoredUnscheduled> unscheduled = new ArrayList<>();
  private final List<StoredSchedule.StoredSlope> slopes = new ArrayList<>();
  private final List<String> failed = new ArrayList<>();
  private Scheme scheme = Scheme.HFS;
  private String network = "";
  private String solver = "";
  private BigDecimal slotNanos = BigDecimal.ZERO;
  private long hypercycle;
  private long weight;
  private OptionalLong bound = OptionalLong.empty();
  private long frames;

  private ScheduleReader(JsonInput json) {
    this.json = json;
  }

  public static StoredSchedule read(Path file) throws FileProblem {
    try (Reader in = TextFiles.open(file)) {
      return new ScheduleReader(new JsonInput(file, in)).readAll();
    } catch (CharacterCodingException e) {
      // Decoding runs ahead of the parser, so the parser's place would be wrong.
      throw new FileProblem(
          file, "the encoding is not UTF-8 or UTF-16; save it in UTF-8, or restore it");
    } catch (IOException e) {
      throw FileProblem.reading(file, e);
    }
  }

  private StoredSchedule readAll() throws IOException, FileProblem {
    try {
      json.object(FILE_KEYS, this::readMember);
      json.end();
    } catch (EOFException e) {
      throw json.problem("the file ends too early");
    } catch (MalformedJsonException e) {
      throw json.problem("this is not valid JSON");
    } catch (NumberFormatException e) {
      throw json.problem("this number is not whole, or too large");
    }
    return new StoredSchedule(
        network,
        scheme,
        solver,
        slotNanos,
        hypercycle,
        weight,
        bound,
        flows,
        unscheduled,
        slopes,
        failed);
  }

  private void readMember(String key) throws IOException, FileProblem {
    switch (key) {
      case "format" -> {
        if (!json.string().equals(ScheduleWriter.FORMAT)) {
          throw json.problem("this version reads the format " + ScheduleWriter.FORMAT + " only");
        }
      }
      case "scheme" -> scheme = scheme(json.string());
      case "network" -> network = json.string();
      case "solver" -> solver = json.string();
      case "failed" -> {
        json.array(() -> failed.add(json.string()));
        if (failed.isEmpty() || failed.size() > 2) {
          throw json.problem("what has failed is one switch, or the two ends of a cable");
        }
      }
      case "slotNs" -> slotNanos = json.decimal();
      case "hypercycle" -> hypercycle = json.longValue();
      case "weight" -> weight = json.longValue();
      case "bound" -> bound = OptionalLong.of(json.longValue());
      case "flows" -> json.array(() -> flows.add(new FlowEntry().read()));
      case "unscheduled" -> json.array(() -> unscheduled.add(new UnscheduledEntry().read()));
      case "slopes" -> json.array(() -> slopes.add(new SlopeEntry().read()));
      default -> json.skip();
    }
  }

  private Scheme scheme(String id) throws FileProblem {
    return Arrays.stream(Scheme.values())
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(() -> json.problem("the scheme must be \"hfs\" or \"fcs\""));
  }

  private List<NamedLink> readRoute() throws IOException, FileProblem {
    List<NamedLink> route = new ArrayList<>();
    json.array(() -> route.add(readLink()));
    return route;
  }

  private NamedLink readLink() throws IOException, FileProblem {
    List<String> ends = new ArrayList<>();
    json.array(() -> ends.add(json.string()));
    if (ends.size() != 2) {
      throw json.problem("a link is a pair of node names");
    }
    return new NamedLink(ends.get(0), ends.get(1));
  }

  /** One slope while it is being read. */
  private final class SlopeEntry {
    private NamedLink link = new NamedLink("", "");
    private int priority;
    private long bitsPerSecond;

    StoredSchedule.StoredSlope read() throws IOException, FileProblem {
      json.object(
          List.of("link", "priority", "bps"),
          key -> {
            switch (key) {
              case "link" -> link = readLink();
              case "priority" -> priority = json.intValue();
              case "bps" -> bitsPerSecond = json.longValue();
              default -> json.skip();
            }
          });
      return new StoredSchedule.StoredSlope(link, priority, bitsPerSecond);
    }
  }

  /** One unscheduled flow while it is being read. */
  private final class UnscheduledEntry {
    private final List<List<NamedLink>> routes = new ArrayList<>();
    private final Map<String, Long> bounds = new HashMap<>();
    private final Map<String, Long> traffic = new HashMap<>();
    private String name = "";
    private String trafficClass = "";
    private String reason = "";
    private boolean admitted;
    private int priority;

    StoredUnscheduled read() throws IOException, FileProblem {
      List<String> keys = json.object(FLOW_KEYS, this::readMember);
      json.require(keys, admitted ? List.of("class", "priority", "routes") : List.of());
      return new StoredUnscheduled(
          name,
          trafficClass,
          admitted,
          priority,
          admitted ? routes : List.of(),
          bounds,
          reason,
          traffic);
    }

    private void readMember(String key) throws IOException, FileProblem {
      switch (key) {
        case "name" -> name = json.string();
        case "class" -> trafficClass = json.string();
        case "admitted" -> admitted = json.truth();
        case "reason" -> reason = json.string();
        case "priority" -> priority = json.intValue();
        case "periodPs", "jitterPs", "size" -> traffic.put(key, json.longValue());
        case "routes" -> json.array(() -> routes.add(readRoute()));
        case "boundsNs" ->
            json.object(
                List.of(),
                node -> {
                  if (bounds.put(node, json.longValue()) != null) {
                    throw json.problem("the bound for " + Json.quote(node) + " comes twice");
                  }
                });
        default -> json.skip();
      }
    }
  }

  /** One scheduled flow while it is being read. */
  private final class FlowEntry {
    private final List<List<NamedLink>> routes = new ArrayList<>();
    private final FlowPlan.Builder plan = new FlowPlan.Builder();
    private final Map<String, Integer> timing = new HashMap<>();
    private String name = "";
    private final List<Integer> priorities = new ArrayList<>();
    private String reason = "";
    private boolean admitted;
    private int fragments;
    private int delivery;
    private int routeOfFrame;

    StoredFlow read() throws IOException, FileProblem {
      List<String> keys = json.object(FLOW_KEYS, this::readMember);
      if (!admitted) {
        return new StoredFlow(name, List.of(), Optional.empty(), reason, timing, List.of());
      }
      json.require(keys, PLAN_KEYS);
      return new StoredFlow(
          name,
          routes,
          Optional.of(
              (links, postponement) -> {
                plan.postpone(postponement);
                return plan.build(fragments, delivery, links);
              }),
          reason,
          timing,
          priorities);
    }

    private void readMember(String key) throws IOException, FileProblem {
      switch (key) {
        case "name" -> name = json.string();
        case "admitted" -> admitted = json.truth();
        case "reason" -> reason = json.string();
        case "fragments" -> fragments = json.intValue();
        case "period", "packetsPerPeriod", "release", "releaseLead", "size" ->
            timing.put(key, json.intValue());
        case "copies" -> plan.copies(json.intValue());
        case "delivery" -> delivery = json.intValue();
        case "priorities" -> json.array(this::readPriority);
        case "routes" -> json.array(() -> routes.add(readRoute()));
        case "frames" -> json.array(this::readFrame);
        default -> json.skip();
      }
    }

    private void readPriority() throws IOException, FileProblem {
      int priority = json.intValue();
      if (priority < 1 || priority >= DeviceLimits.PRIORITIES) {
        throw json.problem("a priority is from 1 to 7");
      }
      priorities.add(priority);
    }

    private void readFrame() throws IOException, FileProblem {
      if (++frames > Limits.FRAMES) {
        throw json.problem("it has more frames than any spec may have");
      }
      json.object(
          FRAME_KEYS,
          key -> {
            switch (key) {
              case "route" -> routeOfFrame = json.intValue();
              case "slots" -> json.array(() -> plan.addSlot(json.intValue()));
              default -> json.skip();
            }
          });
      plan.endFrame(routeOfFrame);
    }
  }
}
