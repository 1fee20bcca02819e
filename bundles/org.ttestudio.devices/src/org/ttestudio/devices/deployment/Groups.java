package org.ttestudio.devices.deployment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Grouping whose order owes nothing to hash codes, so that the same dispatch gives the same files.
 */
public final class Groups {
  private Groups() {}

  /** In the order in which the keys first come. */
  public static <K, V> Map<K, List<V>> by(List<V> values, Function<V, K> key) {
    return values.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
