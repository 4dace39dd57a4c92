package org.pqlayout.core.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

class BookTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void incrementalCostsEqualCostsFromScratch() {
    for (int round = 0; round < 60; round++) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(5 + round / 2, 60, 2 + round, random));
      Problem problem = TestProblems.problem(graph, Scope.ALL_ORDERS, null);
      Placement start = Placement.greedy(problem.graph, Orders.identity(graph.nodeCount()));
      Book book = new Book(problem, start, start.pages);
      int[] price = random.ints(graph.edgeCount(), 1, 9).toArray();
      NodeMove move = new NodeMove(book, price);
      for (int step = 0; step < 80; step++) {
        moveANode(book, move, price);
        comparePrices(graph, book, price);
      }
    }
  }

  private void moveANode(Book book, NodeMove move, int[] price) {
    int node = random.nextInt(book.graph.nodeCount);
    int where = book.drawPlace(node, random);
    if (where != Places.NOWHERE) {
      int before = priceOfLoose(book, price);
      move.lift(node);
      int cost = move.plan(where, -1, 0, Integer.MAX_VALUE);
      move.release();
      move.carryOut();
      // An edge that stands in the way of two is paid for twice.
      assertTrue(priceOfLoose(book, price) - before <= cost);
    }
  }

  private static int priceOfLoose(Book book, int[] price) {
    return IntStream.range(0, book.looseCount()).map(i -> price[book.looseEdge(i)]).sum();
  }

  private static void comparePrices(WeightedGraph graph, Book book, int[] price) {
    long[] conflicts = BruteForce.conflicts(graph, book.places.order());
    for (int edge = 0; edge < conflicts.length; edge++) {
      int[] expected = new int[book.pageCount];
      for (int other = 0; other < conflicts.length; other++) {
        if (book.pageOf[other] != Book.LOOSE && (conflicts[edge] >> other & 1) == 1) {
          expected[book.pageOf[other]] += price[other];
        }
      }
      assertTrue(book.pageOf[edge] == Book.LOOSE || expected[book.pageOf[edge]] == 0);
      for (int page = 0; page < book.pageCount; page++) {
        assertEquals(
            expected[page],
            book.pages[page].priceOfConflicts(
                book.left(edge),
                book.right(edge),
                graph.rank(edge),
                price,
                Integer.MAX_VALUE,
                null));
      }
    }
  }

  @Test
  void polishShortensArcsAndAddsNoPage() {
    WeightedGraph graph = TestProblems.arcsOf(RandomGraphs.multigraph(60, 100, 9, random));
    Problem problem = TestProblems.problem(graph, Scope.ALL_ORDERS, null);
    Placement rough = Placement.greedy(problem.graph, Orders.shuffled(graph.nodeCount(), random));
    PqLayout before = TestProblems.validated(graph, rough);
    PqLayout after =
        TestProblems.validated(
            graph, Polish.of(problem, rough, random, Budget.of(1L << 40), 20_000_000));
    assertTrue(after.pageCount() <= before.pageCount());
    assertTrue(2 * arcLength(after) < arcLength(before));
  }

  private static int arcLength(PqLayout layout) {
    return IntStream.range(0, layout.graph().edgeCount())
        .map(e -> layout.right(e) - layout.left(e))
        .sum();
  }
}
