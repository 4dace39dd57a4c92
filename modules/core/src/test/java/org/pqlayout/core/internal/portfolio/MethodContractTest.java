package org.pqlayout.core.internal.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.NetworkKinds;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Quota;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;

/** What the scheduler relies on, tried on every method under every rule against brute force. */
class MethodContractTest {
  private static final WeightedGraph DENSE = NetworkKinds.distances(420, 1);
  private static final int SLICES = 4;
  private static final long SLICE = 300_000;

  /** A step that cannot be resumed may overdraw a slice, but not by more than this here. */
  private static final long OVERDRAFT = 20_000_000;

  /** One random problem, with the graph and constraints that brute force needs. */
  private record Case(
      WeightedGraph graph, PageRule rule, Problem problem, int[] order, Predicate<int[]> allowed) {
    Placement start() {
      Placement greedy = problem.greedy(order);
      return problem.quota == null ? greedy : problem.quota.cut(greedy);
    }
  }

  static Stream<Named<Method>> methods() {
    return Methods.ALL.stream().map(method -> Named.of(method.name(), method));
  }

  private static Case draw(PageRule rule, int round, int side, int edges, SplittableRandom random) {
    Scope scope = Scope.values()[round % Scope.values().length];
    WeightedGraph graph =
        TestProblems.arcsOf(
            scope == Scope.SEPARATED_ORDERS
                ? RandomGraphs.bipartite(side, edges, edges, random)
                : RandomGraphs.multigraph(2 * side, edges, edges, random));
    int[] order =
        scope == Scope.SEPARATED_ORDERS
            ? Orders.sortedBy(
                graph.nodeCount(),
                node ->
                    IntStream.range(0, graph.edgeCount()).anyMatch(e -> graph.source(e) == node)
                        ? 0
                        : 1)
            : Orders.shuffled(graph.nodeCount(), random);
    OrderConstraints constraints =
        scope == Scope.CONSTRAINED_ORDERS
            ? RandomGraphs.constraintsKeptBy(order, random)
            : OrderConstraints.none();
    Problem problem = TestProblems.problem(graph, new Rule(rule, 0), scope, order, constraints);
    Predicate<int[]> allowed =
        switch (scope) {
          case FIXED_ORDER -> spine -> Arrays.equals(spine, order);
          case SEPARATED_ORDERS -> spine -> BruteForce.isSeparated(graph, spine);
          default -> spine -> BruteForce.keeps(constraints, spine);
        };
    Quota quota = new Quota(problem.graph, 1, edge -> 1 + edge % (1 + round % 3));
    return new Case(
        graph, rule, random.nextBoolean() ? problem : problem.within(quota), order, allowed);
  }

