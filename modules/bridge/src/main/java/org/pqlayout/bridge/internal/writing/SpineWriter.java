package org.pqlayout.bridge.internal.writing;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.writing.EarlierDrawing.Part;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.weights.shared.settings.SpineMeasures;

/** Puts a result's nodes on the spine and colours its edges. Under the write lock. */
public final class SpineWriter {
  private final Result result;
  private final UndoLog undo;
  private final List<String> messages;

  SpineWriter(Result result, UndoLog undo, List<String> messages) {
    this.result = result;
    this.undo = undo;
    this.messages = messages;
  }

  /** Returns the result's nodes from left to right. */
  public static Node[] inOrder(Result result) {
    return Arrays.stream(result.layout().order())
        .mapToObj(result.snapshot()::node)
        .toArray(Node[]::new);
  }

  /** Tolerates any shift and scale, because Gephi's import applies both. */
  public static boolean standInLine(Node[] nodes) {
    return strays(nodes).isEmpty();
  }

  /** Returns the nodes that are not level with most others, or not between their neighbours. */
  public static List<Node> strays(Node[] nodes) {
    if (nodes.length < 2) {
      return List.of();
    }
    double level = median(Arrays.stream(nodes).mapToDouble(Node::y));
    double step =
        Math.max(
            (nodes[nodes.length - 1].x() - nodes[0].x()) / (nodes.length - 1.0),
            median(
                IntStream.range(1, nodes.length)
                    .mapToDouble(i -> nodes[i].x() - nodes[i - 1].x())));
    return IntStream.range(0, nodes.length)
        .filter(
            i ->
                !SpineMeasures.isLevel(nodes[i].y() - level, step)
                    || i > 0 && !(nodes[i].x() > nodes[i - 1].x()))
        .mapToObj(i -> nodes[i])
        .collect(Collectors.toList());
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  /** Returns whether the nodes stand as the order column says, even if its result is stale. */
  static boolean standAsStored(GraphModel model) {
    Column order = model.getNodeTable().getColumn(ResultColumns.ORDER);
    if (order == null || order.getTypeClass() != Integer.class) {
      return false;
    }
    Node[] placed =
        Arrays.stream(model.getGraph().getNodes().toArray())
            .filter(node -> node.getAttribute(order) != null)
            .sorted(Comparator.comparing(node -> (Integer) node.getAttribute(order)))
            .toArray(Node[]::new);
    return placed.length > 1 && standInLine(placed);
  }

  /** With {@code hadColors}, edges outside the result lose the colour of their earlier page. */
  void draw(SpineStyle style, boolean hadColors) {
    Coverage coverage = result.snapshot().coverage();
    Graph graph = coverage.model.getGraph();
    Node[] nodes = inOrder(result);
    EarlierDrawing.change(
        graph,
        nodes,
        List.of(Part.X, Part.Y, Part.Z, Part.SIZE),
        undo,
        () -> placeNodes(nodes, style));
    if (style.colorEdges()) {
      Edge[] edges = hadColors ? graph.getEdges().toArray() : coverage.edges;
      EarlierDrawing.change(graph, edges, List.of(Part.COLOR), undo, () -> colorEdges(edges));
    }
  }

  private void placeNodes(Node[] nodes, SpineStyle style) {
    double[] radii =
        Arrays.stream(nodes)
            .mapToDouble(node -> Float.isFinite(node.size()) ? Math.abs(node.size()) : 0)
            .toArray();
    SpineMeasures spine = SpineMeasures.of(radii, style.spacing());
    boolean shrink = spine.scale() < 1 && style.shrinkNodes();
    List<Node> settled = new ArrayList<>();
    for (int position = 0; position < nodes.length; position++) {
      Node node = nodes[position];
      if (node.isFixed() && !style.moveSettled()) {
        if (node.x() != spine.x(position) || node.y() != spine.y(position)) {
          settled.add(node);
        }
      } else {
        node.setPosition(spine.x(position), spine.y(position), 0);
      }
      if (shrink) {
        node.setSize((float) (radii[position] * spine.scale()));
      }
    }
    if (spine.scale() < 1) {
      messages.add(tooLong(nodes.length, spine.scale(), shrink));
    }
    if (!settled.isEmpty()) {
      messages.add(
          Words.count(settled.size(), "settled node was", "settled nodes were")
              + " not moved: "
              + Words.list(
                  settled, node -> result.snapshot().label(result.snapshot().indexOf(node)))
              + ". Free such nodes, or turn on \"Move settled\".");
    }
  }

  private void colorEdges(Edge[] edges) {
    Color[] colors = new Color[result.pages() + 1];
    Arrays.setAll(colors, page -> PagePalette.color(page, result.pages()));
    Coverage coverage = result.snapshot().coverage();
    // An edge has a colour of ours if it has a page, or had one before this result.
    Column oldPage = coverage.model.getEdgeTable().getColumn(ResultColumns.PAGE);
    for (Edge edge : edges) {
      if (coverage.indexOf(edge) >= 0 || oldPage != null && edge.getAttribute(oldPage) != null) {
        edge.setColor(colors[result.page(edge)]);
      }
    }
  }

  private static String tooLong(int nodeCount, double scale, boolean shrunk) {
    String percent =
        BigDecimal.valueOf(100 * scale).round(new MathContext(2)).toPlainString() + "%";
    return "A spine of "
        + Words.count(nodeCount, "node", "nodes")
        + " of this size does not fit into the Overview, so "
        + (shrunk
            ? "they were shrunk to "
                + percent
                + ". Tools > Restore Earlier Drawing undoes that, and turning off \"Shrink to fit\" prevents it."
            : "they overlap. Turn on \"Shrink to fit\", or resize them to " + percent + ".");
  }
}
