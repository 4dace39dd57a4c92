package org.pqlayout.core.internal.engine;

import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.spine.Placement;

/** A layout and a witness of a whole graph. Either may be null. */
public final class Findings {
  final Placement layout;
  final Witness witness;

  public Findings(Placement layout, Witness witness) {
    this.layout = layout;
    this.witness = witness;
  }
}
