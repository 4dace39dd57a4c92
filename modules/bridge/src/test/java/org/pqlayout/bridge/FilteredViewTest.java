package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.TWO_PAGES;
import static org.pqlayout.bridge.TestGraph.assertSays;

import java.util.List;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.EdgeFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;
import org.pqlayout.bridge.shared.ResultFilter;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.SearchListener;

class FilteredViewTest {
  private final TestGraph graph = TestGraph.inNewProject().add(TWO_PAGES + " de=7");
  private final ResultStore store = graph.store();

  @Test
  void hiddenElementsKeepNoPageAndDoNotMove() {
    graph.layOut();
    graph.node("e").setPosition(3, 4);
    graph.hide("e", "ab");
    GephiResult result = graph.layOut();

    assertNull(graph.node("e").getAttribute(ResultColumns.ORDER));
    assertEquals(4, graph.node("e").y());
    for (String hidden : List.of("ab", "de")) {
      assertNull(graph.edge(hidden).getAttribute(ResultColumns.PAGE));
      assertNull(graph.edge(hidden).getAttribute(ResultColumns.INVERSION));
    }
    assertSays("covers 4 of 5 nodes and 5 of 7 edges", result.snapshot().notes());
    assertFalse(result.snapshot().isWholeGraph());
  }

  @Test
  void onlyCoveredWeightsMakeAPartialResultStale() {
    graph.hide("e");
    graph.layOut();
    graph.edge("de").setWeight(0);
    assertTrue(store.status().isCurrent());
    graph.edge("ab").setWeight(0);
    assertTrue(store.status().isStale());
  }

  @Test
  void aPageFilterDoesNotShrinkTheResult() {
    GephiResult whole = graph.layOut();
    store.markFiltered(graph.hide("ab", "ac", "e"));

    assertSame(whole, store.currentOrSearch(QUICK, new SearchListener() {}));
    GephiResult again = graph.layOut();
    assertEquals(7, again.snapshot().graph().edgeCount());
    assertSays("It was ignored", again.snapshot().notes());
  }

  @Test
  void aPageFilterDoesNotWidenAPartialResultEither() {
    graph.hide("e");
    graph.layOut();
    store.markFiltered(graph.hide("ab"));
    graph.edge("cd").setWeight(0);
    GephiResult again = graph.layOut();

    assertEquals(4, again.snapshot().graph().nodeCount());
    assertEquals(6, again.snapshot().graph().edgeCount());
  }

  @Test
  void recognisesOurFilterInTheRunningQuery() throws InterruptedException {
    graph.layOut();
    FilterController filters = Lookup.getDefault().lookup(FilterController.class);
    // Otherwise two of Gephi's threads race to start its refresher.
    filters.setAutoRefresh(false);
    Query query = filters.createQuery(new FirstPage());
    filters.filterVisible(query);
    try {
      for (int waits = 0; graph.model().getVisibleView().isMainView() && waits < 6000; waits++) {
        Thread.sleep(10);
      }
      assertTrue(graph.model().getGraphVisible().getEdgeCount() < 7);
      assertEquals(7, graph.read(QUICK).graph().edgeCount());
    } finally {
      filters.filterVisible(null);
    }
    graph.hide("e");
    assertEquals(6, graph.read(QUICK).graph().edgeCount());
  }

  /** Asks for the result under the write lock, as the real filters do. */
  private final class FirstPage implements EdgeFilter, ResultFilter {
    @Override
    public boolean init(Graph filtered) {
      return store.current().isPresent();
    }

    @Override
    public boolean evaluate(Graph filtered, Edge edge) {
      return store.current().orElseThrow().page(edge) == 1;
    }

    @Override
    public void finish() {}

    @Override
    public String getName() {
      return "First page";
    }

    @Override
    public FilterProperty[] getProperties() {
      return new FilterProperty[0];
    }
  }
}
