package org.pqlayout.core.internal.operators;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.construct.Evolution;
import org.pqlayout.core.internal.operators.construct.OrderMoves;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Metropolis;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Anneals the order alone, and assigns pages only afterwards. A node with many neighbours touches
 * most pages, so it cannot move while all other edges keep theirs. Here it can, and so can a whole
 * group, at the price of a sweep for each move. Each attempt reheats the order that the last one
 * left.
 */
public final class OrderAnnealing implements Method {
  /** With this many neighbours for each node its prior is 1. It grows with their square. */
  private static final double USUAL_NEIGHBOURS = 45;

  private static final double HIGHEST_PRIOR = 5;
  private static final double PRIOR_FOR_GROUPS = 1.5;
  private static final long WORK_PER_EDGE_AND_MOVE = 3;

  /** A cooling takes this many times the attempt's effort. */
  private static final int COOLING_EFFORTS = 4;

  @Override
  public String name() {
    return "annealing";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null
        && problem.orders.letsBlocksMove()
        && problem.rule.followsWeights();
  }

  /**
   * It is the better choice the more neighbours a node has, and the only one that moves a group.
   */
  @Override
  public double prior(Problem problem, Placement best, int bound) {
    boolean hasGroups = problem.orders.blockCount() < problem.graph.nodeCount;
    return Math.min(
            HIGHEST_PRIOR, StrictMath.pow(problem.graph.meanNeighbours() / USUAL_NEIGHBOURS, 2))
        + (hasGroups ? PRIOR_FOR_GROUPS : 0);
  }

  /** One move for each node or group. */
  @Override
  public long leastWork(Problem problem, Placement best) {
    return WORK_PER_EDGE_AND_MOVE * problem.orders.blockCount() * problem.graph.edgeCount();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new Attempts(problem, copy, random);
  }

  /** The first order is constructed anew, since one that was repaired by ejection anneals worse. */
  private static final class Attempts extends Restarts {
    private Evolution firstOrders;
    private Placement order;
    private OrderMoves moves;
    private Evolution pages;
    private long spent;

    Attempts(Problem problem, int copy, SplittableRandom random) {
      super(problem, random);
      firstOrders = Evolution.ofOrders(problem, copy, random);
    }

    @Override
    Placement draft(Budget slice) {
      long before = slice.spent();
      long cooling = COOLING_EFFORTS * effort;
      if (firstOrders != null) {
        firstOrders.step(slice);
        order = firstOrders.best();
        firstOrders = firstOrders.work() < effort ? firstOrders : null;
      } else if (spent < cooling) {
        moves = moves != null ? moves : new OrderMoves(problem, order, random);
        moves.advance(slice.part(cooling / Metropolis.COOLING_STEPS), (double) spent / cooling);
        spent += slice.spent() - before;
      } else if (pages == null) {
        order = moves.current();
        moves = null;
        pages = Evolution.withBestFit(problem.inOrder(order.order), random);
      } else if (pages.work() < effort || !pages.isIdle()) {
        pages.step(slice);
      } else {
        Placement draft = order.orBetter(pages.best());
        pages = null;
        spent = 0;
        return draft;
      }
      return null;
    }
  }
}
