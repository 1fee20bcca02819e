package org.ttestudio.engine.internal.tecg;

/**
 * One bit for each slot of a cycle: set where the slot is taken. Every range may start anywhere in
 * the cycle and wraps around its end.
 */
public final class SlotRow {
  /** Returned where no slot fits. */
  public static final int NONE = -1;

  private final int length;
  private final long[] words;

  /** The taken slots before each word; it holds up to {@code summed}. */
  private int[] sums = new int[1];

  private int summed;

  public SlotRow(int length) {
    this.length = length;
    // One spare word lets an unaligned read run past the end.
    words = new long[(length >> 6) + 2];
  }

  public int length() {
    return length;
  }

  /** Flips {@code count} slots, at most a whole cycle. */
  public void flip(int from, int count) {
    int at = from;
    for (int left = count; left > 0; ) {
      int step = Math.min(Math.min(left, 64 - (at & 63)), length - at);
      words[at >> 6] ^= lowBits(step) << at;
      summed = Math.min(summed, at >> 6);
      left -= step;
      at = advance(at, step);
    }
  }

  /** Flips {@code count} slots once in every {@code cycle}, and returns how often that was. */
  public int flipEvery(int from, int count, int cycle) {
    int times = 0;
    summed = Math.min(summed, from >> 6);
    for (int at = from; at < length; at += cycle, times++) {
      if (count == 1) {
        words[at >> 6] ^= 1L << at;
      } else {
        flip(at, count);
      }
    }
    return times;
  }

  /** The taken slots among {@code count}, at most a whole cycle. */
  public int countTaken(int from, int count) {
    int taken = 0;
    int at = from;
    for (int left = count; left > 0; ) {
      int step = Math.min(Math.min(left, 64 - (at & 63)), length - at);
      taken += Long.bitCount((words[at >> 6] >>> at) & lowBits(step));
      left -= step;
      at = advance(at, step);
    }
    return taken;
  }

  /**
   * The same from running sums, for long ranges of a row that is read far more than changed. For
   * one thread.
   */
  public int sumTaken(int from, int count) {
    int end = from + count;
    return (end <= length ? takenBefore(end) : takenBefore(length) + takenBefore(end - length))
        - takenBefore(from);
  }

  private int takenBefore(int slot) {
    int word = slot >> 6;
    if (word > summed) {
      sumUpTo(word);
    }
    long part = words[word] & ~(-1L << slot);
    return part == 0 ? sums[word] : sums[word] + Long.bitCount(part);
  }

  private void sumUpTo(int word) {
    if (sums.length < words.length) {
      sums = new int[words.length];
    }
    for (; summed < word; summed++) {
      sums[summed + 1] = sums[summed] + Long.bitCount(words[summed]);
    }
  }

  /**
   * * How long after {@code from} the first run of {@code run} free slots starts, or {@link #NONE}
   * if that is more than {@code longestWait}.
   */
  public int waitForFreeRun(int from, int longestWait, int run) {
    if (run > length) {
      return NONE;
    }
    int lastWait = Math.min(longestWait, length - 1);
    int wait = 0;
    while (wait <= lastWait) {
      wait += span(advance(from, wait), lastWait - wait + 1, -1L);
      if (wait > lastWait) {
        break;
      }
      int free = run == 1 ? 1 : span(advance(from, wait), run, 0L);
      if (free == run) {
        return wait;
      }
      wait += free;
    }
    return NONE;
  }

  /** How long after {@code from} the first taken slot comes; {@code most} if none does before. */
  public int waitForTaken(int from, int most) {
    return span(from, most, 0L);
  }

  /** How far after {@code from} the last taken slot among {@code count} lies, or {@link #NONE}. */
  public int lastTaken(int from, int count) {
    int last = NONE;
    int at = from;
    for (int done = 0; done < count; ) {
      int step = Math.min(Math.min(count - done, 64 - (at & 63)), length - at);
      long bits = (words[at >> 6] >>> at) & lowBits(step);
      last = bits == 0 ? last : done + 63 - Long.numberOfLeadingZeros(bits);
      done += step;
      at = advance(at, step);
    }
    return last;
  }

  /** The runs of taken slots that reach into {@code count} slots, at most a whole cycle. */
  public int countRuns(int from, int count) {
    int runs = 0;
    for (int done = span(from, count, 0L); done < count; runs++) {
      done += span(advance(from, done), count - done, -1L);
      done += done == count ? 0 : span(advance(from, done), count - done, 0L);
    }
    return runs;
  }

  /** The row in which a slot is taken if it is so in any repetition of {@code period}. */
  public SlotRow fold(int period) {
    SlotRow folded = new SlotRow(period);
    for (int first = 0; first < period; first += 64) {
      long word = 0;
      for (int at = first; at < length; at += period) {
        word |= (words[at >> 6] >>> at) | (words[(at >> 6) + 1] << 1 << (63 - (at & 63)));
      }
      folded.words[first >> 6] = word & lowBits(Math.min(64, period - first));
    }
    return folded;
  }

  /** How many slots in a row, up to {@code most}, have the bit that fills {@code fill}. */
  private int span(int from, int most, long fill) {
    int at = from;
    int span = 0;
    while (span < most) {
      int step = Math.min(64 - (at & 63), length - at);
      int alike = Long.numberOfTrailingZeros((words[at >> 6] ^ fill) >>> at);
      if (alike < step) {
        return Math.min(most, span + alike);
      }
      span += step;
      at = advance(at, step);
    }
    return most;
  }

  private int advance(int slot, int step) {
    return slot + step < length ? slot + step : slot + step - length;
  }

  private static long lowBits(int count) {
    return -1L >>> (64 - count);
  }
}
