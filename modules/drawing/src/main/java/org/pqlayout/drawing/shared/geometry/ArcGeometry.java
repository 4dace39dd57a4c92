package org.pqlayout.drawing.shared.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.internal.paper.Paper;
import org.pqlayout.drawing.shared.Layers;

/**
 * Where each node, arc and label goes. Building takes O(n log n + m); arcs are computed on demand.
 *
 * <p>In spine space, {@code along} runs with the order and {@code across} is negative above the
 * nodes, which stand on 0. Picture space is the same, or a quarter turn of it for a vertical spine.
 * Labels hang below the nodes, and the lower arcs start beyond them, so that no arc crosses a
 * label.
 */
public final class ArcGeometry {
  /** The font size of a row's caption, in {@link #textUnit}s. */
  public static final double CAPTION_SIZE = 12;

  private static final double TALLEST_ON_SPINE = 0.23;
  private static final double LENGTH_OF_USUAL_TEXT = 1300;
  private static final double LEAST_LENGTH = 500;

  private final Diagram diagram;
  private final PictureOptions options;
  private final PqLayout layout;
  private final Spine spine;
  private final Visibility visibility;
  private final double unit;
  private final boolean isRows;
  private final boolean namesArcs;
  private final NodeLabels labels;
  private final ArcHeights heights;
  private final int[] shownEdges;
  private final int shownEdgeTotal;
  private final double[] reach;
  private final RowStack rows;
  private final int[] shownPages;
  private final ArcInk ink;

  private ArcGeometry(Diagram diagram, PictureOptions options, Spine spine, Visibility visibility) {
    this.diagram = diagram;
    this.options = options;
    this.layout = diagram.layout();
    this.spine = spine;
    this.visibility = visibility;
    unit = spine.unit(options.labels());
    isRows = options.view() == View.ROWS;
    labels = new NodeLabels(diagram, options, spine, visibility, CAPTION_SIZE * textUnit());
    shownEdges = new int[Layers.count(layout)];
    shown().forEach(edge -> shownEdges[layer(edge)]++);
    shownEdgeTotal = IntStream.of(shownEdges).sum();
    shownPages =
        IntStream.range(1, shownEdges.length).filter(page -> shownEdges[page] > 0).toArray();
    namesArcs =
        options.edgeLabels() == EdgeLabels.WEIGHT
            || options.edgeLabels() == EdgeLabels.AUTO
                && shownEdgeTotal <= Layers.MOST_NAMED_ARCS
                && options.labels() != PictureOptions.Labels.NONE
                && shown().anyMatch(edge -> !diagram.edgeLabel(edge).isEmpty());
    double thickest =
        new ArcInk(shownEdgeTotal, options.maxArcs(), 0, 0, unit, spine.length()).width(1);
    heights =
        new ArcHeights(
            layout,
            spine,
            unit,
            tallestArc() * spine.arcScale(),
            options.arcHeight(),
            1.3 * thickest + unit);
    reach = new double[shownEdges.length];
    ink = measureArcs();
    rows = new RowStack(this, spine.largestRadius());
  }

  /** Returns the geometry of a picture to publish. */
  public static ArcGeometry of(Diagram diagram, PictureOptions options) {
    return of(
        diagram, options, Spine.published(diagram.layout().graph().nodeCount(), options.labels()));
  }

  /** Returns the geometry around nodes whose places are given. */
  public static ArcGeometry of(Diagram diagram, PictureOptions options, Spine spine) {
    return of(diagram, options, spine, Visibility.ALL);
  }

  /** Returns the geometry of the nodes and edges that a filter leaves. */
  public static ArcGeometry of(
      Diagram diagram, PictureOptions options, Spine spine, Visibility visibility) {
    if (spine.size() != diagram.layout().graph().nodeCount()) {
      throw new IllegalArgumentException(
          "The spine must have one place for each node of the layout.");
    }
    return new ArcGeometry(diagram, options, spine, visibility);
  }

  /** Returns the geometry of a file, fitted to the options' width if they have one. */
  public static ArcGeometry still(
      Diagram diagram, PictureOptions options, ToDoubleFunction<String> textWidth) {
    int nodes = diagram.layout().graph().nodeCount();
    return Sheet.isNeeded(diagram, options)
        ? new Sheet(
                diagram,
                options,
                Visibility.ALL,
                length -> Spine.ofLength(nodes, length).withTextWidth(textWidth))
            .fit()
        : of(diagram, options, Spine.published(nodes, options.labels()).withTextWidth(textWidth));
  }

  /** Does the same around nodes whose places are given, by choosing the unit. */
  public static ArcGeometry still(
      Diagram diagram, PictureOptions options, Spine spine, Visibility visibility) {
    if (!Sheet.isNeeded(diagram, options) || spine.length() <= 0) {
      return of(diagram, options, spine, visibility);
    }
    Spine legible =
        options.widthInMillimetres().isPresent()
            ? spine.withLabelScale(Math.max(1, spine.labelScale()))
            : spine;
    return new Sheet(
            diagram, options, visibility, length -> legible.withUnit(spine.length() / length))
        .fit();
  }

