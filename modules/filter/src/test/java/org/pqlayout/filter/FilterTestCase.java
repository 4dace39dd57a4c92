package org.pqlayout.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.Filter;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.ResultColumns;

/** Gives each test a new Gephi project. */
abstract class FilterTestCase {
  static final LayoutSettings INPUT_ORDER = LayoutSettings.defaults().withOrder(NodeOrder.INPUT);

  final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
  final FilterController filters = Lookup.getDefault().lookup(FilterController.class);
  GraphModel model;

  @BeforeEach
  void openProject() {
    projects.newProject();
    model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
  }

  @AfterEach
  void closeProject() {
    filters.filterVisible(null);
    projects.closeCurrentProject();
  }

  /** Adds the nodes named by these letters, in order, and edges such as "ab=3". */
  void graph(String nodes, String edges) {
    Graph graph = model.getGraph();
    for (String id : nodes.split("")) {
      graph.addNode(model.factory().newNode(id));
    }
    for (String edge : edges.split(" ")) {
      Node source = graph.getNode(edge.substring(0, 1));
      Node target = graph.getNode(edge.substring(1, 2));
      double weight = Double.parseDouble(edge.substring(3));
      graph.addEdge(
          model.factory().newEdge(edge.substring(0, 2), source, target, 0, weight, false));
    }
  }

  /** Lays out, in input order, three nested edges that need a page each, and two more edges. */
  GephiResult threePages() {
    graph("abcdefgh", "af=1 be=2 cd=3 gh=4 hh=5");
    GephiResult result = GephiLayouts.layOut(model, INPUT_ORDER);
    assertEquals(3, result.pages());
    return result;
  }

  Edge edge(String id) {
    return model.getGraph().getEdge(id);
  }

  Query added(Filter filter) {
    Query query = filters.createQuery(filter);
    filters.add(query);
    return query;
  }

  Graph apply(Query query) {
    return model.getGraph(filters.filter(query));
  }

  Set<Object> visibleEdges() {
    Graph whole = model.getGraph();
    whole.readLock();
    try {
      return edgeIds(model.getGraphVisible());
    } finally {
      whole.readUnlock();
    }
  }

  /** Returns the edges that the page column puts on these pages. */
  Set<Object> edgesOn(Integer... pages) {
    return edgesWhere(edge -> Arrays.asList(pages).contains(edge.getAttribute(ResultColumns.PAGE)));
  }

  Set<Object> edgesWhere(Predicate<Edge> test) {
    return Arrays.stream(model.getGraph().getEdges().toArray())
        .filter(test)
        .map(Edge::getId)
        .collect(Collectors.toSet());
  }

  static Set<Object> edgeIds(Graph graph) {
    return Arrays.stream(graph.getEdges().toArray()).map(Edge::getId).collect(Collectors.toSet());
  }

  static Set<Object> nodeIds(Graph graph) {
    return Arrays.stream(graph.getNodes().toArray()).map(Node::getId).collect(Collectors.toSet());
  }

  static PageFilter pages(String pages) {
    PageFilter filter = new PageFilter();
    filter.setPages(pages);
    return filter;
  }

  /** Waits for work on Gephi's filter thread, or a poll, to give the expected value. */
  static void await(Object expected, Callable<Object> actual) throws Exception {
    for (int tries = 0; tries < 1500; tries++) {
      if (Objects.equals(expected, actual.call())) {
        return;
      }
      Thread.sleep(10);
    }
    fail("Expected " + expected + " but it stayed " + actual.call());
  }
}
