package org.ttestudio.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Flow;

/**
 * The routes and slots of an admitted flow, for one repetition of its pattern. Copy c of fragment j
 * of packet i is frame {@code ((i mod packets()) * fragments() + j) * copies() + c}.
 *
 * <p>A plan may hold millions of frames, so it keeps them in flat arrays.
 */
public final class FlowPlan implements Outcome {
  private final int fragments;
  private final int delivery;
  private final int postponement;
  private final int copies;
  private final List<List<Integer>> routes;
  private final int[] routeOfFrame;
  private final int[] endOfFrame;
  private final int[] slots;

  private FlowPlan(Builder builder, int fragments, int delivery, List<List<Integer>> routes) {
    this.fragments = fragments;
    this.delivery = delivery;
    postponement = builder.postponement;
    copies = builder.copies;
    this.routes = routes.stream().map(List::copyOf).toList();
    routeOfFrame = Arrays.copyOf(builder.routeOfFrame, builder.frames);
    endOfFrame = Arrays.copyOf(builder.endOfFrame, builder.frames);
    slots = Arrays.copyOf(builder.slots, builder.slotCount);
  }

  /** The slots by which the first release lies after the earliest that the flow allows. */
  public int postponement() {
    return postponement;
  }

  /** The slot in which the flow, which this plan is for, releases its first packet. */
  public int release(Flow flow) {
    return flow.release() + postponement;
  }

  public int copies() {
    return copies;
  }

  /** The packet of the pattern that the frame belongs to. */
  public int packet(int frame) {
    return frame / copies / fragments;
  }

  public int fragment(int frame) {
    return frame / copies % fragments;
  }

  public int copy(int frame) {
    return frame % copies;
  }

  public int fragments() {
    return fragments;
  }

  /** The slots from a packet's release until the destination hands it to the application. */
  public int delivery() {
    return delivery;
  }

  /** The distinct routes, each a list of links. */
  public List<List<Integer>> routes() {
    return routes;
  }

  public int frames() {
    return routeOfFrame.length;
  }

  /** The packets after which the pattern repeats: 1 for a cyclic flow. */
  public int packets() {
    return frames() / copies / fragments;
  }

  /** An index into {@link #routes()}. */
  public int route(int frame) {
    return routeOfFrame[frame];
  }

  public int hops(int frame) {
    return endOfFrame[frame] - firstSlot(frame);
  }

  /** When the frame starts on a link of its route, in slots after its packet's release. */
  public int slot(int frame, int hop) {
    return slots[firstSlot(frame) + hop];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FlowPlan plan
        && fragments == plan.fragments
        && delivery == plan.delivery
        && postponement == plan.postponement
        && copies == plan.copies
        && routes.equals(plan.routes)
        && Arrays.equals(routeOfFrame, plan.routeOfFrame)
        && Arrays.equals(endOfFrame, plan.endOfFrame)
        && Arrays.equals(slots, plan.slots);
  }

  @Override
  public int hashCode() {
    return Objects.hash(routes, Arrays.hashCode(slots));
  }

  private int firstSlot(int frame) {
    return frame == 0 ? 0 : endOfFrame[frame - 1];
  }

  /** Collects frames: the slots of one, then its route, then the next. */
  public static final class Builder {
    private int[] routeOfFrame = new int[2];
    private int[] endOfFrame = new int[2];
    private int[] slots = new int[8];
    private int frames;
    private int slotCount;
    private int postponement;
    private int copies = 1;

    /** Sets {@link FlowPlan#copies}, which is 1 by default. */
    public void copies(int count) {
      copies = count;
    }

    /** Sets {@link FlowPlan#postponement}, which is 0 by default. */
    public void postpone(int count) {
      postponement = count;
    }

    public void addSlot(int slot) {
      if (slotCount == slots.length) {
        slots = Arrays.copyOf(slots, 2 * slotCount);
      }
      slots[slotCount++] = slot;
    }

    public void endFrame(int route) {
      if (frames == routeOfFrame.length) {
        routeOfFrame = Arrays.copyOf(routeOfFrame, 2 * frames);
        endOfFrame = Arrays.copyOf(endOfFrame, 2 * frames);
      }
      routeOfFrame[frames] = route;
      endOfFrame[frames++] = slotCount;
    }

    public FlowPlan build(int fragments, int delivery, List<List<Integer>> routes) {
      return new FlowPlan(this, fragments, delivery, routes);
    }
  }
}
