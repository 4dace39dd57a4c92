package org.pqlayout.formats.shared.graph6;

import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * One line of graph6, sparse6 or digraph6. It is decoded only when it is asked for its graph, so a
 * damaged line throws its {@link UserException} then, and costs no other line.
 */
public final class Graph6 {
  private final String text;
  private final String fileName;
  private final long line;

  Graph6(String text, String fileName, long line) {
    this.text = text;
    this.fileName = fileName;
    this.line = line;
  }

  /** Returns the line without a header or blanks around it. */
  public String text() {
    return text;
  }

  /** Returns the number of the line in its file, from 1. */
  public long line() {
    return line;
  }

  /** Returns "graphs.g6, line 7", for a message. */
  public String place() {
    return fileName + ", line " + line;
  }

  /** Refuses a damaged line. */
  public void check() {
    new Decoder(text, place()).forEachEdge((source, target) -> {});
  }

  /** Returns the graph on nodes "0", "1", …, with all weights equal. */
  public WeightedGraph graph() {
    Decoder decoder = new Decoder(text, place());
    WeightedGraph.Builder graph = WeightedGraph.builder();
    IntStream.range(0, decoder.nodeCount()).forEach(node -> graph.addNode(Integer.toString(node)));
    decoder.forEachEdge((source, target) -> graph.addEdge(source, target, 1));
    return graph.build();
  }

  /** Adds the nodes "0", "1", … and the edges to a network, which may know some of the nodes. */
  public void addTo(RawNetwork network) {
    Decoder decoder = new Decoder(text, place());
    int[] nodes =
        IntStream.range(0, decoder.nodeCount())
            .map(node -> network.node(Integer.toString(node)))
            .toArray();
    decoder.forEachEdge(
        (source, target) -> network.addEdge(nodes[source], nodes[target], decoder.isDirected(), 0));
  }
}
