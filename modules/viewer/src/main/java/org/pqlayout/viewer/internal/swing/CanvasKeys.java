package org.pqlayout.viewer.internal.swing;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Evidence;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.paint.Projection;

/** The keys on the picture. They reach everything that the mouse does. */
final class CanvasKeys {
  private static final int PAN = 60;

  private final ArcModel model;
  private final ArcCanvas canvas;

  CanvasKeys(ArcModel model, ArcCanvas canvas) {
    this.model = model;
    this.canvas = canvas;
  }

  void install() {
    bindArrow("LEFT", -1, 0);
    bindArrow("RIGHT", 1, 0);
    bindArrow("UP", 0, -1);
    bindArrow("DOWN", 0, 1);
    bind(() -> goTo(0, 1), "HOME");
    bind(() -> goTo(model.lastPosition(), -1), "END");
    bind(canvas::zoomIn, "typed +", "typed =");
    bind(canvas::zoomOut, "typed -");
    bind(canvas::fit, "typed 0");
    bind(this::selectPointedEdge, "ENTER");
    bind(this::escape, "ESCAPE");
    bind(model.player()::togglePlaying, "SPACE");
    bind(() -> model.player().setOpen(!model.player().isOpen()), "S");
    bind(() -> model.changeOptions(now -> now.withView(viewAfter(now.view()))), "V");
  }

  private View viewAfter(View view) {
    if (view == View.SPINE) {
      return View.ROWS;
    }
    return scene().content().isPlan() ? View.TIMELINE : View.SPINE;
  }

  private void bind(Runnable task, String... keys) {
    Widgets.bind(
        canvas,
        () -> {
          if (model.scene().isPresent()) {
            canvas.setPointer(null);
            task.run();
          }
        },
        keys);
  }

  /** The arrows that run with the spine walk its nodes, the other two a node's edges. */
  private void bindArrow(String key, int x, int y) {
    bind(
        () -> {
          int along = along(x, y);
          if (along == 0) {
            pointAtNextEdge(x + y);
          } else {
            walk(along);
          }
        },
        key);
    bind(() -> moveNode(along(x, y)), "control " + key, "meta " + key);
    bind(
        () ->
            canvas.look(
                now -> now.dragged(new Point2D.Double(x * PAN, y * PAN), new Point2D.Double())),
        "shift " + key);
  }

  private int along(int x, int y) {
    return scene().options().isVertical() ? y : x;
  }

  private Scene scene() {
    return model.scene().orElseThrow();
  }

  private PqLayout layout() {
    return scene().content().layout();
  }

  /** Returns the position that the keys start from, or -1. */
  private int position() {
    Target selection = model.selection();
    if (model.player().isOpen()) {
      return model.player().position();
    }
    if (selection.isEdge()) {
      return layout().left(selection.edge());
    }
    return selection.isNode() ? layout().position(selection.node()) : -1;
  }

  private void walk(int direction) {
    if (position() >= 0) {
      goTo(position() + direction, direction);
    } else {
      Projection projection = canvas.projection().orElseThrow();
      goTo(projection.positionAt(direction > 0 ? 0 : projection.length()), direction);
    }
  }

  /** Goes to a position, or on from there to the first node that no filter hides. */
  private void goTo(int start, int direction) {
    model.hover(Target.NONE);
    if (model.player().isOpen()) {
      model.player().goTo(start);
      return;
    }
    for (int at = start; at >= 0 && at <= model.lastPosition(); at += direction) {
      if (scene().geometry().isNodeShown(at)) {
        model.select(Target.ofNode(layout().nodeAt(at)));
        canvas.reveal(at);
        return;
      }
    }
  }

  private void pointAtNextEdge(int direction) {
    if (position() < 0) {
      return;
    }
    List<Integer> edges =
        IntStream.of(scene().content().edgesOf(layout().nodeAt(position())))
            .filter(scene().geometry()::isShown)
            .boxed()
            .collect(Collectors.toList());
    if (!edges.isEmpty()) {
      int now = edges.indexOf(model.hover().edge());
      int next = now < 0 ? 0 : Math.floorMod(now + direction, edges.size());
      model.hover(Target.ofEdge(edges.get(next)));
    }
  }

  private void selectPointedEdge() {
    if (model.hover().isEdge()) {
      model.select(model.hover());
    }
  }

  private void moveNode(int direction) {
    if (model.selection().isNode() && direction != 0) {
      int node = model.selection().node();
      int target = Math.max(0, Math.min(model.lastPosition(), layout().position(node) + direction));
      model.reordering().move(node, target);
      canvas.reveal(target);
    }
  }

  private void escape() {
    model.reordering().cancel();
    model.hover(Target.NONE);
    model.highlight(model.selection().equals(Target.NONE) ? Evidence.NONE : model.evidence());
  }
}
