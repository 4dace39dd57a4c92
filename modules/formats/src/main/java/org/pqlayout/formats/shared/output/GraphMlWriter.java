package org.pqlayout.formats.shared.output;

import static org.pqlayout.formats.shared.output.XmlText.attribute;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.values.Cells;

/** Writes GraphML, with the keys that Gephi reads as label, weight, position, size and colour. */
final class GraphMlWriter {
  private static final Set<String> GEPHI_KEYS =
      Set.of("x", "y", "z", "size", "r", "g", "b", "edgelabel");

  private final Export export;
  private final Writer out;
  private final Map<String, Field> nodeFields = new LinkedHashMap<>();
  private final Map<String, Field> edgeFields = new LinkedHashMap<>();
  private final Map<Field, String> keys = new HashMap<>();

  GraphMlWriter(Export export, Writer out) {
    this.export = export;
    this.out = out;
    Network network = export.network();
    addNodeField("label", Field.Type.STRING, network::label);
    edgeFields.put(
        "weight", new Field("weight", Field.Type.DOUBLE, edge -> Cells.text(network.weight(edge))));
    edgeFields.put(
        "edgelabel",
        new Field(
            "Edge Label",
            Field.Type.STRING,
            edge -> Objects.toString(network.edgeLabel(edge), "")));
    if (export.hasLayout()) {
      addNodeField("x", Field.Type.DOUBLE, node -> "" + export.x(node));
      addNodeField("y", Field.Type.DOUBLE, node -> "" + export.y(node));
      addNodeField("size", Field.Type.DOUBLE, node -> "" + export.size(node));
      addColorPart("r", Color::getRed);
      addColorPart("g", Color::getGreen);
      addColorPart("b", Color::getBlue);
    }
    export.nodeFields(true).forEach(field -> add(nodeFields, field));
    export.edgeFields(true).forEach(field -> add(edgeFields, field));
  }

  private void addNodeField(String key, Field.Type type, IntFunction<String> values) {
    nodeFields.put(key, new Field(key, type, values));
  }

  private void addColorPart(String key, Function<Color, Integer> part) {
    addNodeField(
        key,
        Field.Type.INTEGER,
        node -> {
          Color color = export.network().nodeColor(node);
          return color == null ? "" : "" + part.apply(color);
        });
  }

  /** Gephi takes the key as the column's id, so the name is the key wherever it can be. */
  private void add(Map<String, Field> fields, Field field) {
    String key = field.name().replaceAll("[^\\w.-]", "_");
    boolean isGephiName = GEPHI_KEYS.contains(key.toLowerCase(Locale.ROOT));
    String name = isGephiName ? "original " + field.name() : field.name();
    key = isGephiName ? "original_" + key : key;
    while (nodeFields.containsKey(key) || edgeFields.containsKey(key)) {
      key += "_";
    }
    fields.put(key, new Field(name, field.type(), field.values()));
  }

  void write() throws IOException {
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    declare("node", nodeFields);
    declare("edge", edgeFields);
    WeightedGraph graph = export.graph();
    boolean isAllDirected = export.isAllDirected();
    boolean isMixed = export.mixesDirections();
    out.write(
        "  <graph" + attribute("edgedefault", isAllDirected ? "directed" : "undirected") + ">\n");
    FieldIndex ofNodes = new FieldIndex(nodeFields.values());
    for (int node = 0; node < graph.nodeCount(); node++) {
      out.write("    <node" + XmlText.id("id", graph.id(node)) + ">");
      writeData(ofNodes.at(node), node);
      out.write("</node>\n");
    }
    FieldIndex ofEdges = new FieldIndex(edgeFields.values());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      out.write(
          "    <edge" + attribute("id", edge) + attribute("source", graph.id(graph.source(edge))));
      out.write(attribute("target", graph.id(graph.target(edge))));
      out.write(isMixed ? attribute("directed", export.isDirected(edge)) + ">" : ">");
      writeData(ofEdges.at(edge), edge);
      out.write("</edge>\n");
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private void declare(String owner, Map<String, Field> fields) throws IOException {
    for (Map.Entry<String, Field> entry : fields.entrySet()) {
      keys.put(entry.getValue(), entry.getKey());
      Field.Type type = entry.getValue().type();
      out.write("  <key" + attribute("id", entry.getKey()) + attribute("for", owner));
      out.write(attribute("attr.name", entry.getValue().name()));
      out.write(attribute("attr.type", type == Field.Type.INTEGER ? "int" : type.word()) + "/>\n");
    }
  }

  private void writeData(List<Field> fields, int row) throws IOException {
    for (Field field : fields) {
      String value = field.value(row);
      if (!value.isEmpty()) {
        out.write(
            "<data" + attribute("key", keys.get(field)) + ">" + XmlText.escape(value) + "</data>");
      }
    }
  }
}
