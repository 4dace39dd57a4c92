package org.pqlayout.viewer.internal.model;

import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.Texts;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.Spine;
import org.pqlayout.drawing.shared.geometry.Visibility;
import org.pqlayout.drawing.shared.report.PageFacts;

/**
 * A content's geometry under some options, with its shown arcs unpacked into arrays that a frame
 * can run through. Immutable. Building takes O(n log n + m), so it is done in the background.
 */
public final class Scene {
  /** The room for labels fits this share of them whole. */
  private static final double WHOLE_LABELS = 0.95;

  private final Content content;
  private final PictureOptions options;
  private final ArcGeometry geometry;
  private final int[] edges;
  private final int[] lefts;
  private final int[] rights;
  private final int[] pages;
  private final float[] heights;
  private final int[] loops;
  private final int[] positionsByDegree;
  private final int longestSpan;
  private final String[] briefs;
  private final double labelWidth;
  private final PageFacts facts;
  private final Timeline timeline;

  /** Builds the scene of a content that has at least one node. */
  public Scene(Content content, PictureOptions options) {
    this.content = content;
    this.options = options;
    PqLayout layout = content.layout();
    int nodeCount = content.graph().nodeCount();
    boolean isTimeline = options.view() == View.TIMELINE;
    timeline = isTimeline ? Timeline.of(content.diagram()).orElse(null) : null;
    PictureOptions arcs = isTimeline ? options.withView(View.SPINE) : options;
    // Labels and the height factor depend on the zoom, so the projection adds them.
    geometry =
        ArcGeometry.of(
            content.diagram(),
            arcs.withLabels(Labels.NONE).withArcHeight(1),
            Spine.published(nodeCount, Labels.NONE),
            new Visibility(
                node -> !content.isNodeHidden(node), edge -> !content.isEdgeHidden(edge)));
    edges = shuffled(shownEdges().filter(edge -> geometry.layer(edge) > 0).toArray());
    loops = shownEdges().filter(edge -> geometry.layer(edge) == 0).toArray();
    lefts = IntStream.of(edges).map(layout::left).toArray();
    rights = IntStream.of(edges).map(layout::right).toArray();
    pages = IntStream.of(edges).map(geometry::layer).toArray();
    heights = new float[edges.length];
    facts = PageFacts.of(content.diagram());
    briefs =
        IntStream.range(0, Layers.count(layout))
            .mapToObj(
                layer ->
                    layer == 0 || !geometry.isRows() ? "" : Words.printable(facts.brief(layer)))
            .toArray(String[]::new);
    int longest = 1;
    for (int arc = 0; arc < edges.length; arc++) {
      heights[arc] = (float) geometry.arcHeight(edges[arc]);
      longest = Math.max(longest, rights[arc] - lefts[arc]);
    }
    longestSpan = longest;
    positionsByDegree =
        IntStream.range(0, nodeCount)
            .filter(geometry::isNodeShown)
            .boxed()
            .sorted(Comparator.comparingInt(at -> -content.graph().degree(layout.nodeAt(at))))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] widths =
        IntStream.range(0, nodeCount)
            .mapToDouble(node -> Texts.width(content.label(node)))
            .sorted()
            .toArray();
    labelWidth = widths[(int) (WHOLE_LABELS * nodeCount)];
  }

  private IntStream shownEdges() {
    return IntStream.range(0, content.graph().edgeCount()).filter(geometry::isShown);
  }

  /** In a fixed random order, no page covers the others or stands in for them when zoomed out. */
  private static int[] shuffled(int[] values) {
    SplittableRandom random = new SplittableRandom(0);
    for (int i = values.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int value = values[i];
      values[i] = values[other];
      values[other] = value;
    }
    return values;
  }

  /** Returns the timeline, if that is the view. */
  public Optional<Timeline> timeline() {
    return Optional.ofNullable(timeline);
  }

  public PageFacts facts() {
    return facts;
  }

  /** Returns a row's heading. */
  public String brief(int layer) {
    return briefs[layer];
  }

  public Content content() {
    return content;
  }

  public PictureOptions options() {
    return options;
  }

  public ArcGeometry geometry() {
    return geometry;
  }

  /** Returns the number of shown edges that are no self-loops. Arcs count from 0 up to this. */
  public int arcCount() {
    return edges.length;
  }

  public int edge(int arc) {
    return edges[arc];
  }

  public int left(int arc) {
    return lefts[arc];
  }

  public int right(int arc) {
    return rights[arc];
  }

  public int page(int arc) {
    return pages[arc];
  }

  /** Returns the arc's height in the geometry's units. */
  public double height(int arc) {
    return heights[arc];
  }

  /** Returns the shown self-loops. */
  public IntStream loops() {
    return IntStream.of(loops);
  }

  /** Returns the positions of the shown nodes, best connected first. */
  public IntStream positionsByDegree() {
    return IntStream.of(positionsByDegree);
  }

  /** Returns the most positions that a shown arc spans, and at least 1. */
  public int longestSpan() {
    return longestSpan;
  }

  /** Returns the width, at font size 1, that all but the longest labels stay within. */
  public double labelWidth() {
    return labelWidth;
  }
}
