package org.ttestudio.engine.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Keyed;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Makes room for a flow by turning others out, which in turn find room or make it, until all are in
 * again. Some flows have a home, and only so many may end up away from it.
 */
public final class Displacement {
  private static final int ATTEMPTS = 40;
  private static final long STEPS_PER_SEARCH = 1_500_000;
  private static final int TURNS = 8;
  private static final int TURNS_PER_MOVE = 3;
  private static final int STEPS_PER_TURN = 100;

  /** A row of prices takes 8 bytes for each slot of the cycle. */
  private static final int LONGEST_CYCLE = 500_000;

  private static final long HOME_RENT = 4 * Tenants.FIRST_RENT;

  /** The rents of flows at home differ by up to e to this power. */
  private static final double SPREAD = 3;

  private final Run run;
  private final Tecg tecg;
  private final Map<Integer, FramePaths> homes;
  private final IntPredicate pinned;
  private final Allocation allocation;
  private final Tenants tenants;
  private final PathFinder finder;
  private final EdgeCosts free;
  private final Set<Integer> away = new TreeSet<>();

  /** The paths that the flows had before the last attempt changed them. */
  private final Map<Integer, Optional<FramePaths>> journal = new TreeMap<>();

  private long steps;

  /**
   * A flow is at home while it has the very object that {@code homes} gives. Pinned ones never
   * leave.
   */
  public Displacement(
      Run run, Snapshot start, Map<Integer, FramePaths> homes, IntPredicate pinned) {
    this.run = run;
    this.homes = homes;
    this.pinned = pinned;
    tecg = run.tecg();
    allocation = new Allocation(tecg);
    tenants = new Tenants(tecg);
    finder = new PathFinder(tecg.topology());
    free = new ShortAndLight(allocation.occupancy());
    Arrays.stream(start.flows()).forEach(flow -> put(flow, start.paths(flow)));
  }

  public long steps() {
    return steps + allocation.steps() + tenants.steps() + finder.steps();
  }

  public boolean isAdmitted(int flow) {
    return allocation.isAdmitted(flow);
  }

  /** The flows that have left their homes. */
  public List<Integer> moved() {
    return List.copyOf(away);
  }

  public Snapshot snapshot() {
    return Snapshot.of(allocation);
  }

  /**
   * Admits the flow with at most so many more flows away from home, or changes nothing. The answer
   * depends on the flows' paths, and not on the searches before.
   */
  public boolean admit(int flow, int moves) {
    int allowed = away.size() + moves;
    SplittableRandom random = new SplittableRandom(run.seed() + Keyed.of(flow, moves));
    long end = steps() + STEPS_PER_SEARCH;
    BooleanSupplier spent = () -> steps() >= end || run.isStopped();
    for (int count = 0; count < ATTEMPTS && !spent.getAsBoolean(); count++) {
      journal.clear();
      if (new Attempt(allowed, count, random, spent).settle(flow)) {
        sendHome();
        return true;
      }
      undo();
    }
    return false;
  }

  /** Takes back the last admission. */
  public void undo() {
    journal.keySet().stream().filter(allocation::isAdmitted).forEach(this::remove);
    journal.forEach((flow, paths) -> paths.ifPresent(old -> put(flow, old)));
    journal.clear();
  }

  /** A flow may have left for one that has gone elsewhere since. */
  private void sendHome() {
    for (int before = -1; before != away.size(); ) {
      before = away.size();
      for (int flow : moved()) {
        FramePaths now = turnOut(flow);
        FramePaths home = Objects.requireNonNull(homes.get(flow));
        put(flow, allocation.isFree(home) ? home : now);
      }
    }
  }

  private void put(int flow, FramePaths paths) {
    allocation.admit(flow, paths);
    tenants.admit(flow, paths);
    if (homes.containsKey(flow) && !paths.equals(homes.get(flow))) {
      away.add(flow);
    } else {
      away.remove(flow);
    }
  }

  private FramePaths remove(int flow) {
    tenants.withdraw(flow);
    return allocation.withdraw(flow);
  }

  private FramePaths turnOut(int flow) {
    journal.putIfAbsent(flow, Optional.of(allocation.paths(flow)));
    if (homes.containsKey(flow)) {
      away.add(flow);
    }
    return remove(flow);
  }

  /** One chain of moves. */
  private final class Attempt {
    private final int allowed;
    private final int count;
    private final SplittableRandom random;
    private final BooleanSupplier spent;
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final int[] evictions = new int[tecg.flows()];
    private final long[] homeRents = new long[tecg.flows()];

    Attempt(int allowed, int count, SplittableRandom random, BooleanSupplier spent) {
      this.allowed = allowed;
      this.count = count;
      this.random = random;
      this.spent = spent;
      Arrays.setAll(
          homeRents,
          flow ->
              (long) (HOME_RENT * StrictMath.exp(Math.min(SPREAD, count) * random.nextDouble())));
      steps += tecg.flows();
    }

