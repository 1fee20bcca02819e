package org.ttestudio.replay.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Installation.Port;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.device.Switching;
import org.ttestudio.replay.device.Tag;

/** The devices of one format, cabled as the spec says. Passes share it, and do not change it. */
public final class Network {
  public final Problem problem;
  public final List<Setup> setups;
  public final Wires wires;

  /** Whether the folder is of the first release, which had no defence against bad frames. */
  public final boolean isFirstRelease;

  private static final Way.Arrival REFUSED =
      new Way.Arrival(Policing.NONE, null, List.of(), List.of(), "is not accepted");

  private final List<Map<String, Integer>> outLinks = new ArrayList<>();
  private final String[] outPorts;
  private final String[] inPorts;
  private final Gates[] gates;
  private final int[] from;
  private final int[] to;

  /** By link. */
  private final List<Map<Way.Key, Way>> ways;

  public Network(Problem problem, Installation installation, List<Setup> setups) {
    this.problem = problem;
    this.setups = setups;
    wires = new Wires(problem);
    List<Setup.Send> sends = setups.stream().flatMap(setup -> setup.sends.stream()).toList();
    isFirstRelease = !sends.isEmpty() && sends.stream().allMatch(send -> send.leeway().isEmpty());
    outPorts = new String[problem.links().size()];
    from = problem.links().stream().mapToInt(Link::from).toArray();
    to = problem.links().stream().mapToInt(Link::to).toArray();
    ways = Stream.<Map<Way.Key, Way>>generate(ConcurrentHashMap::new).limit(from.length).toList();
    inPorts = new String[outPorts.length];
    gates = new Gates[outPorts.length];
    for (int node = 0; node < setups.size(); node++) {
      outLinks.add(new HashMap<>());
      for (Port port : installation.ports().get(node)) {
        if (port.outLink() != Installation.NO_LINK) {
          outLinks.get(node).put(port.name(), port.outLink());
          outPorts[port.outLink()] = port.name();
          gates[port.outLink()] = setups.get(node).switching.gates(port.name());
        }
        if (port.inLink() != Installation.NO_LINK) {
          inPorts[port.inLink()] = port.name();
        }
      }
    }
  }

  public int from(int link) {
    return from[link];
  }

  public int to(int link) {
    return to[link];
  }

  public String outPort(int link) {
    return outPorts[link];
  }

  public String inPort(int link) {
    return inPorts[link];
  }

  /** Every switch must, unless its model cannot. */
  public boolean mustPolice(int node) {
    return problem.nodes().get(node).forwards() && setups.get(node).canPolice;
  }

  /** The switches that cannot police. */
  public List<String> defenceless() {
    return IntStream.range(0, setups.size())
        .filter(node -> problem.nodes().get(node).forwards() && !mustPolice(node))
        .mapToObj(problem::nodeName)
        .toList();
  }

  public Gates gates(int link) {
    return gates[link];
  }

  /** The queue that the link's port has for a priority. */
  public int queue(int link, int priority) {
    return setups.get(from(link)).switching.queue(outPorts[link], priority);
  }

  public long backlog(int link, int queue) {
    return setups.get(from(link)).switching.backlog(outPorts[link], queue);
  }

  public Optional<Shaper> shaper(int link, int queue) {
    return setups.get(from(link)).switching.shaper(outPorts[link], queue);
  }

  /** The way of a frame that an application sends. */
  public Optional<Way> start(int node, String port, Tag tag) {
    Integer link = outLinks.get(node).get(port);
    return link == null
        ? Optional.empty()
        : setups.get(node).switching.send(port, tag).map(exit -> shared(way(link, exit)));
  }

  public Way.Arrival arrival(Way way) {
    Way.Arrival known = way.arrival;
    if (known == null) {
      known = arrival(way.link, way.tag).with(this::shared);
      way.arrival = known;
    }
    return known;
  }

  /** What becomes of a frame that is on the link, however it got there. Its ways are new ones. */
  public Way.Arrival arrival(int link, Tag tag) {
    Link ends = problem.links().get(link);
    Setup setup = setups.get(ends.to());
    Optional<Switching.Entry> entered = setup.switching.enter(inPorts[link], tag);
    if (entered.isEmpty() || !entered.get().policing().everPasses()) {
      return REFUSED;
    }
    Switching.Entry entry = entered.get();
    Setup.Receive receive = entry.local() ? setup.receives.get(tag.stream()) : null;
    if (receive != null
        && receive.copies() > 1
        && receive.duplicateNanos() != Setup.Receive.FOR_EVER
        && setup.frer.isPresent()) {
      receive = receive.behind(setup.frer.get().recovery(inPorts[link], tag.stream()));
    }
    List<String> exits = problem.nodes().get(ends.to()).forwards() ? entry.exits() : List.of();
    List<Way> cut = new ArrayList<>(0);
    List<Way> stored = new ArrayList<>(1);
    String refusal = "";
    for (String port : exits) {
      Integer next = outLinks.get(ends.to()).get(port);
      Optional<Switching.Exit> exit = setup.switching.leave(port, entry.tag(), entry.rank());
      if (next == null || exit.isEmpty()) {
        refusal = "cannot leave by " + port + " after it came";
      } else {
        (wires.cutsThrough(link, next) ? cut : stored).add(way(next, exit.get()));
      }
    }
    return new Way.Arrival(
        within(entry.policing(), setup, inPorts[link]),
        receive,
        cut,
        stored,
        receive == null && exits.isEmpty() ? "has no entry" : refusal);
  }

  private Way way(int link, Switching.Exit exit) {
    return new Way(
        link,
        exit.tag(),
        exit.queue(),
        within(exit.policing(), setups.get(from(link)), outPorts[link]));
  }

  /** The passes tell ways apart by identity. */
  private Way shared(Way way) {
    return ways.get(way.link).computeIfAbsent(way.key(), unused -> way);
  }

  /** The first release left a port's MTU to the user. */
  private Policing within(Policing policing, Setup setup, String port) {
    return isFirstRelease ? policing : policing.atMost(setup.switching.mostBytes(port));
  }
}
