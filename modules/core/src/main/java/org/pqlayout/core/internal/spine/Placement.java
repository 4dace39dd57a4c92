package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An order with pages, as the searches hand them to each other. Nobody may write its arrays. */
public final class Placement {
  public final int[] order;

  /** From 1 with none skipped; 0 for a self-loop, and for an edge that a budget leaves out. */
  public final int[] pageOfEdge;

  public final int pages;

  /** Takes over both arrays, and closes any gaps in the page numbers. */
  public Placement(int[] order, int[] pageOfEdge) {
    int[] renumbered = new int[Arrays.stream(pageOfEdge).max().orElse(0) + 1];
    for (int page : pageOfEdge) {
      renumbered[page] = Math.min(page, 1);
    }
    int used = 0;
    for (int page = 1; page < renumbered.length; page++) {
      used += renumbered[page];
      renumbered[page] = used;
    }
    Arrays.setAll(pageOfEdge, edge -> renumbered[pageOfEdge[edge]]);
    this.order = order;
    this.pageOfEdge = pageOfEdge;
    this.pages = used;
  }

  public IntStream keptEdges() {
    return IntStream.range(0, pageOfEdge.length).filter(edge -> pageOfEdge[edge] > 0);
  }

  public boolean keepsAll(RankedGraph graph) {
    return keptEdges().count() == graph.arcCount();
  }

  /** Returns the one with fewer pages, this on a tie or if the other is null. */
  public Placement orBetter(Placement other) {
    return other != null && other.pages < pages ? other : this;
  }
}
