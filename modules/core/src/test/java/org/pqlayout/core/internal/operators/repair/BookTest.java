package org.pqlayout.core.internal.operators.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Quota;
import org.pqlayout.core.internal.operators.polish.Polish;
import org.pqlayout.core.internal.order.Places;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;

class BookTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void incrementalCostsEqualCostsFromScratch(PageRule rule) {
    for (int round = 0; round < 60; round++) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(5 + round / 2, 60, 2 + round, random));
      Problem problem = TestProblems.problem(graph, rule, Scope.ALL_ORDERS, null);
      Placement start = problem.greedy(Orders.identity(graph.nodeCount()));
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
    long[] conflicts = BruteForce.conflicts(graph, book.places.order(), book.rule.kind);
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
                book.left(edge), book.right(edge), book.key(edge), price, Integer.MAX_VALUE, null));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void siftingFindsAPlaceWhereTheDearestEdgesFit(PageRule rule) {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(12, 40, 2 + round % 30, random));
      Problem problem = TestProblems.problem(graph, rule, Scope.ALL_ORDERS, null);
      Quota quota = new Quota(problem.graph, 1 + round % 3, edge -> 1);
      Book book =
          new Book(
              problem, quota.cut(problem.greedy(Orders.identity(graph.nodeCount()))), quota.pages);
      int[] price = random.ints(graph.edgeCount(), 1, 9).toArray();
      int[] before = price.clone();
      int node = random.nextInt(graph.nodeCount());
      NodeMove move = new NodeMove(book, price);
      Sifting sifting = new Sifting(book, move, price);
      book.places.choose(node);
      move.lift(node);
      sifting.rate(node);
      int where = sifting.drawBest(0, random);
      if (where != Places.NOWHERE) {
        int most =
            IntStream.concat(IntStream.of(0), Arrays.stream(book.place))
                .map(place -> priceThatFits(graph, book, node, place + 1, before))
                .max()
                .orElseThrow();
        assertEquals(most, priceThatFits(graph, book, node, where, before));
      }
    }
  }

  /** Adds up a node's edges that conflict, on some page, with none of the other nodes' edges. */
  private static int priceThatFits(
      WeightedGraph graph, Book book, int node, int where, int[] price) {
    int[] order =
        Orders.sortedBy(graph.nodeCount(), each -> each == node ? where : book.place[each]);
    long[] conflicts = BruteForce.conflicts(graph, order, book.rule.kind);
    long[] onPage = new long[book.pageCount];
    for (int edge = 0; edge < price.length; edge++) {
      if (book.pageOf[edge] != Book.LOOSE
          && graph.source(edge) != node
          && graph.target(edge) != node) {
        onPage[book.pageOf[edge]] |= 1L << edge;
      }
    }
    return IntStream.range(0, graph.degree(node))
        .map(i -> graph.incidentEdge(node, i))
        .filter(edge -> Arrays.stream(onPage).anyMatch(page -> (page & conflicts[edge]) == 0))
        .map(edge -> price[edge])
        .sum();
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void polishShortensArcsAndAddsNoPage(PageRule rule) {
    WeightedGraph graph = TestProblems.arcsOf(RandomGraphs.multigraph(60, 100, 9, random));
    Problem problem = TestProblems.problem(graph, rule, Scope.ALL_ORDERS, null);
    Placement rough = problem.greedy(Orders.shuffled(graph.nodeCount(), random));
    PqLayout before = TestProblems.validated(graph, rough, rule);
    PqLayout after =
        TestProblems.validated(
            graph, Polish.of(problem, rough, random, Budget.of(1L << 40), 20_000_000), rule);
    assertTrue(after.pageCount() <= before.pageCount());
    assertTrue(2 * arcLength(after) < arcLength(before));
  }

  private static int arcLength(PqLayout layout) {
    return IntStream.range(0, layout.graph().edgeCount())
        .map(e -> layout.right(e) - layout.left(e))
        .sum();
  }
}
