package org.pqlayout.core;

/**
 * What a page may hold. A rule gives each edge a key, and two edges conflict if the one with the
 * higher key ends strictly between the ends of the other.
 */
public enum PageRule {
  /** The key is the weight: the lightest waiting edge leaves first. */
  PRIORITY,
  /** Last in, first out: no two edges of a page cross. Weights play no part. */
  STACK,
  /** First in, first out: no edge of a page lies strictly inside another. Weights play no part. */
  QUEUE
}
