package org.ttestudio.io.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.config.Format;
import org.ttestudio.io.config.Installation;
import org.ttestudio.io.config.Manifest;
import org.ttestudio.io.files.FileProblem;

/**
 * Replays a folder's files twice. In the first pass every link takes its full latency. In the
 * second it takes none and a third of the frames are lost, and the others must leave exactly as
 * before.
 */
public final class Replay {
  private static final int HYPERCYCLES = 3;
  private static final int ONE_LOST_IN = 3;

  private final Problem problem;
  private final Installation installation;
  private final Manifest manifest;
  private final List<Setup> setups = new ArrayList<>();
  private final Map<Integer, String> faults = new TreeMap<>();

  private Replay(Problem problem, Installation installation, Manifest manifest) {
    this.problem = problem;
    this.installation = installation;
    this.manifest = manifest;
  }

  /** The format is tables or yang. */
  public static Report of(
      Problem problem, Installation installation, Path folder, Manifest manifest, Format format)
      throws FileProblem {
    Replay replay = new Replay(problem, installation, manifest);
    for (int node = 0; node < problem.nodes().size(); node++) {
      replay.setups.add(replay.read(folder, node, format));
    }
    return replay.run(format);
  }

  private Setup read(Path folder, int node, Format format) throws FileProblem {
    String name = manifest.devices().get(problem.nodeName(node));
    if (name == null || !name.matches("[^./\\\\:\\x00]+")) {
      throw new FileProblem(
          folder,
          "it has no configuration for "
              + problem.nodeName(node)
              + "; run 'tte generate' for this spec");
    }
    Path files = folder.resolve(name);
    Setup setup = new Setup();
    if (format == Format.TABLES) {
      setup.checksWindows = problem.nodes().get(node).forwards();
      TablesReader.read(files.resolve("tables.json"), setup);
    } else {
      YangReader.read(
          files.resolve("netconf.xml"),
          installation.ports().get(node).stream().map(Installation.Port::name).toList(),
          setup);
      if (Files.exists(files.resolve("streams.json"))) {
        TablesReader.read(files.resolve("streams.json"), setup);
      }
    }
    setup.bufferBytes =
        Math.min(setup.bufferBytes, problem.nodes().get(node).limits().bufferBytes());
    return setup;
  }

  private Report run(Format format) {
    Pass nominal = new Pass(true);
    List<Report.FlowResult> results =
        nominal.ledgers.values().stream().map(Ledger::result).toList();
    results.stream()
        .filter(result -> result.lost() > 0 || result.jitter() > 0)
        .forEach(
            result ->
                fault(
                    result.flow(),
                    result.lost()
                        + " of "
                        + result.packets()
                        + " packets are lost, and the jitter is "
                        + result.jitter()
                        + " ns"));
    new Pass(false)
        .ledgers.forEach(
            (flow, ledger) ->
                ledger
                    .firstMoved(Objects.requireNonNull(nominal.ledgers.get(flow)))
                    .ifPresent(
                        packet ->
                            fault(
                                flow,
                                "packet "
                                    + packet
                                    + " leaves at another time when frames come early or are lost")));
    return new Report(
        format,
        HYPERCYCLES,
        results,
        IntStream.range(0, problem.links().size()).mapToObj(nominal.traffic::deepestQueue).toList(),
        List.copyOf(faults.values()));
  }

  private void fault(int flow, String what) {
    faults.putIfAbsent(flow, "flow " + problem.flows().get(flow).name() + ": " + what);
  }

  /** A multicast frame may leave its source by several ports. */
  private record Departure(Frame frame, int node, String port) {}

  private final class Pass implements Traffic.Observer {
    private final Map<Integer, Ledger> ledgers = new TreeMap<>();
    private final Map<Departure, Long> dueAtSource = new HashMap<>();

    private final Traffic traffic;
    private final boolean nominal;

    Pass(boolean nominal) {
      this.nominal = nominal;
      traffic = new Traffic(problem, installation, setups, nominal, this);
      Set<String> rejected = new HashSet<>(manifest.rejected());
      List<Map<String, List<Setup.Send>>> sends =
          setups.stream()
              .map(setup -> setup.sends.stream().collect(Collectors.groupingBy(Setup.Send::flow)))
              .toList();
      long end = 0;
      for (int index = 0; index < problem.flows().size(); index++) {
        Flow flow = problem.flows().get(index);
        if (!rejected.contains(flow.name())) {
          Ledger ledger = new Ledger(problem, index, HYPERCYCLES);
          ledgers.put(index, ledger);
          sends
              .get(flow.source())
              .getOrDefault(flow.name(), List.of())
              .forEach(send -> send(ledger, send, 0));
          end =
              Math.max(
                  end,
                  ledger.release(ledger.packets) + (long) flow.deadline() * problem.slotNanos());
        }
      }
      // A frame in a forwarding loop would go round for ever.
      traffic.run(end + problem.hypercycle() * problem.slotNanos());
    }

    /** Has the source send one repetition of an entry, and then the next. */
    private void send(Ledger ledger, Setup.Send send, long repetition) {
      Flow flow = problem.flows().get(ledger.index);
      long packet =
          send.packet()
              + repetition * Math.max(1, send.cycle() / (flow.period() * problem.slotNanos()));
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
            if (time < ledger.release(packet)) {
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
                  new Departure(
                      frame, ends.from(), installation.port(ends.from(), ends.to()).name()))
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
      Replay.this.fault(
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
}
