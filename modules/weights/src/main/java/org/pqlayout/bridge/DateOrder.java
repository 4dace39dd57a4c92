package org.pqlayout.bridge;

/** How to read a date such as {@code 01/02/2024}. */
public enum DateOrder {
  /** Whichever fits the whole column. A column that fits both is refused. */
  AUTO,
  /** As the first of February. */
  DAY_FIRST,
  /** As the second of January. */
  MONTH_FIRST
}
