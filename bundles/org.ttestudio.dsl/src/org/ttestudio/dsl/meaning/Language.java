package org.ttestudio.dsl.meaning;

/** The language's limits and defaults, for those who check a spec and those who write one. */
public final class Language {
  /** Of a slot or a delay: 1000 s. */
  public static final long LONGEST_NANOS = 1_000_000_000_000L;

  /** Of a number that has no limit of its own, and of a time in slots. */
  public static final int LARGEST_NUMBER = 1_000_000_000;

  /** Each takes memory in the problem. A spec without ranges has too few words to list more. */
  public static final int MOST_RESERVED_SLOTS = 2_500_000;

  public static final long DEFAULT_RATE = 1_000_000_000;
  public static final int DEFAULT_MTU = 1522;
  public static final int LARGEST_MTU = 65_535;
  public static final int MOST_COPIES = 3;

  /** On a port; it is also the number of priorities. */
  public static final int MOST_QUEUES = 8;

  public static final int HIGHEST_PRIORITY = MOST_QUEUES - 1;

  /** VLAN 1 is most switches' default for untagged traffic. */
  public static final int LOWEST_VLAN = 2;

  public static final int HIGHEST_VLAN = 4094;

  private Language() {}
}
