package org.pqlayout.formats.shared.output;

import static org.pqlayout.formats.shared.output.XmlText.attribute;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.values.Cells;

/** Writes GEXF 1.3, with each weight at full precision. */
final class GexfWriter {
  private final Export export;
  private final Writer out;
  private final List<Field> nodeFields;
  private final List<Field> edgeFields;
  private final boolean isMixed;

  GexfWriter(Export export, Writer out) {
    this.export = export;
    this.out = out;
    nodeFields = export.nodeFields(true);
    edgeFields = export.edgeFields(true);
    isMixed = export.mixesDirections();
  }

  void write() throws IOException {
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<gexf xmlns=\"http://gexf.net/1.3\" xmlns:viz=\"http://gexf.net/1.3/viz\" version=\"1.3\">\n");
    // Gephi drops the edges that differ from a stated default.
    String usual = isMixed ? "" : attribute("defaultedgetype", direction(export.isAllDirected()));
    out.write("  <graph" + usual + ">\n");
    declare("node", nodeFields);
    declare("edge", edgeFields);
    out.write("    <nodes>\n");
    FieldIndex ofNodes = new FieldIndex(nodeFields);
    for (int node = 0; node < export.graph().nodeCount(); node++) {
      writeNode(node, ofNodes.at(node));
    }
    out.write("    </nodes>\n    <edges>\n");
    FieldIndex ofEdges = new FieldIndex(edgeFields);
    for (int edge = 0; edge < export.graph().edgeCount(); edge++) {
      writeEdge(edge, ofEdges.at(edge));
    }
    out.write("    </edges>\n  </graph>\n</gexf>\n");
  }

  private static String direction(boolean isDirected) {
    return isDirected ? "directed" : "undirected";
  }

  private void declare(String owner, List<Field> fields) throws IOException {
    if (!fields.isEmpty()) {
      out.write("    <attributes" + attribute("class", owner) + ">\n");
      for (Field field : fields) {
        out.write("      <attribute" + attribute("id", field.name()));
        out.write(
            attribute("title", field.name()) + attribute("type", field.type().word()) + "/>\n");
      }
      out.write("    </attributes>\n");
    }
  }

  private void writeNode(int node, List<Field> fields) throws IOException {
    out.write("      <node" + XmlText.id("id", export.graph().id(node)));
    out.write(attribute("label", export.network().label(node)) + ">");
    writeValues(fields, node);
    if (export.hasLayout()) {
      out.write("<viz:size" + attribute("value", export.size(node)) + "/>");
      out.write(
          "<viz:position" + attribute("x", export.x(node)) + attribute("y", export.y(node)) + "/>");
    }
    writeColor(export.network().nodeColor(node));
    out.write("</node>\n");
  }

  private void writeEdge(int edge, List<Field> fields) throws IOException {
    Network network = export.network();
    WeightedGraph graph = export.graph();
    out.write("      <edge" + attribute("id", edge));
    out.write(attribute("source", graph.id(graph.source(edge))));
    out.write(attribute("target", graph.id(graph.target(edge))));
    if (isMixed) {
      out.write(attribute("type", direction(export.isDirected(edge))));
    }
    if (network.edgeLabel(edge) != null) {
      out.write(attribute("label", network.edgeLabel(edge)));
    }
    out.write(attribute("weight", Cells.text(network.weight(edge))) + ">");
    writeValues(fields, edge);
    writeColor(export.edgeColor(edge));
    out.write("</edge>\n");
  }

  private void writeValues(List<Field> fields, int row) throws IOException {
    StringBuilder values = new StringBuilder();
    for (Field field : fields) {
      String value = field.value(row);
      if (!value.isEmpty()) {
        values.append(
            "<attvalue" + attribute("for", field.name()) + attribute("value", value) + "/>");
      }
    }
    if (values.length() > 0) {
      out.write("<attvalues>" + values + "</attvalues>");
    }
  }

  private void writeColor(Color color) throws IOException {
    if (color != null) {
      out.write("<viz:color" + attribute("r", color.getRed()) + attribute("g", color.getGreen()));
      out.write(attribute("b", color.getBlue()) + "/>");
    }
  }
}
