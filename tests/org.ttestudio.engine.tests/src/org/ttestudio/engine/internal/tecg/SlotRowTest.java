package org.ttestudio.engine.internal.tecg;

import static org.junit.Assert.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;

public class SlotRowTest {
  @Test
  public void agreesWithAnArrayOfBooleans() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 1500; round++) {
      int period = 1 + random.nextInt(150);
      int length = period * (1 + random.nextInt(4));
      SlotRow row = new SlotRow(length);
      boolean[] taken = new boolean[length];
      for (int flips = random.nextInt(12); flips > 0; flips--) {
        int from = random.nextInt(length);
        int count = 1 + random.nextInt(random.nextBoolean() ? length : Math.min(length, 4));
        row.flip(from, count);
        int since = random.nextInt(length);
        int upTo = 1 + random.nextInt(length);
        IntStream.range(from, from + count).forEach(slot -> taken[slot % length] ^= true);
        assertEquals(countTaken(taken, since, upTo), row.sumTaken(since, upTo));
      }
      int from = random.nextInt(length);
      int count = 1 + random.nextInt(length);
      assertEquals(countTaken(taken, from, count), row.countTaken(from, count));

      int run = 1 + random.nextInt(random.nextBoolean() ? 3 : length + 1);
      int longestWait = random.nextInt(2 * length);
      int wait =
          IntStream.rangeClosed(0, longestWait)
              .filter(each -> run <= length && countTaken(taken, from + each, run) == 0)
              .findFirst()
              .orElse(SlotRow.NONE);
      assertEquals(wait, row.waitForFreeRun(from, longestWait, run));

      SlotRow folded = row.fold(period);
      for (int slot = 0; slot < period; slot++) {
        boolean any =
            IntStream.iterate(slot, each -> each < length, each -> each + period)
                .anyMatch(each -> taken[each]);
        assertEquals(any ? 1 : 0, folded.countTaken(slot, 1));
      }
    }
  }

  private static long countTaken(boolean[] taken, int from, int count) {
    return IntStream.range(from, from + count).filter(slot -> taken[slot % taken.length]).count();
  }

  @Test
  public void theSumsFollowARepeatedFlip() {
    SlotRow row = new SlotRow(600);
    assertEquals(0, row.sumTaken(0, 600));
    row.flipEvery(7, 1, 20);
    assertEquals(30, row.sumTaken(0, 600));
  }
}
