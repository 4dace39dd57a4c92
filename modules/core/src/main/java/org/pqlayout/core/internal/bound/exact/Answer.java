package org.pqlayout.core.internal.bound.exact;

/** Whether a problem fits a number of pages. */
public enum Answer {
  FITS,
  NEEDS_MORE,
  OPEN
}
