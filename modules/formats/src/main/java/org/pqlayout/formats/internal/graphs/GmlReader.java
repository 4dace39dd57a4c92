package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads GML. Nested lists become columns with dotted names, such as graphics.width. */
final class GmlReader {

  private final Source file;
  private final Tokens tokens;
  private final RawNetwork network;
  private final Declarations nodes;

  private GmlReader(Source file, Tokens tokens, RawNetwork network) {
    this.file = file;
    this.tokens = tokens;
    this.network = network;
    nodes = new Declarations(network);
  }

  static void read(Source file, RawNetwork network) throws IOException {
    try (Tokens tokens = new Tokens(file, Tokens.Syntax.GML)) {
      GmlReader reader = new GmlReader(file, tokens, network);
      int graphCount = 0;
      while (!tokens.isAtEnd()) {
        if (tokens.accept("graph")) {
          graphCount++;
          reader.readGraph();
        } else {
          reader.readValue(tokens.value(), new HashMap<>());
        }
      }
      if (graphCount != 1) {
        throw file.error("it holds " + Words.count(graphCount, "GML graph") + "; one is needed");
      }
      reader.nodes.report(file);
    }
  }

  private void readGraph() throws IOException {
    Map<String, String> properties = new HashMap<>();
    BitSet ownDirection = new BitSet();
    tokens.open("[");
    while (!tokens.close("]")) {
      int line = tokens.line();
      String key = tokens.value().toLowerCase(Locale.ROOT);
      if (key.equals("node")) {
        Map<String, String> values = readList();
        store(network.nodeColumns(), nodes.declare(take(values, "id", line)), values);
      } else if (key.equals("edge")) {
        Map<String, String> values = readList();
        String direction = values.remove("directed");
        String source = take(values, "source", line);
        int edge = nodes.addEdge(source, take(values, "target", line), "1".equals(direction), line);
        ownDirection.set(edge, direction != null);
        store(network.edgeColumns(), edge, values);
      } else {
        readValue(key, properties);
      }
    }
    if ("1".equals(properties.get("directed"))) {
      ownDirection.flip(0, network.edgeCount());
      ownDirection.stream().forEach(edge -> network.setDirected(edge, true));
    }
  }

  private Map<String, String> readList() throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    readEntries("", values);
    return values;
  }

  private void readEntries(String prefix, Map<String, String> values) throws IOException {
    tokens.open("[");
    while (!tokens.close("]")) {
      readValue(prefix + tokens.value(), values);
    }
  }

  private void readValue(String key, Map<String, String> values) throws IOException {
    if (tokens.isAt("[")) {
      readEntries(key + ".", values);
    } else {
      values.put(key, Entities.decode(tokens.value()));
    }
  }

  /** Case matters in keys, so another spelling counts only where the right one is missing. */
  private String take(Map<String, String> values, String key, int line) {
    String value =
        values.remove(
            values.containsKey(key)
                ? key
                : values.keySet().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key));
    if (value == null) {
      throw file.error(line, "this element has no " + key + "; add it");
    }
    return value;
  }

  private static void store(Columns columns, int row, Map<String, String> values) {
    values.forEach((key, value) -> columns.spelt(key).set(row, value));
  }
}
