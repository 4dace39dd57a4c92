package org.pqlayout.weights.shared.columns;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;

/** The colours and sizes that a file gives, by node or edge. Outputs keep them. */
public record Looks(
    Map<Integer, Color> nodeColors, Map<Integer, Float> nodeSizes, Map<Integer, Color> edgeColors) {
  Looks() {
    this(new HashMap<>(), new HashMap<>(), new HashMap<>());
  }
}
