package org.pqlayout.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Quota;

/**
 * One lane's attempt to keep as much as possible on a fixed number of pages. It anneals the worth
 * of the loose edges, by moving nodes, pushing loose edges in, and moving others out of the way.
 * Where nearly all edges fit, ejection does far better, so an attempt may begin with that.
 */
public final class Packer {
  /** Heats are in units of a loose edge's mean worth. Only a hot start lets the hubs move. */
  private static final double HOTTEST = 3;

  private static final double COOL = 0.25;
  private static final double COLDEST = 0.08;
  private static final double WORK_PER_EDGE_AND_HEAT = 30_000;
  private static final double PRESSING_SHARE = 0.75;
  private static final int EDGES_PER_PRESSED_EDGE = 8;
  private static final double NODE_WORK_SHARE = 0.6;
  private static final double LOOSE_END_ODDS = 0.3;
  private static final int PATIENCE = 4;
  private static final int WORK_PER_STEP = 50;
  private static final double MOST_PRICE = 1e5;
  private static final double MOST_TOTAL_PRICE = 5e8;

  private final Problem problem;
  private final Quota quota;
  private final SplittableRandom random;
  private final int[] price;
  private final double firstHeat;
  private final double pressingShare;
  private EjectionSearch pressing;
  private Book book;
  private NodeMove move;
  private Placement current;
  private volatile Placement best;
  private double unit;

  /** Starts hot or not, and expects about so much work. */
  public Packer(
      Problem problem,
      Quota quota,
      Placement start,
      boolean isHot,
      long work,
      SplittableRandom random) {
    this.problem = problem;
    this.quota = quota;
    this.random = random;
    current = start;
    double scale = Math.min(MOST_PRICE, MOST_TOTAL_PRICE / Arrays.stream(quota.worth).sum());
    price = Arrays.stream(quota.worth).mapToInt(worth -> 1 + (int) (scale * worth)).toArray();
    firstHeat =
        isHot ? Math.min(HOTTEST, COOL + work / WORK_PER_EDGE_AND_HEAT / price.length) : COOL;
    long loose =
        Arrays.stream(start.pageOfEdge).filter(page -> page == 0).count()
            - price.length
            + problem.graph.arcCount();
    pressingShare =
        !isHot && EDGES_PER_PRESSED_EDGE * loose < problem.graph.arcCount() ? PRESSING_SHARE : 0;
  }

  /** Returns the best layout of this attempt, or null. Any thread may ask. */
  public Placement best() {
    return best;
  }

  /** Works on, with this share of the attempt done. */
  public void advance(Budget budget, double done) {
    if (done < pressingShare) {
      pressing = pressing != null ? pressing : new EjectionSearch(problem, current, random);
      current = pressing.press(budget);
    } else {
      if (book == null) {
        book = new Book(problem, best == null ? current : best, quota.pages);
        move = new NodeMove(book, price);
        for (int loose = book.looseCount() - 1; loose >= 0 && !budget.isUsedUp(); loose--) {
          pushIn(book.looseEdge(loose), 1);
          budget.spend(WORK_PER_STEP + move.takeWork());
        }
      }
      double cooled = (done - pressingShare) / (1 - pressingShare);
      anneal(budget, firstHeat * StrictMath.pow(COLDEST / firstHeat, cooled));
      current = book.close();
    }
    best = quota.better(current, best);
  }

  private void anneal(Budget budget, double heat) {
    unit =
        IntStream.range(0, book.looseCount())
            .map(loose -> price[book.looseEdge(loose)])
            .average()
            .orElse(1);
    double nodeLead = 0;
    while (book.looseCount() > 0 && !budget.isUsedUp()) {
      int allowance = 1 + (int) (-heat * unit * StrictMath.log(1 - random.nextDouble()));
      int edge = book.looseEdge(random.nextInt(book.looseCount()));
      boolean movesNode = nodeLead < 0 && problem.fixedOrder == null;
      if (movesNode) {
        int end = random.nextBoolean() ? book.graph.source[edge] : book.graph.target[edge];
        moveNode(
            random.nextDouble() < LOOSE_END_ODDS ? end : random.nextInt(book.graph.nodeCount),
            allowance);
      } else if (random.nextBoolean()) {
        move.turnPage(random.nextInt(price.length), random);
      } else {

        pushIn(edge, price[edge] + allowance);
      }
      long work = WORK_PER_STEP + move.takeWork();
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

  private void moveNode(int node, int allowance) {
    int where = book.drawPlace(node, random);
    if (where != Places.NOWHERE) {
      move.lift(node);
      int cost =
          move.planWithGains(
              where, random.nextInt(book.pageCount), allowance, (int) (PATIENCE * unit));
      move.release();
      if (cost < allowance) {
        move.carryOut();
      }
    }
  }
}
