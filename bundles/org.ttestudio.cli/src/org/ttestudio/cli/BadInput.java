package org.ttestudio.cli;

/** Ends a command whose input errors have been printed. */
final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;
}
