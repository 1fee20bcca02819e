package org.ttestudio.devices.linux;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ttestudio.devices.deployment.Acceptance;
import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Groups;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.deployment.Sending;
import org.ttestudio.devices.deployment.TaggedStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.io.folder.Installation.Port;

/**
 * A shell script that drops the flows' frames which are too long, too many or out of their time:
 * where they enter a switch, and where an application hands them to its port.
 */
final class TaprioPolicing {
  private static final int SIZE_PREFERENCE = 1;

  /** Each takes a preference, and a timer. */
  private static final int MOST_GATES = TcScript.FIRST_FORWARDING_PREFERENCE - SIZE_PREFERENCE - 1;

  /** Some cards pad a frame before they tag it. */
  private static final int PADDED_AND_TAGGED = 68;

  private final Device device;
  private final Deployment deployment;
  private final List<Rule> rules = new ArrayList<>();

  private final List<UnscheduledRule> unscheduled = new ArrayList<>();

  /** Without a meter, or if tc cannot express it, only the size counts. */
  private record UnscheduledRule(
      Port port, String side, Passage passage, Optional<TcMeter> meter) {}

  /** A frame has to pass all the gates. There are none if tc cannot hold them. */
  private record Rule(Port port, String side, TaggedStream stream, int bytes, List<TcGate> gates) {}

  TaprioPolicing(Device device) {
    this.device = device;
    deployment = device.deployment;
    for (Port port : device.ports) {
      Map<TaggedStream, List<Hop>> entering =
          Groups.by(device.entering(port), hop -> TaggedStream.of(deployment, hop));
      Groups.by(device.acceptance(port), TaggedStream::of)
          .forEach(
              (stream, windows) ->
                  rules.add(
                      ingress(port, Objects.requireNonNull(entering.get(stream)).get(0), windows)));
      Groups.by(device.sending(port), sending -> TaggedStream.of(deployment, sending.hop()))
          .forEach((stream, frames) -> rules.add(egress(port, stream, frames)));
      for (Passage passage :
          device.node.forwards() ? device.passagesIn(port) : List.<Passage>of()) {
        unscheduled.add(
            new UnscheduledRule(
                port,
                "ingress",
                passage,
                passage.isMetered()
                    ? Optional.of(TcMeter.afterLink(deployment, passage))
                    : Optional.empty()));
      }
    }
    for (Device.Exit exit : device.sendingUnscheduled()) {
      unscheduled.add(
          new UnscheduledRule(
              exit.port(),
              "egress",
              exit.passage(),
              Optional.of(TcMeter.atSource(deployment, exit.passage()))));
    }
  }

  private Rule ingress(Port port, Hop any, List<Acceptance> accepted) {
    int bytes = mostBytes(any, accepted) - TcScript.TAG_AND_CHECKSUM;
    List<TcGate.Window> windows =
        accepted.stream()
            .map(
                each ->
                    new TcGate.Window(
                        each.openNanos(),
                        each.closeNanos(),
                        (long) each.frames() * (bytes - TcScript.HEADER)))
            .toList();
    List<TcGate> gates =
        TcGate.passingOnly(windows, accepted.get(0).cycleNanos(), deployment.marginNanos())
            .filter(series -> series.size() <= MOST_GATES)
            .orElse(List.of());
    return new Rule(port, "ingress", TaggedStream.of(deployment, any), bytes, gates);
  }

  /**
   * A small frame may come padded, unless it could then stay in the queue, overflow the buffer, or
   * leave a window the octets for one frame more.
   */
  private int mostBytes(Hop hop, List<Acceptance> accepted) {
    int own = deployment.bytes(hop);
    long frames = accepted.stream().mapToInt(Acceptance::frames).max().orElseThrow();
    long buffer = deployment.dispatch().bufferBytes(device.index);
    boolean pads =
        own < PADDED_AND_TAGGED
            && deployment.room(hop.flow()) >= PADDED_AND_TAGGED
            && buffer * PADDED_AND_TAGGED / Wire.SMALLEST_FRAME
                <= device.node.limits().bufferBytes()
            && frames * (PADDED_AND_TAGGED - own)
                < own - TcScript.TAG_AND_CHECKSUM - TcScript.HEADER;
    return pads ? PADDED_AND_TAGGED : own;
  }

  /**
   * A train's frames may all be handed over at once. But for each of its windows that has gone by,
   * one frame fewer may pass, or the last would stay in the queue. That takes a gate for each.
   */
  private Rule egress(Port port, TaggedStream stream, List<Sending> frames) {
    Hop any = frames.get(0).hop();
    int bytes = deployment.bytes(any) - TcScript.TAG_AND_CHECKSUM;
    long cycle = deployment.nanos(any.cycle());
    Collection<List<Sending>> trains =
        Groups.by(
                frames.stream().sorted(Comparator.comparingLong(this::latest)).toList(),
                frame -> frame.hop().leader())
            .values();
    // The gates of a train would have to open and to limit at one instant.
    if (trains.stream().anyMatch(train -> earliest(train.get(0)) == latest(train.get(0)))) {
      return new Rule(port, "egress", stream, bytes, List.of());
    }
    int longest = trains.stream().mapToInt(List::size).max().orElseThrow();
    List<TcGate> gates = new ArrayList<>();
    for (int gone = 0; gone < longest; gone++) {
      List<TcGate.Window> windows = remainders(trains, gone, bytes);
      Optional<List<TcGate>> more =
          gone == 0
              ? TcGate.passingOnly(windows, cycle, deployment.marginNanos())
              : TcGate.limiting(windows, cycle);
      if (more.isEmpty() || gates.size() + more.get().size() > MOST_GATES) {
        return new Rule(port, "egress", stream, bytes, List.of());
      }
      gates.addAll(more.get());
    }
    return new Rule(port, "egress", stream, bytes, gates);
  }