  /** Returns what each slice found, and hands the best on as the scheduler does. */
  private static List<Findings> run(Method method, Case drawn, long seed) {
    Problem problem = drawn.problem;
    Method.Search search = method.start(problem, 0, new SplittableRandom(seed));
    Placement best = drawn.start();
    List<Findings> all = new ArrayList<>();
    for (int turn = 0; turn < SLICES && search.promise(best) > 0; turn++) {
      Budget slice = Budget.of(SLICE);
      Findings found = search.advance(slice, best, 1);
      assertTrue(slice.spent() <= SLICE + OVERDRAFT, slice.spent() + " spent");
      best =
          found.layout != null && problem.cost(found.layout) < problem.cost(best)
              ? found.layout
              : best;
      all.add(found);
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsOnlyWhatIsTrueAndDoesGain(Method method) {
    SplittableRandom random = new SplittableRandom(7);
    int gains = 0;
    for (int round = 0; round < 3 * 48; round++) {
      PageRule rule = PageRule.values()[round / 48];
      boolean isSmall = round % 48 < 32;
      Case drawn = isSmall ? draw(rule, round, 3, 14, random) : draw(rule, round, 7, 64, random);
      if (method.appliesTo(drawn.problem)) {
        assertTrue(method.prior(drawn.problem, drawn.start(), 1) >= 0);
        for (Findings found : run(method, drawn, round)) {
          gains +=
              checkLayout(found, drawn)
                  + (found.witness == null ? 0 : checkWitness(found.witness, drawn, isSmall));
          if (found.losesLeast && isSmall) {
            assertEquals(leastLoss(drawn), drawn.problem.cost(found.layout));
          }
        }
      }
    }
    assertTrue(gains > 0 || gainsOnADenseGraph(method), "it never gained");
  }

  /** Counting and sampling do nothing on graphs that brute force can check. */
  private static Findings onADenseGraph(Method method) {
    Problem problem = TestProblems.problem(DENSE, Scope.ALL_ORDERS, null);
    assertTrue(method.appliesTo(problem));
    Placement start = problem.greedy(Orders.identity(DENSE.nodeCount()));
    return method
        .start(problem, 0, new SplittableRandom(1))
        .advance(Budget.of(250_000_000), start, 2);
  }

  private static boolean gainsOnADenseGraph(Method method) {
    Findings found = onADenseGraph(method);
    Case dense =
        new Case(DENSE, PageRule.PRIORITY, null, Orders.identity(DENSE.nodeCount()), order -> true);
    return found.witness != null
        ? checkWitness(found.witness, dense, false) > 0
        : TestProblems.validated(DENSE, found.layout).pageCount()
            < PqLayout.forOrder(DENSE, dense.order).pageCount();
  }

  private static int checkLayout(Findings found, Case drawn) {
    Placement layout = found.layout;
    if (layout == null) {
      return 0;
    }
    assertTrue(drawn.allowed.test(layout.order));
    Quota quota = drawn.problem.quota;
    assertTrue(quota == null ? layout.keepsAll(drawn.problem.graph) : layout.pages <= quota.pages);
    long[] conflicts = BruteForce.conflicts(drawn.graph, layout.order, drawn.rule);
    long[] onPage = new long[layout.pages + 1];
    layout.keptEdges().forEach(edge -> onPage[layout.pageOfEdge[edge]] |= 1L << edge);
    layout
        .keptEdges()
        .forEach(edge -> assertEquals(0, conflicts[edge] & onPage[layout.pageOfEdge[edge]]));
    return drawn.problem.cost(layout) < drawn.problem.cost(drawn.start()) ? 1 : 0;
  }

  private static int checkWitness(Witness witness, Case drawn, boolean isSmall) {
    if (isSmall) {
      assertTrue(witness.pages <= BruteForce.pagesOver(drawn.graph, drawn.allowed, drawn.rule));
    }
    if (witness.evidence == null) {
      ExactSolver again = new ExactSolver(drawn.problem.on(witness.edges), witness.pages - 1);
      assertTrue(
          witness.pages == 1 || again.advance(Budget.of(Long.MAX_VALUE)) == Answer.NEEDS_MORE);
    } else {
      PqLayout layout = PqLayout.forOrder(drawn.graph, drawn.order);
      LayoutResult result =
          witness.evidence.addTo(
              LayoutResult.of(layout, witness.pages, witness.edges, Scope.ALL_ORDERS));
      assertEquals(
          LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
    }
    return witness.pages > 1 ? 1 : 0;
  }

  private static double leastLoss(Case drawn) {
    Quota quota = drawn.problem.quota;
    return BruteForce.orders(drawn.graph.nodeCount(), drawn.allowed).stream()
        .mapToDouble(
            order ->
                BruteForce.leastLoss(
                    BruteForce.conflicts(drawn.graph, order, drawn.rule), quota.worth, quota.pages))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void repeatsForTheSameSeedAndHeedsAStop(Method method) {
    SplittableRandom random = new SplittableRandom(8);
    int tried = 0;
    for (int round = 0; round < 3 * 16; round++) {
      Case drawn = draw(PageRule.values()[round / 16], round, round % 16 < 8 ? 4 : 8, 60, random);
      if (method.appliesTo(drawn.problem)) {
        tried++;
        assertEquals(inWords(run(method, drawn, 1)), inWords(run(method, drawn, 1)));
        Budget stopped = Budget.until(() -> true);
        method.start(drawn.problem, 0, random).advance(stopped, drawn.start(), 1);
        assertTrue(stopped.spent() < OVERDRAFT);
      }
    }
    if (tried == 0) {
      assertEquals(
          inWords(List.of(onADenseGraph(method))), inWords(List.of(onADenseGraph(method))));
    }
  }

  private static List<String> inWords(List<Findings> all) {
    return all.stream()
        .map(
            found ->
                (found.layout == null
                        ? ""
                        : Arrays.toString(found.layout.order)
                            + Arrays.toString(found.layout.pageOfEdge))
                    + (found.witness == null ? "" : Arrays.toString(found.witness.edges)))
        .toList();
  }
}
