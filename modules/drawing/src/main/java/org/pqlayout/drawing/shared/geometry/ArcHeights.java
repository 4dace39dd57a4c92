package org.pqlayout.drawing.shared.geometry;

import java.util.Arrays;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;

/**
 * How tall each arc is.
 *
 * <p>Short arcs are half circles, or taller on a crowded spine, where they would vanish. Long ones
 * are flattened so that the longest reaches a given height. Height never grows slower than the
 * square root of the span, which is exactly what keeps a half ellipse clear of those that it nests,
 * even where they share a foot. Parallel edges fan out, on a stack as far as its {@link Nesting}
 * allows.
 */
final class ArcHeights {
  /** No arc is taller, beside a longer one, than the ratio of their spans to this power. */
  static final double FLATTENING = 0.75;

  private static final double ROUND_ARC_SPACING = 5;
  private static final double MOST_STRETCH = 12;

  /** So many parallel arcs stand a full gap apart. More would tower over the picture. */
  private static final int MOST_FULL_GAPS = 6;

  private final double longestSpan;
  private final double tallest;
  private final double stretch;
  private final double factor;
  private final double parallelGap;
  private final int[] parallelIndex;
  private final PqLayout layout;
  private final Spine spine;

  /** Made when it is first needed, and only for stacks. */
  private volatile Nesting nesting;

  ArcHeights(
      PqLayout layout,
      Spine spine,
      double unit,
      double tallest,
      double factor,
      double parallelGap) {
    this.layout = layout;
    this.spine = spine;
    this.parallelGap = parallelGap;
    double longest = 0;
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      longest = Math.max(longest, spine.along(layout.right(edge)) - spine.along(layout.left(edge)));
    }
    this.longestSpan = longest;
    this.tallest = tallest;
    boolean crowded = spine.size() > Spine.MOST_LABELLED_NODES && spine.length() > 0;
    double crowding = crowded ? ROUND_ARC_SPACING * unit * spine.size() / spine.length() : 1;
    this.stretch = Math.max(1, Math.min(MOST_STRETCH, crowding));
    this.factor = factor;
    this.parallelIndex =
        layout.graph().parallelEdgeCount() == 0 ? null : parallelIndexes(layout.graph());
  }

  double ofSpan(double span) {
    if (span <= 0) {
      return 0;
    }
    return factor
        * Math.min(stretch * span / 2, tallest * Math.pow(span / longestSpan, FLATTENING));
  }

  double ofEdge(int edge) {
    double plain = ofSpan(spine.along(layout.right(edge)) - spine.along(layout.left(edge)));
    return plain + Math.min(lift(edge), plain * mostLift(edge));
  }

  double mostLift(int edge) {
    return layout.rule() == PageRule.STACK && lift(edge) > 0
        ? nesting().mostLift(edge)
        : Float.MAX_VALUE;
  }

  double shareOfCap(int edge) {
    return layout.rule() == PageRule.STACK ? nesting().shareOfCap(edge) : 1;
  }

  private Nesting nesting() {
    if (nesting == null) {
      nesting = new Nesting(layout, spine, this::lift);
    }
    return nesting;
  }

  /** Returns the height that parts an edge from earlier edges between its nodes. */
  double lift(int edge) {
    int earlier = parallelIndex == null ? 0 : parallelIndex[edge];
    return parallelGap
        * (earlier <= MOST_FULL_GAPS
            ? earlier
            : MOST_FULL_GAPS * (1 + Math.log((double) earlier / MOST_FULL_GAPS)));
  }

  private static int[] parallelIndexes(WeightedGraph graph) {
    int[] index = new int[graph.edgeCount()];
    int[] seenFrom = new int[graph.nodeCount()];
    int[] seen = new int[graph.nodeCount()];
    Arrays.fill(seenFrom, -1);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = 0; i < graph.degree(node); i++) {
        int edge = graph.incidentEdge(node, i);
        int other = graph.opposite(edge, node);
        if (other > node) {
          seen[other] = seenFrom[other] == node ? seen[other] + 1 : 0;
          seenFrom[other] = node;
          index[edge] = seen[other];
        }
      }
    }
    return index;
  }
}
