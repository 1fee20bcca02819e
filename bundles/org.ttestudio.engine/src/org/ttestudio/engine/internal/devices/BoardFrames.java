package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.tecg.FramePaths;

/** A finished board, frame by frame. */
final class BoardFrames implements Dispatch.Frames {
  private final Board board;
  private final IntToLongFunction backlog;
  private final List<List<Hop>> hopsByLink = new ArrayList<>();

  /** Takes, by node, the bytes of unscheduled frames. */
  BoardFrames(Board board, IntToLongFunction backlog) {
    this.board = board;
    this.backlog = backlog;
  }

  @Override
  public synchronized List<Hop> hopsOn(int link) {
    if (hopsByLink.isEmpty()) {
      board.links().forEach(unused -> hopsByLink.add(new ArrayList<>()));
      board.flows().forEach(this::add);
    }
    return Collections.unmodifiableList(hopsByLink.get(link));
  }

  private void add(int flow) {
    Placed placed = board.placed(flow);
    FramePaths paths = placed.paths();
    Trains rules = new Trains(board.setting());
    List<Train> trains = placed.byFrame();
    for (int frame = 0; frame < paths.frames(); frame++) {
      Train train = trains.get(frame);
      int[] feeders = rules.feeders(paths, frame);
      List<Hop> hops = new ArrayList<>(feeders.length);
      for (Stay stay : train.stays()) {
        int hop = hops.size();
        hops.add(
            new Hop(
                flow,
                frame,
                paths.cycle(),
                train.priority(),
                stay.link(),
                train.first(),
                stay.entry(),
                (long) paths.firstRelease(frame) + paths.start(frame, hop),
                stay.hold(),
                paths.timing().transit(stay.link()),
                feeders[hop] < 0 ? Optional.empty() : Optional.of(hops.get(feeders[hop]))));
        hopsByLink.get(stay.link()).add(hops.get(hop));
      }
    }
  }

  @Override
  public long bufferBytes(int node) {
    return Buffers.peak(board, node) + backlog.applyAsLong(node);
  }
}
