package org.ttestudio.devices.deployment;

import org.ttestudio.engine.devices.Hop;
import org.ttestudio.io.folder.Installation;

/**
 * A stream of any class on one link.
 *
 * @param flow among those of all classes
 * @param feeder the link that brings it to this one; {@link Installation#NO_LINK} at its source
 */
public record Crossing(int flow, TaggedStream stream, int feeder) {
  static Crossing of(Deployment deployment, Hop hop) {
    return new Crossing(
        hop.flow(),
        TaggedStream.of(deployment, hop),
        hop.previous().map(Hop::link).orElse(Installation.NO_LINK));
  }

  public boolean isFromSource() {
    return feeder == Installation.NO_LINK;
  }
}
