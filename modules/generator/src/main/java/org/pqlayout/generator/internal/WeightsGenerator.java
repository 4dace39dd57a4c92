package org.pqlayout.generator.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.Node;
import org.gephi.io.generator.spi.Generator;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.OnePageWeights;
import org.pqlayout.weights.shared.values.NaturalOrder;

/** A copy of the visible graph, with weights that put an order on one page. */
@ServiceProvider(service = Generator.class, position = 1070)
public final class WeightsGenerator extends GraphGenerator {
  private static final int BY_POSITION = 0;
  private static final int BY_LABEL = 1;

  private final Setting order =
      Setting.choice(
          "Weights.order",
          List.of(
              Texts.get("Weights.byPosition"),
              Texts.get("Weights.byLabel"),
              Texts.get("Weights.asListed")));

  /** For Lookup. */
  public WeightsGenerator() {
    super("Weights");
  }

  @Override
  List<Setting> settings() {
    return List.of(order);
  }

  @Override
  Supplier<Draft> plan() {
    Workspace workspace = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    GraphController graphs = Lookup.getDefault().lookup(GraphController.class);
    Graph graph = workspace == null ? null : graphs.getGraphModel(workspace).getGraphVisible();
    if (graph == null || graph.getNodeCount() == 0) {
      throw new IllegalArgumentException(Texts.get("Weights.noGraph"));
    }
    int chosen = order.value();
    return () -> copy(graph, chosen);
  }

  private static Draft copy(Graph graph, int chosenOrder) {
    Node[] listed;
    Edge[] edges;
    graph.readLock();
    try {
      listed = graph.getNodes().toArray();
      edges = graph.getEdges().toArray();
    } finally {
      graph.readUnlock();
    }
    Node[] nodes = sorted(listed, chosenOrder);
    WeightedGraph.Builder copy = WeightedGraph.builder();
    Arrays.stream(nodes).forEach(node -> copy.addNode(id(node)));
    Arrays.stream(edges)
        .forEach(edge -> copy.addEdge(id(edge.getSource()), id(edge.getTarget()), 1));
    return Draft.inOrder(
        OnePageWeights.forOrder(copy.build(), IntStream.range(0, nodes.length).toArray()),
        Arrays.stream(edges).allMatch(Edge::isDirected),
        (draft, node) -> {
          draft.setLabel(label(nodes[node]));
          draft.setColor(nodes[node].getColor());
        });
  }

  private static Node[] sorted(Node[] nodes, int chosenOrder) {
    if (chosenOrder == BY_POSITION) {
      Arrays.sort(nodes, Comparator.comparingDouble(node -> node.x() + 0.0));
    } else if (chosenOrder == BY_LABEL) {
      Arrays.sort(nodes, Comparator.comparing(WeightsGenerator::label, NaturalOrder.INSTANCE));
    }
    return nodes;
  }

  private static String id(Node node) {
    return node.getId().toString();
  }

  private static String label(Node node) {
    return node.getLabel() == null || node.getLabel().isBlank() ? id(node) : node.getLabel();
  }
}
