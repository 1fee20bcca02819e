package org.ttestudio.dsl.diagnostics;

import java.util.Comparator;
import java.util.List;

/**
 * A change that mends what a diagnostic reports.
 *
 * @param edits from the end of the text to its start, so that each leaves the next one's span valid
 */
public record Fix(String label, List<Edit> edits) {
  public Fix {
    edits = edits.stream().sorted(Comparator.comparingInt(edit -> -edit.span().offset())).toList();
  }

  public Fix(String label, Span span, String replacement) {
    this(label, List.of(new Edit(span, replacement)));
  }

  public static Fix replace(Span span, String replacement) {
    return new Fix("Change to " + replacement, span, replacement);
  }

  /** Where a place of the text is after the edits. One in replaced text goes to its start. */
  public int moved(int offset) {
    int place = offset;
    for (Edit edit : edits) {
      if (edit.span().end() <= offset) {
        place += edit.replacement().length() - edit.span().length();
      } else if (edit.span().offset() < offset) {
        place = edit.span().offset();
      }
    }
    return place;
  }

  public String applyTo(String text) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (int index = edits.size() - 1; index >= 0; index--) {
      Edit edit = edits.get(index);
      changed.append(text, copied, edit.span().offset()).append(edit.replacement());
      copied = edit.span().end();
    }
    return changed.append(text, copied, text.length()).toString();
  }
}
