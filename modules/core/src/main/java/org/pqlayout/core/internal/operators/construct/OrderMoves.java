package org.pqlayout.core.internal.operators.construct;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.rule.SweepLoad;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Metropolis;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/** Moves nodes and groups along an order, and accepts each move by its {@link SweepLoad}. */
public final class OrderMoves {
  private static final double FIRST_HEAT = 0.3;

  /** Moves reach over the whole spine, or a half of it, a quarter and so on. */
  private static final int SCALES = 8;

  private static final int WORK_PER_DRAW = 50;

  private final Problem problem;
  private final RankedGraph graph;
  private final SweepLoad load;
  private final SplittableRandom random;
  private final int[] order;
  private final int[] position;
  private final int[] before;

  public OrderMoves(Problem problem, Placement start, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    graph = problem.graph;
    load = new SweepLoad(graph, problem.greedy(start.order).pages);
    order = start.order.clone();
    before = order.clone();
    position = Orders.positions(order, order.length);
    load.remember(order, position, order.length - 1);
  }

  /** Works at one temperature, which falls to zero as {@code cooled} goes from 0 to 1. */
  public void advance(Budget budget, double cooled) {
    double heat = FIRST_HEAT * (1 - cooled) * (1 - cooled) / order.length;
    int spineBits = Integer.SIZE - Integer.numberOfLeadingZeros(order.length);
    while (!budget.isUsedUp()) {
      int from = position[graph.neighbourAt[random.nextInt(graph.neighbourAt.length)]];
      int reach = 1 << spineBits >> random.nextInt(Math.min(spineBits, SCALES));
      int to = random.nextInt(Math.max(0, from - reach), Math.min(order.length, from + reach + 1));
      budget.spend(WORK_PER_DRAW);
      int step = to > from ? 1 : -1;
      if (to != from && isOneBlock(from, to)) {
        tryRotating(Math.min(from, to), Math.max(from, to), step, heat, budget);
      } else if (to != from) {
        int start = blockEnd(from, -step);
        int end = blockEnd(to, step);
        tryRotating(
            Math.min(start, end),
            Math.max(start, end),
            blockEnd(from, step) - start + step,
            heat,
            budget);
      }
    }
  }

  private boolean isOneBlock(int at, int other) {
    return problem.orders.isOneBlock(order[at], order[other]);
  }

  private int blockEnd(int start, int step) {
    int at = start;
    while (at + step >= 0 && at + step < order.length && isOneBlock(start, at + step)) {
      at += step;
    }
    return at;
  }

  /** Moves so many nodes from the left end of a stretch to its right end, or back if negative. */
  private void tryRotating(int low, int high, int count, double heat, Budget budget) {
    int length = high - low + 1;
    int turn = Math.floorMod(count, length);
    System.arraycopy(before, low + turn, order, low, length - turn);
    System.arraycopy(before, low, order, high + 1 - turn, turn);
    locate(low, high);
    double allowance = Metropolis.allowance(load.score() * heat, random);
    boolean isAllowed = problem.orders.allowsAfterBlockMove(order);
    boolean isTaken = isAllowed && load.accepts(order, position, low, high, allowance);
    budget.spend(3L * length + problem.orders.restrictionWork() + (isAllowed ? load.work : 0));
    if (isTaken) {
      load.remember(order, position, high);
      budget.spend(load.work);
      System.arraycopy(order, low, before, low, length);
    } else {
      System.arraycopy(before, low, order, low, length);
      locate(low, high);
    }
  }

  public Placement current() {
    return problem.greedy(order.clone());
  }

  private void locate(int low, int high) {
    for (int at = low; at <= high; at++) {
      position[order[at]] = at;
    }
  }
}
