package org.ttestudio.dsl.meaning;

import java.util.List;
import org.ttestudio.model.spec.Connection;
import org.ttestudio.model.spec.Node;

/** One direction between two nodes. */
public record Direction(Node from, Node to) {
  /** The one or two directions that a link or a reservation names. */
  public static List<Direction> of(Connection connection) {
    Direction forth = new Direction(connection.getFrom(), connection.getTo());
    return connection.isDuplex() ? List.of(forth, forth.reversed()) : List.of(forth);
  }

  /** The same as {@code a -> b}; none if the statement names an unknown node. */
  public static List<String> namesOf(Connection connection) {
    return connection.getFrom() == null || connection.getTo() == null
        ? List.of()
        : of(connection).stream().map(Direction::toString).toList();
  }

  public Direction reversed() {
    return new Direction(to, from);
  }

  @Override
  public String toString() {
    return from.getName() + " -> " + to.getName();
  }
}
