package org.pqlayout.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Makes a layout easier to read without adding a page. Nodes move wherever their arcs get shorter
 * and still fit. Then arcs change pages wherever they cross fewer arcs of their side of the spine;
 * odd pages lie on one side and even pages on the other.
 */
public final class Polish {
  private static final int TRIES_PER_NODE = 600;
  private static final int MOST_EDGES_TO_MOVE = 200_000;

  /** Counting crossings is quadratic, and beyond this size no eye can follow single arcs. */
  private static final int MOST_EDGES_TO_UNCROSS = 5000;

  private static final long SHORTENING_WORK = 250_000_000;
  private static final int UNCROSSING_PASSES = 3;

  private final RankedGraph graph;
  private final Book book;
  private final NodeMove move;
  private final int[] price;
  private final SplittableRandom random;

  private Polish(Problem problem, Placement start, SplittableRandom random) {
    graph = problem.graph;
    book = new Book(problem, start);
    price = new int[graph.edgeCount()];
    Arrays.fill(price, 1);
    move = new NodeMove(book, price);
    this.random = random;
  }

  /** Returns a layout with no more pages. */
  public static Placement of(
      Problem problem, Placement start, SplittableRandom random, Budget budget) {
    if (problem.graph.edgeCount() > MOST_EDGES_TO_MOVE) {
      return start;
    }
    Polish polish = new Polish(problem, start, random);
    long edges = problem.graph.edgeCount();
    polish.shortenArcs(budget.part(SHORTENING_WORK));
    for (int pass = 0; pass < UNCROSSING_PASSES && edges <= MOST_EDGES_TO_UNCROSS; pass++) {
      for (int edge = 0; edge < edges && !budget.isUsedUp(); edge++) {
        polish.uncross(edge);
        budget.spend(4 * edges);
      }
    }
    return polish.book.close();
  }

  private void shortenArcs(Budget budget) {
    for (long tries = (long) TRIES_PER_NODE * graph.nodeCount;
        tries > 0 && !budget.isUsedUp();
        tries--) {
      int node = random.nextInt(graph.nodeCount);
      int neighbour = graph.neighbourAt[graph.first[node] + random.nextInt(graph.degree(node))];
      int where = book.placeNear(random.nextBoolean() ? node : neighbour, random);
      if (book.mayMove(node, where) && book.lengthening(node, where) <= 0) {
        move.lift(node);
        int cost = move.plan(where, -1, 0, 1);
        move.release();
        if (cost == 0) {
          move.carryOut();
        }
      }
      budget.spend(40 + 2L * graph.degree(node) + move.takeWork());
    }
  }

  private void uncross(int edge) {
    int left = book.left(edge);
    int right = book.right(edge);
    int[] crossingsOnSide = new int[2];
    for (int other = 0; other < graph.edgeCount(); other++) {
      int from = book.left(other);
      int to = book.right(other);
      if (from < left ? left < to && to < right : left < from && from < right && right < to) {
        crossingsOnSide[book.pageOf[other] % 2]++;
      }
    }
    int side = book.pageOf[edge] % 2;
    for (int page = 1 - side;
        page < book.pageCount && crossingsOnSide[1 - side] < crossingsOnSide[side];
        page += 2) {
      if (book.pages[page].priceOfConflicts(left, right, graph.rank[edge], price, 1, null) == 0) {
        book.loosen(edge);
        book.bind(edge, page);
        return;
      }
    }
  }
}
