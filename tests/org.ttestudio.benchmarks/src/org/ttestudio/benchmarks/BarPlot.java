package org.ttestudio.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws groups of bars, each with its value. The labels are the benchmarks' own, and hold no
 * markup.
 */
final class BarPlot {
  private static final List<String> COLOURS =
      List.of("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00");
  private static final int BAR = 32;
  private static final int BASE = 300;
  private static final int TALLEST = 220;

  private BarPlot() {}

  static String svg(
      String title, String axis, List<String> groups, Map<String, List<Double>> series) {
    int group =
        Math.max(BAR * series.size(), 7 * groups.stream().mapToInt(String::length).max().orElse(0))
            + 20;
    int width = Math.max(640, 40 + group * groups.size());
    double most =
        series.values().stream()
            .flatMap(List::stream)
            .filter(Double::isFinite)
            .reduce(Double.MIN_NORMAL, Math::max);
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='"
                + width
                + "' height='350' font-family='sans-serif' font-size='11'>\n");
    svg.append(box(0, 0, width, 350, "white"))
        .append(text(20, 20, "start", title))
        .append(text(20 + group * groups.size() / 2, BASE + 38, "middle", axis));
    int index = 0;
    for (var bars : series.entrySet()) {
      String colour = COLOURS.get(index % COLOURS.size());
      svg.append(box(20 + 120 * index, 34, 10, 10, colour))
          .append(text(34 + 120 * index, 43, "start", bars.getKey()));
      for (int at = 0; at < groups.size(); at++) {
        double value = bars.getValue().get(at);
        int height = Double.isFinite(value) ? (int) (TALLEST * value / most) : 0;
        int left = 20 + at * group + (group - BAR * series.size()) / 2 + index * BAR;
        svg.append(box(left, BASE - height, BAR - 2, height, colour))
            .append(text(left + BAR / 2 - 1, BASE - height - 4, "middle", Results.number(value)));
      }
      index++;
    }
    IntStream.range(0, groups.size())
        .forEach(
            at ->
                svg.append(text(20 + at * group + group / 2, BASE + 18, "middle", groups.get(at))));
    return svg.append("</svg>\n").toString();
  }

  private static String box(int left, int top, int width, int height, String colour) {
    return "<rect x='"
        + left
        + "' y='"
        + top
        + "' width='"
        + width
        + "' height='"
        + height
        + "' fill='"
        + colour
        + "'/>\n";
  }

  private static String text(int left, int top, String anchor, String words) {
    return "<text x='"
        + left
        + "' y='"
        + top
        + "' text-anchor='"
        + anchor
        + "'>"
        + words
        + "</text>\n";
  }
}
