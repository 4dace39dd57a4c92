package org.pqlayout.formats.internal.graphs;

import java.util.Arrays;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** The nodes 1 to n of the formats that state their node count first. */
final class NumberedNodes {
  private final Source file;
  private final int[] nodes;

  NumberedNodes(Source file, int line, String count, RawNetwork network) {
    this(file, line, count, "", network);
  }

  NumberedNodes(Source file, int line, String count, String prefix, RawNetwork network) {
    this.file = file;
    if (!count.matches("\\d{1,18}")) {
      throw file.error(line, "expected the number of nodes but found " + Words.quote(count));
    }
    Limits.check(Long.parseLong(count), Limits.NODES, "node", file.name());
    nodes = new int[Integer.parseInt(count)];
    Arrays.setAll(nodes, index -> network.node(prefix + (index + 1)));
  }

  int count() {
    return nodes.length;
  }

  /** Returns the network's node for an index from 0. */
  int at(int index) {
    return nodes[index];
  }

  /** Returns the network's node for a number from 1, as the file writes it. */
  int parse(String number, int line) {
    int index;
    try {
      index = Integer.parseInt(number) - 1;
    } catch (NumberFormatException notNumber) {
      index = -1;
    }
    if (index < 0 || index >= nodes.length) {
      throw file.error(
          line, "expected a node from 1 to " + nodes.length + " but found " + Words.quote(number));
    }
    return nodes[index];
  }
}
