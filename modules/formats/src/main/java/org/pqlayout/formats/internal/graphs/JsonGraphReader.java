package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the node-link JSON of d3, networkx, graphology, Gephi, Cytoscape and vis. */
final class JsonGraphReader {
  private static final List<String> SOURCES =
      List.of("source.id", "source.index", "source", "Source", "from");
  private static final List<String> TARGETS =
      List.of("target.id", "target.index", "target", "Target", "to");
  private static final List<String> IDS = List.of("id", "key", "Id", "name");

  private final Source file;
  private final RawNetwork network;
  private final Declarations nodes;

  /** The ids in the file's order, since d3's links may give places in that list. */
  private final List<String> listed = new ArrayList<>();

  private final Set<String> ends = new HashSet<>();
  private boolean hasEdgeList;

  private JsonGraphReader(Source file, RawNetwork network) {
    this.file = file;
    this.network = network;
    nodes = new Declarations(network);
  }

  /** Takes two passes, because the edges may come before the nodes. */
  static void read(Source file, RawNetwork network) throws IOException {
    JsonGraphReader reader = new JsonGraphReader(file, network);
    Map<String, String> properties = JsonElements.read(file, reader::survey);
    if (properties.containsKey("order") && properties.containsKey("pages")) {
      throw file.error("this is a layout file, not a graph; pqn verify checks it");
    }
    if (!reader.hasEdgeList && (reader.listed.isEmpty() || properties.containsKey("adjacency"))) {
      throw file.error(
          "this JSON has no list \"links\" or \"edges\"; save it in the node-link form");
    }
    boolean isDirected =
        "true".equals(properties.get("directed"))
            || properties.getOrDefault("type", "").matches("directed|mixed");
    boolean byPlace =
        !Set.copyOf(reader.listed).containsAll(reader.ends)
            && reader.ends.stream().allMatch(reader::isPlace);
    if (byPlace) {
      file.note("the edges name their nodes by place in the list, counted from 0");
    }
    JsonElements.read(
        file,
        (list, values, line) -> {
          if (isEdge(list, values)) {
            reader.addEdge(values, line, isDirected, byPlace);
          }
        });
    reader.nodes.report(file);
  }

  private static boolean isEdge(String list, Map<String, String> values) {
    return list.matches("edges|links")
        || !list.matches("nodes|vertices") && SOURCES.stream().anyMatch(values::containsKey);
  }

  private void survey(String list, Map<String, String> values, int line) {
    if (isEdge(list, values)) {
      hasEdgeList = true;
      ends.add(take(values, SOURCES, ""));
      ends.add(take(values, TARGETS, ""));
    } else if (list.matches("nodes|vertices|elements") || values.containsKey("group")) {
      String id = take(values, IDS, String.valueOf(listed.size()));
      int node = nodes.declare(id);
      listed.add(id);
      network
          .looks()
          .nodeColors()
          .put(node, Appearance.color(part -> part.equals("hex") ? values.get("color") : null));
      values.forEach((key, value) -> network.nodeColumns().named(key).set(node, value));
    }
  }

  private boolean isPlace(String end) {
    return end.matches("\\d{1,9}") && Integer.parseInt(end) < listed.size();
  }

  private void addEdge(Map<String, String> values, int line, boolean isDirected, boolean byPlace) {
    UnaryOperator<String> id = end -> byPlace ? listed.get(Integer.parseInt(end)) : end;
    int edge =
        nodes.addEdge(
            id.apply(take(values, SOURCES, "")),
            id.apply(take(values, TARGETS, "")),
            isDirected && !"true".equals(values.remove("undirected")),
            line);
    values.keySet().removeIf(key -> key.startsWith("source.") || key.startsWith("target."));
    values.forEach((key, value) -> network.edgeColumns().named(key).set(edge, value));
  }

  private static String take(Map<String, String> values, List<String> keys, String otherwise) {
    return keys.stream()
        .filter(values::containsKey)
        .findFirst()
        .map(values::remove)
        .orElse(otherwise);
  }
}
