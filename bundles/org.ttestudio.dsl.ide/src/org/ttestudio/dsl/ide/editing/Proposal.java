package org.ttestudio.dsl.ide.editing;

import org.ttestudio.dsl.diagnostics.Span;

/**
 * One way to go on at the caret.
 *
 * @param replaces the part of a word that is already typed
 * @param text what to insert; in a template, <code>${word}</code> is a field to fill in
 */
public record Proposal(Kind kind, String label, Span replaces, String text) {
  /** In the order in which they are offered. */
  public enum Kind {
    NODE,
    UNIT,
    KEYWORD,
    TEMPLATE
  }
}
