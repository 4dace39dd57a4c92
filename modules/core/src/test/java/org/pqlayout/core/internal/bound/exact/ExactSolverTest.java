package org.pqlayout.core.internal.bound.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.bound.ExactBound;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Subgraph;

class ExactSolverTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @ParameterizedTest
  @EnumSource(Scope.class)
  void eachSolverEqualsBruteForceOnMultigraphsWithTies(Scope scope) {
    for (int round = 0; round < 450; round++) {
      PageRule rule = PageRule.values()[round / 150];
      int edges = 4 + random.nextInt(rule == PageRule.PRIORITY ? 14 : 30);
      int weights = 2 + random.nextInt(12);
      WeightedGraph graph =
          TestProblems.arcsOf(
              scope == Scope.SEPARATED_ORDERS
                  ? RandomGraphs.bipartite(3, edges, weights, random)
                  : RandomGraphs.multigraph(6, edges, weights, random));
      int[] order = Orders.shuffled(graph.nodeCount(), random);
      Problem problem = TestProblems.problem(graph, rule, scope, order);
      int fewest = BruteForce.pages(graph, scope, order, rule);
      for (int pages = Math.max(1, fewest - 1); pages <= fewest; pages++) {
        SatSearch sat = new SatSearch(new SatModel(problem, pages));
        check(graph, rule, problem, pages, fewest, sat::advance, sat::found);
        ExactSolver both = new ExactSolver(problem, pages);
        check(graph, rule, problem, pages, fewest, both::advance, both::found);
        if (BranchAndBound.takes(problem)) {
          BranchAndBound branching = new BranchAndBound(problem, pages, new Nogoods());
          check(graph, rule, problem, pages, fewest, branching::advance, branching::found);
        }
      }
    }
  }

  /** Tiny budgets make each solver stop and resume many times. */
  private static void check(
      WeightedGraph graph,
      PageRule rule,
      Problem problem,
      int pages,
      int fewest,
      Function<Budget, Answer> solver,
      Supplier<Placement> found) {
    Answer answer = Answer.OPEN;
    for (long work = 100; answer == Answer.OPEN; work += work / 2) {
      answer = solver.apply(Budget.of(work));
    }
    assertEquals(pages < fewest ? Answer.NEEDS_MORE : Answer.FITS, answer);
    if (answer == Answer.FITS) {
      assertEquals(fewest, TestProblems.validated(graph, found.get(), rule).pageCount());
      assertTrue(problem.orders.allows(found.get().order));
    }
  }

  @Test
  void backtrackingEqualsBruteForceAlsoWherePagesExceedTheInversion() {
    int beyondInversion = 0;
    for (int round = 0; round < 1500; round++) {
      WeightedGraph graph = TestProblems.arcsOf(RandomGraphs.multigraph(14, 18, 30, random));
      int[] order = Orders.shuffled(graph.nodeCount(), random);
      Problem problem = TestProblems.problem(graph, Scope.FIXED_ORDER, order);
      int inversion = BruteForce.largestInversion(graph, order);
      boolean fits = BruteForce.pages(graph, order) == inversion;
      beyondInversion += fits ? 0 : 1;
      Answer expected = fits ? Answer.FITS : Answer.NEEDS_MORE;
      Budget ample = Budget.of(Long.MAX_VALUE);
      Arcs arcs = problem.arcs(order);
      ConflictColouring colouring = new ConflictColouring(arcs, arcs.count, inversion);
      assertEquals(expected, colouring.decide(arcs.count, ample));
      if (fits) {
        Placement found = new Placement(order, colouring.pageOfEdge());
        assertEquals(inversion, TestProblems.validated(graph, found).pageCount());
      } else {
        int[] blamed =
            IntStream.range(0, order.length)
                .filter(at -> NodeSets.has(colouring.blamed(), at))
                .map(at -> order[at])
                .toArray();
        Problem alone = problem.on(Subgraph.inducedEdges(problem.graph, blamed));
        assertEquals(expected, new SatSearch(new SatModel(alone, inversion)).advance(ample));
      }
      assertEquals(expected, new ExactSolver(problem, inversion).advance(ample));
    }
    assertTrue(beyondInversion > 0);
  }

  /** Dead ends pass from each set of nodes to the next, and one wrong one would lose a layout. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void growingCandidatesProveExactlyWhatSat4jDoes(int pages) {
    int[] answers = new int[Answer.values().length];
    for (int round = 0; round < 24; round += 2) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(11, 34 * pages - 44 + round / 2, 12, random));
      Problem problem = TestProblems.problem(graph, Scope.ALL_ORDERS, null);
      Answer answer =
          new SatSearch(new SatModel(problem, pages)).advance(Budget.of(Long.MAX_VALUE));
      answers[answer.ordinal()]++;
      assertEquals(answer, decideByGrowing(problem, pages));
      Budget budget = Budget.of(answer == Answer.FITS ? 20_000_000 : 10_000_000_000L);
      int[] order = Orders.identity(graph.nodeCount());
      int[] onePageMore =
          IntStream.range(0, graph.edgeCount()).map(edge -> 1 + edge % (pages + 1)).toArray();
      Findings found =
          new ExactBound()
              .start(problem, round % 4, random)
              .advance(budget, new Placement(order, onePageMore), pages);
      assertEquals(answer == Answer.NEEDS_MORE, found.witness.pages > pages);
    }
    assertTrue(answers[Answer.FITS.ordinal()] > 0 && answers[Answer.NEEDS_MORE.ordinal()] > 0);
  }

  private Answer decideByGrowing(Problem problem, int pages) {
    int[] arrivals = Orders.shuffled(problem.graph.nodeCount, random);
    Nogoods known = new Nogoods();
    int[] before = {};
    Answer answer = Answer.FITS;
    for (int count = 2; count <= arrivals.length && answer == Answer.FITS; count++) {
      int[] edges = Subgraph.inducedEdges(problem.graph, Arrays.copyOf(arrivals, count));
      if (edges.length > 0) {
        Subgraph part = new Subgraph(problem.graph, edges);
        known.follow(before, part.nodes);
        before = part.nodes;
        answer =
            new BranchAndBound(problem.on(part), pages, known).advance(Budget.of(Long.MAX_VALUE));
      }
    }
    return answer;
  }

  @Test
  void theTwoSolversAgreeBeyondTheReachOfBruteForce() {
    int[] answers = new int[Answer.values().length];
    for (int round = 0; round < 40; round++) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(9, 24 + round / 3, 20, random));
      Problem problem = TestProblems.problem(graph, Scope.ALL_ORDERS, null);
      Answer answer =
          new BranchAndBound(problem, 2, new Nogoods()).advance(Budget.of(Long.MAX_VALUE));
      assertEquals(
          answer, new SatSearch(new SatModel(problem, 2)).advance(Budget.of(Long.MAX_VALUE)));
      answers[answer.ordinal()]++;
    }
    assertTrue(answers[Answer.FITS.ordinal()] > 0 && answers[Answer.NEEDS_MORE.ordinal()] > 0);
  }
}
