package org.ttestudio.devices.yang;

/** Times as the IEEE's models have them. */
final class YangTimes {
  static final long SECOND = 1_000_000_000;

  private YangTimes() {}

  /** A length in seconds. */
  static void writeFraction(Xml xml, String name, long numerator, long denominator) {
    xml.open(name).inline("numerator", numerator).inline("denominator", denominator).closeInline();
  }

  /** When a list starts. The draft has another name for the leaf of the nanoseconds. */
  static void writeBase(Xml xml, String nanosLeaf, long nanos) {
    xml.open("admin-base-time")
        .inline("seconds", nanos / SECOND)
        .inline(nanosLeaf, nanos % SECOND)
        .closeInline();
  }
}
