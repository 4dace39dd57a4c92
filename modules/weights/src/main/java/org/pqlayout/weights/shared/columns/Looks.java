package org.pqlayout.weights.shared.columns;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;

/** The colours and sizes that a file gives, by node or edge. Outputs keep them. */
public final class Looks {
  private final Map<Integer, Color> nodeColors = new HashMap<>();
  private final Map<Integer, Float> nodeSizes = new HashMap<>();
  private final Map<Integer, Color> edgeColors = new HashMap<>();

  Looks() {}

  /** Takes over the looks of some nodes and edges, which are numbered anew. */
  void take(Looks whole, int[] nodes, int[] edges) {
    copy(whole.nodeColors, nodes, nodeColors);
    copy(whole.nodeSizes, nodes, nodeSizes);
    copy(whole.edgeColors, edges, edgeColors);
  }

  private static <T> void copy(Map<Integer, T> from, int[] rows, Map<Integer, T> to) {
    for (int row = 0; row < rows.length; row++) {
      T look = from.get(rows[row]);
      if (look != null) {
        to.put(row, look);
      }
    }
  }

  public Map<Integer, Color> nodeColors() {
    return nodeColors;
  }

  public Map<Integer, Float> nodeSizes() {
    return nodeSizes;
  }

  public Map<Integer, Color> edgeColors() {
    return edgeColors;
  }
}