  /** Tells whether the {@link #bounds} are as wide as the printed picture, legend and all. */
  public boolean isPrinted() {
    return spine.sheetWidth() > 0 && options.widthInMillimetres().isPresent();
  }

  /** Tells whether the spine is horizontal only because a vertical one was too wide. */
  public boolean isTurnedToFit() {
    return spine.wasVertical() && !options.isVertical();
  }

  /** Returns the points that a length of 1 measures on paper. */
  public double pointsPerLength() {
    return (isPrinted() ? Paper.POINTS_PER_UNIT : Paper.POINTS_PER_PIXEL) / unit;
  }

  /** Returns the width in units of all but the legend. */
  double inkWidth() {
    return inkBounds().getWidth() / unit;
  }

  public Diagram diagram() {
    return diagram;
  }

  public PictureOptions options() {
    return options;
  }

  public boolean isRows() {
    return isRows;
  }

  /** Returns an edge's place among the {@link Layers}. This class calls each of them a page. */
  public int layer(int edge) {
    return Layers.of(layout, edge);
  }

  /** Tells whether the arcs are few enough to carry their names, and some have one. */
  public boolean namesArcs() {
    return namesArcs;
  }

  private IntStream shown() {
    return IntStream.range(0, layout.graph().edgeCount()).filter(this::isShown);
  }

  /** Returns the size of what would measure 1 in a published picture. */
  public double unit() {
    return unit;
  }

  /**
   * Returns the unit of the legend and captions, which grows so that they read in the whole
   * picture.
   */
  public double textUnit() {
    return Math.max(unit, Math.min(spine.length() / LENGTH_OF_USUAL_TEXT, 3 * unit));
  }

  /** Returns a text's width at font size 1. */
  public double textWidth(String text) {
    return spine.textWidth(text);
  }

  public double x(double along, double across) {
    return options.isVertical() ? -across : along;
  }

  public double y(double along, double across) {
    return options.isVertical() ? along : across;
  }

  public double along(double x, double y) {
    return options.isVertical() ? y : x;
  }

  public double across(double x, double y) {
    return options.isVertical() ? -x : y;
  }

  /** Returns the map from spine space to picture space. */
  public AffineTransform toPicture() {
    return AffineTransform.getQuadrantRotateInstance(options.isVertical() ? 1 : 0);
  }

  public int nodeCount() {
    return spine.size();
  }

  public double spineStart() {
    return spine.start();
  }

  public double spineEnd() {
    return spine.start() + spine.length();
  }

  public double nodeAlong(int position) {
    return spine.along(position);
  }

  public double nodeRadius(int position) {
    return spine.radius(position);
  }

  public boolean isNodeShown(int position) {
    return visibility.showsNode(layout.nodeAt(position));
  }

  /** Returns the position nearest to a place on the spine, or -1 if there is no node. */
  public int nearestPosition(double along) {
    return spine.nearestPosition(along);
  }

  public NodeLabels labels() {
    return labels;
  }

  /** Returns the ascending pages that have an arc to show. */
  public int[] shownPages() {
    return shownPages.clone();
  }

  public boolean isShown(int edge) {
    return Layers.isChosen(layout, layer(edge), options) && visibility.showsEdge(edge);
  }

  /** Returns the number of edges shown on a page; page 0 counts the self-loops. */
  public int shownEdgeCount(int page) {
    return shownEdges[page];
  }

  public int shownEdgeCount() {
    return shownEdgeTotal;
  }

  /** Returns the across on which a page's arcs stand. */
  public double baseline(int page) {
    return rows.baseline(page);
  }

  /** Returns -1 if a page's arcs rise above their baseline, and 1 if they hang below it. */
  public int side(int page) {
    return page == 0 || isRows() || PagePalette.isAbove(page) ? -1 : 1;
  }

  /** Returns the height that no shown arc of a page exceeds. */
  public double reach(int page) {
    return reach[page];
  }

  public double arcStart(int edge) {
    return spine.along(layout.left(edge));
  }

  public double arcEnd(int edge) {
    return spine.along(layout.right(edge));
  }

  /** Returns an arc's height. A self-loop is a circle of this diameter that stands on its node. */
  public double arcHeight(int edge) {
    if (layer(edge) == 0) {
      return 2.6 * spine.radius(layout.left(edge)) + 2 * unit;
    }
    return heights.ofEdge(edge);
  }

  /** Returns the height of an arc of the given span that has no parallel edge. */
  public double heightOfSpan(double span) {
    return heights.ofSpan(span);
  }

  /** Returns the height that parts an edge from earlier ones between its nodes. */
  public double lift(int edge) {
    return heights.lift(edge);
  }

  /** Returns the greatest share of its height by which an arc may be lifted and cross no other. */
  public double mostLift(int edge) {
    return heights.mostLift(edge);
  }

  /**
   * Returns the share of a cap on its page's heights that an arc may take. Were the arcs of a stack
   * all capped alike, they would cross.
   */
  public double shareOfCap(int edge) {
    return heights.shareOfCap(edge);
  }

