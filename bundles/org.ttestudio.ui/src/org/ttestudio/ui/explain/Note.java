package org.ttestudio.ui.explain;

import java.util.List;
import java.util.Optional;

/** Paragraphs in which some words are links. */
public record Note(List<Line> lines) {
  /** How a paragraph is set. */
  public enum Style {
    LEAD,
    PLAIN,
    ITEM
  }

  /** A paragraph. */
  public record Line(Style style, List<Run> runs) {
    public static Line of(Style style, String words) {
      return new Line(style, List.of(Run.words(words)));
    }
  }

  /**
   * Words, a link, or a link such as "5 more" that unfolds.
   *
   * @param hidden what takes its place then
   */
  public record Run(String text, Optional<Runnable> action, List<Run> hidden) {
    public static Run words(String text) {
      return new Run(text, Optional.empty(), List.of());
    }

    public static Run link(String text, Runnable action) {
      return new Run(text, Optional.of(action), List.of());
    }
  }
}
