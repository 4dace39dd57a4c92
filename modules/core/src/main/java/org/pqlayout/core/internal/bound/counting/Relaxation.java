package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;

/**
 * The semidefinite relaxation of the suffix that fills the fewest cells. In place of 0 or 1, each
 * node gets a point on the sphere whose poles are the origin and the first unit vector. A point's
 * first coordinate reads as the chance that its node is in the suffix, and the product of two
 * points as the chance that both are.
 *
 * <p>A sweep moves each point to its best place, in O(n²) for all, while a price and a penalty hold
 * the points' sum at the suffix. Nothing here has to be right: {@link CountingProof} checks it.
 */
final class Relaxation {
  static final int DIMENSIONS = 12;

  /** The penalty, in cells of a mean node. With much less the points swing between the poles. */
  private static final double STIFFNESS = 15;

  private final float[][] points;
  private final double[] price;
  private final int suffix;
  private final float[][] bond;
  private final double[] cellsOf;
  private final double penalty;

  /** By dimension and node, the sum of the other points times their bonds. */
  private final float[][] pull;

  private final double[] excess = new double[DIMENSIONS];

  /** Starts from some points and a price, which its sweeps change in place. */
  Relaxation(int[][] shares, int suffix, float[][] points, double[] price) {
    int count = shares.length;
    this.suffix = suffix;
    this.points = points;
    this.price = price;
    bond = new float[count][count];
    cellsOf = new double[count];
    pull = new float[DIMENSIONS][count];
    excess[0] = -suffix;
    for (int node = 0; node < count; node++) {
      long sum = 0;
      for (int other = 0; other < count; other++) {
        bond[node][other] = (float) (shares[node][other] + shares[other][node]) / Cells.WHOLE;
        sum += shares[node][other];
      }
      cellsOf[node] = (double) sum / Cells.WHOLE;
      for (int axis = 0; axis < DIMENSIONS; axis++) {
        shift(node, axis, points[node][axis]);
      }
    }
    penalty = STIFFNESS * (1 + Arrays.stream(cellsOf).sum() / count) / count;
  }

  private void shift(int node, int axis, float step) {
    float[] pulls = pull[axis];
    float[] bonds = bond[node];
    for (int other = 0; other < pulls.length; other++) {
      pulls[other] += step * bonds[other];
    }
    excess[axis] += step;
  }

  /** Moves each point by some fraction of the way to its best place. */
  void sweep(double stride) {
    double[] direction = new double[DIMENSIONS];
    for (int node = 0; node < points.length; node++) {
      float[] point = points[node];
      for (int axis = 0; axis < DIMENSIONS; axis++) {
        direction[axis] = penalty / 2 * outward(point, axis) - slope(node, axis);
      }
      double scale = stride / length(direction);
      for (int axis = 0; axis < DIMENSIONS; axis++) {
        direction[axis] = scale * direction[axis] + (1 - stride) * outward(point, axis);
      }
      scale = 1 / length(direction);
      for (int axis = 0; axis < DIMENSIONS; axis++) {
        float moved = (float) (scale * direction[axis] + (axis == 0 ? 1 : 0)) / 2;
        // Unused dimensions fade away, and subnormal numbers would be very slow.
        moved = Math.abs(moved) < 1e-9f ? Math.copySign(1e-9f, moved) : moved;
        shift(node, axis, moved - point[axis]);
        point[axis] = moved;
      }
    }
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      price[axis] += penalty * excess[axis];
    }
  }

  private static double length(double[] vector) {
    double squares = Double.MIN_NORMAL;
    for (double value : vector) {
      squares += value * value;
    }
    return Math.sqrt(squares);
  }

  /** Returns a coordinate of the unit vector from the sphere's centre to a point. */
  private static double outward(float[] point, int axis) {
    return 2.0 * point[axis] - (axis == 0 ? 1 : 0);
  }

  private double slope(int node, int axis) {
    return (axis == 0 ? cellsOf[node] : 0)
        - pull[axis][node]
        + price[axis]
        + penalty * excess[axis];
  }

  /** Returns the cells that the points fill, which tends to the relaxation's minimum. */
  double cells() {
    double cells = 0;
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      cells += price[axis] * excess[axis];
      for (int node = 0; node < points.length; node++) {
        cells += points[node][axis] * ((axis == 0 ? cellsOf[node] : 0) - pull[axis][node] / 2);
      }
    }
    return cells;
  }

  /** Returns the force that holds a node's point on the sphere: its multiplier in the dual. */
  double multiplier(int node) {
    double force = 0;
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      force -= slope(node, axis) * outward(points[node], axis);
    }
    return force;
  }
}
