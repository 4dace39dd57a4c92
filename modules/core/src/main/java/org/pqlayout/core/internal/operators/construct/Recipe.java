package org.pqlayout.core.internal.operators.construct;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** How {@link GreedyOrders} picks its next node: a direction, and a coefficient for each trait. */
final class Recipe {
  /** What is known of an unplaced node. Each lies between about 0 and 1. */
  enum Trait {
    MEAN_WEIGHT,
    DEGREE,
    AXIS,
    LIGHTEST_TO_PLACED,
    HEAVIEST_TO_PLACED,
    SHARE_PLACED,
    FIRST_REACHED,
    LIGHTEST_TO_COME,
    HEAVIEST_TO_COME,
    MEAN_TO_COME,
    DEGREE_TO_COME
  }

  /** The classic constructions, from which the rest evolve. */
  static final List<Recipe> CLASSICS =
      List.of(
          fromLeft(Trait.MEAN_WEIGHT, 1),
          fromLeft(Trait.MEAN_WEIGHT, -1),
          fromLeft(Trait.LIGHTEST_TO_PLACED, 1),
          fromRight(Trait.DEGREE_TO_COME, 1).plus(Trait.LIGHTEST_TO_COME, -1),
          fromLeft(Trait.AXIS, 1),
          fromLeft(Trait.DEGREE, -1),
          fromRight(Trait.HEAVIEST_TO_PLACED, -1),
          fromRight(Trait.LIGHTEST_TO_COME, -1),
          fromRight(Trait.MEAN_TO_COME, -1),
          fromRight(Trait.HEAVIEST_TO_COME, 1).plus(Trait.LIGHTEST_TO_COME, -1.1),
          fromLeft(Trait.AXIS, 1).plus(Trait.LIGHTEST_TO_PLACED, 0.03),
          fromRight(Trait.SHARE_PLACED, -1).plus(Trait.FIRST_REACHED, 1));

  final boolean startsAtRight;
  private final float[] coefficients;

  private Recipe(boolean startsAtRight, float[] coefficients) {
    this.startsAtRight = startsAtRight;
    this.coefficients = coefficients;
  }

  private static Recipe fromLeft(Trait trait, double coefficient) {
    return new Recipe(false, new float[Trait.values().length]).plus(trait, coefficient);
  }

  private static Recipe fromRight(Trait trait, double coefficient) {
    return new Recipe(true, fromLeft(trait, coefficient).coefficients);
  }

  private Recipe plus(Trait trait, double change) {
    float[] changed = coefficients.clone();
    changed[trait.ordinal()] += (float) change;
    return new Recipe(startsAtRight, changed);
  }

  float of(Trait trait) {
    return coefficients[trait.ordinal()];
  }

  /** Tells whether a node's key stays the same while others are placed. */
  boolean isStatic() {
    return Arrays.stream(Trait.values())
        .allMatch(trait -> trait.compareTo(Trait.AXIS) <= 0 || of(trait) == 0);
  }

  /** Changes one or two coefficients, by steps of any scale. */
  Recipe mutated(SplittableRandom random) {
    Trait trait = Trait.values()[random.nextInt(coefficients.length)];
    double step = StrictMath.pow(2, -5 * random.nextDouble());
    Recipe child = plus(trait, random.nextBoolean() ? step : -step);
    return random.nextInt(3) == 0 ? child.mutated(random) : child;
  }
}
