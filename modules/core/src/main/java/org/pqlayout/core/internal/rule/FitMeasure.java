package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What room on a page is worth to {@link BestFitPages}: one density along the spine and one over
 * the weights, each given by its logarithm at a few knots. No one choice suits all graphs.
 */
public final class FitMeasure {
  private static final int KNOTS = 7;
  private static final double STEP = 1.5;

  /** Room for early left ends, for heavy arcs, or neither. */
  public static final List<FitMeasure> CLASSICS =
      List.of(sloped(-2, 6), sloped(-3, 0), sloped(0, 0));

  private final double[] alongSpine;
  private final double[] overWeights;

  private FitMeasure(double[] alongSpine, double[] overWeights) {
    this.alongSpine = alongSpine;
    this.overWeights = overWeights;
  }

  private static FitMeasure sloped(double spineSlope, double weightSlope) {
    return new FitMeasure(ramp(spineSlope), ramp(weightSlope));
  }

  private static double[] ramp(double rise) {
    return IntStream.range(0, KNOTS).mapToDouble(knot -> rise * knot / (KNOTS - 1)).toArray();
  }

  /** Changes one knot, all from one on, or the slope. */
  public FitMeasure mutated(SplittableRandom random) {
    FitMeasure child = new FitMeasure(alongSpine.clone(), overWeights.clone());
    double[] knots = random.nextBoolean() ? child.alongSpine : child.overWeights;
    int chosen = random.nextInt(KNOTS);
    int kind = random.nextInt(3);
    double change = STEP * random.nextDouble(0.3, 2) * (random.nextBoolean() ? 1 : -1);
    for (int knot = 0; knot < KNOTS; knot++) {
      boolean isHit = kind == 0 ? knot == chosen : knot >= chosen;
      knots[knot] += kind == 2 ? change * knot / 3 : isHit ? change : 0;
    }
    return child;
  }

  /** Returns the worth of all left ends before each position. */
  float[] upToPosition(int nodeCount) {
    return accumulated(alongSpine, nodeCount, position -> (double) position / nodeCount);
  }

  /** Returns the worth of all keys up to each one. */
  float[] upToKey(Arcs arcs) {
    int[] upTo = new int[arcs.keyCount];
    Arrays.stream(arcs.key).forEach(key -> upTo[key]++);
    Arrays.parallelPrefix(upTo, Integer::sum);
    return accumulated(
        overWeights,
        upTo.length,
        key -> ((double) upTo[key] / arcs.count + (key + 1.0) / upTo.length) / 2);
  }

  private static float[] accumulated(double[] knots, int count, IntToDoubleFunction share) {
    double highest = Arrays.stream(knots).max().orElseThrow();
    float[] sums = new float[count];
    double sum = 0;
    double last = 0;
    for (int index = 0; index < count; index++) {
      double here = share.applyAsDouble(index);
      double along = here * (KNOTS - 1);
      int knot = Math.min((int) along, KNOTS - 2);
      sum +=
          (here - last)
              * StrictMath.exp(
                  knots[knot] + (along - knot) * (knots[knot + 1] - knots[knot]) - highest);
      last = here;
      sums[index] = (float) sum;
    }
    return sums;
  }
}
