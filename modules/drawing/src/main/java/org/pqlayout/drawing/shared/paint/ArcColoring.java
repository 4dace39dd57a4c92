package org.pqlayout.drawing.shared.paint;

import java.awt.Color;
import java.util.List;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.internal.color.Ramp;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.surface.Theme;

/**
 * What hue means in a still picture. Groups have hues only where the arcs show them: elsewhere
 * their named bars are grey, so that no group can be taken for a page.
 */
final class ArcColoring {
  private static final Ramp WEIGHTS_ON_LIGHT =
      new Ramp(0x8FBBD9, 0x5FA3D2, 0x3585C5, 0x1C55A6, 0x0A0F33);
  private static final Ramp WEIGHTS_ON_DARK = new Ramp(0x3C5F8A, 0x4A97D9, 0xA9D8F5, 0xFFFFFF);
  private static final Color BETWEEN_GROUPS = new Color(0x8C929B);

  private final ArcGeometry geometry;
  private final PqLayout layout;
  private final Theme theme;
  private final Diagram keyed;
  private final ArcColors meaning;

  ArcColoring(ArcGeometry geometry, Theme theme) {
    this.geometry = geometry;
    this.theme = theme;
    Diagram diagram = geometry.diagram();
    layout = diagram.layout();
    boolean hasOnlyGroups = diagram.colorName().isEmpty() && !diagram.groupName().isEmpty();
    Diagram byValue =
        hasOnlyGroups ? diagram.withColorsBy(diagram.groupName(), diagram::group) : diagram;
    meaning = meaning(geometry, !byValue.colorName().isEmpty());
    keyed = meaning == ArcColors.GROUP ? byValue : diagram;
  }

  private static ArcColors meaning(ArcGeometry geometry, boolean hasGroups) {
    ArcColors chosen = geometry.options().arcColors();
    if (chosen != ArcColors.AUTO && (chosen != ArcColors.GROUP || hasGroups)) {
      return chosen;
    }
    if (geometry.diagram().layout().pageCount() <= PagePalette.DISTINCT_PAGES) {
      return ArcColors.PAGE;
    }
    if (geometry.shownPages().length <= PagePalette.DISTINCT_PAGES && !geometry.isRows()) {
      return ArcColors.PAGE;
    }
    if (hasGroups) {
      return ArcColors.GROUP;
    }
    return PageWords.of(geometry.diagram()).showsWeights() ? ArcColors.WEIGHT : ArcColors.PAGE;
  }

  /** Returns what the arcs' colour shows, which is never automatic. */
  ArcColors meaning() {
    return meaning;
  }

  /** Returns the diagram whose key the nodes follow. */
  Diagram keyed() {
    return keyed;
  }

  boolean hasNodeKey() {
    return !keyed.colorName().isEmpty() && !areGroupsGrey();
  }

  Color ofNode(int node) {
    Color color = areGroupsGrey() ? null : keyed.nodeColor(node);
    return color == null ? theme.mutedInk() : color;
  }

  /** Returns the colour of a group's bar. Grey bars are dark and light by turns. */
  Color ofBar(int firstNode, int index) {
    if (meaning == ArcColors.GROUP && keyed.colorName().equals(keyed.groupName())) {
      return ofNode(firstNode);
    }
    return index % 2 == 0 ? theme.mutedInk() : Ramp.mix(theme.mutedInk(), theme.background(), 0.5);
  }

  Color ofArc(int edge) {
    int layer = geometry.layer(edge);
    if (isOfOneColor(layer)) {
      return ofLayer(layer);
    }
    if (meaning == ArcColors.WEIGHT) {
      return ofWeight(geometry.relativeWidth(edge));
    }
    return isBetweenGroups(edge) ? BETWEEN_GROUPS : ofNode(layout.graph().source(edge));
  }

  boolean isOfOneColor(int layer) {
    return meaning == ArcColors.PAGE || layer == 0 || layer > layout.pageCount();
  }

  Color ofLayer(int layer) {
    boolean isLeftOutAmongGrey = meaning == ArcColors.GROUP && layer > layout.pageCount();
    return isLeftOutAmongGrey ? theme.ink() : Layers.color(layout, layer, theme.isDark());
  }

  Color ofWeight(double relative) {
    return (theme.isDark() ? WEIGHTS_ON_DARK : WEIGHTS_ON_LIGHT).at(relative);
  }

  Color betweenGroups() {
    return BETWEEN_GROUPS;
  }

  /** Tells whether an arc is grey for want of a group that holds both its nodes. */
  boolean isBetweenGroups(int edge) {
    if (meaning != ArcColors.GROUP) {
      return false;
    }
    WeightedGraph graph = layout.graph();
    String value = keyed.colorValue(graph.source(edge));
    return value.isEmpty() || !value.equals(keyed.colorValue(graph.target(edge)));
  }

  List<String> warnings() {
    return geometry.options().arcColors() == ArcColors.GROUP && meaning != ArcColors.GROUP
        ? List.of(
            "The arcs are not coloured by group, because the nodes have none. Group or colour the nodes by a column.")
        : List.of();
  }

  private boolean areGroupsGrey() {
    return meaning != ArcColors.GROUP
        && !keyed.colorName().isEmpty()
        && keyed.colorName().equals(keyed.groupName());
  }
}
