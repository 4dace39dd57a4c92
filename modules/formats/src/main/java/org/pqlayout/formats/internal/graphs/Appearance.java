package org.pqlayout.formats.internal.graphs;

import java.awt.Color;
import java.util.function.UnaryOperator;

/** Reads colours and sizes. They never change a result, so an unreadable one is just absent. */
final class Appearance {
  private Appearance() {}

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
