package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads Tulip's TLP, with the properties of the whole graph as columns. */
final class TlpReader {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,15})\\.\\.(\\d{1,15})");

  private final Source file;
  private final Tokens tokens;
  private final RawNetwork network;
  private final Declarations nodes;
  private final Map<String, Integer> edgeById = new HashMap<>();

  private TlpReader(Source file, Tokens tokens, RawNetwork network) {
    this.file = file;
    this.tokens = tokens;
    this.network = network;
    nodes = new Declarations(network);
  }

  static void read(Source file, RawNetwork network) throws IOException {
    try (Tokens tokens = new Tokens(file, Tokens.Syntax.TLP)) {
      TlpReader reader = new TlpReader(file, tokens, network);
      do {
        reader.readList();
      } while (!tokens.isAtEnd());
      reader.nodes.report(file);
    }
  }

  private void readList() throws IOException {
    int line = tokens.line();
    tokens.open("(");
    switch (tokens.value()) {
      case "tlp":
        tokens.value();
        while (tokens.isAt("(")) {
          readList();
        }
        break;
      case "nodes":
        while (!tokens.isAt(")")) {
          declare(tokens.value());
        }
        break;
      case "edge":
        edgeById.put(tokens.value(), nodes.addEdge(tokens.value(), tokens.value(), true, line));
        break;
      case "property":
        readProperty();
        break;
      default:
        // Clusters, dates and view settings do not change the graph.
        break;
    }
    skipRest();
  }

  private void declare(String word) {
    Matcher range = RANGE.matcher(word);
    if (!range.matches()) {
      nodes.declare(word);
      return;
    }
    long first = Long.parseLong(range.group(1));
    long last = Long.parseLong(range.group(2));
    Limits.check(last - first + 1, Limits.NODES, "node", file.name());
    for (long id = first; id <= last; id++) {
      nodes.declare(Long.toString(id));
    }
  }

  private void readProperty() throws IOException {
    boolean isOfWholeGraph = tokens.value().equals("0");
    tokens.value();
    String name = tokens.value().replace("viewLabel", RawNetwork.LABEL);
    boolean isDrawing =
        name.startsWith("view") && !name.equals("viewMetric") || name.matches("Label.+");
    if (!isOfWholeGraph || isDrawing) {
      return;
    }
    Column ofNodes = network.nodeColumns().spelt(name);
    Column ofEdges = network.edgeColumns().spelt(name);
    while (tokens.isAt("(")) {
      int line = tokens.line();
      tokens.open("(");
      String owner = tokens.value();
      String first = tokens.value();
      String second = tokens.value();
      if (owner.equals("default")) {
        ofNodes.setDefault(first);
        ofEdges.setDefault(second);
      } else if (owner.equals("node")) {
        ofNodes.set(network.node(first), second);
      } else if (edgeById.containsKey(first)) {
        ofEdges.set(edgeById.get(first), second);
      } else {
        throw file.error(line, "a value is given for an edge that is not declared; remove it");
      }
      skipRest();
    }
  }

  private void skipRest() throws IOException {
    while (!tokens.close(")")) {
      if (tokens.isAt("(")) {
        tokens.open("(");
        skipRest();
      } else {
        tokens.value();
      }
    }
  }
}
