package org.ttestudio.diagram.layout;

import java.util.List;

/** Colours that people with any common colour blindness tell apart, on light and on dark. */
public final class Palette {
  /** A grey that the theme chooses. */
  public static final int NEUTRAL = -1;

  /** From Okabe and Ito's palette. */
  private static final List<Integer> DISTINCT =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9);

  /** For what belongs to all copies of a frame. */
  static final int ALL_COPIES = 0x8A9099;

  /** Far from the oranges of a load, and from the colours of routes. */
  static final int BOTTLENECK = 0xA030D0;

  private Palette() {}

  static int distinct(int index) {
    return DISTINCT.get(index % DISTINCT.size());
  }

  /** Without the oranges, which in the topology would pass for a load. */
  static int route(int index) {
    return distinct(List.of(0, 2, 3, 5).get(index % 4));
  }

  /** A tint that is paler for each further copy. */
  static int shade(int colour, int copy) {
    return mix(colour, 0xFFFFFF, 0.25 + 0.25 * copy);
  }

  /** Pale enough for black text. */
  static int tint(int colour) {
    return mix(colour, 0xFFFFFF, 0.55);
  }

  /** From grey for an idle link to dark orange for a full one. */
  static int load(double share) {
    return share < 0.5
        ? mix(0xB8BCC2, 0xF0A830, 2 * share)
        : mix(0xF0A830, 0xB03A00, 2 * share - 1);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share)
              << shift;
    }
    return mixed;
  }
}
