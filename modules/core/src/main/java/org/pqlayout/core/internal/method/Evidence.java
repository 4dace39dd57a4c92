package org.pqlayout.core.internal.method;

import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.internal.spine.Subgraph;

/** What spares the check of a witness a search, such as the certificate of a count. */
public interface Evidence {
  /** Returns the same in the numbers of the graph that a subgraph was taken from. */
  Evidence inWhole(Subgraph part);

  /** Returns a result with this evidence and the witness that goes with it, as others check it. */
  LayoutResult addTo(LayoutResult result);
}
