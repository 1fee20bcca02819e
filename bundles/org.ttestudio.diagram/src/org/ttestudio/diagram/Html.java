package org.ttestudio.diagram;

import com.google.common.html.HtmlEscapers;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;

/** A piece of the report's markup. Text gets into one only by being escaped. */
record Html(String markup) {
  static final Html EMPTY = new Html("");

  /** Longer lists stay folded in print, unless the reader has unfolded them. */
  private static final int MOST_PRINTED = 300;

  static Html text(String text) {
    return new Html(HtmlEscapers.htmlEscaper().escape(text));
  }

  static Html join(String separator, List<Html> parts) {
    return new Html(parts.stream().map(Html::markup).collect(Collectors.joining(separator)));
  }

  static Html join(Html... parts) {
    return join("", List.of(parts));
  }

  /** The name may go on with attributes, which must be constants. */
  static Html tag(String name, Html... content) {
    int space = name.indexOf(' ');
    return new Html(
        "<"
            + name
            + ">"
            + join(content).markup
            + "</"
            + (space < 0 ? name : name.substring(0, space))
            + ">");
  }

  static Html tag(String name, String text) {
    return tag(name, text(text));
  }

  /** Leads to the flow's pictures. */
  static Html flow(String name) {
    return anchor("flow", name, name);
  }

  /** Leads to the timetable of {@code a -> b} or {@code a -- b}. */
  static Html link(String name) {
    return anchor("link", name.replace(" ", ""), name);
  }

  private static Html anchor(String kind, String key, String name) {
    return new Html(
        "<a href=\"#"
            + kind
            + "="
            + URLEncoder.encode(key, StandardCharsets.UTF_8)
            + "\">"
            + text(name).markup
            + "</a>");
  }

  /** A share from 0 to 1 as a bar behind its words. */
  static Html meter(double share, String words) {
    return new Html(
        "<span class=\"meter\" style=\"--share:"
            + Phrases.percent(share)
            + "\">"
            + text(words).markup
            + "</span>");
  }

  static Html row(Html... cells) {
    return tag("tr", Stream.of(cells).map(cell -> tag("td", cell)).toArray(Html[]::new));
  }

  /** Its rows past the first few unfold. */
  static Html table(List<String> headings, List<Html> rows, int shown) {
    return tag(
        "table",
        tag(
            "thead",
            tag("tr", headings.stream().map(heading -> tag("th", heading)).toArray(Html[]::new))),
        tag(
            "tbody",
            folded(
                rows,
                shown,
                button ->
                    tag(
                        "tr class=\"fold\"",
                        tag("td colspan=\"" + headings.size() + "\"", button)))));
  }

  /** The same for items, each of which is an {@code li}. */
  static Html list(List<Html> items, int shown) {
    return tag("ul", folded(items, shown, button -> tag("li class=\"fold\"", button)));
  }

  /** A list within a sentence, whose items past the first few unfold. */
  static Html few(List<Html> all, int shown) {
    return all.size() <= shown + 1
        ? join(", ", all)
        : join(join(", ", all.subList(0, shown)), andMore(all.subList(shown, all.size())));
  }

  /** Ends a list within a sentence: " and 5 more", which turns into their names. */
  static Html andMore(List<Html> hidden) {
    List<Html> allButLast = hidden.subList(0, hidden.size() - 1);
    Html rest =
        join(
            text(allButLast.isEmpty() ? "" : ", "),
            join(", ", allButLast),
            text(" and "),
            hidden.get(hidden.size() - 1));
    return tag("span class=\"fold\"", text(" "), unfolding(hidden.size(), rest));
  }

  /**
   * The same for flows by their indices, which the page turns into names. Thousands of rejections
   * may each list thousands of flows, so these go as runs, such as "4-9,12-12".
   */
  static Html andMoreFlows(IntStream flows) {
    BitSet set = new BitSet();
    flows.forEach(set::set);
    StringJoiner runs = new StringJoiner(",");
    for (int from = set.nextSetBit(0); from >= 0; from = set.nextSetBit(set.nextClearBit(from))) {
      runs.add(from + "-" + (set.nextClearBit(from) - 1));
    }
    return tag(
        "span class=\"fold\"",
        text(" "),
        tag("button data-unfold", "and " + set.cardinality() + " more"),
        new Html("<template class=\"long\" data-flows=\"" + runs + "\"></template>"));
  }

  private static Html folded(List<Html> all, int shown, UnaryOperator<Html> holder) {
    if (all.size() <= shown + 1) {
      return join("\n", all);
    }
    List<Html> rest = all.subList(shown, all.size());
    return join(
        join("\n", all.subList(0, shown)), holder.apply(unfolding(rest.size(), join("\n", rest))));
  }

  /** A browser lays out nothing in a template, so that even thousands of rows cost little. */
  private static Html unfolding(int count, Html rest) {
    return join(
        tag("button data-unfold", "and " + count + " more"),
        tag(count > MOST_PRINTED ? "template class=\"long\"" : "template", rest));
  }
}
