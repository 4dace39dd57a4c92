package org.pqlayout.drawing.shared.report;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;

/** The first gap of the spine over which the most of some edges lie. Costs O(k log k). */
final class Peak {
  private final PqLayout layout;
  private final int[] among;
  private int position;
  private int height;

  /** Takes no self-loops. */
  Peak(PqLayout layout, int[] edges) {
    this.layout = layout;
    among = edges;
    int[] lefts = Arrays.stream(edges).map(layout::left).sorted().toArray();
    int[] rights = Arrays.stream(edges).map(layout::right).sorted().toArray();
    int ended = 0;
    for (int begun = 1; begun <= lefts.length; begun++) {
      while (rights[ended] <= lefts[begun - 1]) {
        ended++;
      }
      if (begun - ended > height) {
        height = begun - ended;
        position = lefts[begun - 1];
      }
    }
  }

  /** Counts left-out edges too. */
  static Peak ofAll(PqLayout layout) {
    return of(layout, edge -> !layout.graph().isLoop(edge));
  }

  static Peak ofKept(PqLayout layout) {
    return of(layout, edge -> layout.page(edge) > 0);
  }

  private static Peak of(PqLayout layout, IntPredicate counts) {
    return new Peak(
        layout, IntStream.range(0, layout.graph().edgeCount()).filter(counts).toArray());
  }

  int height() {
    return height;
  }

  /** Returns the node just before the gap. */
  int node() {
    return layout.nodeAt(position);
  }

  int[] edges() {
    return Arrays.stream(among)
        .filter(edge -> layout.left(edge) <= position && position < layout.right(edge))
        .toArray();
  }

  /** Returns the pages that these edges fill under the layout's capacity, whatever the rule. */
  int pages() {
    return height == 0 ? 0 : (height - 1) / layout.capacity().orElse(height) + 1;
  }
}
