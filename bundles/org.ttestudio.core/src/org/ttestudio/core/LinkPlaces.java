package org.ttestudio.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.model.spec.Connection;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.SpecPackage;

/** Where links stand in a spec, which may have errors. A link is named as {@code a -> b}. */
public final class LinkPlaces {
  private LinkPlaces() {}

  /** The statement that declares the link. */
  public static Optional<Span> declaration(Spec spec, String link) {
    return statements(spec, Link.class)
        .filter(each -> Direction.namesOf(each).contains(link))
        .map(Span::of)
        .findFirst();
  }

  /**
   * The directions of the link or the reservation at the offset. On its second node, the one from
   * that node comes first.
   */
  public static List<String> at(Spec spec, int offset) {
    return statements(spec, Connection.class)
        .filter(each -> Span.of(each).touches(offset))
        .reduce((earlier, later) -> later)
        .map(
            each -> {
              List<String> names = Direction.namesOf(each);
              return each.isDuplex()
                      && Span.of(each, SpecPackage.Literals.CONNECTION__TO).touches(offset)
                  ? List.of(names.get(1), names.get(0))
                  : names;
            })
        .orElse(List.of());
  }

  private static <T extends Connection> Stream<T> statements(Spec spec, Class<T> type) {
    return spec.parsed().network().stream()
        .flatMap(network -> Attributes.all(network.getStatements(), type).stream())
        .filter(each -> each.getFrom() != null && each.getTo() != null);
  }
}
