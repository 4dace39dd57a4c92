package org.pqlayout.viewer.internal.swing;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Evidence;
import org.pqlayout.viewer.internal.model.Sweep;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.model.Text;
import org.pqlayout.viewer.internal.paint.Camera;
import org.pqlayout.viewer.internal.paint.Emphasis;
import org.pqlayout.viewer.internal.paint.TimePainter;
import org.pqlayout.viewer.internal.paint.TimeProjection;

/** The picture of a schedule as a timeline, with its mouse and keys. */
final class TimelineCanvas extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final double ZOOM_STEP = 1.5;
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final int PAN = 60;
  private static final int DRAG_THRESHOLD = 4;

  private final transient ArcModel model;
  private transient Camera camera = Camera.FIT;
  private transient WeightedGraph graph;
  private transient Sweep sweep;
  private Evidence evidence = Evidence.NONE;
  private Point pointer;

  TimelineCanvas(ArcModel model) {
    this.model = model;
    setName("timeline");
    setFocusable(true);
    setMinimumSize(new Dimension(100, 100));
    getAccessibleContext().setAccessibleName(Text.of("timeline.tip"));
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    bindKeys();
    model.addListener(this::update);
  }

  /** Returns where things are in the window now, if the scene is a timeline. */
  Optional<TimeProjection> projection() {
    return model
        .scene()
        .filter(scene -> scene.timeline().isPresent())
        .map(scene -> new TimeProjection(scene, camera, getSize(), Widgets.font().getSize2D()));
  }

  private void look(Function<TimeProjection, Camera> move) {
    projection().map(move).ifPresent(moved -> camera = moved);
    repaint();
  }

  void fit() {
    look(projection -> Camera.FIT);
  }

  void zoomIn() {
    zoom(ZOOM_STEP);
  }

  void zoomOut() {
    zoom(1 / ZOOM_STEP);
  }

  private void zoom(double factor) {
    look(now -> now.zoomed(factor, new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0)));
  }

  void reveal(Target target) {
    look(projection -> projection.showing(target));
  }

  private void update() {
    WeightedGraph shown = model.scene().map(scene -> scene.content().graph()).orElse(null);
    // Evidence lies on many crews, so choosing it shows them all.
    if (shown != graph || model.evidence() != evidence && model.evidence() != Evidence.NONE) {
      camera = Camera.FIT;
    }
    graph = shown;
    evidence = model.evidence();
    Sweep now = model.player().sweep().orElse(null);
    if (now != null && now != sweep && now.content().graph() == graph) {
      reveal(Target.ofNode(now.node()));
    }
    sweep = now;
    getAccessibleContext().setAccessibleDescription(String.join(". ", InfoCard.spoken(model)));
    repaint();
  }

  private void bindKeys() {
    Widgets.bind(this, this::zoomIn, "typed +", "typed =");
    Widgets.bind(this, this::zoomOut, "typed -");
    Widgets.bind(this, this::fit, "typed 0");
    Widgets.bind(this, () -> walk(-1), "LEFT");
    Widgets.bind(this, () -> walk(1), "RIGHT");
    Widgets.bind(this, () -> look(now -> now.panned(PAN, 0)), "shift LEFT");
    Widgets.bind(this, () -> look(now -> now.panned(-PAN, 0)), "shift RIGHT");
    Widgets.bind(this, () -> look(now -> now.panned(0, PAN)), "UP", "shift UP");
    Widgets.bind(this, () -> look(now -> now.panned(0, -PAN)), "DOWN", "shift DOWN");
    Widgets.bind(this, model.player()::togglePlaying, "SPACE");
    Widgets.bind(this, () -> model.player().setOpen(!model.player().isOpen()), "S");
    Widgets.bind(this, () -> model.changeOptions(now -> now.withView(View.SPINE)), "V");
    Widgets.bind(
        this,
        () ->
            model.highlight(
                model.selection().equals(Target.NONE) ? Evidence.NONE : model.evidence()),
        "ESCAPE");
  }

  /** Steps the sweep if it is open, and else goes through the jobs, crew by crew. */
  private void walk(int direction) {
    if (model.player().isOpen()) {
      model.player().step(direction);
      return;
    }
    List<Integer> jobs =
        projection().stream()
            .flatMapToInt(TimeProjection::jobs)
            .boxed()
            .collect(Collectors.toList());
    if (!jobs.isEmpty()) {
      int now = jobs.indexOf(model.selection().edge());
      int next = now < 0 ? 0 : Math.floorMod(now + direction, jobs.size());
      model.select(Target.ofEdge(jobs.get(next)));
      reveal(model.selection());
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    boolean stale = model.status().isStale();
    projection()
        .ifPresent(
            view ->
                new TimePainter(view, new Emphasis(model), Widgets.theme(), Widgets.font(), stale)
                    .paint(g));
    if (pointer != null) {
      InfoCard.paint(g, InfoCard.lines(model), pointer, pointer.getY(), getSize());
    }
    g.dispose();
  }

  private final class Mouse extends MouseAdapter {
    private Point anchor;
    private boolean dragging;

    private Target jobAt(MouseEvent event) {
      return projection().map(now -> now.jobAt(event.getPoint())).orElse(Target.NONE);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      pointer = event.getPoint();
      model.hover(jobAt(event));
      repaint();
    }

    @Override
    public void mouseExited(MouseEvent event) {
      pointer = null;
      model.hover(Target.NONE);
    }

    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      anchor = event.getPoint();
      dragging = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      Point from = anchor;
      if (from != null && (dragging || from.distance(event.getPoint()) >= DRAG_THRESHOLD)) {
        dragging = true;
        anchor = event.getPoint();
        model.hover(Target.NONE);
        look(now -> now.panned(event.getX() - from.x, event.getY() - from.y));
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (dragging || event.getButton() != MouseEvent.BUTTON1) {
        return;
      }
      Target job = jobAt(event);
      model.select(job);
      if (!job.isEdge() && model.player().isOpen()) {
        projection().ifPresent(now -> model.player().goTo(now.positionAt(event.getPoint())));
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      double notches = event.getPreciseWheelRotation();
      look(
          now ->
              event.isShiftDown()
                  ? now.panned(-notches * PAN, 0)
                  : now.zoomed(Math.pow(ZOOM_PER_NOTCH, -notches), event.getPoint()));
      model.hover(Target.NONE);
    }
  }
}
