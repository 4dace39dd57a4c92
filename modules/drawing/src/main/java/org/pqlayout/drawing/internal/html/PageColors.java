package org.pqlayout.drawing.internal.html;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.paint.DiagramPainter;
import org.pqlayout.drawing.shared.surface.Theme;

/**
 * The colours of the still picture and their keys, for the page's script. Each is an index into a
 * palette that has a light and a dark form.
 */
final class PageColors {
  private static final int STEPS_OF_WEIGHT_KEY = 5;

  private final Diagram diagram;
  private final PqLayout layout;
  private final WeightedGraph graph;
  private final DiagramPainter onLight;
  private final DiagramPainter onDark;
  private final boolean showsGroups;
  private final List<List<Color>> palette = new ArrayList<>();
  private final Map<List<Color>, Integer> indexes = new HashMap<>();

  PageColors(ArcGeometry geometry) {
    diagram = geometry.diagram();
    layout = diagram.layout();
    graph = layout.graph();
    onLight = new DiagramPainter(geometry, Theme.LIGHT);
    onDark = new DiagramPainter(geometry, Theme.DARK);
    showsGroups =
        !onLight.colorsPages()
            && geometry.options().arcColors() != ArcColors.WEIGHT
            && !(diagram.colorName().isEmpty() && diagram.groupName().isEmpty());
  }

  void write(Json json) throws IOException {
    List<GroupRun> runs = GroupRun.of(diagram);
    boolean barsShowNodes = keyed().colorName().equals(diagram.groupName());
    json.open("colors");
    json.putArray("page", Layers.count(layout), this::ofLayer);
    json.putArray("row", Layers.count(layout), this::hueOf);
    json.putArray("edge", onLight.colorsPages() ? 0 : graph.edgeCount(), this::ofArc);
    json.putArray("node", graph.nodeCount(), position -> ofNode(layout.nodeAt(position)));
    json.putArray(
        "group",
        runs.size(),
        run -> barsShowNodes ? ofNode(layout.nodeAt(runs.get(run).first)) : muted());
    writeKey(json, "nodeKey", keyed().colorName(), nodeKey());
    writeKey(json, "weightKey", diagram.weightName(), weightKey());
    json.put("betweenGroups", betweenGroups());
    json.putArray("light", palette.size(), index -> PagePalette.hex(palette.get(index).get(0)));
    json.putArray("dark", palette.size(), index -> PagePalette.hex(palette.get(index).get(1)));
    json.close();
  }

  private static void writeKey(Json json, String member, String name, Map<String, Integer> key)
      throws IOException {
    List<String> values = new ArrayList<>(key.keySet());
    json.open(member);
    json.put("name", name);
    json.putArray("value", values.size(), values::get);
    json.putArray("color", values.size(), entry -> key.get(values.get(entry)));
    json.close();
  }

  /** Returns the diagram whose values colour the nodes. Groups stand in where it has none. */
  private Diagram keyed() {
    return showsGroups && diagram.colorName().isEmpty()
        ? diagram.withColorsBy(diagram.groupName(), diagram::group)
        : diagram;
  }

  /** It is empty where the painter leaves the nodes grey. */
  private Map<String, Integer> nodeKey() {
    Diagram keyed = keyed();
    Map<String, Integer> key = new LinkedHashMap<>();
    if (!keyed.colorName().isEmpty()
        && IntStream.range(0, graph.nodeCount()).anyMatch(node -> ofNode(node) != muted())) {
      keyed.colorKey().forEach((value, color) -> key.put(value, index(color, color)));
    }
    return key;
  }

  private Map<String, Integer> weightKey() {
    Map<String, Integer> key = new LinkedHashMap<>();
    if (onLight.colorsPages() || showsGroups) {
      return key;
    }
    Map<Integer, Integer> edgeOfRank = new HashMap<>();
    edgesOnPages().forEach(edge -> edgeOfRank.put(graph.rank(edge), edge));
    List<Integer> edges = new ArrayList<>(edgeOfRank.values());
    edges.sort(Comparator.comparingDouble(diagram::shownWeight));
    for (int step = 0; step < STEPS_OF_WEIGHT_KEY && !edges.isEmpty(); step++) {
      int edge = edges.get(step * (edges.size() - 1) / (STEPS_OF_WEIGHT_KEY - 1));
      key.put(diagram.weightText(edge), ofArc(edge));
    }
    return key;
  }

  /** Returns the colour of the arcs that have not their nodes' colour, or -1 if there are none. */
  private int betweenGroups() {
    return edgesOnPages()
        .filter(edge -> showsGroups && ofArc(edge) != ofNode(graph.source(edge)))
        .map(this::ofArc)
        .findFirst()
        .orElse(-1);
  }

  private IntStream edgesOnPages() {
    return IntStream.range(0, graph.edgeCount()).filter(edge -> layout.page(edge) > 0);
  }

  /** A page has a hue only if its arcs have it. */
  private int ofLayer(int layer) {
    return onLight.colorsPages() ? hueOf(layer) : muted();
  }

  private int hueOf(int layer) {
    return index(Layers.color(layout, layer, false), Layers.color(layout, layer, true));
  }

  private int ofArc(int edge) {
    return index(onLight.arcColor(edge), onDark.arcColor(edge));
  }

  private int ofNode(int node) {
    return index(onLight.nodeColor(node), onDark.nodeColor(node));
  }

  private int muted() {
    return index(Theme.LIGHT.mutedInk(), Theme.DARK.mutedInk());
  }

  private int index(Color light, Color dark) {
    return indexes.computeIfAbsent(
        List.of(light, dark),
        pair -> {
          palette.add(pair);
          return palette.size() - 1;
        });
  }
}
