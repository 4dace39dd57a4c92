package org.pqlayout.core.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * One objective with the methods that work on it: the pages of a component or of a bundle of them,
 * or the loss of the whole graph within a quota. Used between rounds only.
 */
final class Part {
  /** Null for the whole graph. */
  final Subgraph subgraph;

  final Problem problem;
  final List<Arm> arms = new ArrayList<>();

  /** The work for each lane of the rounds in which this part took part. */
  long work;

  private Placement best;
  private double cost;

  Part(Subgraph subgraph, Problem problem, Placement start) {
    this.subgraph = subgraph;
    this.problem = problem;
    replace(start);
  }

  Placement best() {
    return best;
  }

  double cost() {
    return cost;
  }

  /** Takes a layout that costs no more, for its looks. */
  void replace(Placement layout) {
    best = layout;
    cost = problem.cost(layout);
  }

  /** Takes a layout, which may be null, if it costs less. */
  void offer(Placement layout) {
    if (layout != null
        && layout != best
        && problem.cost(layout) < cost
        && problem.orders.allows(layout.order)) {
      replace(layout);
    }
  }
}
