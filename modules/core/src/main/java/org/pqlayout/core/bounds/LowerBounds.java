package org.pqlayout.core.bounds;

import static org.pqlayout.core.bounds.Quantity.ALL_WEIGHTS;
import static org.pqlayout.core.shared.Words.count;
import static org.pqlayout.core.shared.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/** Lower bounds that choose the weights, so they bound pqn(G) and never pqn(G,w). */
final class LowerBounds {
  private static final double PAGES_PER_SIDE_NODE = (3 - Math.sqrt(5)) / 4;

  private static final int NODES_PER_PAGE = 5;

  private LowerBounds() {}

  /** Returns the bounds from the clique, the biclique and the minor that are found. */
  static List<LowerBound> forWorstWeights(WeightedGraph graph) {
    List<LowerBound> bounds = new ArrayList<>();
    Recognition.of(graph).witness().map(LowerBounds::minor).ifPresent(bounds::add);
    DenseCore core = new DenseCore(new SimpleGraph(graph));
    int[] clique = core.clique();
    if (clique.length >= 3) {
      bounds.add(clique(graph, clique));
      bounds.add(cliqueByCounting(graph, clique));
    }
    int[] biclique = core.biclique();
    biclique = biclique.length >= clique.length ? biclique : clique;
    if (biclique.length >= 4) {
      bounds.add(biclique(graph, biclique));
    }
    return bounds;
  }

  private static LowerBound minor(MinorWitness witness) {
    return new LowerBound(
        ALL_WEIGHTS,
        2,
        "Forbidden minor",
        "The graph has the minor "
            + witness.minor()
            + " ("
            + witness.minor().description()
            + "), so some weights need two pages.",
        witness.nodes(),
        witness::weights);
  }

  private static LowerBound clique(WeightedGraph graph, int[] nodes) {
    int pages = (int) Math.floor(PAGES_PER_SIDE_NODE * nodes.length / 2);
    return new LowerBound(
        ALL_WEIGHTS,
        pages,
        "Clique",
        "The largest clique found has "
            + count(nodes.length, "node")
            + ". With the paper's weights, K(n) needs (3 - sqrt 5) n / 8 pages, rounded down"
            + (pages == 0 ? ", which says nothing below 11 nodes." : "."),
        nodes,
        () -> sumsModulo(graph, nodes, nodes.length / 2));
  }

  private static LowerBound cliqueByCounting(WeightedGraph graph, int[] nodes) {
    return new LowerBound(
        ALL_WEIGHTS,
        (nodes.length + NODES_PER_PAGE - 1) / NODES_PER_PAGE,
        "Clique, by counting",
        "The largest clique found has "
            + count(nodes.length, "node")
            + ". With n weights, of which no node meets one twice, K(n) needs n / 5 pages,"
            + " rounded up.",
        nodes,
        () -> sumsModulo(graph, nodes, nodes.length));
  }

  /** The first and the second half of the nodes are wholly joined. */
  private static LowerBound biclique(WeightedGraph graph, int[] nodes) {
    int half = nodes.length / 2;
    int even = half - half % 2;
    int[] used =
        IntStream.concat(Arrays.stream(nodes, 0, even), Arrays.stream(nodes, half, half + even))
            .toArray();
    return new LowerBound(
        ALL_WEIGHTS,
        (int) Math.ceil(PAGES_PER_SIDE_NODE * even),
        "Biclique",
        "The largest K(n,n) found with n even has n = "
            + number(even)
            + ". With the paper's weights it needs (3 - sqrt 5) n / 4 pages, rounded up.",
        used,
        () -> sumsModulo(graph, used, even));
  }

  /** Weighs the edge between the i-th and the j-th node by i + j, as all these proofs do. */
  private static double[] sumsModulo(WeightedGraph graph, int[] nodes, int modulus) {
    int[] index = new int[graph.nodeCount()];
    for (int i = 0; i < nodes.length; i++) {
      index[nodes[i]] = i;
    }
    return IntStream.range(0, graph.edgeCount())
        .mapToDouble(edge -> (index[graph.source(edge)] + index[graph.target(edge)]) % modulus + 1)
        .toArray();
  }
}
