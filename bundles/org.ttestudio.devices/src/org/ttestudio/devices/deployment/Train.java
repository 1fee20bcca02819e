package org.ttestudio.devices.deployment;

import org.ttestudio.engine.devices.Hop;

/** Tells the trains on one link apart, each by its flow and its first frame. */
record Train(int flow, int leader) {
  static Train of(Hop hop) {
    return new Train(hop.flow(), hop.leader());
  }
}
