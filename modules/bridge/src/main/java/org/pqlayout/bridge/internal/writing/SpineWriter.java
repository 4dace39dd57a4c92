package org.pqlayout.bridge.internal.writing;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.reading.FixedOrders;
import org.pqlayout.bridge.internal.reading.Words;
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
    for (int i = 1; i < nodes.length; i++) {
      if (nodes[i].y() != nodes[0].y() || !(nodes[i].x() > nodes[i - 1].x())) {
        return false;
      }
    }
    return true;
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
            .toArray(Node[]::new);
    int[] sorted = FixedOrders.byNumber(placed, node -> (Number) node.getAttribute(order));
    return placed.length > 1
        && standInLine(Arrays.stream(sorted).mapToObj(i -> placed[i]).toArray(Node[]::new));
  }

  void placeNodes(SpineStyle style) {
    Node[] nodes = inOrder(result);
    double[] radii =
        Arrays.stream(nodes)
            .mapToDouble(node -> Float.isFinite(node.size()) ? Math.abs(node.size()) : 0)
            .toArray();
    SpineMeasures spine = SpineMeasures.of(radii, style.spacing());
    boolean shrink = spine.scale() < 1 && style.shrinkNodes();
    rememberPlaces(nodes);
    List<Node> settled = new ArrayList<>();
    for (int position = 0; position < nodes.length; position++) {
      Node node = nodes[position];
      if (node.isFixed() && !style.moveSettled()) {
        if (node.x() != spine.x(position) || node.y() != 0) {
          settled.add(node);
        }
      } else {
        node.setPosition(spine.x(position), 0, 0);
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
              + Words.some(settled, Words::node)
              + ". Preview draws arcs only when every node is on the spine. Free such nodes, or"
              + " turn on \"Move settled\".");
    }
  }

  /** With {@code hiddenToo}, edges outside the result lose the colour of their earlier page. */
  void colorEdges(boolean hiddenToo) {
    Color[] colors = new Color[result.pages() + 1];
    Arrays.setAll(colors, page -> PagePalette.color(page, result.pages()));
    Coverage coverage = result.snapshot().coverage();
    Edge[] edges = hiddenToo ? coverage.model.getGraph().getEdges().toArray() : coverage.edges;
    int[] old = Arrays.stream(edges).mapToInt(Edge::getRGBA).toArray();
    undo.add(
        () -> {
          for (int i = 0; i < edges.length; i++) {
            edges[i].setColor(new Color(old[i], true));
          }
        });
    Column oldPage = coverage.model.getEdgeTable().getColumn(ResultColumns.PAGE);
    for (Edge edge : edges) {
      if (coverage.indexOf(edge) >= 0 || oldPage != null && edge.getAttribute(oldPage) != null) {
        edge.setColor(colors[result.page(edge)]);
      }
    }
  }

  private void rememberPlaces(Node[] nodes) {
    float[][] old =
        Arrays.stream(nodes)
            .map(node -> new float[] {node.x(), node.y(), node.z(), node.size()})
            .toArray(float[][]::new);
    undo.add(
        () -> {
          for (int i = 0; i < nodes.length; i++) {
            nodes[i].setPosition(old[i][0], old[i][1], old[i][2]);
            nodes[i].setSize(old[i][3]);
          }
        });
  }

  private static String tooLong(int nodeCount, double scale, boolean shrunk) {
    String percent =
        BigDecimal.valueOf(100 * scale).round(new MathContext(2)).toPlainString() + "%";
    return "A spine of "
        + Words.count(nodeCount, "node", "nodes")
        + " of this size does not fit into the Overview, so "
        + (shrunk
            ? "they were shrunk to " + percent + ". Turn off \"Shrink to fit\" to prevent that."
            : "they overlap. Turn on \"Shrink to fit\", or resize them to " + percent + ".");
  }
}