  /** What is left of each train when it is too late for so many of its frames. */
  private List<TcGate.Window> remainders(Collection<List<Sending>> trains, int gone, int bytes) {
    return trains.stream()
        .filter(train -> train.size() > gone)
        .map(
            train ->
                new TcGate.Window(
                    gone == 0 ? earliest(train.get(0)) : latest(train.get(gone - 1)),
                    latest(train.get(train.size() - 1)),
                    (long) (train.size() - gone) * bytes))
        .toList();
  }

  private long earliest(Sending frame) {
    return deployment.nanos(frame.hop().start()) - frame.leadNanos();
  }

  private long latest(Sending frame) {
    return deployment.nanos(frame.hop().start()) + frame.lagNanos();
  }

  List<Shortfall> warnings() {
    List<Shortfall> warnings = new ArrayList<>();
    List<String> ungated =
        rules.stream()
            .filter(rule -> rule.gates().isEmpty())
            .map(rule -> rule.stream().flow())
            .distinct()
            .toList();
    if (!ungated.isEmpty()) {
      warnings.add(
          device.shortfall(
              "size only",
              "police.sh checks only the size of the frames of "
                  + String.join(", ", ungated)
                  + ": tc holds "
                  + MOST_GATES
                  + " gates of "
                  + TcGate.MOST_ENTRIES
                  + " entries for a stream, each entry of 1 ns to 4.29 s; add a 'margin' if there is"
                  + " none, or send fewer frames in a hypercycle"));
    }
    List<String> unmetered =
        unscheduled.stream()
            .filter(rule -> rule.meter().filter(meter -> !meter.fits()).isPresent())
            .map(rule -> rule.passage().flow().name())
            .distinct()
            .toList();
    if (!unmetered.isEmpty()) {
      warnings.add(
          device.shortfall(
              "no meter",
              "police.sh has no meter for "
                  + String.join(", ", unmetered)
                  + ": the period and jitter may last "
                  + TcMeter.LONGEST_BURST_SECONDS
                  + " s together; declare a shorter period"));
    }
    if (device.model().offload() && !device.forwarding().isEmpty()) {
      warnings.add(
          device.shortfall(
              "police.sh runs in software, so frames that a switch chip forwards by itself pass it by;"
                  + " load the acceptance table"
                  + (deployment.hasUnscheduled() ? " and the policing table" : "")
                  + " into the chip"));
    }
    return warnings;
  }

  /** Replacing a filter by its handle lets the script run again. */
  String text() {
    TcScript script =
        new TcScript(
            "# Polices the "
                + (deployment.hasUnscheduled() ? "flows" : "scheduled frames")
                + " of "
                + device.node.name()
                + ".\n# Run it as root after each run of taprio.sh, with CLOCK_TAI synchronised.\n"
                + "set -eu\n");
    int handle = 0;
    for (Rule rule : rules) {
      handle++;
      script.section(
          "Flow "
              + rule.stream().flow()
              + (rule.gates().isEmpty() ? ": its windows do not fit into tc." : "."));
      // The size comes first, so that a frame that is too long uses up no octets of a window.
      int preference = SIZE_PREFERENCE;
      script.lines(
          List.of(
              filter(rule.port(), rule.side(), rule.stream(), preference, handle),
              police("mtu " + rule.bytes())));
      for (TcGate gate : rule.gates()) {
        preference++;
        List<String> command = new ArrayList<>();
        command.add(filter(rule.port(), rule.side(), rule.stream(), preference, handle));
        command.add(
            "action gate base-time "
                + (deployment.epochNanos() + gate.startNanos())
                + " cycle-time "
                + gate.cycleNanos());
        gate.entries().forEach(entry -> command.add(entry.text()));
        command.add("clockid CLOCK_TAI continue");
        script.lines(command);
      }
    }
    for (UnscheduledRule rule : unscheduled) {
      Passage passage = rule.passage();
      script.section("Flow " + passage.flow().name() + ".");
      int bytes = passage.bytes() - TcScript.TAG_AND_CHECKSUM;
      List<String> actions = new ArrayList<>(List.of(police("mtu " + bytes)));
      rule.meter().filter(TcMeter::fits).ifPresent(meter -> actions.add(police(meter.text(bytes))));
      handle++;
      for (int step = 0; step < actions.size(); step++) {
        script.lines(
            List.of(
                filter(rule.port(), rule.side(), passage.stream(), SIZE_PREFERENCE + step, handle),
                actions.get(step)));
      }
    }
    return script.text();
  }

  private static String police(String limits) {
    return "action police " + limits + " conform-exceed drop/continue";
  }

  private static String filter(
      Port port, String side, TaggedStream stream, int preference, int handle) {
    return "tc filter replace "
        + TcScript.dev(port)
        + (" " + side + " pref " + preference + " handle " + handle + " ")
        + TcScript.match(stream);
  }
}
