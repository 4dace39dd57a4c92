package org.pqlayout.core.internal.engine;

import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.spine.Placement;

/** A layout and a witness of a whole graph. Any part may be null. */
public final class Findings {
  final Placement layout;
  final Witness witness;

  /** A layout within the quota that leaves edges out. */
  final Placement partial;

  public Findings(Placement layout, Witness witness) {
    this(layout, witness, null);
  }

  public Findings(Placement layout, Witness witness, Placement partial) {
    this.partial = partial;
    this.layout = layout;
    this.witness = witness;
  }
}
