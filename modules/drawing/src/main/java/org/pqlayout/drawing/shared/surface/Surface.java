package org.pqlayout.drawing.shared.surface;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.pqlayout.drawing.shared.geometry.HalfEllipse;

/**
 * What the painter draws on, in picture space. Colours may be translucent. Strokes have flat ends.
 */
public interface Surface {
  /** Starts a named group whose strokes are mostly of one colour, or of any if that is null. */
  default void beginGroup(String name, Color usualStroke) {}

  /** Gives the open group a tooltip, where the surface has those. */
  default void describe(String tooltip) {}

  default void endGroup() {}

  void stroke(Shape shape, Color color, double width);

  void fill(Shape shape, Color color);

  void text(PlacedText text);

  default void arc(HalfEllipse arc, Color color, double width) {
    stroke(arc.toPath(), color, width);
  }

  default void disc(double x, double y, double radius, Color color) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), color);
  }

  /** Returns sentences about what could not be drawn so far. */
  default List<String> warnings() {
    return List.of();
  }
}
