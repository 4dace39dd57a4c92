package org.pqlayout.core.bounds;

import java.util.function.Supplier;
import org.pqlayout.core.shared.Question;

/** A number of pages that is needed, with the part of the graph that needs it. */
public final class LowerBound extends Bound {
  private final int[] nodes;
  private final Supplier<double[]> weights;

  /** Takes a bound that follows from the whole graph, in every order. */
  LowerBound(
      Quantity quantity,
      int pages,
      String name,
      String reason,
      int[] nodes,
      Supplier<double[]> weights) {
    this(quantity, Question.UNRESTRICTED, pages, name, reason, nodes, weights);
  }

  LowerBound(
      Quantity quantity,
      Question question,
      int pages,
      String name,
      String reason,
      int[] nodes,
      Supplier<double[]> weights) {
    super(quantity, question, pages, name, reason);
    this.nodes = nodes;
    this.weights = weights;
  }

  @Override
  public boolean isUpper() {
    return false;
  }

  /**
   * Returns nodes whose edges among themselves already need {@link #pages} pages. Of a biclique,
   * the first half is one side and the second half the other.
   */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns a weight for each edge of the graph, under which the bound holds. */
  double[] weights() {
    return weights.get();
  }
}
