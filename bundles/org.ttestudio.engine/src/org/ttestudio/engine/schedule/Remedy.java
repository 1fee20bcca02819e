package org.ttestudio.engine.schedule;

import java.util.List;

/** A change under which a rejected flow was placed on trial, beside the other admitted flows. */
public sealed interface Remedy {
  /** Such as "fits under HFS". */
  String text();

  /**
   * A longer deadline.
   *
   * @param slots from the rounded release
   * @param time as the spec would write it, from the offset
   */
  record Deadline(int slots, String time) implements Remedy {
    @Override
    public String text() {
      return "fits with a deadline of " + time;
    }
  }

  /**
   * Letting the packets differ, which the scheme forbade, or the flow's own {@code cyclic}, or
   * both.
   */
  record Flexibility(boolean needsHfs, boolean needsUncyclic) implements Remedy {
    @Override
    public String text() {
      return "fits" + (needsHfs ? " under HFS" : "") + (needsUncyclic ? " without 'cyclic'" : "");
    }
  }

  /** Leaving out some admitted flows. */
  record LeaveOut(List<Integer> flows, String names) implements Remedy {
    @Override
    public String text() {
      return "fits if " + names + (flows.size() == 1 ? " is" : " are") + " left out";
    }
  }
}
