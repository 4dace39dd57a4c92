package org.pqlayout.viewer.internal.desktop;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.viewer.internal.model.Content;

/**
 * Copies what Gephi's user can change beside the result: labels, colours and filters. The copy lets
 * the window paint without a lock, and tells whether anything has changed.
 */
final class ContentReader {
  private GephiResult result;
  private String[] labels;
  private Color[] colors;
  private List<Object> viewVersion;
  private final BitSet hiddenNodes = new BitSet();
  private final BitSet hiddenEdges = new BitSet();
  private Content content;

  /** Returns the same content as last time unless something that it shows has changed. */
  Content read(ResultStore store, GephiResult newResult) {
    GraphSnapshot snapshot = newResult.snapshot();
    String[] newLabels = new String[snapshot.graph().nodeCount()];
    Color[] newColors = new Color[newLabels.length];
    boolean changed = newResult != result;
    Graph whole = store.graphModel().getGraph();
    whole.readLock();
    try {
      Arrays.setAll(newLabels, snapshot::label);
      Arrays.setAll(newColors, newResult.diagram()::nodeColor);
      Graph visible = store.graphModel().getGraphVisible();
      List<Object> version = List.of(visible.getView(), visible.getVersion());
      if (changed || !version.equals(viewVersion)) {
        viewVersion = version;
        findHidden(snapshot, whole, visible);
        changed = true;
      }
    } finally {
      whole.readUnlock();
    }
    if (changed || !Arrays.equals(labels, newLabels) || !Arrays.equals(colors, newColors)) {
      result = newResult;
      labels = newLabels;
      colors = newColors;
      Diagram diagram =
          result
              .diagram()
              .withLabels(node -> newLabels[node])
              .withNodeColors(node -> newColors[node]);
      content = new Content(new WorkspaceResult(store, result), diagram, hiddenNodes, hiddenEdges);
    }
    return content;
  }

  /** A stale result may name what has been deleted since, which is hidden too. */
  private void findHidden(GraphSnapshot snapshot, Graph whole, Graph visible) {
    for (int index = 0; index < snapshot.graph().nodeCount(); index++) {
      Node node = snapshot.node(index);
      hiddenNodes.set(
          index, node.getStoreId() < 0 || !whole.contains(node) || !visible.contains(node));
    }
    hiddenEdges.clear();
    for (int index = 0; index < snapshot.graph().edgeCount(); index++) {
      boolean shown = false;
      for (Edge edge : snapshot.edges(index)) {
        shown |= edge.getStoreId() >= 0 && whole.contains(edge) && visible.contains(edge);
      }
      hiddenEdges.set(index, !shown);
    }
  }

  /** Lets go of the last workspace's graph. */
  void forget() {
    result = null;
    viewVersion = null;
    content = null;
  }
}
