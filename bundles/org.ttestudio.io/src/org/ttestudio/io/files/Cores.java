package org.ttestudio.io.files;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Spreads work over the cores item by item. A parallel stream would give all the switches to one.
 */
public final class Cores {
  private Cores() {}

  public static <T> void forEach(List<T> items, Consumer<T> work) {
    each(items.size(), index -> work.accept(items.get(index)));
  }

  /** The results are in the order of the items. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    each(items.size(), index -> results.set(index, work.apply(items.get(index))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  private static void each(int count, IntConsumer work) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            core -> {
              for (int index = next.getAndIncrement();
                  index < count;
                  index = next.getAndIncrement()) {
                work.accept(index);
              }
            });
  }
}
