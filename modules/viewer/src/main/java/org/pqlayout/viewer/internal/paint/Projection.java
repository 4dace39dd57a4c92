package org.pqlayout.viewer.internal.paint;

import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.viewer.internal.model.Scene;

/**
 * Places a scene in a window. Immutable, and built in time that grows with the pages alone.
 *
 * <p>{@code along} and {@code across} are window pixels, turned so that the spine is horizontal.
 * The two directions are scaled apart: the picture fills the window, labels keep their size, and at
 * any zoom an arc as long as the window is about as tall as there is room.
 */
public final class Projection {
  static final double MARGIN = 12;
  static final double LABEL_GAP = 9;

  private static final double END_MARGIN = 22;
  private static final double WIDEST_STEP = 80;
  private static final double MAX_BAND_IN_EMS = 10;
  private static final double EMS_FOR_BOLD = 0.5;
  private static final double MAX_BAND_SHARE = 0.22;
  private static final double COMFORTABLE_ROW = 56;
  private static final double FRAMED_SHARE = 0.5;
  private static final double ROW_FILL = 0.9;

  /** How much taller than the geometry's an arc may be drawn, for its width. */
  private static final double MAX_STRETCH = 2;

  /** Where all arcs are short, they are stretched further, until the tallest has these pixels. */
  private static final double LEAST_TALLEST_ARC = 90;

  private final Scene scene;
  private final ArcGeometry geometry;
  private final Dimension size;
  private final double fontSize;
  private final int gaps;
  private final double band;
  private final double gutter;
  private final double fitStep;
  private final double zoom;
  private final double center;
  private final double[] ceilings;
  private final double heightScale;
  private final double rowScale;
  private final double restingAxis;
  private final double axis;

  /** Projects a scene, moving the camera back if it looks past the picture's edge. */
  public Projection(Scene scene, Camera camera, Dimension size, double fontSize) {
    this.scene = scene;
    this.geometry = scene.geometry();
    this.size = new Dimension(size);
    this.fontSize = fontSize;
    gaps = Math.max(1, geometry.nodeCount() - 1);
    band = measureBand() + groupBand();
    gutter = !geometry.isRows() ? 0 : fontSize * (isVertical() ? 1.6 : 4.6);
    double usable = Math.max(1, length() - gutter - 2 * END_MARGIN);
    fitStep = Math.min(WIDEST_STEP, usable / gaps);
    zoom = clamp(camera.zoom, 1, Math.max(1, WIDEST_STEP / fitStep));
    double halfInSight = Math.min(0.5, usable / (2 * gaps * step()));
    center = clamp(camera.center, halfInSight, 1 - halfInSight);

    ceilings = measureRows();
    double above = extent(-1);
    double below = extent(1);
    double free = Math.max(1, breadth() - band - 2 * MARGIN);
    double spacing = Math.max(1e-9, (geometry.spineEnd() - geometry.spineStart()) / gaps);
    double filling = free / Math.max(1e-9, above + below);
    double tallest = geometry.heightOfSpan(scene.longestSpan() * spacing);
    double leastScale = tallest > 0 ? LEAST_TALLEST_ARC / tallest : 0;
    double fitScale = Math.min(filling, Math.max(leastScale, MAX_STRETCH * fitStep / spacing));
    double factor = scene.options().arcHeight();
    double slack = (free - (above + below) * fitScale) / 2;
    restingAxis = MARGIN + slack + above * fitScale;

    double rowPixels = above * fitScale / Math.max(1, geometry.shownPages().length);
    rowScale = factor * fitScale * clamp(COMFORTABLE_ROW / Math.max(1e-9, rowPixels), 1, zoom);
    double roomy = (geometry.isRows() ? rowScale / factor : filling) * growth(spacing);
    heightScale = factor * Math.min(roomy, Math.max(leastScale, MAX_STRETCH * step() / spacing));
    double lowest = Math.max(MARGIN, breadth() - band - MARGIN);
    if (geometry.isRows()) {
      double topInSight = MARGIN + above * rowScale;
      axis =
          clamp(
              restingAxis + camera.shift,
              Math.min(topInSight, lowest),
              Math.max(topInSight, lowest));
    } else {
      axis = clamp(restingAxis + camera.shift, MARGIN, lowest);
    }
  }

  /** Returns the part of the band that names the groups. */
  double groupBand() {
    return geometry.labels().groups().isEmpty() ? 0 : 2 * fontSize;
  }

  private double measureBand() {
    if (scene.options().labels() == Labels.NONE) {
      return groupBand() > 0 ? LABEL_GAP : 0;
    }
    double text = Math.min(scene.labelWidth() + EMS_FOR_BOLD, MAX_BAND_IN_EMS) * fontSize;
    return Math.min(text, MAX_BAND_SHARE * breadth()) + 2 * LABEL_GAP;
  }

  /** Returns, for each page's row, the height up to the next row, in the geometry's units. */
  private double[] measureRows() {
    double[] rooms = new double[Layers.count(scene.content().layout())];
    if (geometry.isRows()) {
      Integer[] upwards = Arrays.stream(geometry.shownPages()).boxed().toArray(Integer[]::new);
      Arrays.sort(upwards, Comparator.comparingDouble(page -> -geometry.baseline(page)));
      double narrowest = 0;
      for (int i = 0; i + 1 < upwards.length; i++) {
        double room = geometry.baseline(upwards[i]) - geometry.baseline(upwards[i + 1]);
        rooms[upwards[i]] = Math.max(geometry.reach(upwards[i]), ROW_FILL * room);
        narrowest = i == 0 ? room : Math.min(narrowest, room);
      }
      if (upwards.length > 0) {
        int top = upwards[upwards.length - 1];
        rooms[top] = Math.max(geometry.reach(top), narrowest);
      }
    }
    return rooms;
  }

