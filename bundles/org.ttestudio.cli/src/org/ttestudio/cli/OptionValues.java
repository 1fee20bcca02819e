package org.ttestudio.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and words what is wrong with them. */
final class OptionValues {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|)");
  private static final int MOST_THREADS = 1024;

  private OptionValues() {}

  static <T> ITypeConverter<T> oneOf(T[] choices, Function<T, String> id) {
    return text ->
        Arrays.stream(choices)
            .filter(choice -> id.apply(choice).equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(
                () ->
                    new TypeConversionException(
                        "'"
                            + text
                            + "' is not one of "
                            + Arrays.stream(choices).map(id).collect(Collectors.joining(", "))));
  }

  static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new TypeConversionException(
          "'" + text + "' is not a time above zero, such as 10s, 500ms or 2min");
    }
    double seconds =
        switch (parts.group(2)) {
          case "ms" -> 0.001;
          case "m", "min" -> 60;
          case "h" -> 3600;
          default -> 1;
        };
    return Duration.ofNanos(
        Math.max(1, Math.round(Double.parseDouble(parts.group(1)) * seconds * 1e9)));
  }

  static final class Threads implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MOST_THREADS) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 1 to " + MOST_THREADS);
      }
      return Integer.valueOf(text);
    }
  }

  static final class Moves implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("\\d{1,9}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a number of flows, such as 0 or 5");
      }
      return Integer.valueOf(text);
    }
  }
}
