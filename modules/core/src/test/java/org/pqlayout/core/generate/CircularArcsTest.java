package org.pqlayout.core.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

class CircularArcsTest {
  @Test
  void pageCountEqualsTheChromaticNumber() throws TimeoutException {
    int rounds = Boolean.getBoolean("pqn.exhaustive") ? 5000 : 150;
    for (int seed = 0; seed < rounds; seed++) {
      CircularArcs arcs = CircularArcs.random(2 + seed % 9, seed);
      int colours = chromaticNumber(arcs);
      WeightedGraph enough = arcs.reduction(colours);
      assertTrue(fits(enough, colours));
      assertTrue(colours == 1 || !fits(enough, colours - 1));
      assertTrue(colours == 1 || !fits(arcs.reduction(colours - 1), colours - 1));
    }
  }

  @Test
  void searchFindsAndProvesTheChromaticNumber() {
    for (int seed = 0; seed < 30; seed++) {
      CircularArcs arcs = CircularArcs.random(3 + seed % 6, seed);
      int colours = chromaticNumber(arcs);
      WeightedGraph graph = arcs.reduction(colours);
      int[] order = Orders.identity(graph.nodeCount());
      LayoutResult result = LayoutSearch.run(graph, LayoutOptions.defaults().withFixedOrder(order));
      assertEquals(colours, result.pages());
      assertTrue(result.isOptimal());
    }
  }

  @Test
  void oddRingOfArcsNeedsMorePagesThanItsLargestInversion() throws TimeoutException {
    CircularArcs ring = CircularArcs.of(new int[] {1, 3, 5, 7, 9}, new int[] {3, 5, 7, 9, 1});
    WeightedGraph graph = ring.reduction(2);
    PqLayout layout = PqLayout.forOrder(graph, Orders.identity(graph.nodeCount()));
    assertEquals(2, layout.largestInversion().length);
    assertFalse(fits(graph, 2));
  }

  @Test
  void idsSortInSpineOrder() {
    WeightedGraph graph = CircularArcs.random(60, 1).reduction(4);
    List<String> ids = IntStream.range(0, graph.nodeCount()).mapToObj(graph::id).toList();
    assertEquals(ids.stream().sorted().toList(), ids);
  }

  @Test
  void refusesTooManyHeavyEdges() {
    CircularArcs arcs = CircularArcs.random(100, 1);
    assertThrows(IllegalArgumentException.class, () -> arcs.reduction(Integer.MAX_VALUE));
  }

  private static int chromaticNumber(CircularArcs arcs) {
    Graph<Integer, DefaultEdge> overlaps = new SimpleGraph<>(DefaultEdge.class);
    for (int arc = 0; arc < arcs.count(); arc++) {
      overlaps.addVertex(arc);
      for (int other = 0; other < arc; other++) {
        if (covers(arcs, arc, arcs.start(other)) || covers(arcs, other, arcs.start(arc))) {
          overlaps.addEdge(arc, other);
        }
      }
    }
    return new BrownBacktrackColoring<>(overlaps).getChromaticNumber();
  }

  private static boolean covers(CircularArcs arcs, int arc, int point) {
    return arcs.start(arc) <= arcs.end(arc)
        ? arcs.start(arc) <= point && point <= arcs.end(arc)
        : arcs.start(arc) <= point || point <= arcs.end(arc);
  }

  /** Asks a SAT solver whether the graph fits so many pages in the order of its nodes. */
  private static boolean fits(WeightedGraph graph, int pages) throws TimeoutException {
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    try {
      for (int e = 0; e < graph.edgeCount(); e++) {
        solver.addClause(
            new VecInt(IntStream.rangeClosed(e * pages + 1, e * pages + pages).toArray()));
        for (int f = 0; f < graph.edgeCount(); f++) {
          boolean conflict =
              graph.weight(e) > graph.weight(f)
                  && graph.source(f) < graph.target(e)
                  && graph.target(e) < graph.target(f);
          for (int page = 1; conflict && page <= pages; page++) {
            solver.addClause(new VecInt(new int[] {-e * pages - page, -f * pages - page}));
          }
        }
      }
    } catch (ContradictionException unsatisfiable) {
      return false;
    }
    return solver.isSatisfiable();
  }
}
