package org.pqlayout.drawing.shared.geometry;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;

/**
 * How tall the arcs of a stack may be without crossing the arcs around them.
 *
 * <p>The edges of a stack nest like brackets, so each has a nearest enclosing one, and it is enough
 * to keep it inside that. {@link ArcHeights} does so by itself, except where it lifts a parallel
 * edge or where a view caps the heights. This class limits both. Costs O(m log m).
 */
final class Nesting {
  /** A power of the spans' ratio keeps arcs apart, and does not add up over many levels. */
  private static final double CLEARANCE = 0.05;

  private final float[] shareOfCap;
  private final float[] mostLift;

  /** Takes the lift that each edge would like. */
  Nesting(PqLayout layout, Spine spine, IntToDoubleFunction lift) {
    int edges = layout.graph().edgeCount();
    shareOfCap = new float[edges];
    mostLift = new float[edges];
    Arrays.fill(shareOfCap, 1);
    Arrays.fill(mostLift, Float.MAX_VALUE);
    int[] outer = new int[edges];
    int[] innermost = new int[layout.pageCount() + 1];
    Arrays.fill(innermost, -1);
    int[] sorted = outermostFirst(layout);
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      int edge = sorted[from];
      double highestLift = 0;
      while (to < sorted.length && coincide(layout, edge, sorted[to])) {
        highestLift = Math.max(highestLift, lift.applyAsDouble(sorted[to++]));
      }
      int around = innermost[layout.page(edge)];
      while (around >= 0 && layout.right(around) <= layout.left(edge)) {
        around = outer[around];
      }
      outer[edge] = around;
      innermost[layout.page(edge)] = edge;
      if (around >= 0 && span(layout, spine, edge) > 0) {
        double ratio = span(layout, spine, edge) / span(layout, spine, around);
        double gap = spine.along(layout.left(edge)) - spine.along(layout.left(around));
        double fit = fit(ratio, 2 * gap / span(layout, spine, around) + ratio - 1);
        double headroom = Math.max(0, fit / Math.pow(ratio, ArcHeights.FLATTENING) - 1);
        for (int i = from; i < to; i++) {
          shareOfCap[sorted[i]] = (float) (shareOfCap[around] * fit);
          mostLift[sorted[i]] =
              highestLift == 0
                  ? 0
                  : (float) (headroom * lift.applyAsDouble(sorted[i]) / highestLift);
        }
      }
    }
  }

  /** Returns the height of an edge's arc if the outermost arc around it has the height 1. */
  double shareOfCap(int edge) {
    return shareOfCap[edge];
  }

  /** Returns the most that an arc may be lifted, as a share of its height. */
  double mostLift(int edge) {
    return mostLift[edge];
  }

  /**
   * Returns the height at which a half ellipse just clears the unit half circle around it. They
   * touch where the difference of their squared heights, a quadratic, has a double root.
   */
  private static double fit(double radius, double center) {
    double sum = 1 + radius * radius - center * center;
    double root = Math.sqrt(Math.max(0, sum * sum - 4 * radius * radius));
    return Math.sqrt((sum + root) / 2) * Math.pow(radius, CLEARANCE);
  }

  private static double span(PqLayout layout, Spine spine, int edge) {
    return spine.along(layout.right(edge)) - spine.along(layout.left(edge));
  }

  private static boolean coincide(PqLayout layout, int edge, int other) {
    return layout.page(edge) == layout.page(other)
        && layout.left(edge) == layout.left(other)
        && layout.right(edge) == layout.right(other);
  }

  /** Sorts the edges of all pages by left end, then by falling right end, then by page. */
  private static int[] outermostFirst(PqLayout layout) {
    int[] edges =
        IntStream.range(0, layout.graph().edgeCount()).filter(e -> layout.page(e) > 0).toArray();
    return stablySorted(
        stablySorted(stablySorted(edges, layout::page), edge -> -layout.right(edge)), layout::left);
  }

  private static int[] stablySorted(int[] edges, IntUnaryOperator key) {
    return IntStream.range(0, edges.length)
        .mapToLong(index -> (long) key.applyAsInt(edges[index]) << Integer.SIZE | index)
        .sorted()
        .mapToInt(entry -> edges[(int) entry])
        .toArray();
  }
}
