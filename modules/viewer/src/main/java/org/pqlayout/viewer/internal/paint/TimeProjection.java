package org.pqlayout.viewer.internal.paint;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.Timeline.Row;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Target;

/** Where the rows and bars of a timeline are in the window, under a camera. Immutable. */
public final class TimeProjection {
  private static final double ROW_GAP_IN_LANES = 0.4;
  private static final double MOST_ZOOM = 1e5;
  private static final int MARGIN = 16;
  private static final int TOLERANCE = 3;

  final Scene scene;
  final Timeline timeline;
  final Dimension size;
  final List<Row> rows = new ArrayList<>();

  /** Where the bars begin, right of the rows' names and below the axis. */
  final double left;

  final double top;
  final double laneHeight;
  private final PqLayout layout;
  private final double fontSize;
  private final double[] lanesBefore;
  private final double lanes;
  private final double fitLane;
  private final Camera camera;

  /** Projects a scene that has a timeline. A camera that looks past its ends is pulled back. */
  public TimeProjection(Scene scene, Camera wanted, Dimension size, double fontSize) {
    this.scene = scene;
    this.size = size;
    this.fontSize = fontSize;
    timeline = scene.timeline().orElseThrow();
    layout = scene.content().layout();
    left = 7 * fontSize;
    top = 3.2 * fontSize;
    lanesBefore = new double[Layers.count(layout)];
    double count = 0;
    for (Row row : timeline.rows()) {
      if (Layers.isChosen(layout, row.layer(), scene.options())) {
        rows.add(row);
        lanesBefore[row.layer()] = count;
        count += row.laneCount() + ROW_GAP_IN_LANES;
      }
    }
    lanes = Math.max(1, count);
    fitLane = Math.min(2.2 * fontSize, roomDown() / lanes);
    laneHeight = laneAt(wanted.zoom);
    double half = 0.5 / wanted.zoom;
    camera =
        new Camera(
            wanted.zoom,
            Math.max(half, Math.min(1 - half, wanted.center)),
            Math.min(0, Math.max(roomDown() - lanes * laneHeight, wanted.shift)));
  }

  private double roomDown() {
    return Math.max(1, size.height - top - 2);
  }

  private double roomAlong() {
    return Math.max(1, size.width - left - MARGIN);
  }

  private double legibleLane() {
    return 1.3 * fontSize;
  }

  /** Lanes keep their height as time is zoomed. Only those too low for a name grow. */
  private double laneAt(double zoom) {
    return Math.max(fitLane, Math.min(legibleLane(), fitLane * zoom));
  }

  private double shareAt(double x) {
    return camera.center + ((x - left) / roomAlong() - 0.5) / camera.zoom;
  }

  double instantAt(double x) {
    return timeline.start() + shareAt(x) * (timeline.end() - timeline.start());
  }

  double along(double instant) {
    return left + roomAlong() * (0.5 + (timeline.share(instant) - camera.center) * camera.zoom);
  }

  double alongNode(int node) {
    return along(timeline.schedule().instant(node));
  }

  double rowTop(int layer) {
    return top + camera.shift + lanesBefore[layer] * laneHeight;
  }

  double rowBottom(Row row) {
    return rowTop(row.layer()) + (row.laneCount() + ROW_GAP_IN_LANES) * laneHeight;
  }

  /** Returns a job's bar. A job of no duration gets a stub. */
  public Rectangle2D bar(int job) {
    double from = along(timeline.schedule().start(job));
    double width = along(timeline.schedule().end(job)) - from - 1;
    double gap = Math.min(3, 0.12 * laneHeight);
    double y =
        rowTop(Layers.of(layout, job)) + (timeline.lane(job) + ROW_GAP_IN_LANES / 2) * laneHeight;
    return new Rectangle2D.Double(
        from, y + gap / 2, Math.max(layout.graph().isLoop(job) ? 4 : 1, width), laneHeight - gap);
  }

  /** Returns a row's jobs that no filter hides, by their start. */
  IntStream jobsOf(Row row) {
    return IntStream.of(row.jobs()).filter(job -> !scene.content().isEdgeHidden(job));
  }

  /** Returns the jobs that are shown, row by row. */
  public IntStream jobs() {
    return rows.stream().flatMapToInt(this::jobsOf);
  }

  /** Returns the job under a point, if any. */
  public Target jobAt(Point2D point) {
    if (point.getX() < left - TOLERANCE || point.getY() < top) {
      return Target.NONE;
    }
    int[] near =
        rows.stream()
            .filter(row -> rowTop(row.layer()) <= point.getY() && point.getY() < rowBottom(row))
            .flatMapToInt(this::jobsOf)
            .filter(
                job ->
                    bar(job).intersects(point.getX() - TOLERANCE, point.getY(), 2 * TOLERANCE, 1))
            .toArray();
    return IntStream.concat(
            IntStream.of(near).filter(job -> bar(job).contains(point)), IntStream.of(near))
        .mapToObj(Target::ofEdge)
        .findFirst()
        .orElse(Target.NONE);
  }

  /** Returns the position of the last instant that is not right of a point, or else the first. */
  public int positionAt(Point2D point) {
    return (int)
        IntStream.range(1, layout.graph().nodeCount())
            .filter(position -> alongNode(layout.nodeAt(position)) <= point.getX() + TOLERANCE)
            .count();
  }

  /** Zooms around a point. */
  public Camera zoomed(double factor, Point2D point) {
    double zoom = Math.max(1, Math.min(MOST_ZOOM, camera.zoom * factor));
    double pivot = shareAt(point.getX());
    double down = point.getY() - top;
    return new Camera(
        zoom,
        pivot + (camera.center - pivot) * camera.zoom / zoom,
        down - (down - camera.shift) * laneAt(zoom) / laneHeight);
  }

  /** Moves the picture by some pixels. */
  public Camera panned(double dx, double dy) {
    return new Camera(
        camera.zoom, camera.center - dx / roomAlong() / camera.zoom, camera.shift + dy);
  }

  /** Brings a job to the middle, close enough to read its name, or an instant into sight. */
  public Camera showing(Target target) {
    if (target.isNode()) {
      double x = alongNode(target.node());
      return panned(x < left || x > size.width ? left + roomAlong() / 2 - x : 0, 0);
    }
    Rectangle2D bar = bar(target.edge());
    double forName = layout.graph().isLoop(target.edge()) ? 1 : 7 * fontSize / bar.getWidth();
    double wanted = Math.max(camera.zoom * Math.max(1, forName), legibleLane() / fitLane);
    double zoom = Math.min(MOST_ZOOM, wanted);
    double down = (bar.getCenterY() - top - camera.shift) * laneAt(zoom) / laneHeight;
    return new Camera(zoom, shareAt(bar.getCenterX()), roomDown() / 2 - down);
  }
}
