package org.ttestudio.engine.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;

/**
 * Flows on slots, for a search that takes slots away from their holders. It knows who holds each
 * slot, and can undo all changes since the last commit.
 */
final class Board {
  static final int NOBODY = -1;

  /** With its tolls, a board takes 18 bytes for each. */
  static final long MOST_LINK_SLOTS = 16_000_000;

  private static final int PLACED = 0;
  private static final int LIFTED = 1;
  private static final int ENTERED = 2;
  private static final int LEFT = 3;

  private final Tecg tecg;
  private final int[] rhythms;
  private final short[][] holderRhythm;
  private final int[][] holderFlow;
  private final int[][] holderFrame;
  private final @Nullable FramePaths[] admitted;
  private final IntStack journal = new IntStack();
  private final Deque<FramePaths> departed = new ArrayDeque<>();
  private final SchedulePath scratch = new SchedulePath();
  private long weight;
  private int flows;
  private long frames;
  private long steps;

  Board(Tecg tecg) {
    this.tecg = tecg;
    rhythms =
        IntStream.concat(
                IntStream.of(0, tecg.problem().hypercycle()),
                tecg.problem().flows().stream().mapToInt(Flow::period))
            .distinct()
            .sorted()
            .toArray();
    holderRhythm = new short[tecg.topology().links()][tecg.problem().hypercycle()];
    holderFlow = new int[tecg.topology().links()][tecg.problem().hypercycle()];
    holderFrame = new int[tecg.topology().links()][tecg.problem().hypercycle()];
    admitted = new FramePaths[tecg.flows()];
    for (int link = 0; link < holderFlow.length; link++) {
      Arrays.fill(holderFlow[link], NOBODY);
    }
  }

  static long linkSlots(Tecg tecg) {
    return (long) tecg.topology().links() * tecg.problem().hypercycle();
  }

  static boolean fits(Tecg tecg) {
    return linkSlots(tecg) <= MOST_LINK_SLOTS;
  }

  Tecg tecg() {
    return tecg;
  }

  /** The cycles that a frame may have, after a 0 that stands for no frame. */
  int[] rhythms() {
    return rhythms;
  }

  /** For each slot of the link, its holder's index into {@link #rhythms}. */
  short[] holderRhythms(int link) {
    return holderRhythm[link];
  }

  long weight() {
    return weight;
  }

  /** The number of admitted flows. */
  int flows() {
    return flows;
  }

  /** Their frames, with a path or without. */
  long frames() {
    return frames;
  }

  int[] rejectedAmong(int[] candidates) {
    return Arrays.stream(candidates).filter(flow -> !isAdmitted(flow)).toArray();
  }

  /** The slots written so far. */
  long steps() {
    return steps;
  }

  boolean isAdmitted(int flow) {
    return admitted[flow] != null;
  }

  FramePaths paths(int flow) {
    return Objects.requireNonNull(admitted[flow]);
  }

  int holderFlow(int link, int slot) {
    return holderFlow[link][slot];
  }

  int holderFrame(int link, int slot) {
    return holderFrame[link][slot];
  }

  /** Admits a flow whose frames have no paths yet. */
  void enter(int flow, FramePaths blank) {
    attach(flow, blank);
    log(ENTERED, flow, 0);
  }

  void leave(int flow) {
    departed.push(detach(flow));
    log(LEFT, flow, 0);
  }

  /** The path's slots must be free. */
  void place(int flow, int frame, SchedulePath path) {
    paths(flow).set(frame, path);
    mark(flow, frame, flow);
    log(PLACED, flow, frame);
  }

  void lift(int flow, int frame) {
    FramePaths paths = paths(flow);
    int hops = paths.hops(frame);
    for (int hop = hops - 1; hop >= 0; hop--) {
      journal.push(paths.start(frame, hop));
      journal.push(paths.link(frame, hop));
    }
    journal.push(hops);
    log(LIFTED, flow, frame);
    mark(flow, frame, NOBODY);
    paths.clear(frame);
  }

  void commit() {
    journal.clear();
    departed.clear();
  }

  void rollBack() {
    while (journal.size() > 0) {
      int change = journal.pop();
      int flow = journal.pop();
      int frame = journal.pop();
      switch (change) {
        case ENTERED -> detach(flow);
        case LEFT -> attach(flow, departed.pop());
        case PLACED -> {
          mark(flow, frame, NOBODY);
          paths(flow).clear(frame);
        }
        default -> {
          scratch.resize(journal.pop());
          for (int hop = 0; hop < scratch.hops(); hop++) {
            int link = journal.pop();
            int start = journal.pop();
            scratch.set(hop, link, start);
          }
          paths(flow).set(frame, scratch);
          mark(flow, frame, flow);
        }
      }
    }
  }

  /** Takes over another schedule, with each flow's frames repeating after the given cycle. */
  void load(Snapshot snapshot, IntUnaryOperator cycle) {
    for (int flow = 0; flow < admitted.length; flow++) {
      if (isAdmitted(flow)) {
        detach(flow);
      }
    }
    for (int flow : snapshot.flows()) {
      attach(flow, snapshot.paths(flow).withCycle(cycle.applyAsInt(flow)));
    }
    commit();
  }

  Snapshot snapshot() {
    return Snapshot.of(tecg.flows(), this::isAdmitted, this::paths).copy();
  }

  private void log(int change, int flow, int frame) {
    journal.push(frame);
    journal.push(flow);
    journal.push(change);
  }

  private void attach(int flow, FramePaths paths) {
    admitted[flow] = paths;
    weight += paths.flow().weight();
    flows++;
    frames += paths.frames();
    for (int frame = 0; frame < paths.frames(); frame++) {
      mark(flow, frame, flow);
    }
  }

  private FramePaths detach(int flow) {
    FramePaths paths = paths(flow);
    for (int frame = 0; frame < paths.frames(); frame++) {
      mark(flow, frame, NOBODY);
    }
    admitted[flow] = null;
    weight -= paths.flow().weight();
    flows--;
    frames -= paths.frames();
    return paths;
  }

  private void mark(int flow, int frame, int holder) {
    FramePaths paths = paths(flow);
    short rhythm = (short) (holder == NOBODY ? 0 : Arrays.binarySearch(rhythms, paths.cycle()));
    int cycle = paths.cycle();
    int release = paths.release(frame);
    for (int hop = paths.hops(frame) - 1; hop >= 0; hop--) {
      int link = paths.link(frame, hop);
      short[] row = holderRhythm[link];
      int start = release + paths.start(frame, hop);
      for (int held = paths.timing().hold(link) - 1; held >= 0; held--) {
        for (int slot = (start + held) % cycle; slot < row.length; slot += cycle) {
          holderFlow[link][slot] = holder;
          holderFrame[link][slot] = frame;
          row[slot] = rhythm;
        }
        steps += 1 + row.length / cycle / 4;
      }
    }
  }
}
