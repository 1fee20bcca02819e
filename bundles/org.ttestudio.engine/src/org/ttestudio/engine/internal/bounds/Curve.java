package org.ttestudio.engine.internal.bounds;

import java.util.Arrays;

/**
 * A function from 0 on, in straight pieces; the last one has no end. At a jump it has the later
 * value.
 */
final class Curve {
  /** What the arithmetic may be off by. A point this close before a jump counts as behind it. */
  static final double NOISE = 0.25;

  static final Curve ZERO = line(0, 0);

  private double[] xs;
  private double[] ys;
  private double[] slopes;
  private int size;

  /** An empty one, to be filled by {@link #append} and then left alone. */
  Curve(int room) {
    xs = new double[room];
    ys = new double[room];
    slopes = new double[room];
  }

  static Curve line(double y, double slope) {
    Curve line = new Curve(1);
    line.append(0, y, slope);
    return line;
  }

  /** A piece that starts where the last one does replaces it. */
  void append(double x, double y, double slope) {
    if (size > 0 && x <= xs[size - 1]) {
      ys[size - 1] = y;
      slopes[size - 1] = slope;
    } else if (size == 0 || slope != slopes[size - 1] || y != on(size - 1, x)) {
      if (size == xs.length) {
        xs = Arrays.copyOf(xs, 2 * size);
        ys = Arrays.copyOf(ys, 2 * size);
        slopes = Arrays.copyOf(slopes, 2 * size);
      }
      xs[size] = x;
      ys[size] = y;
      slopes[size++] = slope;
    }
  }

  int size() {
    return size;
  }

  /** Where the piece ends. */
  double end(int piece) {
    return piece + 1 < size ? xs[piece + 1] : Double.POSITIVE_INFINITY;
  }

  /** The value on the line of this piece. */
  double on(int piece, double x) {
    return x <= xs[piece] ? ys[piece] : ys[piece] + slopes[piece] * (x - xs[piece]);
  }

  /** The piece that holds the point, from that one on. */
  int piece(int from, double x) {
    int piece = from;
    while (piece + 1 < size && xs[piece + 1] <= x + NOISE) {
      piece++;
    }
    return piece;
  }

  double lastSlope() {
    return slopes[size - 1];
  }

  Curve plus(Curve other) {
    return plus(1, other);
  }

  /** With so many times the other. */
  Curve plus(double times, Curve other) {
    Curve sum = new Curve(size + other.size);
    double x = 0;
    for (int own = 0, theirs = 0; x < Double.POSITIVE_INFINITY; ) {
      sum.append(
          x, on(own, x) + times * other.on(theirs, x), slopes[own] + times * other.slopes[theirs]);
      x = Math.min(end(own), other.end(theirs));
      own += end(own) == x ? 1 : 0;
      theirs += other.end(theirs) == x ? 1 : 0;
    }
    return sum;
  }

  /**
   * The lower of a line and this, moved down by {@code less}. Before {@code from} it is 0, and the
   * line starts there.
   */
  Curve below(double from, double y, double slope, double less) {
    Curve low = new Curve(size + 3);
    low.append(0, 0, 0);
    for (int piece = piece(0, from); piece < size; piece++) {
      double x = Math.max(from, xs[piece]);
      double own = on(piece, x) - less;
      double line = y + slope * (x - from);
      boolean ownLower = own < line || (own == line && slopes[piece] <= slope);
      low.append(x, ownLower ? own : line, ownLower ? slopes[piece] : slope);
      double crossing = x + (line - own) / (slopes[piece] - slope);
      if (crossing > x && crossing < end(piece)) {
        low.append(
            crossing, own + slopes[piece] * (crossing - x), ownLower ? slope : slopes[piece]);
      }
    }
    return low;
  }

  /** The lower of this and a line. */
  Curve below(double y, double slope) {
    return below(0, y, slope, 0);
  }

  /** For each level, the first point at which this is above it. The last slope must be above 0. */
  Curve firstAbove() {
    Curve first = new Curve(size + 1);
    double best = 0;
    for (int piece = 0; piece < size; piece++) {
      if (ys[piece] > best + NOISE) {
        first.append(best, xs[piece], 0);
        best = ys[piece];
      }
      double top = slopes[piece] > 0 ? on(piece, end(piece)) : best;
      if (top > best + NOISE) {
        first.append(
            best, xs[piece] + Math.max(0, best - ys[piece]) / slopes[piece], 1 / slopes[piece]);
        best = top;
      }
    }
    return first;
  }

  /** This of the inner one, which must not fall. */
  Curve after(Curve inner) {
    Curve both = new Curve(size + inner.size);
    int own = 0;
    for (int piece = 0; piece < inner.size; piece++) {
      double y = inner.ys[piece];
      double slope = inner.slopes[piece];
      own = piece(own, y);
      both.append(inner.xs[piece], on(own, y), slopes[own] * slope);
      while (slope > 0 && end(own) < inner.on(piece, inner.end(piece))) {
        own++;
        both.append(inner.xs[piece] + (xs[own] - y) / slope, ys[own], slopes[own] * slope);
      }
    }
    return both;
  }

  /**
   * The most by which this of the inner one lies above its argument, up to the limit. Neither may
   * fall.
   */
  double mostLag(Curve inner, double limit) {
    double most = 0;
    int own = 0;
    for (int piece = 0; piece < inner.size && inner.xs[piece] <= limit; piece++) {
      double x = inner.xs[piece];
      double y = inner.ys[piece];
      double slope = inner.slopes[piece];
      own = piece(own, y);
      most = Math.max(most, on(own, y) - x);
      double end = Math.min(limit, inner.end(piece));
      while (slope > 0 && end(own) < inner.on(piece, end)) {
        own++;
        most = Math.max(most, ys[own] - x - (xs[own] - y) / slope);
      }
      if (end < inner.end(piece)) {
        most = Math.max(most, on(own, inner.on(piece, end)) - end);
      }
    }
    return most;
  }

  /**
   * The most by which it lies above the line from the origin with this slope, up to the limit or
   * its last corner.
   */
  double mostAbove(double slope, double limit) {
    double most = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece < size && xs[piece] <= limit; piece++) {
      most = Math.max(most, ys[piece] - slope * xs[piece]);
      double end = Math.min(limit, end(piece));
      if (end < Double.POSITIVE_INFINITY) {
        most = Math.max(most, on(piece, end) - slope * end);
      }
    }
    return most;
  }

  /** The first point at which it lies below its argument; infinite if there is none. */
  double firstBelowArgument() {
    for (int piece = 0; piece < size; piece++) {
      double lag = ys[piece] - xs[piece];
      double x =
          lag < -NOISE
              ? xs[piece]
              : slopes[piece] < 1
                  ? xs[piece] + Math.max(0, lag) / (1 - slopes[piece])
                  : Double.POSITIVE_INFINITY;
      if (x + NOISE < end(piece)) {
        return x;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
