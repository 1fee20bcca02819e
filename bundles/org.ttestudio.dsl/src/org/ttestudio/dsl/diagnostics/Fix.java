package org.ttestudio.dsl.diagnostics;

/** An edit that mends what a diagnostic reports. */
public record Fix(String label, Span span, String replacement) {
  public static Fix replace(Span span, String replacement) {
    return new Fix("Change to " + replacement, span, replacement);
  }
}
