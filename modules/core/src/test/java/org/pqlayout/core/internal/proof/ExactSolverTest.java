package org.pqlayout.core.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

class ExactSolverTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @ParameterizedTest
  @EnumSource(Scope.class)
  void eachSolverEqualsBruteForceOnMultigraphsWithTies(Scope scope) {
    for (int round = 0; round < 150; round++) {
      int edges = 4 + random.nextInt(14);
      int weights = 2 + random.nextInt(12);
      WeightedGraph graph =
          TestProblems.arcsOf(
              scope == Scope.SEPARATED_ORDERS
                  ? RandomGraphs.bipartite(3, edges, weights, random)
                  : RandomGraphs.multigraph(6, edges, weights, random));
      int[] order = Orders.shuffled(graph.nodeCount(), random);
      Problem problem = TestProblems.problem(graph, scope, order);
      int fewest = BruteForce.pages(graph, scope, order);
      for (int pages = Math.max(1, fewest - 1); pages <= fewest; pages++) {
        SatSearch sat = new SatSearch(new SatModel(problem, pages));
        check(graph, problem, pages, fewest, sat::advance, sat::found);
        ExactSolver both = new ExactSolver(problem, pages);
        check(graph, problem, pages, fewest, both::advance, both::found);
        if (scope != Scope.FIXED_ORDER) {
          BranchAndBound branching = new BranchAndBound(problem, pages);
          check(graph, problem, pages, fewest, branching::advance, branching::found);
        }
      }
    }
  }

  /** Tiny budgets make each solver stop and resume many times. */
  private static void check(
      WeightedGraph graph,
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
      assertEquals(fewest, TestProblems.validated(graph, found.get()).pageCount());
      assertTrue(problem.allows(found.get().order));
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
      assertEquals(
          expected, new SweepColouring(new Arcs(problem.graph, order), inversion).decide(ample));
      assertEquals(expected, new ExactSolver(problem, inversion).advance(ample));
    }
    assertTrue(beyondInversion > 0);
  }

  @Test
  void theTwoSolversAgreeBeyondTheReachOfBruteForce() {
    int[] answers = new int[Answer.values().length];
    for (int round = 0; round < 40; round++) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(9, 24 + round / 3, 20, random));
      Problem problem = TestProblems.problem(graph, Scope.ALL_ORDERS, null);
      Answer answer = new BranchAndBound(problem, 2).advance(Budget.of(Long.MAX_VALUE));
      assertEquals(
          answer, new SatSearch(new SatModel(problem, 2)).advance(Budget.of(Long.MAX_VALUE)));
      answers[answer.ordinal()]++;
    }
    assertTrue(answers[Answer.FITS.ordinal()] > 0 && answers[Answer.NEEDS_MORE.ordinal()] > 0);
  }
}
