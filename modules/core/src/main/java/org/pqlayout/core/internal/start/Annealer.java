package org.pqlayout.core.internal.start;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Anneals an order under {@link SweepLoad}. This is for dense graphs, where moving a node touches
 * most pages, so that it cannot move while the other edges keep theirs.
 */
public final class Annealer {
  private static final double FIRST_HEAT = 0.4;

  /** Moves reach over the whole spine, or a half of it, a quarter and so on. */
  private static final int SCALES = 5;

  private final RankedGraph graph;
  private final SweepLoad load;
  private final SplittableRandom random;
  private final int[] order;
  private final int[] position;
  private double score;

  public Annealer(RankedGraph graph, Placement start, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    load = new SweepLoad(graph, start.pages);
    order = start.order.clone();
    position = Orders.positions(order, order.length);
    score = load.of(order, position, Double.MAX_VALUE);
  }

  /** Works at one temperature, which falls to zero as {@code cooled} goes from 0 to 1. */
  public void advance(Budget budget, double cooled) {
    double heat = FIRST_HEAT * (1 - cooled) * (1 - cooled) / order.length;
    int spineBits = Integer.SIZE - Integer.numberOfLeadingZeros(order.length);
    while (!budget.isUsedUp()) {
      int from = position[graph.neighbourAt[random.nextInt(graph.neighbourAt.length)]];
      int reach = 1 << spineBits >> random.nextInt(Math.min(spineBits, SCALES));
      int to = random.nextInt(Math.max(0, from - reach), Math.min(order.length, from + reach + 1));
      if (to != from) {
        double limit = score * (1 - heat * StrictMath.log(1 - random.nextDouble()));
        shift(from, to);
        double tried = load.of(order, position, limit);
        if (tried <= limit) {
          score = tried;
        } else {
          shift(to, from);
        }
        budget.spend(load.work);
      }
    }
  }

  public Placement current() {
    return Placement.greedy(graph, order.clone());
  }

  private void shift(int from, int to) {
    int node = order[from];
    int step = to > from ? 1 : -1;
    for (int at = from; at != to; at += step) {
      order[at] = order[at + step];
      position[order[at]] = at;
    }
    order[to] = node;
    position[node] = to;
  }
}
