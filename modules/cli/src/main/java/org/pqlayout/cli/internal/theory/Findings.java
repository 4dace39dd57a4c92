package org.pqlayout.cli.internal.theory;

import java.util.List;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.weights.shared.Network;

/**
 * All that {@code pqn recognize} learns about one network.
 *
 * @param fit null if the file has no weights
 */
record Findings(Network network, Recognition recognition, OnePageFit fit, PqNumber number) {
  Findings with(PqNumber narrower) {
    return new Findings(network, recognition, fit, narrower);
  }

  BoundsTable bounds() {
    return number.bounds();
  }

  /** Returns the quantities worth bounding: without weights there is no pqn(G,w). */
  List<Quantity> quantities() {
    return fit == null
        ? List.of(Quantity.ALL_WEIGHTS)
        : List.of(Quantity.ALL_WEIGHTS, Quantity.GIVEN_WEIGHTS);
  }
}
