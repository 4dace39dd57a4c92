package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.columns.RawNetwork;

/**
 * Reads the node-link JSON of d3, networkx, graphology, Gephi, Cytoscape and vis. Each names its
 * nodes in its own way: by "id", by "key", by another attribute, or by their place in the list.
 */
final class JsonGraphReader {
  private static final List<String> SOURCES =
      List.of("source.id", "source.index", "source.name", "source", "Source", "from");
  private static final List<String> TARGETS =
      List.of("target.id", "target.index", "target.name", "target", "Target", "to");
  private static final List<String> IDS = List.of("id", "key", "Id", "ID", "name");

  private final Source file;
  private final RawNetwork network;
  private final Declarations declarations;
  private final List<JsonElement> nodes = new ArrayList<>();
  private final Set<String> ends = new HashSet<>();
  private boolean endsAreNumbers = true;

  /** The ids in the file's order if the edges give places in that list, or else null. */
  private List<String> idByPlace;

  private JsonGraphReader(Source file, RawNetwork network) {
    this.file = file;
    this.network = network;
    declarations = new Declarations(network);
  }

  /** Takes two passes, because the edges may come before the nodes. */
  static void read(Source file, RawNetwork network) throws IOException {
    JsonGraphReader reader = new JsonGraphReader(file, network);
    Map<String, String> properties = JsonElements.read(file, reader::survey);
    if (properties.containsKey("order") && properties.containsKey("pages")) {
      throw file.error("this is a layout file, not a graph; pqn verify checks it");
    }
    if (reader.ends.isEmpty()
        && (reader.nodes.stream().allMatch(node -> node.list.isEmpty())
            || properties.containsKey("adjacency"))) {
      throw file.error(
          "this JSON has no list \"links\" or \"edges\"; save it in the node-link form");
    }
    boolean isDirected =
        "true".equals(properties.get("directed"))
            || properties.getOrDefault("type", "").matches("directed|mixed");
    reader.declareNodes(properties.containsKey("multigraph"));
    JsonElements.read(
        file,
        element -> {
          if (isEdge(element)) {
            reader.addEdge(element, isDirected);
          }
        });
    reader.declarations.report(file);
  }

  /** In Cytoscape's mixed list the group decides, and without one an edge has both ends. */
  private static boolean isEdge(JsonElement element) {
    String kind =
        element.list.matches("nodes|vertices|edges|links")
            ? element.list
            : element.own.getOrDefault("group", "");
    if (kind.matches("nodes|vertices|edges|links")) {
      return kind.matches("edges|links");
    }
    return element.firstKey(SOURCES) != null
        && (element.firstKey(TARGETS) != null || !element.held.containsKey("id"));
  }

  private void survey(JsonElement element) {
    if (isEdge(element)) {
      for (List<String> keys : List.of(SOURCES, TARGETS)) {
        String key = element.firstKey(keys);
        ends.add(element.id(key));
        endsAreNumbers &= element.numbers.contains(key);
      }
    } else if (element.list.matches("nodes|vertices|elements")
        || element.own.containsKey("group")
        || element.held.containsKey("id")) {
      Limits.check(nodes.size() + 1L, Limits.NODES, "node", file.name());
      nodes.add(element);
    }
  }

  private void declareNodes(boolean isOfNetworkx) {
    List<String> keys = nodes.stream().map(node -> node.firstKey(IDS)).collect(Collectors.toList());
    if (endsArePlaces(keys, isOfNetworkx)) {
      file.note("the edges name their nodes by place in the list, counted from 0");
      if (Set.copyOf(ids(keys)).size() < nodes.size()) {
        // Names that repeat are only labels.
        Collections.fill(keys, null);
      }
      idByPlace = ids(keys);
    } else if (!namesEnds(keys)) {
      keys = otherKeyOfEnds().orElse(keys);
    }
    List<String> ids = ids(keys);
    for (int place = 0; place < nodes.size(); place++) {
      JsonElement element = nodes.get(place);
      int node = declarations.declare(ids.get(place));
      element.remove(keys.get(place));
      element.own.remove("group", "nodes");
      network
          .looks()
          .nodeColors()
          .put(node, Appearance.color(part -> part.equals("hex") ? element.get("color") : null));
      element.store(network.nodeColumns(), node);
    }
    nodes.clear();
  }

  /** For d3 a number is a place, unless the nodes have those very numbers as their ids. */
  private boolean endsArePlaces(List<String> keys, boolean isOfNetworkx) {
    if (ends.isEmpty()
        || !ends.stream()
            .allMatch(end -> end.matches("\\d{1,9}") && Integer.parseInt(end) < nodes.size())) {
      return false;
    }
    boolean haveNumbersAsIds =
        IntStream.range(0, nodes.size())
            .allMatch(
                place ->
                    nodes.get(place).numbers.contains(keys.get(place))
                        && (isOfNetworkx || !"name".equals(keys.get(place))));
    return !namesEnds(keys)
        || endsAreNumbers
            && !haveNumbersAsIds
            && !ids(keys).equals(ids(Collections.nCopies(keys.size(), null)));
  }

  /** d3 and networkx can be told to take the ids from any attribute. */
  private Optional<List<String>> otherKeyOfEnds() {
    return nodes.stream()
        .limit(1)
        .flatMap(node -> Stream.concat(node.own.keySet().stream(), node.held.keySet().stream()))
        .map(key -> Collections.nCopies(nodes.size(), key))
        .filter(keys -> namesEnds(keys) && Set.copyOf(ids(keys)).size() == nodes.size())
        .findFirst();
  }

  private boolean namesEnds(List<String> keys) {
    return new HashSet<>(ids(keys)).containsAll(ends);
  }

  /** Returns each node's value under its key, or its place where the key is null. */
  private List<String> ids(List<String> keys) {
    return IntStream.range(0, nodes.size())
        .mapToObj(
            place -> keys.get(place) == null ? "" + place : nodes.get(place).id(keys.get(place)))
        .collect(Collectors.toList());
  }

  private void addEdge(JsonElement element, boolean isDirected) {
    int edge =
        declarations.addEdge(
            takeEnd(element, SOURCES),
            takeEnd(element, TARGETS),
            isDirected && !"true".equals(element.own.remove("undirected")),
            element.line);
    element.own.remove("group", "edges");
    element.own.keySet().removeIf(key -> key.startsWith("source.") || key.startsWith("target."));
    element.store(network.edgeColumns(), edge);
  }

  private String takeEnd(JsonElement edge, List<String> keys) {
    String key = edge.firstKey(keys);
    String end = edge.id(key);
    edge.remove(key);
    return idByPlace == null ? end : idByPlace.get(Integer.parseInt(end));
  }
}
