package org.ttestudio.engine.internal;

import java.util.OptionalLong;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Snapshot;

/** What a solver found, and a proved limit on the weight if it has one. */
public record Result(Snapshot schedule, OptionalLong bound) {
  public static Result unbounded(Allocation allocation) {
    return new Result(Snapshot.of(allocation), OptionalLong.empty());
  }
}
