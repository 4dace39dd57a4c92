package org.pqlayout.core.internal.operators.construct;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.rule.Rule;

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
    DEGREE_TO_COME,
    LAST_REACHED
  }

  private static final List<Trait> FOR_WEIGHTS =
      List.copyOf(EnumSet.range(Trait.MEAN_WEIGHT, Trait.DEGREE_TO_COME));

  private static final List<Trait> FOR_SHAPE =
      List.of(
          Trait.DEGREE,
          Trait.AXIS,
          Trait.SHARE_PLACED,
          Trait.FIRST_REACHED,
          Trait.DEGREE_TO_COME,
          Trait.LAST_REACHED);

  private static final List<Recipe> BY_WEIGHTS =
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

  /** Whether every other layer of the order is reversed, which suits stacks in flat networks. */
  final boolean isFolded;

  private final float[] coefficients;

  private Recipe(boolean startsAtRight, boolean isFolded, float[] coefficients) {
    this.startsAtRight = startsAtRight;
    this.isFolded = isFolded;
    this.coefficients = coefficients;
  }

  /** Returns the classic constructions, from which the rest evolve. */
  static List<Recipe> classics(Problem problem) {
    if (problem.rule.followsWeights()) {
      return BY_WEIGHTS;
    }
    // Less than one step of a traversal, so that these terms only break its ties.
    double tie = 0.5 / problem.graph.nodeCount;
    Recipe breadthFirst =
        fromLeft(Trait.FIRST_REACHED, 1).plus(Trait.DEGREE, tie).plus(Trait.AXIS, tie / 2);
    Recipe depthFirst = fromLeft(Trait.LAST_REACHED, -1).plus(Trait.DEGREE_TO_COME, tie);
    Recipe alongAxis = fromLeft(Trait.AXIS, 1);
    Recipe peeling = fromLeft(Trait.DEGREE_TO_COME, 1);
    Recipe hubsFirst = fromLeft(Trait.DEGREE, -1);
    Recipe mostPlaced = fromLeft(Trait.SHARE_PLACED, -1);
    Recipe oldestArcsFirst = mostPlaced.plus(Trait.FIRST_REACHED, 1);
    if (problem.rule.kind == PageRule.QUEUE) {
      return List.of(breadthFirst, alongAxis, peeling, hubsFirst, oldestArcsFirst, depthFirst);
    }
    Recipe folded = new Recipe(false, true, breadthFirst.coefficients);
    Recipe newestArcsFirst =
        mostPlaced.plus(Trait.FIRST_REACHED, -0.03).plus(Trait.LAST_REACHED, -0.03);
    return List.of(
        depthFirst, folded, peeling, hubsFirst, newestArcsFirst, alongAxis, oldestArcsFirst);
  }

  private static Recipe fromLeft(Trait trait, double coefficient) {
    return new Recipe(false, false, new float[Trait.values().length]).plus(trait, coefficient);
  }

  private static Recipe fromRight(Trait trait, double coefficient) {
    return new Recipe(true, false, fromLeft(trait, coefficient).coefficients);
  }

  private Recipe plus(Trait trait, double change) {
    float[] changed = coefficients.clone();
    changed[trait.ordinal()] += (float) change;
    return new Recipe(startsAtRight, isFolded, changed);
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
  Recipe mutated(Rule rule, SplittableRandom random) {
    List<Trait> traits = rule.followsWeights() ? FOR_WEIGHTS : FOR_SHAPE;
    Trait trait = traits.get(random.nextInt(traits.size()));
    double step = StrictMath.pow(2, -5 * random.nextDouble());
    Recipe child = plus(trait, random.nextBoolean() ? step : -step);
    return random.nextInt(3) == 0 ? child.mutated(rule, random) : child;
  }
}
