package org.ttestudio.dsl.syntax;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.grammar.Place.Role;

/** Recognises the attempts to write a link on which several senders take turns. */
final class SharedMedia {
  private static final Set<String> HALF_DUPLEX =
      Set.of("half", "halfduplex", "half_duplex", "hdx", "csma");
  private static final Set<String> MULTIDROP =
      Set.of("multidrop", "multi_drop", "bus", "hub", "segment", "shared", "plca");

  private SharedMedia() {}

  static Optional<Diagnostic> explain(Fault fault) {
    Word found = fault.found();
    boolean inLink = fault.statement().equals("link");
    String word = found.text().toLowerCase(Locale.ROOT);
    if (inLink && !found.startsLine() && (found.isArrow() || found.is(",")) && isThirdEnd(fault)) {
      return Optional.of(
          found.error(
              "a link joins two nodes, and multidrop links are not supported; write a link for each cable"));
    }
    if (!fault.isStray() || !(inLink || found.startsLine())) {
      return Optional.empty();
    }
    if (HALF_DUPLEX.contains(word)
        || (word.equals("duplex") && fault.next().text().equalsIgnoreCase("half"))) {
      return Optional.of(
          found.error(
              "half-duplex links are not supported: both directions of a link send at once; leave this link out, with the flows over it"));
    }
    return MULTIDROP.contains(word) || (word.equals("multi") && fault.near(2).is("drop"))
        ? Optional.of(
            found.error(
                "multidrop links are not supported: a link joins two nodes, and each has the wire to itself; leave this segment out, with the flows over it"))
        : Optional.empty();
  }

  /** As in {@code link a -- b -- c}, {@code link a -- b, c} and {@code link a, b, c}. */
  private static boolean isThirdEnd(Fault fault) {
    return fault.reading().lastRole() == Role.NAME
        && fault.next().isName()
        && !fault.next().isKeyword()
        && (fault.reading().isComplete() || fault.near(2).is(","));
  }
}
