package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.shared.ResultStore;

/** Builds small Gephi graphs and looks at what the bridge did to them. */
record TestGraph(GraphModel model) {
  static final LayoutSettings QUICK = LayoutSettings.defaults().withTime(Duration.ofMillis(20));
  static final LayoutSettings AS_LISTED = QUICK.withOrder(NodeOrder.INPUT);

  /** K4 with weights that need two pages in every order. */
  static final String TWO_PAGES = "ab=1 ac=2 ad=3 bc=4 bd=5 cd=6";

  static ProjectController projects() {
    return Lookup.getDefault().lookup(ProjectController.class);
  }

  static TestGraph empty() {
    return new TestGraph(GraphModel.Factory.newInstance());
  }

  static TestGraph of(String edges) {
    return empty().add(edges);
  }

  static TestGraph in(Workspace workspace) {
    return new TestGraph(
        Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace));
  }

  static TestGraph inNewProject() {
    return in(projects().newProject().getCurrentWorkspace());
  }

  /** Takes "ab=1 b>c=2": one letter for each node, and > for a directed edge. */
  TestGraph add(String edges) {
    for (String edge : edges.split(" ")) {
      String[] parts = edge.split("=");
      String ends = parts[0].replace(">", "");
      connect(ends.substring(0, 1), ends.substring(1), parts[0].contains(">"), parts[1]);
    }
    return this;
  }

  TestGraph addRandom(int nodes, int edges, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < edges; i++) {
      String weight = String.valueOf(random.nextInt(20) - 5);
      connect("n" + random.nextInt(nodes), "n" + random.nextInt(nodes), true, weight);
    }
    return this;
  }

  private void connect(String source, String target, boolean directed, String weight) {
    Node from = node(source);
    Node to = node(target);
    String id = source + target;
    while (graph().getEdge(id) != null) {
      id += "'";
    }
    graph().addEdge(model.factory().newEdge(id, from, to, 0, Double.parseDouble(weight), directed));
  }

  Graph graph() {
    return model.getGraph();
  }

  ResultStore store() {
    return ResultStore.of(model);
  }

  /** Adds the node if it is new. */
  Node node(String id) {
    if (graph().getNode(id) == null) {
      Node node = model.factory().newNode(id);
      node.setSize(10);
      graph().addNode(node);
    }
    return graph().getNode(id);
  }

  Edge edge(String id) {
    return graph().getEdge(id);
  }

  Node[] nodes() {
    return graph().getNodes().toArray();
  }

  Edge[] edges() {
    return graph().getEdges().toArray();
  }

  TestGraph edgeColumn(String id, Class<?> type, Object... cells) {
    return column(model.getEdgeTable(), edges(), id, type, cells);
  }

  TestGraph nodeColumn(String id, Class<?> type, Object... cells) {
    return column(model.getNodeTable(), nodes(), id, type, cells);
  }

  private TestGraph column(Table table, Element[] rows, String id, Class<?> type, Object[] cells) {
    Column column = table.addColumn(id, type);
    for (int i = 0; i < cells.length; i++) {
      rows[i].setAttribute(column, cells[i]);
    }
    return this;
  }

  /** Makes a view without these nodes and edges visible, and returns its graph. */
  Graph hide(String... ids) {
    GraphView view = model.copyView(graph().getView());
    Graph visible = model.getGraph(view);
    for (String id : ids) {
      if (graph().getNode(id) != null) {
        visible.removeNode(node(id));
      } else {
        visible.removeEdge(edge(id));
      }
    }
    model.setVisibleView(view);
    return visible;
  }

  GraphSnapshot read(LayoutSettings settings) {
    return GraphSnapshot.read(model, settings);
  }

  GephiResult layOut() {
    return layOut(QUICK);
  }

  GephiResult layOut(LayoutSettings settings) {
    return GephiLayouts.layOut(model, settings);
  }

  /** Returns everything that a layout may change, for comparing before with after. */
  List<Object> state() {
    List<Object> state = new ArrayList<>();
    state.add(
        Arrays.deepToString(
            graph().getAttributeKeys().stream().sorted().map(graph()::getAttribute).toArray()));
    for (Node node : nodes()) {
      state.add(List.of(node.x(), node.y(), node.z(), node.size(), cells(node)));
    }
    for (Edge edge : edges()) {
      state.add(List.of(edge.getRGBA(), cells(edge)));
    }
    return state;
  }

  private static List<String> cells(Element row) {
    return Arrays.stream(row.getTable().toArray())
        .map(c -> c.getId() + ":" + c.getTypeClass().getSimpleName() + "=" + row.getAttribute(c))
        .sorted()
        .toList();
  }

  void assertUnlocked() {
    assertEquals(0, graph().getLock().getReadHoldCount());
    assertEquals(0, graph().getLock().getWriteHoldCount());
  }

  static void assertSays(String expected, Object text) {
    assertTrue(text.toString().contains(expected), () -> "No \"" + expected + "\" in: " + text);
  }

  static List<Double> weights(GraphSnapshot snapshot) {
    List<Double> weights = new ArrayList<>();
    for (int edge = 0; edge < snapshot.graph().edgeCount(); edge++) {
      weights.add(snapshot.graph().weight(edge));
    }
    return weights;
  }

  static String order(GephiResult result) {
    return String.join(
        "", Arrays.stream(result.layout().order()).mapToObj(result.layout().graph()::id).toList());
  }
}
