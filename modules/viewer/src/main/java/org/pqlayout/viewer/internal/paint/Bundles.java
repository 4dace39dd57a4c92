package org.pqlayout.viewer.internal.paint;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.pqlayout.viewer.internal.model.Scene;

/**
 * The level of detail: which arcs a frame draws.
 *
 * <p>If the arcs in sight are too long in all, those whose feet nearly coincide form a bundle, and
 * one of them is drawn for all. "Nearly" is a share of the arc's own length, which grows until the
 * budget is met. So a crowd is thinned, while a short or a lone arc stays as it is. Each try takes
 * at most one pass over the arcs in sight.
 */
final class Bundles {
  private static final double FINEST = 1.0 / 256;
  private static final double COARSER = Math.sqrt(2);

  /** What starting an arc costs, in pixels of curve. */
  private static final double SETUP_COST = 24;

  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final Projection projection;
  private final ScreenArc shape;
  private final int[] inSight;
  private int inSightCount;
  private int[] drawn;
  private int[] sizes;
  private int count;
  private double length;

  /** Chooses among the edges that pass a test, for a budget in pixels of curve. */
  Bundles(Projection projection, IntPredicate edges, double budget) {
    this.projection = projection;
    Scene scene = projection.scene();
    shape = new ScreenArc(projection);
    inSight = new int[scene.arcCount()];
    for (int arc = 0; arc < scene.arcCount(); arc++) {
      if (edges.test(scene.edge(arc))
          && shape
              .aimAtArc(arc)
              .crosses(-2, projection.length() + 2, -2, projection.breadth() + 2)) {
        inSight[inSightCount++] = arc;
        length += cost();
      }
    }
    drawn = inSight;
    count = inSightCount;
    if (length > budget) {
      drawn = new int[inSightCount];
      sizes = new int[inSightCount];
      int[] table = new int[4 * Integer.highestOneBit(inSightCount)];
      long[] keys = new long[inSightCount];
      double tolerance = FINEST;
      while (!bundle(tolerance, tolerance < 1 ? budget : Double.POSITIVE_INFINITY, table, keys)) {
        tolerance *= COARSER;
      }
    }
  }

  /** Estimates the pixels of the aimed arc that lie in the window. */
  private double cost() {
    double from = Math.max(0, shape.center - shape.radius);
    double to = Math.min(projection.length(), shape.center + shape.radius);
    double rise = Math.min(shape.height, projection.breadth());
    return SETUP_COST + Math.max(0, to - from) + rise;
  }

  /** Returns false as soon as the bundles exceed the budget. */
  private boolean bundle(double tolerance, double budget, int[] table, long[] keys) {
    Arrays.fill(table, -1);
    count = 0;
    length = 0;
    int mask = table.length - 1;
    for (int i = 0; i < inSightCount && length <= budget; i++) {
      long key = key(inSight[i], tolerance);
      int slot = (int) (key >>> 32) & mask;
      while (table[slot] >= 0 && keys[table[slot]] != key) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] >= 0) {
        sizes[table[slot]]++;
      } else {
        table[slot] = count;
        keys[count] = key;
        drawn[count] = inSight[i];
        sizes[count++] = 1;
        length += cost();
      }
    }
    return length <= budget;
  }

  /** Cells are counted from the spine's start, so that panning does not reshuffle the bundles. */
  private long key(int arc, double tolerance) {
    shape.aimAtArc(arc);
    int magnitude = Math.max(0, Math.getExponent(2 * shape.radius));
    double span = 1L << magnitude;
    long key = mix(2L * (long) shape.baseline + (shape.side + 1) / 2, magnitude);
    key =
        mix(key, cell(projection.scene().left(arc), shape.center - shape.radius, span, tolerance));
    return mix(
        key, cell(projection.scene().right(arc), shape.center + shape.radius, span, tolerance));
  }

  private long cell(int position, double along, double span, double tolerance) {
    boolean footInSight = along >= 0 && along <= projection.length();
    double size = tolerance * (footInSight ? Math.min(span, projection.length()) : span);
    return 2 * (long) (position * projection.step() / Math.max(1, size)) + (footInSight ? 1 : 0);
  }

  private static long mix(long key, long value) {
    long mixed = (key * MIX + value) * MIX;
    return mixed ^ mixed >>> 29;
  }

  /** Returns how many arcs are drawn. */
  int count() {
    return count;
  }

  /** Returns how many arcs pass through the window. */
  int inSightCount() {
    return inSightCount;
  }

  /** Returns the scene's arc that is drawn for a bundle. */
  int arc(int bundle) {
    return drawn[bundle];
  }

  int size(int bundle) {
    return sizes == null ? 1 : sizes[bundle];
  }

  /** Returns about how many pixels of curve are drawn. */
  double length() {
    return length;
  }
}
