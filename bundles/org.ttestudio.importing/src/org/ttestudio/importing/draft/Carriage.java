package org.ttestudio.importing.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;

/**
 * How the files want a flow carried.
 *
 * @param jitter by which a release may be late
 * @param copies 1 for a flow without redundancy
 * @param paths each from the source to a destination, both included
 */
public record Carriage(
    Service service,
    BigDecimal jitter,
    OptionalInt priority,
    OptionalInt vlan,
    int copies,
    List<List<String>> paths) {
  /** For a scheduled flow of which the files say no more. */
  public static final Carriage FREE = new Carriage(Service.TT, OptionalInt.empty(), 1, List.of());

  public Carriage(Service service, OptionalInt priority, int copies, List<List<String>> paths) {
    this(service, BigDecimal.ZERO, priority, OptionalInt.empty(), copies, paths);
  }

  public Carriage over(int otherCopies, List<List<String>> otherPaths) {
    return new Carriage(service, jitter, priority, vlan, otherCopies, otherPaths);
  }

  Carriage withoutPriority() {
    return new Carriage(service, jitter, OptionalInt.empty(), vlan, copies, paths);
  }
}
