package org.pqlayout.viewer.internal.swing;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.LatestJob;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.paint.Picking;
import org.pqlayout.viewer.internal.paint.Projection;

/** The mouse on the picture: hover, click, pan, zoom, and dragging a node. */
final class CanvasMouse extends MouseAdapter {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final int PAN_PER_NOTCH = 50;
  private static final int DRAG_THRESHOLD = 4;

  private final ArcModel model;
  private final ArcCanvas canvas;
  private final LatestJob hoverJob;
  private final LatestJob clickJob;

  /** Where the button went down or the pan stood last; null if no button is down. */
  private Point anchor;

  private Target grabbed = Target.NONE;
  private boolean dragging;
  private boolean inside;

  CanvasMouse(ArcModel model, ArcCanvas canvas) {
    this.model = model;
    this.canvas = canvas;
    hoverJob = new LatestJob(model.threads());
    clickJob = new LatestJob(model.threads());
  }

  void install() {
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
    canvas.addMouseWheelListener(this);
  }

  private void pick(LatestJob job, Point point, Consumer<Target> receiver) {
    canvas
        .projection()
        .ifPresent(
            projection ->
                job.submit(
                    () -> Picking.at(projection, point),
                    target -> {
                      if (model.shows(projection.scene().content().layout())) {
                        receiver.accept(target);
                      }
                    }));
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    inside = true;
    canvas.setPointer(event.getPoint());
    pick(
        hoverJob,
        event.getPoint(),
        target -> {
          model.hover(inside ? target : Target.NONE);
          boolean nothing = target.equals(Target.NONE);
          canvas.setCursor(nothing ? null : Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        });
  }

  @Override
  public void mouseExited(MouseEvent event) {
    inside = false;
    canvas.setPointer(null);
    model.hover(Target.NONE);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    canvas.requestFocusInWindow();
    anchor = event.getPoint();
    dragging = false;
    grabbed =
        canvas
            .projection()
            .filter(projection -> SwingUtilities.isLeftMouseButton(event))
            .map(projection -> Picking.nodeAt(projection, anchor))
            .orElse(Target.NONE);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Point point = event.getPoint();
    if (anchor == null || !dragging && anchor.distance(point) < DRAG_THRESHOLD) {
      return;
    }
    if (!dragging && grabbed.isNode() && model.scene().isPresent()) {
      model.reordering().grab(grabbed.node());
    }
    dragging = true;
    model.hover(Target.NONE);
    canvas.setPointer(point);
    if (grabbed.isNode()) {
      canvas.projection().ifPresent(projection -> dragNode(projection, point));
    } else {
      Point from = anchor;
      anchor = point;
      canvas.look(projection -> projection.dragged(from, point));
    }
  }

  /** Past the window's edge the picture scrolls, so that a node can travel any distance. */
  private void dragNode(Projection projection, Point point) {
    double along = projection.alongOf(point);
    double inWindow = Math.max(0, Math.min(projection.length(), along));
    canvas.look(now -> now.dragged(now.toWindow(along, 0), now.toWindow(inWindow, 0)));
    model.reordering().dragTo(projection.positionAt(along));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (dragging) {
      model.reordering().drop();
    } else if (anchor != null && SwingUtilities.isLeftMouseButton(event)) {
      pick(clickJob, event.getPoint(), this::click);
    }
    anchor = null;
    dragging = false;
  }

  private void click(Target target) {
    if (target.isNode() && model.player().isOpen()) {
      model.player().goTo(model.scene().orElseThrow().content().layout().position(target.node()));
    } else {
      model.select(target);
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    double notches = event.getPreciseWheelRotation();
    if (event.isShiftDown()) {
      canvas.look(now -> now.dragged(now.toWindow(notches * PAN_PER_NOTCH, 0), now.toWindow(0, 0)));
    } else {
      canvas.look(now -> now.zoomed(Math.pow(ZOOM_PER_NOTCH, -notches), event.getPoint()));
    }
    model.hover(Target.NONE);
  }
}
