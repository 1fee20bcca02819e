package org.ttestudio.replay.passes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.Test;
import org.ttestudio.replay.run.Spans;

/** Spans and loads against counting instant by instant. */
public class LoadTest {
  private static final int INSTANTS = 400;
  private static final int ROUNDS = 3000;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  public void spansAreTheUnionOfWhatWasAddedInAnyOrder() {
    for (int round = 0; round < ROUNDS; round++) {
      BitSet added = new BitSet();
      Spans spans = draw(60, added);
      BitSet held = new BitSet();
      for (int index = 0; index < spans.size(); index++) {
        assertTrue(spans.start(index) >= held.length());
        held.set((int) spans.start(index), (int) spans.end(index) + 1);
      }
      assertEquals(added, held);
    }
  }

  @Test
  public void aLoadIsExceededJustIfItIsSoAtSomeInstant() {
    int exceeded = 0;
    for (int round = 0; round < ROUNDS; round++) {
      int limit = 1 + random.nextInt(4);
      Load load = new Load(limit);
      int[] sums = new int[INSTANTS];
      for (int holder = random.nextInt(4); holder >= 0; holder--) {
        BitSet added = new BitSet();
        int amount = 1 + random.nextInt(2);
        load.add(draw(20, added), amount);
        added.stream().forEach(instant -> sums[instant] += amount);
      }
      assertEquals(Arrays.stream(sums).anyMatch(sum -> sum > limit), load.isExceeded());
      exceeded += load.isExceeded() ? 1 : 0;
    }
    assertTrue(exceeded > ROUNDS / 10 && exceeded < ROUNDS * 9 / 10);
  }

  private Spans draw(int most, BitSet added) {
    Spans spans = new Spans();
    for (int left = random.nextInt(most); left > 0; left--) {
      int length = random.nextInt(random.nextInt(9) == 0 ? 20 : 3);
      int start = random.nextInt(INSTANTS - length);
      spans.add(start, start + length);
      added.set(start, start + length + 1);
    }
    return spans;
  }
}
