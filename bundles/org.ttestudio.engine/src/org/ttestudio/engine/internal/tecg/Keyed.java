package org.ttestudio.engine.internal.tecg;

/**
 * A key and an item in one long, so that plain arrays and heaps order by key, then by item. Neither
 * is negative.
 */
public final class Keyed {
  private Keyed() {}

  public static long of(int key, int item) {
    return (long) key << Integer.SIZE | item;
  }

  public static int key(long keyed) {
    return (int) (keyed >> Integer.SIZE);
  }

  public static int item(long keyed) {
    return (int) keyed;
  }
}
