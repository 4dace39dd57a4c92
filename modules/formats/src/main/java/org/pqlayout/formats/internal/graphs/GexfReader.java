package org.pqlayout.formats.internal.graphs;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.History;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** Reads GEXF 1.0 to 1.3. Nested nodes become ordinary ones. */
final class GexfReader {
  private static final String WEIGHT = "weight";
  private static final Pattern INTERVAL = Pattern.compile("([\\[(])([^,\\])]*),([^\\])]*)([\\])])");

  private final Source file;
  private final XmlCursor xml;
  private final RawNetwork network;
  private final Declarations nodes;
  private final Set<String> absentNodes = new LinkedHashSet<>();
  private final Map<String, Column> nodeAttributes = new HashMap<>();
  private final Map<String, Column> edgeAttributes = new HashMap<>();

  private final Column weights;

  private final List<String> absentEdges = new ArrayList<>();
  private boolean directedByDefault;
  private boolean sawGraph;
  private Span times;

  /** What a node or edge element holds. */
  private static final class Content {
    final Map<Column, String> values = new LinkedHashMap<>();
    final Map<Column, History> histories = new LinkedHashMap<>();
    final List<Span> spells = new ArrayList<>();
    Color color;
    Float size;
  }

  GexfReader(Source file, XmlCursor xml, RawNetwork network) {
    this.file = file;
    this.xml = xml;
    this.network = network;
    nodes = new Declarations(network);
    network.markAsKnowingTime();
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
    Optional<String> misfit = network.interval().misfit(times);
    if (misfit.isPresent()) {
      throw file.error(misfit.get());
    }
    nodes.report(file);
    if (!absentNodes.isEmpty()) {
      file.warn(
          "left out "
              + Words.count(absentNodes.size(), "node")
              + " that the interval does not meet: "
              + Words.list(List.copyOf(absentNodes), Words::quote));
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
      case "attributes":
        readAttributes();
        break;
      case "nodes":
        xml.children("node", node -> readNode());
        break;
      case "edges":
        xml.children("edge", edge -> readEdge());
        break;
      default:
        // Other elements say nothing about the graph.
        break;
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
          boolean isOwnWeight = ofEdges && id.equalsIgnoreCase(WEIGHT);
          Column column =
              isOwnWeight || ofEdges && title.equalsIgnoreCase(WEIGHT)
                  ? columns.spelt(isOwnWeight ? WEIGHT : title)
                  : columns.add(title);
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
    String id = xml.required("id");
    if (!network.interval().isLimited()) {
      // A node stands before those nested in it.
      network.node(id);
    }
    Content content = readContent(network.nodeColumns(), nodeAttributes);
    if (isAbsent(content)) {
      absentNodes.add(id);
      return;
    }
    int node = nodes.declare(id);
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
    if (isAbsent(content) || absentNodes.contains(source) || absentNodes.contains(target)) {
      absentEdges.add(source + " - " + target);
      return;
    }
    boolean isDirected = type == null ? directedByDefault : type.equalsIgnoreCase("directed");
    int edge = nodes.addEdge(source, target, isDirected, line);
    if (weight != null) {
      Column own = network.edgeColumns().spelt(WEIGHT);
      own.set(edge, weight);
      if (own != weights) {
        // An attribute called Weight has taken the first column, and its default with it.
        own.setDefault("1");
      }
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
            case "attvalues":
              xml.children(value -> readValue(content, columns, attributes));
              break;
            case "spells":
            case "slices":
              xml.children(spell -> addSpell(content));
              break;
            case "color":
              content.color = Appearance.color(xml::attribute);
              break;
            case "size":
              content.size = Appearance.size(xml.attribute("value"));
              break;
            case "node":
              readNode();
              break;
            default:
              readSection(element);
              break;
          }
        });
    return content;
  }

  private void addSpell(Content content) {
    if (!network.interval().isLimited()) {
      return;
    }
    Optional.ofNullable(statedSpan()).ifPresent(content.spells::add);
    for (Matcher each = INTERVAL.matcher(xml.attribute("intervals", "")); each.find(); ) {
      content.spells.add(
          span(each.group(2), each.group(3), each.group(1).equals("("), each.group(4).equals(")")));
    }
    for (String moment :
        xml.attribute("timestamps", "").replace("<empty>", "").split("[<>\\[\\],;]")) {
      if (!moment.isBlank()) {
        content.spells.add(span(moment, moment, false, false));
      }
    }
  }

  private boolean isAbsent(Content content) {
    return !content.spells.isEmpty()
        && content.spells.stream().noneMatch(network.interval()::meets);
  }

  /** Returns the time that the current element states, or null if it states none. */
  private Span statedSpan() {
    String moment = xml.attribute("timestamp");
    String openStart = xml.attribute("startopen");
    String openEnd = xml.attribute("endopen");
    String start = xml.attribute("start", openStart != null ? openStart : moment);
    String end = xml.attribute("end", openEnd != null ? openEnd : moment);
    return start == null && end == null
        ? null
        : span(start, end, openStart != null, openEnd != null);
  }

  private Span span(String start, String end, boolean lacksStart, boolean lacksEnd) {
    try {
      Span span = Span.between(start, end);
      times = span.around(times);
      return span.without(lacksStart, lacksEnd);
    } catch (UnreadableValueException fault) {
      throw xml.error("a time is unreadable: " + fault.getMessage());
    }
  }

  private void readValue(Content content, Columns columns, Map<String, Column> attributes) {
    String id = xml.attribute("for") != null ? xml.attribute("for") : xml.required("id");
    Column column = attributes.computeIfAbsent(id, columns::named);
    String value = xml.attribute("value", "");
    Span span = statedSpan();
    if (span == null) {
      content.values.put(column, value);
    } else {
      content.histories.computeIfAbsent(column, unused -> new History()).add(span, value);
      if (column == weights) {
        // An edge without a dynamic value was not measured, which is not the same as weighing 1.
        weights.setDefault(null);
      }
    }
  }

  private void store(Content content, int row) {
    content.values.forEach((column, value) -> column.set(row, value));
    content.histories.forEach((column, history) -> column.set(row, history));
  }
}
