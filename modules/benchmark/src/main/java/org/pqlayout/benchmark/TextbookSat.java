package org.pqlayout.benchmark;

import java.time.Duration;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * The baseline that papers on linear layouts use: order variables, page variables, and clauses for
 * each pair of edges, on the whole graph. It asks Sat4j for one page fewer until that fails.
 */
final class TextbookSat {
  private static final double MOST_CLAUSES = 10e6;

  private final WeightedGraph graph;
  private final int pages;
  private final ISolver solver = SolverFactory.newDefault();

  private TextbookSat(WeightedGraph graph, int pages) {
    this.graph = graph;
    this.pages = pages;
  }

  /** Returns the fewest pages found, in words for the table. */
  static String descend(WeightedGraph graph, int startPages, Duration time) {
    double edges = graph.edgeCount();
    if (Math.pow(graph.nodeCount(), 3) / 3 + edges * edges * (startPages + 4) / 2 > MOST_CLAUSES) {
      return "too large";
    }
    long deadline = System.nanoTime() + time.toNanos();
    int best = startPages;
    try {
      while (best > 1 && new TextbookSat(graph, best - 1).fits(deadline)) {
        best--;
      }
      return best + ", proven";
    } catch (TimeoutException late) {
      return Integer.toString(best);
    }
  }

  private boolean fits(long deadline) throws TimeoutException {
    try {
      write();
    } catch (ContradictionException unsatisfiable) {
      return false;
    }
    long milliseconds = (deadline - System.nanoTime()) / 1_000_000;
    if (milliseconds <= 0) {
      throw new TimeoutException();
    }
    solver.setTimeoutMs(milliseconds);
    return solver.isSatisfiable();
  }

  private void write() throws ContradictionException {
    int nodes = graph.nodeCount();
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          add(before(a, b), before(b, c), before(c, a));
          add(before(b, a), before(c, b), before(a, c));
        }
      }
    }
    int[] arcs =
        IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge)).toArray();
    int samePage = onPage(graph.edgeCount(), 0);
    for (int heavy : arcs) {
      add(IntStream.range(onPage(heavy, 0), onPage(heavy, pages)).toArray());
      for (int light : arcs) {
        if (graph.rank(heavy) > graph.rank(light)) {
          keepApart(heavy, light, samePage++);
        }
      }
    }
  }

  private void keepApart(int heavy, int light, int samePage) throws ContradictionException {
    for (int page = 0; page < pages; page++) {
      add(-onPage(heavy, page), -onPage(light, page), samePage);
    }
    int a = graph.source(light);
    int b = graph.target(light);
    for (int end : new int[] {graph.source(heavy), graph.target(heavy)}) {
      if (end != a && end != b) {
        int endsHere = before(graph.opposite(heavy, end), end);
        add(-samePage, -endsHere, -before(a, end), -before(end, b));
        add(-samePage, -endsHere, -before(b, end), -before(end, a));
      }
    }
  }

  private int before(int node, int other) {
    return node > other ? -before(other, node) : 1 + other * (other - 1) / 2 + node;
  }

  private int onPage(int edge, int page) {
    return 1 + graph.nodeCount() * (graph.nodeCount() - 1) / 2 + edge * pages + page;
  }

  private void add(int... literals) throws ContradictionException {
    solver.addClause(new VecInt(literals));
  }
}
