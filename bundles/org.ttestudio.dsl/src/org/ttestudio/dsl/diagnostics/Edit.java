package org.ttestudio.dsl.diagnostics;

/** New text for a stretch of a spec. */
public record Edit(Span span, String replacement) {}
