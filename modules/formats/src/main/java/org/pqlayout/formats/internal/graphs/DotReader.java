package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the whole DOT grammar: chains, subgraphs as ends, ports and default attributes. */
final class DotReader {
  private final Source file;
  private final Tokens tokens;
  private final RawNetwork network;
  private final Map<List<Object>, Integer> edgeByKey = new HashMap<>();
  private final Map<String, Scope> subgraphs = new HashMap<>();
  private boolean isStrict;
  private int repeats;

  /** What one graph or subgraph says itself: defaults for new nodes and edges, and its nodes. */
  private static final class Scope {
    private final Scope outer;
    private final Map<String, String> node;
    private final Map<String, String> edge;
    private final Set<Integer> members;

    Scope(Scope outer, Map<String, String> node, Map<String, String> edge, Set<Integer> members) {
      this.outer = outer;
      this.node = node;
      this.edge = edge;
      this.members = members;
    }

    Scope outer() {
      return outer;
    }

    Map<String, String> node() {
      return node;
    }

    Map<String, String> edge() {
      return edge;
    }

    Set<Integer> members() {
      return members;
    }

    Scope(Scope outer) {
      this(outer, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>());
    }

    Map<String, String> inherited(Function<Scope, Map<String, String>> defaults) {
      Map<String, String> all = outer == null ? new LinkedHashMap<>() : outer.inherited(defaults);
      all.putAll(defaults.apply(this));
      return all;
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
    readBody(null);
    tidyLabels();
    tokens.accept(";");
    if (!tokens.isAtEnd()) {
      throw tokens.unexpected("the end of the file after one graph");
    }
    if (repeats > 0) {
      file.warn(
          (isStrict ? "the graph is strict, so " : "by their keys, ")
              + Words.count(repeats, "repeated edge")
              + " only changed earlier ones");
    }
  }

  /**
   * Reads an optional name and the statements in braces. A name that recurs reopens its subgraph.
   */
  private Set<Integer> readBody(Scope outer) throws IOException {
    String name = tokens.isAt("{") ? null : name();
    Scope scope =
        name == null || outer == null
            ? new Scope(outer)
            : subgraphs.computeIfAbsent(name, unused -> new Scope(outer));
    tokens.open("{");
    while (!tokens.close("}")) {
      if (tokens.accept("graph")) {
        readAttributes(new HashMap<>());
      } else if (tokens.accept("node")) {
        readAttributes(scope.node);
      } else if (tokens.accept("edge")) {
        readAttributes(scope.edge);
      } else if (!tokens.accept(";")) {
        readChain(scope);
      }
    }
    return new LinkedHashSet<>(scope.members);
  }

  private void readChain(Scope scope) throws IOException {
    int line = tokens.line();
    boolean startsWithSubgraph = isAtSubgraph();
    List<Set<Integer>> chain = new ArrayList<>(List.of(readEnd(scope)));
    boolean isDirected = false;
    while (tokens.isAt("--") || tokens.isAt("->")) {
      isDirected = !tokens.accept("--") && tokens.accept("->");
      chain.add(readEnd(scope));
    }
    chain.forEach(scope.members::addAll);
    Map<String, String> attributes = new LinkedHashMap<>();
    readAttributes(attributes);
    if (chain.size() == 1 && !startsWithSubgraph) {
      chain.get(0).forEach(node -> store(network.nodeColumns(), node, attributes));
    }
    for (int link = 1; link < chain.size(); link++) {
      Limits.check(
          (long) chain.get(link - 1).size() * chain.get(link).size(),
          Limits.EDGES,
          "edge",
          file.name());
      for (int source : chain.get(link - 1)) {
        for (int target : chain.get(link)) {
          int edge = known(source, target, isDirected, isStrict ? "" : attributes.get("key"));
          if (edge < 0) {
            edge = network.addEdge(source, target, isDirected, line);
            store(network.edgeColumns(), edge, scope.inherited(Scope::edge));
          }
          store(network.edgeColumns(), edge, attributes);
        }
      }
    }
  }

  /** Returns the earlier edge with these ends and this key, or -1 if the edge is to be added. */
  private int known(int source, int target, boolean isDirected, String key) {
    if (key == null) {
      return -1;
    }
    boolean keepsOrder = isDirected || source < target;
    Integer edge =
        edgeByKey.putIfAbsent(
            keepsOrder ? List.of(source, target, key) : List.of(target, source, key),
            network.edgeCount());
    repeats += edge == null ? 0 : 1;
    return edge == null ? -1 : edge;
  }

  /** Leaves the words of each label: no line escapes, and no ports or bars of a record. */
  private void tidyLabels() {
    Column labels = network.nodeColumns().find(RawNetwork.LABEL);
    Column shapes = network.nodeColumns().find("shape");
    for (int node = 0; labels != null && node < network.ids().size(); node++) {
      String label = labels.get(node);
      if (shapes != null && shapes.get(node).matches("M?record")) {
        label =
            label
                .replaceAll("(?<!\\\\)(<[^<>]*+>|[{}|])", " ")
                .replaceAll("\\\\([{}|<> ])", "$1")
                .replaceAll("\\s+", " ");
      }
      labels.set(
          node,
          Entities.decode(
                  label.replaceAll("\\\\[nlr]", " ").replace("\\N", network.ids().get(node)))
              .strip());
    }
  }

  private boolean isAtSubgraph() throws IOException {
    return tokens.isAt("subgraph") || tokens.isAt("{");
  }

  private Set<Integer> readEnd(Scope scope) throws IOException {
    if (isAtSubgraph()) {
      tokens.accept("subgraph");
      return readBody(scope);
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
        store(network.nodeColumns(), node, scope.inherited(Scope::node));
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
    // An empty value asks for Graphviz's own default, which for a weight is 1.
    attributes.forEach((key, value) -> columns.spelt(key).set(row, value.isEmpty() ? null : value));
  }
}
