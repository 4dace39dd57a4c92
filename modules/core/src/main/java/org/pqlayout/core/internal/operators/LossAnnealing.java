package org.pqlayout.core.internal.operators;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.repair.Book;
import org.pqlayout.core.internal.operators.repair.NodeMove;
import org.pqlayout.core.internal.operators.repair.Sifting;
import org.pqlayout.core.internal.order.Places;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Metropolis;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Keeps as much as possible within a quota, by annealing the worth of the loose edges. It moves
 * nodes, pushes loose edges in, and turns other edges to another page to make room. Each cooling is
 * much longer than the one before and reheats the best layout. A hot start lets the hubs move but
 * needs long to recover, and a cool one keeps what a good order has, so there is a method of each.
 */
public final class LossAnnealing implements Method {
  /** Temperatures are in units of a loose edge's mean worth. */
  private static final double HOTTEST = 3;

  private static final double COOL = 0.25;
  private static final double COLDEST = 0.12;
  private static final double WORK_PER_EDGE_AND_DEGREE = 10_000;
  private static final long FIRST_WORK_PER_EDGE = 5000;
  private static final double LENGTHENING = 2.5;
  private static final long LEAST_WORK = 50_000_000;
  private static final long LEAST_WORK_PER_EDGE = 300;
  private static final double NODE_WORK_SHARE = 0.6;
  private static final double LOOSE_END_ODDS = 0.3;
  private static final double SIFTING_ODDS = 0.15;
  private static final int OVERSHOOT = 4;
  private static final int WORK_PER_STEP = 50;
  private static final double MOST_PRICE = 1e5;
  private static final double MOST_TOTAL_PRICE = 5e8;

  private final boolean isHot;

  public LossAnnealing(boolean isHot) {
    this.isHot = isHot;
  }

  @Override
  public String name() {
    return isHot ? "hot packing" : "cool packing";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota != null;
  }

  /** A first order comes cheaper from the methods that keep all edges. */
  @Override
  public long leastWork(Problem problem, Placement best) {
    return LEAST_WORK + LEAST_WORK_PER_EDGE * problem.graph.edgeCount();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new Coolings(problem, random);
  }

  private final class Coolings implements Search {
    private final Problem problem;
    private final SplittableRandom random;
    private final int[] price;
    private Book book;
    private NodeMove move;
    private Sifting sifting;
    private long length;
    private long spent;

    Coolings(Problem problem, SplittableRandom random) {
      this.problem = problem;
      this.random = random;
      double[] worth = problem.quota.worth;
      double scale = Math.min(MOST_PRICE, MOST_TOTAL_PRICE / Arrays.stream(worth).sum());
      price = Arrays.stream(worth).mapToInt(each -> 1 + (int) (scale * each)).toArray();
      length = FIRST_WORK_PER_EDGE * price.length;
    }

    @Override
    public Findings advance(Budget slice, Placement best, int bound) {
      Placement found = best;
      while (!slice.isUsedUp() && problem.cost(found) > 0) {
        if (book == null) {
          book = new Book(problem, found, problem.quota.pages);
          move = new NodeMove(book, price);
          sifting = new Sifting(book, move, price);
          slice.spend(100L * price.length);
        }
        while (spent < length && book.looseCount() > 0 && !slice.isUsedUp()) {
          double first =
              isHot
                  ? Math.min(HOTTEST, COOL + length / WORK_PER_EDGE_AND_DEGREE / price.length)
                  : COOL;
          Budget step = slice.part(length / Metropolis.COOLING_STEPS);
          anneal(step, first * StrictMath.pow(COLDEST / first, (double) spent / length));
          spent += step.spent();
        }
        found = problem.quota.better(found, book.close());
        slice.spend(30L * price.length);
        if (spent >= length) {
          book = null;
          spent = 0;
          length = (long) (LENGTHENING * length);
        }
      }
      return Findings.of(found);
    }

    private void anneal(Budget budget, double temperature) {
      double unit =
          IntStream.range(0, book.looseCount())
              .map(loose -> price[book.looseEdge(loose)])
              .average()
              .orElse(1);
      double nodeLead = 0;
      while (book.looseCount() > 0 && !budget.isUsedUp()) {
        int allowance = 1 + (int) Metropolis.allowance(temperature * unit, random);
        int edge = book.looseEdge(random.nextInt(book.looseCount()));
        boolean movesNode = nodeLead < 0 && !problem.orders.isFixed();
        long work = WORK_PER_STEP;
        if (movesNode) {
          int end = random.nextBoolean() ? book.graph.source[edge] : book.graph.target[edge];
          int node =
              random.nextDouble() < LOOSE_END_ODDS ? end : random.nextInt(book.graph.nodeCount);
          work += moveNode(node, allowance, (int) (OVERSHOOT * unit));
        } else if (random.nextBoolean()) {
          move.turnPage(random.nextInt(price.length), random);
        } else {
          pushIn(edge, price[edge] + allowance);
        }
        work += move.takeWork();
        nodeLead += work * ((movesNode ? 1 : 0) - NODE_WORK_SHARE);
        budget.spend(work);
      }
    }

    private void pushIn(int edge, int limit) {
      move.cheapestPage(
          book.right(edge),
          book.left(edge),
          book.graph.rank[edge],
          random.nextInt(book.pageCount),
          limit);
      if (move.chosenPage != Book.LOOSE) {
        move.force(edge, move.chosenPage);
      }
    }

    /** Returns the work of sifting. */
    private long moveNode(int node, int allowance, int overshoot) {
      int where = book.drawPlace(node, random);
      if (where == Places.NOWHERE) {
        return 0;
      }
      long work = 0;
      move.lift(node);
      if (random.nextDouble() < SIFTING_ODDS) {
        work = sifting.rate(node);
        where = sifting.drawBest(random.nextBoolean() ? 0 : book.place[node], random);
      }
      boolean isTaken =
          where != Places.NOWHERE
              && move.planWithGains(where, random.nextInt(book.pageCount), allowance, overshoot)
                  < allowance;
      move.release();
      if (isTaken) {
        move.carryOut();
      }
      return work;
    }
  }
}
