package org.ttestudio.engine.problem;

/**
 * Something that can fail: a switch, or a cable in both its directions.
 *
 * @param node the switch, or the cable's end with the lower index
 * @param other the cable's other end; for a switch, the same node
 */
public record Part(int node, int other) {
  public static Part ofSwitch(int node) {
    return new Part(node, node);
  }

  public static Part ofCable(Link link) {
    return new Part(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()));
  }

  public boolean isSwitch() {
    return node == other;
  }

  /** Whether the link is dead when this part is. */
  public boolean carries(Link link) {
    return isSwitch() ? link.from() == node || link.to() == node : equals(ofCable(link));
  }

  /** As the language writes it: {@code a}, or {@code a -- b}. */
  public String name(Problem problem) {
    return problem.nodeName(node) + (isSwitch() ? "" : " -- " + problem.nodeName(other));
  }
}
