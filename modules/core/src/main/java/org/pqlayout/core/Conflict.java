package org.pqlayout.core;

import java.io.Serializable;

/** Two edges that cannot share a page: the heavier ends while the lighter waits in the queue. */
public final class Conflict implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How the two arcs lie. */
  public enum Kind {
    /** The heavier arc lies strictly inside the lighter one. */
    NESTING("nesting"),
    /** Both start at the same node, and the heavier ends first. */
    PSEUDO_NESTING("pseudo-nesting"),
    /** The heavier arc starts first and ends inside the lighter one. */
    CROSSING("crossing");

    private final String word;

    Kind(String word) {
      this.word = word;
    }

    /** Returns the paper's word for this kind. */
    @Override
    public String toString() {
      return word;
    }
  }

  private final int heavier;
  private final int lighter;
  private final Kind kind;

  Conflict(int heavier, int lighter, int heavierLeft, int lighterLeft) {
    this.heavier = heavier;
    this.lighter = lighter;
    if (heavierLeft == lighterLeft) {
      kind = Kind.PSEUDO_NESTING;
    } else {
      kind = heavierLeft > lighterLeft ? Kind.NESTING : Kind.CROSSING;
    }
  }

  /** Returns the edge that ends first. */
  public int heavier() {
    return heavier;
  }

  /** Returns the edge that is in its way. */
  public int lighter() {
    return lighter;
  }

  /** Returns how the two arcs lie. */
  public Kind kind() {
    return kind;
  }

  @Override
  public String toString() {
    return kind + " of edges " + heavier + " and " + lighter;
  }
}
