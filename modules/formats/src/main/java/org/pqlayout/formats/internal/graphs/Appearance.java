package org.pqlayout.formats.internal.graphs;

import java.awt.Color;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;

/** Reads colours and sizes. They never change a result, so an unreadable one is just absent. */
final class Appearance {
  /** Graphviz's numeric edge attributes, GML's graphics, and what other drawing programs add. */
  private static final Pattern DRAWING =
      Pattern.compile(
          "(?i)(label)?graphics\\..*|(viz|style|font|color)\\..*|.*(fontsize|colou?r)|(line|stroke)?[-_ ]?width|thickness|opacity"
              + "|size|[xyz]|arrowsize|len|minlen|label(angle|distance)|pos|(x|head_|tail_)?lp|penwidth|showboxes|zindex");

  private Appearance() {}

  /** Marks the edge columns of a graph format that only say how to draw. */
  static void markColumns(Columns columns) {
    columns.all().stream()
        .filter(column -> DRAWING.matcher(column.name()).matches())
        .forEach(Column::markAsDrawing);
  }

  /** Returns the colour given by the parts "hex", or "r", "g" and "b"; or null. */
  static Color color(UnaryOperator<String> parts) {
    try {
      String hex = parts.apply("hex");
      if (hex != null) {
        return Color.decode(hex);
      }
      return new Color(
          Integer.parseInt(parts.apply("r")),
          Integer.parseInt(parts.apply("g")),
          Integer.parseInt(parts.apply("b")));
    } catch (IllegalArgumentException unreadable) {
      return null;
    }
  }

  /** Returns a positive size, or null. */
  static Float size(String text) {
    try {
      float size = text == null ? 0 : Float.parseFloat(text);
      return size > 0 && Float.isFinite(size) ? size : null;
    } catch (NumberFormatException unreadable) {
      return null;
    }
  }
}