  /** Returns the rank of the user's weight, from 0 for the least to 1 for the greatest. */
  public double relativeWidth(int edge) {
    WeightedGraph graph = layout.graph();
    if (graph.distinctWeights() < 2) {
      return 0.3;
    }
    double rank = Math.max(0, graph.rank(edge)) / (graph.distinctWeights() - 1.0);
    return diagram.isHeaviestFirst() && !graph.isLoop(edge) ? 1 - rank : rank;
  }

  public double arcWidth(int edge) {
    return widthAt(relativeWidth(edge));
  }

  /** Returns the stroke width for a {@link #relativeWidth}. */
  public double widthAt(double relativeWidth) {
    return ink.width(relativeWidth);
  }

  /** Returns the opacity at which the arcs are visible and their crowds still show structure. */
  public double arcOpacity() {
    return ink.opacity();
  }

  /** Returns the opacity for one page. In a row of its own, a page with few arcs can be bolder. */
  public double arcOpacity(int page) {
    return arcOpacity(page, 1);
  }

  /** Returns the opacity for a page's arcs if the crowd were so many times as dense. */
  public double arcOpacity(int page, double crowding) {
    if (!isRows() && page > layout.pageCount()) {
      return ink.opacity(crowding) / 2;
    }
    if (!isRows() || page == 0 || shownEdges[page] == 0) {
      return ink.opacity(crowding);
    }
    return ink.opacity(crowding * shownEdges[page] * shownPages.length / shownEdgeTotal);
  }

  /** Returns the arc of an edge that is no self-loop. */
  public HalfEllipse arc(int edge) {
    int page = layer(edge);
    return new HalfEllipse(
        options.isVertical(),
        arcStart(edge),
        arcEnd(edge),
        rows.baseline(page),
        side(page) * arcHeight(edge));
  }

  /** Returns the outline of any edge in picture space. */
  public Shape arcShape(int edge) {
    if (layer(edge) > 0) {
      return arc(edge).toPath();
    }
    double radius = arcHeight(edge) / 2;
    double along = arcStart(edge);
    return new Ellipse2D.Double(
        x(along, -radius) - radius, y(along, -radius) - radius, 2 * radius, 2 * radius);
  }

  /** Returns the distance from a point in spine space to an edge; it is accurate near the edge. */
  public double distanceToArc(int edge, double along, double across) {
    return HitTest.distance(this, edge, along, across);
  }

  /**
   * Returns the shown edge nearest to a point of the picture, or -1 if none is within the
   * tolerance.
   */
  public int edgeAt(double x, double y, double tolerance) {
    return HitTest.edgeAt(this, along(x, y), across(x, y), tolerance);
  }

  /**
   * Returns the shown node whose dot on any baseline, or whose label, is at a point of the picture,
   * or -1.
   */
  public int nodeAt(double x, double y, double tolerance) {
    return HitTest.nodeAt(this, along(x, y), across(x, y), tolerance);
  }

  /** Returns the rectangle of picture space that holds all nodes, arcs, labels and row captions. */
  public Rectangle2D bounds() {
    Rectangle2D box = inkBounds();
    double width = Math.max(box.getWidth(), spine.sheetWidth() * unit);
    return new Rectangle2D.Double(
        box.getX() - (width - box.getWidth()) / 2, box.getY(), width, box.getHeight());
  }

  private Rectangle2D inkBounds() {
    return toPicture().createTransformedShape(rows.bounds()).getBounds2D();
  }

  /** Returns the distance from the spine's start to the captions of the rows. */
  public double captionGap() {
    return (nodeCount() == 0 ? 0 : spine.radius(0)) + 10 * textUnit();
  }

  private double tallestArc() {
    // A spine that is long for its labels' sake is read piece by piece, so its arcs stop growing.
    double least =
        spine.sheetWidth() > 0 ? Math.min(LEAST_LENGTH, spine.sheetWidth()) : LEAST_LENGTH;
    double length = Math.max(least * unit, Math.min(spine.length(), 5000 * unit));
    if (!isRows()) {
      return TALLEST_ON_SPINE * length;
    }
    return length * Math.max(0.035, Math.min(0.16, 0.75 / Math.max(1, shownPages.length)));
  }

  /** Fills in each page's reach, and returns the ink that suits the crowd of shown arcs. */
  private ArcInk measureArcs() {
    double totalLength = 0;
    double heightByLength = 0;
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      if (isShown(edge)) {
        double height = arcHeight(edge);
        double length = arcEnd(edge) - arcStart(edge) + height;
        reach[layer(edge)] = Math.max(reach[layer(edge)], height);
        totalLength += length;
        heightByLength += height * length;
      }
    }
    // The arcs fill strips of about twice their usual height; a few tall ones add little room.
    double stripHeight = totalLength == 0 ? 0 : 1.7 * heightByLength / totalLength;
    long strips =
        isRows() ? shownPages.length : IntStream.of(shownPages).map(this::side).distinct().count();
    double area = spine.length() * strips * stripHeight;
    return new ArcInk(shownEdgeCount(), options.maxArcs(), totalLength, area, unit, spine.length());
  }
}
