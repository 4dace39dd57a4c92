package org.pqlayout.core.internal.method;

import org.pqlayout.core.internal.spine.Placement;

/** What a method has found so far. It need not be better than what was known. */
public final class Findings {
  public static final Findings NONE = new Findings(null, null);

  /** A layout in an allowed order, or null. It keeps all edges, or else the problem's quota. */
  public final Placement layout;

  /** A witness, or null. */
  public final Witness witness;

  /** Whether it is proven that no layout within the quota loses less than this one. */
  public final boolean losesLeast;

  public Findings(Placement layout, Witness witness) {
    this(layout, witness, false);
  }

  private Findings(Placement layout, Witness witness, boolean losesLeast) {
    this.layout = layout;
    this.witness = witness;
    this.losesLeast = losesLeast;
  }

  public static Findings of(Placement layout) {
    return new Findings(layout, null);
  }

  public static Findings ofLeastLoss(Placement layout) {
    return new Findings(layout, null, true);
  }

  /** Tells whether there is a witness above a bound. */
  public boolean raises(int bound) {
    return witness != null && witness.pages > bound;
  }
}
