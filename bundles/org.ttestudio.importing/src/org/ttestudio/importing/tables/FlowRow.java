package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;

/**
 * A flow as one or more rows give it.
 *
 * @param label its name and id, as far as the table has them; rows without one are never merged
 * @param frames in each period
 */
record FlowRow(List<String> label, Draft.Traffic flow, int frames) {
  Carriage carriage() {
    return flow.carriage();
  }

  /** All that must be alike in the rows of one flow. */
  List<Object> allButWays() {
    return List.of(
        label,
        flow.source(),
        flow.period().stripTrailingZeros(),
        flow.deadline().map(BigDecimal::stripTrailingZeros),
        flow.offset().map(BigDecimal::stripTrailingZeros),
        flow.size().map(BigDecimal::stripTrailingZeros),
        flow.attributes(),
        carriage().service(),
        carriage().jitter().stripTrailingZeros(),
        carriage().priority(),
        carriage().vlan(),
        carriage().copies(),
        frames);
  }

  /** Whether the other row only repeats receivers or paths of this one. */
  boolean covers(FlowRow other) {
    return flow.destinations().containsAll(other.flow.destinations())
        && carriage().paths().containsAll(other.carriage().paths());
  }

  FlowRow withFurther(List<String> destinations, List<List<String>> paths) {
    return new FlowRow(
        label,
        flow.as(
                flow.name(),
                Stream.concat(flow.destinations().stream(), destinations.stream())
                    .distinct()
                    .toList())
            .with(
                carriage()
                    .over(
                        carriage().copies(),
                        Stream.concat(carriage().paths().stream(), paths.stream())
                            .distinct()
                            .toList())),
        frames);
  }
}
