package org.ttestudio.dsl.diagnostics;

/** How much a diagnostic matters. */
public enum Severity {
  /** The spec cannot be scheduled as written. */
  ERROR,
  /** A flow is not admitted, or the spec may not mean what its author thinks. */
  WARNING,
  /** A value was rounded. */
  INFO
}
