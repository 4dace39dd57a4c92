package org.pqlayout.cli.internal.theory;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * One line of a graph6 file, Brendan McKay's format for simple graphs: the number of nodes, then
 * the upper triangle of the adjacency matrix by columns, six bits to a character.
 *
 * @param matrixStart the index of the first character after the number of nodes
 */
record Graph6(String text, int nodeCount, int matrixStart) {
  private static final String HEADER = ">>graph6<<";
  private static final char ZERO = '?';
  private static final char LONGER_NUMBER = '~';
  private static final int BITS = 6;

  /** Checks every line before any is answered, so that a damaged file gives no partial list. */
  static List<Graph6> readAll(BufferedReader reader, String fileName) throws IOException {
    List<Graph6> graphs = new ArrayList<>();
    int number = 0;
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      number++;
      String text = line.strip();
      text = text.startsWith(HEADER) ? text.substring(HEADER.length()) : text;
      if (!text.isEmpty()) {
        graphs.add(parse(text, fileName + ", line " + number));
      }
    }
    if (graphs.isEmpty()) {
      throw new UserException(fileName + " holds no graph; check that it is the right file");
    }
    return graphs;
  }

  private static Graph6 parse(String text, String place) {
    if (text.matches("(>>(sparse|digraph)6<<|[:;&]).*")) {
      throw new UserException(
          place + " is sparse6 or digraph6; convert it to graph6, as with nauty's copyg -g");
    }
    if (!text.chars().allMatch(c -> c >= ZERO && c <= LONGER_NUMBER)) {
      throw new UserException(
          place
              + " is not graph6, which uses only the characters from ? to ~: "
              + Words.quote(text));
    }
    int start = text.charAt(0) == LONGER_NUMBER ? 4 : 1;
    int nodes = 0;
    for (int i = start == 1 ? 0 : 1; i < Math.min(start, text.length()); i++) {
      nodes = nodes << BITS | text.charAt(i) - ZERO;
    }
    // A number of more than three characters means a line past the limit on file size.
    long length = start + ((long) nodes * (nodes - 1) / 2 + BITS - 1) / BITS;
    if (text.length() != length) {
      throw new UserException(
          place
              + " has "
              + Words.count(text.length(), "character")
              + ", which does not match the number of nodes that it starts with;"
              + " the file is cut short or damaged, so get it again");
    }
    long edges = text.chars().skip(start).mapToLong(c -> Integer.bitCount(c - ZERO)).sum();
    Limits.check(edges, Limits.EDGES, "edge", place);
    return new Graph6(text, nodes, start);
  }

  /** Returns the graph on nodes "0", "1", …, with all weights equal. */
  WeightedGraph graph() {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    IntStream.range(0, nodeCount).forEach(node -> graph.addNode(Integer.toString(node)));
    long bit = 0;
    for (int target = 1; target < nodeCount; target++) {
      for (int source = 0; source < target; source++, bit++) {
        int bits = text.charAt(matrixStart + (int) (bit / BITS)) - ZERO;
        if ((bits >> BITS - 1 - (int) (bit % BITS) & 1) == 1) {
          graph.addEdge(source, target, 1);
        }
      }
    }
    return graph.build();
  }
}
