package org.pqlayout.formats.internal.graphs;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Tracks which nodes a file declares, in formats that list their nodes apart from their edges. */
final class Declarations {
  private final RawNetwork network;
  private final BitSet declared = new BitSet();
  private final BitSet used = new BitSet();
  private final Set<String> repeated = new LinkedHashSet<>();

  Declarations(RawNetwork network) {
    this.network = network;
  }

  int declare(String id) {
    int node = network.node(id);
    if (declared.get(node)) {
      repeated.add(id);
    }
    declared.set(node);
    return node;
  }

  int addEdge(String sourceId, String targetId, boolean isDirected, int line) {
    int source = network.node(sourceId);
    int target = network.node(targetId);
    used.set(source);
    used.set(target);
    return network.addEdge(source, target, isDirected, line);
  }

  /** Warns of ids that may be slips. */
  void report(Source file) {
    if (!repeated.isEmpty()) {
      file.warn(
          "ids declared twice count as one node each: "
              + Words.list(List.copyOf(repeated), Words::quote));
    }
    used.andNot(declared);
    if (!used.isEmpty() && !declared.isEmpty()) {
      file.warn(
          "added nodes that edges use but the file does not declare: "
              + Words.list(
                  used.stream().boxed().collect(Collectors.toList()),
                  node -> Words.quote(network.ids().get(node))));
    }
  }
}
