package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads GraphML, with the labels of yEd and the colours of Gephi. Nested graphs are flattened. */
final class GraphMlReader {

  private final Source file;
  private final XmlCursor xml;
  private final RawNetwork network;
  private final Declarations nodes;
  private final Map<String, String> nameByKey = new HashMap<>();
  private final Set<String> drawingKeys = new HashSet<>();
  private final Set<String> colorKeys = new HashSet<>();
  private int graphCount;

  GraphMlReader(Source file, XmlCursor xml, RawNetwork network) {
    this.file = file;
    this.xml = xml;
    this.network = network;
    nodes = new Declarations(network);
  }

  void read() throws IOException {
    xml.children(
        element -> {
          if (element.equals("key")) {
            readKey();
          } else if (element.equals("graph") && graphCount++ == 0) {
            readGraph();
          }
        });
    if (graphCount != 1) {
      throw file.error(
          "it holds " + Words.count(graphCount, "graph") + "; save exactly one in a file");
    }
    nodes.report(file);
  }

  private void readKey() throws IOException {
    String id = xml.required("id");
    String name = xml.attribute("attr.name", id);
    String owner = xml.attribute("for", "all");
    nameByKey.put(id, name);
    if (id.matches("[rgb]") && xml.attribute("attr.type", "int").matches("int|integer")) {
      colorKeys.add(id);
    }
    if (xml.attribute("yfiles.type") != null
        || xml.attribute("attr.uri") != null
        || name.matches("(Node|Edge)Labels")) {
      drawingKeys.add(id);
      return;
    }
    xml.children(
        "default",
        element -> {
          String value = xml.text().strip();
          if (owner.matches("node|all")) {
            network.nodeColumns().spelt(name).setDefault(value);
          }
          if (owner.matches("edge|all")) {
            network.edgeColumns().spelt(name).setDefault(value);
          }
        });
  }

  private void readGraph() throws IOException {
    boolean directedByDefault = xml.attribute("edgedefault", "").equalsIgnoreCase("directed");
    xml.children(
        element -> {
          if (element.equals("node")) {
            readNode();
          } else if (element.equals("edge")) {
            readEdge(directedByDefault);
          } else if (element.equals("hyperedge")) {
            throw xml.error("a hyperedge cannot be laid out; replace it with ordinary edges");
          }
        });
  }

  private void readNode() throws IOException {
    int node = nodes.declare(xml.required("id"));
    Map<String, String> looks = readData(network.nodeColumns(), node);
    if (!looks.isEmpty()) {
      network.looks().nodeColors().put(node, Appearance.color(looks::get));
      network.looks().nodeSizes().put(node, Appearance.size(looks.get("size")));
    }
  }

  private void readEdge(boolean directedByDefault) throws IOException {
    boolean isDirected = xml.attribute("directed", "" + directedByDefault).matches("true|1");
    int edge =
        nodes.addEdge(xml.required("source"), xml.required("target"), isDirected, xml.line());
    for (String name : List.of(RawNetwork.LABEL, RawNetwork.WEIGHT)) {
      if (xml.attribute(name) != null) {
        network.edgeColumns().named(name).set(edge, xml.attribute(name));
      }
    }
    Map<String, String> looks = readData(network.edgeColumns(), edge);
    if (!looks.isEmpty()) {
      network.looks().edgeColors().put(edge, Appearance.color(looks::get));
    }
  }

  /** Stores the attributes, and returns those that Gephi writes for the appearance. */
  private Map<String, String> readData(Columns columns, int row) throws IOException {
    Map<String, String> looks = new HashMap<>();
    xml.children(
        element -> {
          if (element.equals("graph")) {
            readGraph();
          } else if (element.equals("data")) {
            String key = xml.required("key");
            boolean isOfEdges = columns == network.edgeColumns();
            if (drawingKeys.contains(key)) {
              readDrawnLabel(columns, row);
            } else if (colorKeys.size() == 3 && colorKeys.contains(key)
                || !isOfEdges && key.matches("size|[xyz]")) {
              looks.put(key, xml.text().strip());
            } else {
              String name =
                  key.equals("edgelabel") ? RawNetwork.LABEL : nameByKey.getOrDefault(key, key);
              columns.spelt(name).set(row, xml.text().strip());
            }
          }
        });
    return looks;
  }

  /**
   * The first text counts. Desktop yEd puts it in an element, and yEd Live also in an attribute.
   */
  private void readDrawnLabel(Columns columns, int row) throws IOException {
    xml.children(
        element -> {
          String text =
              element.equals("label")
                  ? xml.attribute("text")
                  : element.matches("(node|edge)label|label\\.text") ? xml.text() : null;
          if (text == null) {
            readDrawnLabel(columns, row);
          } else if (columns.named(RawNetwork.LABEL).get(row).isEmpty()) {
            columns.named(RawNetwork.LABEL).set(row, text.strip());
          }
        });
  }
}