    boolean settle(int newcomer) {
      journal.put(newcomer, Optional.empty());
      waiting.add(newcomer);
      long turns = TURNS + (long) TURNS_PER_MOVE * (allowed - away.size());
      for (long turn = 0; turn < turns && !waiting.isEmpty(); turn++) {
        int flow = waiting.remove();
        steps += STEPS_PER_TURN;
        // The first free place is the same each time, so some attempts go by prices at once.
        boolean firstFit = turn == 0 ? count == 0 : count % 2 == 0;
        if (spent.getAsBoolean()
            || !((firstFit && fit(flow)) || push(flow) || (turn > 0 && !firstFit && fit(flow)))) {
          return false;
        }
      }
      return waiting.isEmpty();
    }

    private boolean fit(int flow) {
      FlowPlacer placer = new FlowPlacer(allocation, spent);
      boolean fits = placer.admitCyclicFirst(flow, run.cycle(flow), free);
      steps += placer.steps() + tecg.topology().nodes();
      if (fits) {
        put(flow, allocation.withdraw(flow));
      }
      return fits;
    }

    /** Places the flow where it costs the least rent. Those in its way then wait for their turn. */
    private boolean push(int flow) {
      int cycle = count % 4 < 2 ? tecg.flow(flow).period() : run.cycle(flow);
      if (cycle > LONGEST_CYCLE) {
        return false;
      }
      setRents();
      Channels channels = new Channels(tecg, random);
      FramePaths paths = channels.blank(flow, cycle, postponement(flow, cycle));
      RentCosts costs = new RentCosts(tenants, flow, paths, random, spent);
      tenants.admit(flow, paths);
      int frame = 0;
      while (frame < paths.frames() && !spent.getAsBoolean() && place(flow, paths, frame, costs)) {
        frame++;
      }
      tenants.withdraw(flow);
      steps += channels.steps() + costs.steps();
      if (frame == paths.frames()) {
        put(flow, paths);
      }
      return frame == paths.frames();
    }

    /** Either at random, or when the cheapest path of all releases starts. */
    private int postponement(int flow, int cycle) {
      int range = Tecg.releaseRange(tecg.flow(flow));
      if (range == 0 || tecg.flow(flow).copies() > 1 || random.nextBoolean()) {
        return random.nextInt(range + 1);
      }
      FramePaths earliest = new FramePaths(tecg, flow, cycle, 0);
      RentCosts costs = new RentCosts(tenants, flow, earliest, random, spent);
      costs.focus(tecg.widest(flow), earliest.release(0), cycle);
      long cost = finder.find(tecg.widest(flow), costs, PathFinder.NO_PATH);
      steps += costs.steps();
      return cost == PathFinder.NO_PATH ? 0 : Math.min(range, finder.path().start(0));
    }

    private boolean place(int flow, FramePaths paths, int frame, RentCosts costs) {
      Corridor corridor = tecg.corridor(tecg.corridor(flow), paths, frame);
      costs.focus(corridor, paths.release(frame), paths.cycle());
      if (finder.find(corridor, costs, PathFinder.NO_PATH) == PathFinder.NO_PATH) {
        return false;
      }
      SchedulePath path = finder.path();
      Set<Integer> inTheWay = new TreeSet<>();
      for (int hop = 0; hop < path.hops(); hop++) {
        int link = path.link(hop);
        int slot = paths.release(frame) + path.start(hop);
        tenants
            .inTheWay(link, slot, paths.timing().hold(link), paths.cycle())
            .forEach(inTheWay::add);
        costs.close(link, slot);
        steps += tenants.count(link);
      }
      if (away.size() + inTheWay.stream().filter(this::isAtHome).count() > allowed) {
        return false;
      }
      for (int other : inTheWay) {
        turnOut(other);
        evictions[other]++;
        waiting.add(other);
      }
      if (!inTheWay.isEmpty()) {
        setRents();
        costs.forget();
      }
      paths.set(frame, path);
      tenants.moveIn(flow, frame);
      return true;
    }

    private boolean isAtHome(int flow) {
      return homes.containsKey(flow) && !away.contains(flow);
    }

    private void setRents() {
      for (int flow = 0; flow < tecg.flows(); flow++) {
        if (!isAtHome(flow)) {
          tenants.setRent(
              flow, Tenants.FIRST_RENT * (1 + 3L * evictions[flow]) + homeRents[flow] / 32);
        } else {
          tenants.setRent(
              flow, away.size() >= allowed || pinned.test(flow) ? Tenants.CLOSED : homeRents[flow]);
        }
      }
      steps += tecg.flows();
    }
  }
}
