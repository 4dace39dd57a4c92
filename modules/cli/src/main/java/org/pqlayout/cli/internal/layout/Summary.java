package org.pqlayout.cli.internal.layout;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.pqlayout.cli.internal.Figures;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.values.ValueKind;

/** The answer for a newcomer: first in one line, then each number with its meaning. */
final class Summary {
  private Summary() {}

  static void print(Network network, LayoutResult result, PrintWriter out) {
    out.println(result.summary());
    out.println(
        Figures.line(
            Figures.PAGES, result.pages(), "priority queues that this layout's edges fill"));
    out.println(
        Figures.line(
            Figures.LOWER_BOUND,
            result.lowerBound(),
            "pages that these weights are proven to need, " + Figures.scope(result)));
    out.println(
        Figures.line(
            Figures.INVERSION,
            result.inversion().length,
            "edges that all conflict with each other, in this node order only"));
    if (!result.isOptimal()) {
      out.println(
          "The fewest pages possible lie between the two bounds; a longer --time may narrow them.");
    }
    facts(network).forEach(fact -> out.println(Words.printable(fact)));
  }

  /** Says what was laid out. */
  static List<String> facts(Network network) {
    WeightedGraph graph = network.graph();
    List<String> facts = new ArrayList<>();
    facts.add(
        Words.count(graph.nodeCount(), "node")
            + ", "
            + Words.count(graph.edgeCount(), "edge")
            + (network.isWeighted()
                ? "; weights from "
                    + Words.quote(network.weightName())
                    + ", "
                    + first(network)
                    + " first."
                : "; no weights."));
    if (graph.loopCount() > 0) {
      facts.add("On no page: " + Words.count(graph.loopCount(), "self-loop") + ".");
    }
    if (graph.parallelEdgeCount() > 0) {
      facts.add(
          "Kept apart: "
              + Words.count(graph.parallelEdgeCount(), "edge")
              + " between nodes that another edge joins too (see --merge).");
    }
    return facts;
  }

  private static String first(Network network) {
    if (network.weightKind() == ValueKind.NUMBER) {
      return network.isHeaviestFirst() ? "heaviest" : "lightest";
    }
    return network.isHeaviestFirst() ? "latest" : "earliest";
  }
}
