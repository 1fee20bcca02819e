package org.ttestudio.replay.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.replay.device.Setup;

/**
 * Has some sources send their frames under some conditions, and notes what becomes of them. The
 * nominal pass fills the timetable, and the others are held to it.
 */
public final class Pass implements Traffic.Observer {
  /** A multicast frame may leave its source by several ports. */
  private record Departure(int flow, int position, int link) {}

  /** When the send table wants a frame to leave, and how much later it was handed over. */
  private record Due(long time, long lag) {}

  public final Traffic traffic;
  public final Workload workload;

  /** In the order of the flows. */
  public final List<Workload.Source> sources;

  /** The first of each flow. */
  private final Map<Integer, String> faults = new HashMap<>();

  private final Network network;
  private final Problem problem;
  private final Conditions conditions;
  private final Timetable timetable;

  /** By flow, from the first source's on. */
  private final Ledger[] ledgers;

  private final int firstFlow;
  private final Map<Departure, Due> dueAtSource = new HashMap<>();
  private Mischief mischief = Mischief.NONE;

  public Pass(
      Workload workload,
      List<Workload.Source> sources,
      Timetable timetable,
      Conditions conditions,
      Footprint footprint) {
    this.workload = workload;
    this.sources = sources;
    this.timetable = timetable;
    this.conditions = conditions;
    network = workload.network;
    problem = network.problem;
    firstFlow = sources.get(0).flow();
    ledgers = new Ledger[sources.get(sources.size() - 1).flow() + 1 - firstFlow];
    traffic = new Traffic(network, conditions, this, footprint);
  }

  /** Returns the first fault of each flow. */
  public Map<Integer, String> run() {
    mischief = conditions.mischief(this);
    for (Workload.Source source : sources) {
      Ledger ledger = workload.ledger(source);
      ledgers[source.flow() - firstFlow] = ledger;
      if (isNominal()) {
        timetable.begin(ledger);
      }
      source.rows().forEach(row -> send(ledger, row, 0));
    }
    traffic.run(workload.end);
    for (Workload.Source source : sources) {
      Ledger ledger = ledgers[source.flow() - firstFlow];
      // A baseline's lost packets are counted in its results.
      ledger
          .firstLost()
          .filter(what -> !isNominal() || ledger.latencies().getCount() == ledger.packets)
          .ifPresent(what -> note(ledger.index, what + " is lost"));
    }
    return faults;
  }

  public Ledger ledger(Frame frame) {
    return ledgers[frame.flow() - firstFlow];
  }

  private boolean isNominal() {
    return conditions.isBaseline();
  }

  /** Has the source send one repetition of a row, and then the next. */
  private void send(Ledger ledger, Workload.Row row, long repetition) {
    Flow flow = ledger.flow;
    Setup.Send send = row.send();
    long packet =
        send.packet()
            + repetition
                * Math.max(1, send.cycle() / (flow.period() * problem.slotNanos()))
                * flow.packetsPerPeriod();
    if (packet < 0
        || packet >= ledger.packets
        || send.fragment() < 0
        || send.fragment() >= ledger.fragments
        || send.copy() < 0
        || send.copy() >= flow.copies()) {
      return;
    }
    Frame frame =
        new Frame(
            ledger.index,
            packet,
            send.fragment(),
            send.copy(),
            network.wires.bytes(ledger.index),
            Frame.Kind.SCHEDULED);
    long time = send.time() + repetition * send.cycle();
    if (send.sequence().isPresent()
        && !send.sequence().get().gives(repetition, ledger.number(frame))) {
      fault(frame, flow.source(), time, "gets another sequence number than its receivers expect");
    }
    long shift = row.way().isPresent() ? conditions.handover(send, row.way().get().link) : 0;
    traffic.at(
        flow.source(),
        time + shift,
        () -> {
          handOver(frame, row, new Due(time, Math.max(0, shift)));
          send(ledger, row, repetition + 1);
        });
  }

  private void handOver(Frame frame, Workload.Row row, Due due) {
    Ledger ledger = ledger(frame);
    Setup.Send send = row.send();
    int source = ledger.flow.source();
    if (send.release().isPresent() && send.release().getAsLong() != ledger.release(send.packet())) {
      fault(frame, source, due.time(), "is to be released at a time that the spec does not allow");
    } else if (due.time() < ledger.release(frame.packet())) {
      fault(frame, source, due.time(), "is to be sent before its release");
    } else if (row.way().isEmpty()) {
      fault(
          frame,
          source,
          due.time(),
          "cannot leave by " + send.port() + " in VLAN " + send.tag().vlan());
    } else if (conditions.loses(frame)) {
      ledger.excuse(frame);
    } else {
      Way way = row.way().get();
      if (mischief.equals(Mischief.NONE)) {
        dueAtSource.put(new Departure(frame.flow(), ledger.position(frame), way.link), due);
        traffic.enqueue(frame, way);
      } else {
        mischief.forward(frame, new Door(traffic, way, true), traffic.clock(source));
      }
    }
  }

  @Override
  public void sent(Frame frame, Way way, long time) {
    if (frame.isStray()) {
      return;
    }
    Ledger ledger = ledger(frame);
    int node = network.from(way.link);
    Due due =
        node == ledger.flow.source()
            ? dueAtSource.remove(new Departure(frame.flow(), ledger.position(frame), way.link))
            : null;
    if (due != null && time > due.time() + due.lag()) {
      fault(frame, node, time, "leaves " + (time - due.time()) + " ns after it was to be sent");
    }
    if (isNominal()) {
      timetable.note(ledger, frame, way, time);
    } else if (!timetable.allows(ledger, frame, way.link, time, due == null ? 0 : due.lag())) {
      fault(frame, node, time, "leaves by " + network.outPort(way.link) + " at another time");
    }
  }

  @Override
  public void crossing(Frame frame, Way way, long time) {
    if (conditions.isDead(way.link)) {
      ledger(frame).excuse(frame);
    } else {
      mischief.forward(frame, new Door(traffic, way, false), time);
    }
  }

  @Override
  public void received(Frame frame, Setup.Receive entry, int node, long time) {
    if (!frame.isStray()) {
      ledger(frame)
          .received(frame, node, entry, time)
          .ifPresent(what -> fault(frame, node, time, what));
    }
  }

  @Override
  public void displaced(Frame frame) {
    ledger(frame).excuse(frame);
  }

  @Override
  public void fault(Frame frame, int node, long time, String what) {
    if (!faults.containsKey(frame.flow())) {
      String subject =
          frame.kind() == Frame.Kind.EXTRA ? "a stray frame" : "packet " + frame.packet();
      note(
          frame.flow(),
          "at "
              + problem.nodeName(node)
              + ", "
              + time
              + " ns into the replay, "
              + subject
              + " "
              + what);
    }
  }

  private void note(int flow, String what) {
    faults.putIfAbsent(flow, conditions.describe(what));
  }
}
