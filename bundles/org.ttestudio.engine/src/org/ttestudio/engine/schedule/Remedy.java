package org.ttestudio.engine.schedule;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.problem.DeviceLimits;

/** A change under which a rejected flow was placed on trial, beside the other admitted flows. */
public sealed interface Remedy {
  /** Such as "fits under HFS". */
  String text();

  /**
   * A longer deadline.
   *
   * @param slots from the rounded release; 0 for an unscheduled flow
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

  /** Letting the solver choose the release. */
  record AnyOffset() implements Remedy {
    @Override
    public String text() {
      return "fits with offset any";
    }
  }

  /**
   * A longer period.
   *
   * @param time as the spec would write it
   * @param deadlineToo whether the deadline, which was the period, has to grow with it
   */
  record Period(int slots, String time, boolean deadlineToo) implements Remedy {
    @Override
    public String text() {
      return "fits with a period of " + time + (deadlineToo ? " and that deadline" : "");
    }
  }

  /**
   * A faster cable.
   *
   * @param links its directions
   * @param cable as the spec would write it
   * @param rate the same
   */
  record Rate(List<Integer> links, long bitsPerSecond, String cable, String rate)
      implements Remedy {
    @Override
    public String text() {
      return "fits if " + cable + " runs at " + rate;
    }
  }

  /**
   * A shorter slot, under which all flows are placed anew. Only who knows the times before their
   * rounding can try it.
   */
  record Slot(long nanos, String time) implements Remedy {
    @Override
    public String text() {
      return "fits with a slot of " + time;
    }
  }

  /**
   * Devices that offer more.
   *
   * @param needs by node, what it would have to offer
   * @param words the limits that differ, as the spec would write them
   */
  record Devices(Map<Integer, DeviceLimits> needs, String words) implements Remedy {
    @Override
    public String text() {
      return "fits with " + words;
    }
  }

  /** Not asking for a format of device configuration that holds less than the devices do. */
  record OtherFormat(String format) implements Remedy {
    @Override
    public String text() {
      return "fits without the format " + format;
    }
  }

  /** Another priority for an unscheduled flow than the one that it is given. */
  record Priority(int priority) implements Remedy {
    @Override
    public String text() {
      return "fits with priority " + priority;
    }
  }

  /**
   * Giving an unscheduled flow slots, at any offset and priority. Its sender must then keep to
   * them, without jitter.
   */
  record Scheduled() implements Remedy {
    @Override
    public String text() {
      return "fits with class tt";
    }
  }

  /** Keeping the ports open to unscheduled traffic for less of their time. */
  record Share(int percent) implements Remedy {
    @Override
    public String text() {
      return "fits with 'other share " + percent + " %'";
    }
  }

  /** Giving these kept flows other routes or slots admits the flow. */
  record Move(List<Integer> flows, String names) implements Remedy {
    @Override
    public String text() {
      return "fits if "
          + (flows.size() == 1 ? "1 kept flow moves (" : flows.size() + " kept flows move (")
          + names
          + ")";
    }
  }
}
