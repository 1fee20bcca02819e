package org.ttestudio.ui.tree;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** By which column rows are sorted. */
public record Order(int column, boolean descending) {
  /** Rows without a key come last either way, and equal ones stay as they are. */
  public <T> int[] sort(int[] rows, IntFunction<Optional<T>> key, Comparator<T> ascending) {
    record Keyed<K>(int row, Optional<K> key) {}
    Comparator<T> values = descending ? ascending.reversed() : ascending;
    return IntStream.of(rows)
        .mapToObj(row -> new Keyed<>(row, key.apply(row)))
        .sorted(
            (first, second) ->
                first.key().isPresent() && second.key().isPresent()
                    ? values.compare(first.key().get(), second.key().get())
                    : Boolean.compare(first.key().isEmpty(), second.key().isEmpty()))
        .mapToInt(Keyed::row)
        .toArray();
  }

  /** Ignores case, and compares runs of digits by their value, so that f2 comes before f10. */
  public static int compareNames(String first, String second) {
    int left = 0;
    int right = 0;
    while (left < first.length() && right < second.length()) {
      int leftEnd = endOfDigits(first, left);
      int rightEnd = endOfDigits(second, right);
      int order =
          leftEnd > left && rightEnd > right
              ? new BigInteger(first.substring(left, leftEnd))
                  .compareTo(new BigInteger(second.substring(right, rightEnd)))
              : Character.compare(
                  Character.toLowerCase(first.charAt(left)),
                  Character.toLowerCase(second.charAt(right)));
      if (order != 0) {
        return order;
      }
      left = Math.max(leftEnd, left + 1);
      right = Math.max(rightEnd, right + 1);
    }
    return Integer.compare(first.length() - left, second.length() - right);
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
