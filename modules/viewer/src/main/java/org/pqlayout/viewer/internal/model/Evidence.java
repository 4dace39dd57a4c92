package org.pqlayout.viewer.internal.model;

/** The sets of edges that back a claim about the number of pages. */
public enum Evidence {
  NONE,
  INVERSION,
  WITNESS,
  MINOR;

  @Override
  public String toString() {
    return Text.of("evidence." + name());
  }
}