  /** Returns how far the shown pages reach on a side of the nodes, in the geometry's units. */
  private double extent(int side) {
    return Arrays.stream(geometry.shownPages())
        .filter(page -> geometry.side(page) == side)
        .mapToDouble(
            page ->
                geometry.isRows() ? ceilings[page] - geometry.baseline(page) : geometry.reach(page))
        .max()
        .orElse(0);
  }

  /** Returns the factor that makes the longest arc that fits in the window the tallest. */
  private double growth(double spacing) {
    double spanInSight = Math.min(scene.longestSpan(), gaps / zoom);
    double height = geometry.heightOfSpan(spanInSight * spacing);
    return height > 0 ? geometry.heightOfSpan(scene.longestSpan() * spacing) / height : 1;
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  public Scene scene() {
    return scene;
  }

  public boolean isVertical() {
    return scene.options().isVertical();
  }

  /** Returns the window's size along the spine. */
  public double length() {
    return isVertical() ? size.height : size.width;
  }

  /** Returns the window's size across the spine. */
  public double breadth() {
    return isVertical() ? size.width : size.height;
  }

  /** Returns the pixels from one node to the next. */
  public double step() {
    return fitStep * zoom;
  }

  double fontSize() {
    return fontSize;
  }

  /** Returns the room for labels, past the nodes. */
  double band() {
    return band;
  }

  /** Returns the room for the captions of rows, before the spine. */
  double gutter() {
    return gutter;
  }

  double nodeRadius() {
    return clamp(0.38 * step(), 1.5, 6);
  }

  /** Returns where a position of the spine is. */
  public double along(double position) {
    return (gutter + length()) / 2 + (position - center * (geometry.nodeCount() - 1)) * step();
  }

  /** Returns the position nearest to a place. */
  public int positionAt(double along) {
    return (int) clamp(Math.rint((along - along(0)) / step()), 0, geometry.nodeCount() - 1);
  }

  /** Returns where the nodes are. They stay in sight when rows scroll past. */
  public double nodeAcross() {
    return Math.min(axis, Math.max(MARGIN, breadth() - band - MARGIN));
  }

  /** Returns where a page's arcs stand. */
  double baseline(int page) {
    if (geometry.isRows()) {
      return axis + geometry.baseline(page) * rowScale;
    }
    return geometry.side(page) < 0 ? axis : axis + band;
  }

  /** Returns the height in pixels of a page's arc, given in the geometry's units. */
  double height(int page, double height) {
    return height(page, height, 1);
  }

  /** Does the same for an arc that may take only a share of its row. */
  double height(int page, double height, double shareOfRow) {
    double pixels = height * heightScale;
    return geometry.isRows() ? Math.min(pixels, shareOfRow * ceilings[page] * rowScale) : pixels;
  }

  /** Returns the map from along and across to the window's x and y. */
  AffineTransform toWindow() {
    return isVertical() ? new AffineTransform(0, 1, -1, 0, size.width, 0) : new AffineTransform();
  }

  /** Returns the window's point at a place. */
  public Point2D toWindow(double along, double across) {
    return toWindow().transform(new Point2D.Double(along, across), null);
  }

  public double alongOf(Point2D point) {
    return isVertical() ? point.getY() : point.getX();
  }

  public double acrossOf(Point2D point) {
    return isVertical() ? size.width - point.getX() : point.getY();
  }

  /** Returns the camera that magnifies by a factor and keeps a point of the window in place. */
  public Camera zoomed(double factor, Point2D fixed) {
    Projection next = new Projection(scene, new Camera(zoom * factor, center, 0), size, fontSize);
    double fromMiddle = alongOf(fixed) - (gutter + length()) / 2;
    double newCenter = center + fromMiddle / gaps * (1 / step() - 1 / next.step());
    double across = acrossOf(fixed);
    double newAxis = geometry.isRows() ? across + (axis - across) * next.rowScale / rowScale : axis;
    return new Camera(next.zoom, newCenter, newAxis - restingAxis);
  }

  /** Returns the camera after the picture was dragged from one point of the window to another. */
  public Camera dragged(Point2D from, Point2D to) {
    double newCenter = center - (alongOf(to) - alongOf(from)) / (gaps * step());
    return new Camera(zoom, newCenter, axis + acrossOf(to) - acrossOf(from) - restingAxis);
  }

  /** Returns the camera that fills most of the window with a stretch of the spine. */
  public Camera framing(int first, int last) {
    double wanted = Math.max(1, FRAMED_SHARE * gaps / Math.max(1, last - first));
    return new Camera(wanted, (first + last) / 2.0 / gaps, 0);
  }

  /** Returns a camera that has a position in sight, with nodes at least some pixels apart. */
  public Camera showing(int position, double leastStep) {
    double place = along(position);
    boolean inSight = place >= gutter + MARGIN && place <= length() - MARGIN;
    double newCenter = inSight && step() >= leastStep ? center : (double) position / gaps;
    return new Camera(Math.max(zoom, leastStep / fitStep), newCenter, axis - restingAxis);
  }
}
