package org.pqlayout.weights.shared.settings;

import java.util.Arrays;

/**
 * Where nodes of given radii stand on a spine centred on 0 that fits Gephi's Overview.
 *
 * <p>It takes the first of these that fits: equal steps, wide enough for the two largest
 * neighbours; equal gaps, narrowed as needed; and equal gaps between nodes scaled down together.
 */
public final class SpineMeasures {
  /** The Overview overwrites coordinates beyond about 24,000 on either side. */
  public static final double LONGEST = 46_000;

  /** Several times a float's precision at the ends of the spine. */
  private static final double SMALLEST_GAP = 0.01;

  /** The share of the spine that scaled nodes take. */
  private static final double SHARE_AFTER_SCALING = 0.8;

  private static final double ROUNDING = 1.001;

  /** The greatest height, as a share of the mean step between nodes. */
  private static final double WOBBLE = 0.005;

  private static final double GOLDEN_RATIO = 1.618033988749895;

  private final double[] centres;
  private final double scale;
  private final double largestRadius;

  private SpineMeasures(double[] radii, double spacing) {
    int count = radii.length;
    double gap = Math.max(spacing, SMALLEST_GAP);
    double width = 2 * Arrays.stream(radii).sum();
    // Nodes that were scaled once must not count as too wide again, however many they are.
    double room =
        Math.max(LONGEST - SMALLEST_GAP * count, LONGEST * SHARE_AFTER_SCALING * ROUNDING);
    scale = width > room ? LONGEST * SHARE_AFTER_SCALING / width : 1;
    largestRadius = scale * Arrays.stream(radii).max().orElse(0);

    double step = gap;
    for (int i = 1; i < count; i++) {
      step = Math.max(step, radii[i - 1] + radii[i] + gap);
    }
    boolean even = scale == 1 && step * (count - 1) + 2 * largestRadius <= LONGEST;
    gap = Math.min(gap, (LONGEST - scale * width) / count);
    centres = new double[count];
    for (int i = 1; i < count; i++) {
      centres[i] = centres[i - 1] + (even ? step : scale * (radii[i - 1] + radii[i]) + gap);
    }
    double middle = count == 0 ? 0 : centres[count - 1] / 2;
    Arrays.setAll(centres, i -> centres[i] - middle);
  }

  /** Measures a spine for nodes of these radii, from left to right. */
  public static SpineMeasures of(double[] radii, double spacing) {
    return new SpineMeasures(radii, spacing);
  }

  /** Measures a spine for nodes that all have this radius. */
  public static SpineMeasures of(int nodeCount, double radius, double spacing) {
    double[] radii = new double[nodeCount];
    Arrays.fill(radii, radius);
    return new SpineMeasures(radii, spacing);
  }

  /** Returns the centre of the node at this position. */
  public float x(int position) {
    return (float) centres[position];
  }

  /** Returns a height too small to see. Force layouts cannot leave a line that is exactly level. */
  public float y(int position) {
    double meanStep =
        centres.length < 2 ? 0 : 2 * centres[centres.length - 1] / (centres.length - 1);
    return (float) (WOBBLE * meanStep * (2 * (position * GOLDEN_RATIO * position % 1) - 1));
  }

  /**
   * Tells whether a difference in height is no more than {@link #y} makes, with room for scaling.
   */
  public static boolean isLevel(double rise, double meanStep) {
    return Math.abs(rise) <= 4 * WOBBLE * meanStep;
  }

  /** Returns the factor by which all radii must shrink not to overlap, or 1. */
  public double scale() {
    return scale;
  }
}
