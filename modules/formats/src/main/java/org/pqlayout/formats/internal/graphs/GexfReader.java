package org.pqlayout.formats.internal.graphs;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads GEXF 1.0 to 1.3. Nested nodes become ordinary ones. */
final class GexfReader {
  private final Source file;
  private final XmlCursor xml;
  private final RawNetwork network;
  private final Declarations nodes;
  private final Timeline timeline;
  private final Map<String, Column> nodeAttributes = new HashMap<>();
  private final Map<String, Column> edgeAttributes = new HashMap<>();
  private final Set<Column> dynamicColumns = new LinkedHashSet<>();
  private final Column weights;
  private final String weightName;
  private final List<String> absentEdges = new ArrayList<>();
  private boolean directedByDefault;
  private boolean sawGraph;

  /** What a node or edge element holds. */
  private static final class Content {
    final Map<Column, String> values = new LinkedHashMap<>();
    final Map<Column, List<Timeline.Timed>> histories = new LinkedHashMap<>();
    final List<Timeline.Span> spells = new ArrayList<>();
    Color color;
    Float size;
  }

  GexfReader(Source file, XmlCursor xml, ReadOptions options, RawNetwork network) {
    this.file = file;
    this.xml = xml;
    this.network = network;
    nodes = new Declarations(network);
    timeline = new Timeline(options);
    weightName = Objects.requireNonNullElse(options.weightColumn(), RawNetwork.WEIGHT);
    weights = network.weightsDefaultingToOne();
  }

  void read() throws IOException {
    xml.children(
        "graph",
        graph -> {
          if (sawGraph) {
            throw xml.error("a second graph starts here; save each graph in a file of its own");
          }
          sawGraph = true;
          directedByDefault = xml.attribute("defaultedgetype", "").equalsIgnoreCase("directed");
          xml.children(this::readSection);
        });
    if (!sawGraph) {
      throw file.error("it has no <graph> element; export it again");
    }
    nodes.report(file);
    if (dynamicColumns.contains(weights)) {
      // An edge without a dynamic value was not measured, which is not the same as weighing 1.
      weights.setDefault(null);
    }
    if (dynamicColumns.stream().anyMatch(column -> column.name().equalsIgnoreCase(weightName))) {
      timeline.explain(file);
    }
    if (!absentEdges.isEmpty()) {
      file.warn(
          "left out "
              + Words.count(absentEdges.size(), "edge")
              + " that the interval does not meet: "
              + Words.list(absentEdges, ends -> ends));
    }
  }

  private void readSection(String element) throws IOException {
    switch (element) {
      case "attributes" -> readAttributes();
      case "nodes" -> xml.children("node", node -> readNode());
      case "edges" -> xml.children("edge", edge -> readEdge());
      default -> {
        // Other elements say nothing about the graph.
      }
    }
  }

  private void readAttributes() throws IOException {
    boolean ofEdges = xml.attribute("class", "node").equalsIgnoreCase("edge");
    Columns columns = ofEdges ? network.edgeColumns() : network.nodeColumns();
    xml.children(
        "attribute",
        attribute -> {
          String id = xml.required("id");
          String title = xml.attribute("title", id);
          boolean isWeight =
              ofEdges && (id.equalsIgnoreCase("weight") || title.equalsIgnoreCase("weight"));
          Column column = isWeight ? weights : columns.add(title);
          (ofEdges ? edgeAttributes : nodeAttributes).put(id, column);
          xml.children(
              "default",
              fallback -> {
                String value = xml.text().strip();
                if (!value.isEmpty()) {
                  column.setDefault(value);
                }
              });
        });
  }

  private void readNode() throws IOException {
    int node = nodes.declare(xml.required("id"));
    Content content = readContent(network.nodeColumns(), nodeAttributes);
    store(content, node);
    if (content.color != null) {
      network.looks().nodeColors().put(node, content.color);
    }
    if (content.size != null) {
      network.looks().nodeSizes().put(node, content.size);
    }
  }

  private void readEdge() throws IOException {
    String source = xml.required("source");
    String target = xml.required("target");
    String type = xml.attribute("type");
    String weight = xml.attribute("weight");
    int line = xml.line();
    Content content = readContent(network.edgeColumns(), edgeAttributes);
    if (!content.spells.isEmpty() && content.spells.stream().noneMatch(timeline::meets)) {
      absentEdges.add(source + " - " + target);
      return;
    }
    boolean isDirected = type == null ? directedByDefault : type.equalsIgnoreCase("directed");
    int edge = nodes.addEdge(source, target, isDirected, line);
    if (weight != null) {
      weights.set(edge, weight);
    }
    store(content, edge);
    if (content.color != null) {
      network.looks().edgeColors().put(edge, content.color);
    }
  }

  private Content readContent(Columns columns, Map<String, Column> attributes) throws IOException {
    Content content = new Content();
    for (String name : List.of(RawNetwork.LABEL, "Kind")) {
      if (xml.attribute(name) != null) {
        content.values.put(columns.named(name), xml.attribute(name));
      }
    }
    addSpell(content);
    xml.children(
        element -> {
          switch (element) {
            case "attvalues" -> xml.children(value -> readValue(content, columns, attributes));
            case "spells", "slices" -> xml.children(spell -> addSpell(content));
            case "color" -> content.color = Appearance.color(xml::attribute);
            case "size" -> content.size = Appearance.size(xml.attribute("value"));
            case "node" -> readNode();
            default -> readSection(element);
          }
        });
    return content;
  }

  private void addSpell(Content content) {
    Timeline.Span spell = timeline.isLimited() ? Timeline.spanOf(xml) : null;
    if (spell != null) {
      content.spells.add(spell);
    }
  }

  private void readValue(Content content, Columns columns, Map<String, Column> attributes) {
    String id = xml.attribute("for") != null ? xml.attribute("for") : xml.required("id");
    Column column = attributes.computeIfAbsent(id, columns::named);
    String value = xml.attribute("value", "");
    Timeline.Span span = Timeline.spanOf(xml);
    if (span == null) {
      content.values.put(column, value);
    } else {
      dynamicColumns.add(column);
      content.histories.computeIfAbsent(column, unused -> new ArrayList<>());
      content.histories.get(column).add(new Timeline.Timed(span, value));
    }
  }

  private void store(Content content, int row) {
    content.values.forEach((column, value) -> column.set(row, value));
    content.histories.forEach((column, history) -> column.set(row, timeline.valueOf(history)));
  }
}
