package org.pqlayout.core.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.PageBudget;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;

/**
 * What a number of pages answers: the fewest pages for which of a graph's edges, over which orders,
 * and under which page rule and capacity. Immutable.
 *
 * <p>A lower bound holds for every question that is at least as hard as its own, and an upper bound
 * for every question that is at most as hard. Whatever else limits a layout belongs here too: as a
 * field, and as a term of {@link #isAtLeastAsHardAs}.
 */
public final class Question {
  /** All edges, over all orders, on priority queues: the question of pqn(G,w) and pqn(G). */
  public static final Question UNRESTRICTED =
      new Question(
          new BitSet(),
          Scope.ALL_ORDERS,
          OrderConstraints.none(),
          null,
          PageRule.PRIORITY,
          Integer.MAX_VALUE);

  private final BitSet leftOut;
  private final Scope scope;
  private final OrderConstraints constraints;

  /** Null unless the scope is one fixed order. */
  private final int[] order;

  /** No bound carries over from one rule to another. */
  private final PageRule rule;

  /** The largest number for no limit. */
  private final int capacity;

  private Question(
      BitSet leftOut,
      Scope scope,
      OrderConstraints constraints,
      int[] order,
      PageRule rule,
      int capacity) {
    this.leftOut = leftOut;
    this.scope = scope;
    this.constraints = constraints;
    this.order = order;
    this.rule = rule;
    this.capacity = capacity;
  }

  /** Returns the hardest question that a layout answers: its kept edges, in its own order. */
  public static Question of(PqLayout layout) {
    return of(layout, Scope.FIXED_ORDER, OrderConstraints.none());
  }

  /** Returns the question that a result's pages and lower bound speak of. */
  public static Question of(LayoutResult result) {
    return of(result.layout(), result.scope(), result.constraints());
  }

  private static Question of(PqLayout layout, Scope scope, OrderConstraints constraints) {
    BitSet leftOut = new BitSet();
    IntStream.range(0, layout.graph().edgeCount()).filter(layout::isLeftOut).forEach(leftOut::set);
    int[] order = scope == Scope.FIXED_ORDER ? layout.order() : null;
    return new Question(
        leftOut,
        scope,
        constraints,
        order,
        layout.rule(),
        layout.capacity().orElse(Integer.MAX_VALUE));
  }

  /** Returns the same question about all edges. */
  public Question forAllEdges() {
    return new Question(new BitSet(), scope, constraints, order, rule, capacity);
  }

  /**
   * Tells whether each layout for this question is also one for another question about the same
   * graph. Where that does not show at once, as for two different sets of constraints, it says no.
   */
  public boolean isAtLeastAsHardAs(Question other) {
    boolean hasItsEdges = leftOut.stream().allMatch(other.leftOut::get);
    boolean keepsItsOrders =
        other.scope == Scope.ALL_ORDERS
            || scope == other.scope
                && Arrays.equals(order, other.order)
                && (other.constraints.isEmpty() || constraints == other.constraints);
    return hasItsEdges && keepsItsOrders && rule == other.rule && capacity <= other.capacity;
  }

  /** Tells whether a result's layout shows that its pages are enough for this question. */
  public boolean isMetBy(LayoutResult result) {
    return of(result).isAtLeastAsHardAs(this);
  }

  /** Returns the pages that a result proves this question to need, or 0 if it proves nothing. */
  public int pagesNeededBy(LayoutResult result) {
    Question proven = of(result);
    int byWitness = isAtLeastAsHardAs(proven) ? result.lowerBound() : 0;
    return result
        .pageBudget()
        .filter(budget -> isTooSmall(budget) && isAtLeastAsHardAs(proven.forAllEdges()))
        .map(budget -> Math.max(byWitness, budget.maxPages() + 1))
        .orElse(byWitness);
  }

  /** Edges of no weight may be left out of the best layout although they would fit. */
  private static boolean isTooSmall(PageBudget budget) {
    double kept = budget.keep() == Keep.EDGES ? budget.edgeShare() : budget.weightShare().orElse(1);
    return budget.isProvenBest() && kept < 1;
  }
}
