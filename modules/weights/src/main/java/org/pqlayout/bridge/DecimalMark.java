package org.pqlayout.bridge;

/** The decimal mark of numbers that are stored as text. */
public enum DecimalMark {
  /** Whichever fits the whole column. A column of only cells like {@code 1,234} is refused. */
  AUTO,
  /** As in {@code 1,234.5}. */
  POINT,
  /** As in {@code 1.234,5}. */
  COMMA
}
