package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.read.Command.NotUnderstood;

/**
 * The qdiscs of one Linux port: taprio or mqprio, which sort frames into classes; prio, as the root
 * or in class 0; and shapers below either.
 *
 * <p>The replay's queues are the classes, and in place of class 0 prio's bands, with band 0 as the
 * highest.
 */
final class Qdiscs {
  private static final int RANKS = 16;
  private static final int KILOBIT = 1000;

  /**
   * A qdisc does not count a frame's tag, checksum, preamble and gap, unless the root adds them.
   */
  private static final int UNCOUNTED = 28;

  /** In software, a new child stops the gates until they are set again. */
  private static final Gates STOPPED = Gates.ofList(0, 1, List.of(new Gates.Entry(0, 1)));

  /** Those of the classes. */
  Gates listed = Gates.OPEN;

  private final long epoch;
  private final Map<Integer, Shaper> shapers = new HashMap<>();

  /** The queue that a parent such as 100:2 stands for. */
  private final Map<String, Integer> parents = new HashMap<>();

  private int[] classOfRank = new int[RANKS];

  /** For the ranks of class 0. */
  private int[] queueOfRank = new int[RANKS];

  private String root = "";
  private int overhead;
  private boolean hasTimer;
  private boolean isStopped;

  Qdiscs(long epoch) {
    this.epoch = epoch;
  }

  /** Takes the words after the port. */
  void replace(Command command) {
    String parent = command.after("parent");
    String handle = command.take("handle") ? command.word() : "";
    if (!parent.equals("root")) {
      addChild(parent, handle, command);
    } else {
      int added = command.take("stab", "overhead") ? command.count() : 0;
      if (!handle.equals(root)) {
        clear();
      }
      setRoot(handle, command);
      root = handle;
      overhead = added;
      isStopped = false;
    }
    command.take("||", "status=1");
  }

  private void clear() {
    shapers.clear();
    parents.clear();
    classOfRank = new int[RANKS];
    queueOfRank = new int[RANKS];
    listed = Gates.OPEN;
    hasTimer = false;
  }

  private void setRoot(String handle, Command command) {
    if (command.take("prio")) {
      setBands(handle, command);
    } else if (command.take("mqprio")) {
      int[] classes = classes(handle, command);
      command.expect("hw", "1");
      classOfRank = classes;
    } else {
      command.expect("taprio");
      int[] classes = classes(handle, command);
      setGates(command);
      classOfRank = classes;
    }
  }

  private int[] classes(String handle, Command command) {
    int classes = Integer.parseInt(command.after("num_tc"));
    command.expect("map");
    int[] map = byRank(command, classes);
    command.expect("queues");
    for (int queue = 0; queue < classes; queue++) {
      command.expect("1@" + queue);
      parents.put(handle + ":" + (queue + 1), queue);
    }
    return map;
  }

  private static int[] byRank(Command command, int choices) {
    int[] map = new int[RANKS];
    Arrays.setAll(
        map, rank -> Objects.checkIndex(command.count(), Math.min(choices, Gates.QUEUES)));
    return map;
  }

  private void setGates(Command command) {
    long base = Long.parseLong(command.after("base-time")) - epoch;
    long cycle = Long.parseLong(command.after("cycle-time"));
    List<Gates.Entry> entries = new ArrayList<>();
    while (command.take("sched-entry", "S")) {
      entries.add(new Gates.Entry(Integer.parseInt(command.word(), 16), command.number()));
    }
    hasTimer = !command.take("flags", "0x2");
    if (hasTimer) {
      command.expect("clockid", "CLOCK_TAI");
    }
    listed = Gates.ofList(base, cycle, entries);
  }

  private void setBands(String handle, Command command) {
    int bands = Objects.checkIndex(Integer.parseInt(command.after("bands")), Gates.QUEUES + 1);
    command.expect("priomap");
    queueOfRank = Arrays.stream(byRank(command, bands)).map(band -> bands - 1 - band).toArray();
    for (int band = 0; band < bands; band++) {
      parents.put(handle + ":" + (band + 1), bands - 1 - band);
    }
  }

  private void addChild(String parent, String handle, Command command) {
    Integer queue = parents.get(parent);
    if (queue == null) {
      throw new NotUnderstood("there is no class " + parent);
    }
    if (parent.equals(root + ":1") && queue == 0 && command.take("prio")) {
      setBands(handle, command);
    } else {
      command.expect("cbs");
      shapers.put(queue, shaper(command));
    }
    isStopped |= hasTimer && parent.startsWith(root + ":");
  }

  /** In software it knows nothing of the gate, and goes by the length that the root states. */
  private Shaper shaper(Command command) {
    long idle = KILOBIT * (long) Integer.parseInt(command.after("idleslope"));
    long send = KILOBIT * (long) Integer.parseInt(command.after("sendslope"));
    long high = Byte.SIZE * (long) Integer.parseInt(command.after("hicredit"));
    long low = Byte.SIZE * (long) Integer.parseInt(command.after("locredit"));
    boolean inHardware = command.take("offload", "1");
    if (!inHardware) {
      command.expect("offload", "0");
    }
    return new Shaper(
        idle, inHardware, OptionalLong.of(send), high, low, inHardware ? 0 : UNCOUNTED - overhead);
  }

  int queue(int rank) {
    int own = Math.floorMod(rank, RANKS);
    return classOfRank[own] == 0 ? queueOfRank[own] : classOfRank[own];
  }

  Optional<Shaper> shaper(int queue) {
    return Optional.ofNullable(shapers.get(queue));
  }

  /** Those of the queues. */
  Gates gates() {
    int bands = 0;
    int classes = 0;
    for (int rank = 0; rank < RANKS; rank++) {
      bands |= classOfRank[rank] == 0 ? 1 << queueOfRank[rank] : 0;
      classes |= 1 << classOfRank[rank];
    }
    return isStopped ? STOPPED : listed.withBehindFirst(bands & ~classes);
  }
}
