package org.pqlayout.drawing.shared.paint;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;

/**
 * The arcs of a still picture, and the ink of each. In a crowd, the two directions of a tie share
 * one arc, and an arc is as opaque as suits the arcs that are at least as heavy, so that the heavy
 * ones stand out.
 */
final class DrawnArcs {
  /** Heavy arcs are bolder than the crowd's average, so light ones must be fainter. */
  private static final double LIGHTEST_CROWDING = 4;

  /** Below 1, this keeps the heaviest arcs from merging into one blot. */
  private static final double FADING = 0.75;

  private static final double BETWEEN_GROUPS_OPACITY = 0.5;

  /** A lone arc that is fainter than this vanishes. */
  private static final double LEAST_VISIBLE = 0.09;

  private final ArcGeometry geometry;
  private final ArcColoring coloring;
  private final int sampled;
  private final int[][] edgesByLayer;
  private final BitSet twoWay = new BitSet();
  private final double[] ascendingWeights;

  DrawnArcs(ArcGeometry geometry, ArcColoring coloring) {
    this.geometry = geometry;
    this.coloring = coloring;
    ArcSample sample = new ArcSample(geometry);
    sampled = sample.size();
    edgesByLayer = new int[Layers.count(geometry.diagram().layout())][];
    Arrays.setAll(edgesByLayer, sample::edgesOn);
    if (isCrowd() && !geometry.namesArcs()) {
      BitSet returns = pairUp();
      Arrays.setAll(
          edgesByLayer,
          layer -> IntStream.of(edgesByLayer[layer]).filter(edge -> !returns.get(edge)).toArray());
    }
    if (isCrowd()) {
      Arrays.setAll(edgesByLayer, layer -> lightestFirst(IntStream.of(edgesByLayer[layer])));
    }
    ascendingWeights = edges().mapToDouble(geometry::relativeWidth).sorted().toArray();
  }

  /** Returns the number of edges that the arcs stand for. */
  int edgeCount() {
    return sampled;
  }

  /** Returns the number of arcs that stand for an edge and its reverse. */
  int twoWayCount() {
    return twoWay.cardinality();
  }

  boolean isTwoWay(int edge) {
    return twoWay.get(edge);
  }

  int[] edgesOn(int layer) {
    return edgesByLayer[layer];
  }

  IntStream edges() {
    return Arrays.stream(edgesByLayer).flatMapToInt(IntStream::of);
  }

  int[] lightestFirst(IntStream edges) {
    int steps = geometry.diagram().layout().graph().distinctWeights();
    return edges
        .mapToLong(edge -> Math.round(geometry.relativeWidth(edge) * steps) << Integer.SIZE | edge)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  double opacity(int edge) {
    double crowding =
        isCrowd() ? LIGHTEST_CROWDING * Math.pow(shareAtLeastAsHeavy(edge), FADING) : 1;
    int layer = geometry.layer(edge);
    double suited =
        geometry.arcOpacity(layer, crowding)
            * (coloring.isBetweenGroups(edge) ? BETWEEN_GROUPS_OPACITY : 1);
    return Math.max(suited, Math.min(LEAST_VISIBLE, geometry.arcOpacity(layer)));
  }

  static Color translucent(Color color, double opacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity)));
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  private boolean isCrowd() {
    return sampled > Layers.MOST_UNCROWDED_ARCS;
  }

  private double shareAtLeastAsHeavy(int edge) {
    if (ascendingWeights[0] == ascendingWeights[ascendingWeights.length - 1]) {
      return 1 / LIGHTEST_CROWDING;
    }
    int lighter =
        -1 - Arrays.binarySearch(ascendingWeights, Math.nextDown(geometry.relativeWidth(edge)));
    return (double) (ascendingWeights.length - lighter) / sampled;
  }

  /**
   * Marks the heavier edge of each pair, and returns the lighter ones. Edges that the picture tells
   * apart by their pages are no pair. Undirected edges pair up too, since a table that lists both
   * directions seldom says that it is directed.
   */
  private BitSet pairUp() {
    WeightedGraph graph = geometry.diagram().layout().graph();
    BitSet returns = new BitSet();
    if (graph.parallelEdgeCount() == 0) {
      return returns;
    }
    boolean showsPages = geometry.isRows() || coloring.meaning() == ArcColors.PAGE;
    Map<List<Integer>, Deque<Integer>> unpaired = new HashMap<>();
    for (int edge : lightestFirst(edges())) {
      int layer = geometry.layer(edge);
      int look =
          2 * (showsPages || coloring.isOfOneColor(layer) ? layer : -1)
              + (geometry.diagram().isDirected(edge) ? 1 : 0);
      Deque<Integer> reverse = unpaired.get(List.of(graph.target(edge), graph.source(edge), look));
      if (reverse != null && !reverse.isEmpty()) {
        returns.set(reverse.pop());
        twoWay.set(edge);
      } else if (layer > 0) {
        unpaired
            .computeIfAbsent(
                List.of(graph.source(edge), graph.target(edge), look), ends -> new ArrayDeque<>(1))
            .push(edge);
      }
    }
    return returns;
  }
}
