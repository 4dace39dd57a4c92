package org.pqlayout.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.bound.counting.Staircases;

/**
 * The certificate of a lower bound by counting. Immutable.
 *
 * <p>Cut the weights into bands, and call a node with a band a <em>cell</em>. In any order, the
 * last {@link #suffix} of the {@link #nodes} fill a cell with each edge that reaches them from the
 * earlier ones. The certificate claims that they always fill {@link #cells} cells or more, which is
 * too many for fewer than {@link #pages} pages. {@link LowerBoundProof#check} proves the claim.
 */
public final class CountingBound {
  private final int[] nodes;
  private final double[] bandTops;
  private final int suffix;
  private final int cells;
  private final int[] multipliers;

  private CountingBound(int[] nodes, double[] bandTops, int suffix, int cells, int[] multipliers) {
    this.nodes = nodes;
    this.bandTops = bandTops;
    this.suffix = suffix;
    this.cells = cells;
    this.multipliers = multipliers;
    require(Arrays.stream(nodes).allMatch(node -> node >= 0), "names a node that does not exist");
    require(Arrays.stream(nodes).distinct().count() == nodes.length, "names a node twice");
    for (int band = 0; band < bandTops.length; band++) {
      require(
          Double.isFinite(bandTops[band]) && (band == 0 || bandTops[band - 1] < bandTops[band]),
          "needs finite band tops that rise strictly");
    }
    require(0 < suffix && suffix < nodes.length, "needs a suffix of some but not all of its nodes");
    require(
        0 < cells && cells <= (long) suffix * bandTops.length,
        "needs from 1 cell up to its suffix times its bands");
    require(multipliers.length % nodes.length == 0, "needs equally many multipliers for each node");
  }

  /**
   * Restores a stored certificate, whose claim is taken on trust until it is checked.
   *
   * @throws IllegalArgumentException if the parts do not fit together
   */
  public static CountingBound of(
      int[] nodes, double[] bandTops, int suffix, int cells, int[] multipliers) {
    return new CountingBound(nodes.clone(), bandTops.clone(), suffix, cells, multipliers.clone());
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException("The counting bound " + fault + ".");
    }
  }

  /** Returns the nodes that are counted. The {@link #multipliers} depend on their order. */
  public int[] nodes() {
    return nodes.clone();
  }

  /**
   * Returns the bands' heaviest weights, rising. A weight is in the first band whose top is not
   * below it, and is not counted if there is none.
   */
  public double[] bandTops() {
    return bandTops.clone();
  }

  /** Returns how many of the nodes stand right of the gap at which the edges are counted. */
  public int suffix() {
    return suffix;
  }

  /** Returns how many cells every suffix fills at least. */
  public int cells() {
    return cells;
  }

  /** Returns the numbers that spare the check a search. Store them as they are. May be empty. */
  public int[] multipliers() {
    return multipliers.clone();
  }

  /** Returns the fewest pages that can fill the {@link #cells}. */
  public int pages() {
    return Staircases.needed(suffix, bandTops.length, cells);
  }

  /**
   * Returns the edges that are counted, rising: those between two of the nodes that are in a band.
   * They are the witness of a result that the search bounded by counting.
   *
   * @throws IllegalArgumentException if the graph lacks one of the nodes
   */
  public int[] edgesIn(WeightedGraph graph) {
    boolean[] counted = new boolean[graph.nodeCount()];
    for (int node : nodes) {
      require(node < counted.length, "names a node that does not exist");
      counted[node] = true;
    }
    return IntStream.range(0, graph.edgeCount())
        .filter(edge -> counted[graph.source(edge)] && counted[graph.target(edge)])
        .filter(edge -> !graph.isLoop(edge) && graph.weight(edge) <= bandTops[bandTops.length - 1])
        .toArray();
  }
}
