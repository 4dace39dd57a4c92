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
