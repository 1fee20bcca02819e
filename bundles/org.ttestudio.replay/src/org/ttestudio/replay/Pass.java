package org.ttestudio.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;

/**
 * Has the sources send some hypercycles of frames, and notes what becomes of them. It only reads
 * the set-ups.
 */
final class Pass implements Traffic.Observer {
  static final int HYPERCYCLES = 3;
  private static final int ONE_LOST_IN = 3;

  /** A multicast frame may leave its source by several ports. */
  private record Departure(Frame frame, int node, String port) {}

  final Map<Integer, Ledger> ledgers = new TreeMap<>();

  /** The first of each flow. */
  final Map<Integer, String> faults = new HashMap<>();

  private final Problem problem;
  private final Installation installation;
  private final List<Setup> setups;
  private final Map<Departure, Long> dueAtSource = new HashMap<>();
  private final Traffic traffic;
  private final boolean nominal;

  /** Unless it is nominal, links have no latency and some frames are lost. */
  Pass(Problem problem, Installation installation, List<Setup> setups, boolean nominal) {
    this.problem = problem;
    this.installation = installation;
    this.setups = setups;
    this.nominal = nominal;
    traffic = new Traffic(problem, installation, setups, nominal, this);
  }

  int deepestQueue(int link) {
    return traffic.deepestQueue(link);
  }

  /** Sends all flows but the named ones. */
  Pass run(Set<String> rejected) {
    List<Map<String, List<Setup.Send>>> sends =
        setups.stream()
            .map(setup -> setup.sends.stream().collect(Collectors.groupingBy(Setup.Send::flow)))
            .toList();
    long end = 0;
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      if (!rejected.contains(flow.name())) {
        List<Setup.Send> own = sends.get(flow.source()).getOrDefault(flow.name(), List.of());
        Ledger ledger =
            new Ledger(
                problem,
                index,
                HYPERCYCLES,
                own.stream().flatMapToLong(send -> send.release().stream()).min().orElse(0));
        ledgers.put(index, ledger);
        own.forEach(send -> send(ledger, send, 0));
        end =
            Math.max(
                end, ledger.release(ledger.packets) + (long) flow.deadline() * problem.slotNanos());
      }
    }
    // A frame in a forwarding loop would go round for ever.
    traffic.run(end + problem.hypercycle() * problem.slotNanos());
    return this;
  }

  /** Has the source send one repetition of an entry, and then the next. */
  private void send(Ledger ledger, Setup.Send send, long repetition) {
    Flow flow = problem.flows().get(ledger.index);
    long packet =
        send.packet()
            + repetition
                * Math.max(1, send.cycle() / (flow.period() * problem.slotNanos()))
                * flow.packetsPerPeriod();
    long time = send.time() + repetition * send.cycle();
    if (packet < 0
        || packet >= ledger.packets
        || send.fragment() < 0
        || send.fragment() >= problem.fragments(flow)) {
      return;
    }
    traffic.at(
        time,
        () -> {
          Frame frame =
              new Frame(ledger.index, packet, send.fragment(), send.stream(), send.priority());
          if (send.release().isPresent()
              && send.release().getAsLong() != ledger.release(send.packet())) {
            fault(
                frame,
                flow.source(),
                time,
                "is to be released at a time that the spec does not allow");
          } else if (time < ledger.release(packet)) {
            fault(frame, flow.source(), time, "is to be sent before its release");
          } else if (nominal || (ledger.index + packet + send.fragment()) % ONE_LOST_IN > 0) {
            dueAtSource.put(new Departure(frame, flow.source(), send.port()), time);
            traffic.enqueue(flow.source(), send.port(), frame);
          }
          send(ledger, send, repetition + 1);
        });
  }

  @Override
  public void sent(Frame frame, int link, long time) {
    ledger(frame).sent(frame, time);
    Link ends = problem.links().get(link);
    Long due =
        ends.from() == ledger(frame).source()
            ? dueAtSource.remove(
                new Departure(frame, ends.from(), installation.port(ends.from(), ends.to()).name()))
            : null;
    if (due != null && due != time) {
      fault(
          frame,
          problem.links().get(link).from(),
          time,
          "leaves " + (time - due) + " ns after it was to be sent");
    }
  }

  @Override
  public void received(Frame frame, Setup.Receive entry, long time, int node) {
    ledger(frame)
        .received(frame, node, entry, time)
        .ifPresent(what -> fault(frame, node, time, what));
  }

  @Override
  public void fault(Frame frame, int node, long time, String what) {
    faults.putIfAbsent(
        frame.flow(),
        "at "
            + problem.nodeName(node)
            + ", "
            + time
            + " ns into the replay, packet "
            + frame.packet()
            + " "
            + what);
  }

  private Ledger ledger(Frame frame) {
    return Objects.requireNonNull(ledgers.get(frame.flow()));
  }
}
