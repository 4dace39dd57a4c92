package org.pqlayout.viewer.internal.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.paint.Picking;

/** The arc window with no display. It is laid out and painted after each thing the user does. */
final class OffScreenWindow {
  private final Rig rig;
  private final JComponent root;

  OffScreenWindow(Rig rig) {
    this.rig = rig;
    root = new ArcPanel(rig.model, format -> {}).component();
    root.setSize(900, 600);
  }

  JComponent root() {
    return root;
  }

  ArcCanvas canvas() {
    return find("canvas", ArcCanvas.class);
  }

  <C> C find(String name, Class<C> type) {
    return type.cast(
        all(root).filter(part -> name.equals(part.getName())).findFirst().orElseThrow());
  }

  private static Stream<Component> all(Component top) {
    Stream<Component> children =
        top instanceof Container box ? Stream.of(box.getComponents()) : Stream.empty();
    return Stream.concat(Stream.of(top), children.flatMap(OffScreenWindow::all));
  }

  /** Paints once to ask for a frame, and again to show it. */
  BufferedImage paint() {
    rig.settle();
    paintOnce();
    rig.settle();
    return paintOnce();
  }

  BufferedImage paintOnce() {
    all(root).forEach(Component::invalidate);
    all(root).toList().forEach(Component::doLayout);
    BufferedImage image =
        new BufferedImage(root.getWidth(), root.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    root.print(g);
    g.dispose();
    return image;
  }

  Point pointOn(Target target) {
    Point2D point = Picking.pointOn(canvas().projection().orElseThrow(), target);
    return new Point((int) point.getX(), (int) point.getY());
  }

  void mouse(Component component, int id, Point point) {
    MouseEvent event =
        new MouseEvent(
            component,
            id,
            0,
            InputEvent.BUTTON1_DOWN_MASK,
            point.x,
            point.y,
            0,
            0,
            1,
            false,
            MouseEvent.BUTTON1);
    // A list's own mouse handling asks the toolkit for the menu key, which needs a display.
    for (MouseListener listener : component.getMouseListeners()) {
      if (listener.getClass().getName().startsWith("javax.swing")) {
        component.removeMouseListener(listener);
      }
    }
    component.dispatchEvent(event);
    paint();
  }

  void click(Component component, Point point) {
    mouse(component, MouseEvent.MOUSE_PRESSED, point);
    mouse(component, MouseEvent.MOUSE_RELEASED, point);
  }

  void press(String... keys) {
    Stream.of(keys).forEach(key -> press(canvas(), key));
  }

  void press(JComponent component, String key) {
    component.getActionForKeyStroke(KeyStroke.getKeyStroke(key)).actionPerformed(null);
    paint();
  }
}
