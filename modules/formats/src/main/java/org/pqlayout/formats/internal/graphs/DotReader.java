package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the whole DOT grammar: chains, subgraphs as ends, ports and default attributes. */
final class DotReader {
  private final Source file;
  private final Tokens tokens;
  private final RawNetwork network;
  private final Map<List<Integer>, Integer> edgeByEnds = new HashMap<>();
  private boolean isStrict;
  private int repeats;

  /** The attributes that new nodes and edges get inside one pair of braces. */
  private record Defaults(Map<String, String> node, Map<String, String> edge) {
    Defaults copy() {
      return new Defaults(new LinkedHashMap<>(node), new LinkedHashMap<>(edge));
    }
  }

  private DotReader(Source file, Tokens tokens, RawNetwork network) {
    this.file = file;
    this.tokens = tokens;
    this.network = network;
  }

  static void read(Source file, RawNetwork network) throws IOException {
    try (Tokens tokens = new Tokens(file, Tokens.Syntax.DOT)) {
      new DotReader(file, tokens, network).readGraph();
    }
  }

  private void readGraph() throws IOException {
    network.weightsDefaultingToOne();
    isStrict = tokens.accept("strict");
    if (!tokens.accept("digraph")) {
      tokens.expect("graph");
    }
    readBody(new Defaults(Map.of(), Map.of()));
    tokens.accept(";");
    if (!tokens.isAtEnd()) {
      throw tokens.unexpected("the end of the file after one graph");
    }
    if (repeats > 0) {
      file.warn(
          "the graph is strict, so "
              + Words.count(repeats, "repeated edge")
              + " only changed earlier ones");
    }
  }

  /** Reads an optional name and the statements in braces, and returns the nodes they mention. */
  private Set<Integer> readBody(Defaults outer) throws IOException {
    if (!tokens.isAt("{")) {
      name();
    }
    Defaults defaults = outer.copy();
    Set<Integer> members = new LinkedHashSet<>();
    tokens.open("{");
    while (!tokens.close("}")) {
      if (tokens.accept("graph")) {
        readAttributes(new HashMap<>());
      } else if (tokens.accept("node")) {
        readAttributes(defaults.node);
      } else if (tokens.accept("edge")) {
        readAttributes(defaults.edge);
      } else if (!tokens.accept(";")) {
        readChain(defaults, members);
      }
    }
    return members;
  }

  private void readChain(Defaults defaults, Set<Integer> members) throws IOException {
    int line = tokens.line();
    boolean startsWithSubgraph = isAtSubgraph();
    Set<Integer> from = readEnd(defaults);
    members.addAll(from);
    List<Integer> edges = new ArrayList<>();
    boolean isChain = false;
    while (tokens.isAt("--") || tokens.isAt("->")) {
      boolean isDirected = !tokens.accept("--") && tokens.accept("->");
      Set<Integer> to = readEnd(defaults);
      Limits.check((long) from.size() * to.size(), Limits.EDGES, "edge", file.name());
      for (int source : from) {
        to.forEach(target -> edges.add(addEdge(source, target, isDirected, line, defaults)));
      }
      members.addAll(to);
      from = to;
      isChain = true;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    readAttributes(attributes);
    edges.forEach(edge -> store(network.edgeColumns(), edge, attributes));
    if (!isChain && !startsWithSubgraph) {
      from.forEach(node -> store(network.nodeColumns(), node, attributes));
    }
  }

  private int addEdge(int source, int target, boolean isDirected, int line, Defaults defaults) {
    if (isStrict) {
      boolean keepsOrder = isDirected || source < target;
      List<Integer> ends = keepsOrder ? List.of(source, target) : List.of(target, source);
      Integer known = edgeByEnds.putIfAbsent(ends, network.edgeCount());
      if (known != null) {
        repeats++;
        return known;
      }
    }
    int edge = network.addEdge(source, target, isDirected, line);
    store(network.edgeColumns(), edge, defaults.edge);
    return edge;
  }

  private boolean isAtSubgraph() throws IOException {
    return tokens.isAt("subgraph") || tokens.isAt("{");
  }

  private Set<Integer> readEnd(Defaults defaults) throws IOException {
    if (isAtSubgraph()) {
      tokens.accept("subgraph");
      return readBody(defaults);
    }
    Set<Integer> nodes = new LinkedHashSet<>();
    do {
      String id = name();
      if (tokens.accept("=")) {
        // An attribute of the graph, not a node.
        name();
        break;
      }
      int known = network.ids().size();
      int node = network.node(id);
      if (node == known) {
        store(network.nodeColumns(), node, defaults.node);
      }
      nodes.add(node);
      while (tokens.accept(":")) {
        name();
      }
    } while (tokens.accept(","));
    return nodes;
  }

  private void readAttributes(Map<String, String> attributes) throws IOException {
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        if (!tokens.accept(",") && !tokens.accept(";")) {
          String key = name();
          attributes.put(key, tokens.accept("=") ? name() : "true");
        }
      }
    }
  }

  private String name() throws IOException {
    StringBuilder name = new StringBuilder(tokens.value());
    while (tokens.accept("+")) {
      name.append(tokens.value());
    }
    return name.toString();
  }

  private static void store(Columns columns, int row, Map<String, String> attributes) {
    // Graphviz writes the label \N for "the node's name".
    attributes.forEach(
        (key, value) -> columns.named(key).set(row, value.equals("\\N") ? "" : value));
  }
}
