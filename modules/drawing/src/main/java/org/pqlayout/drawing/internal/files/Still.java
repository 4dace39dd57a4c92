package org.pqlayout.drawing.internal.files;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.internal.timeline.TimelinePainter;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.paint.DiagramPainter;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** A picture that is laid out for a file, as arcs or as a timeline. */
final class Still {
  final Rectangle2D bounds;

  /** The points that a length of 1 measures on paper. */
  final double pointsPerLength;

  /** The font size of the nodes' labels or the jobs' names, or 0 if there are none. */
  final double labelSize;

  /** The number of arcs or bars. */
  final int edgeCount;

  final boolean colorsPages;
  private final Consumer<Surface> painter;
  private final Function<Surface, List<String>> warnings;

  Still(ArcGeometry geometry) {
    DiagramPainter arcs = new DiagramPainter(geometry, Theme.LIGHT);
    bounds = arcs.bounds();
    pointsPerLength = geometry.pointsPerLength();
    labelSize = geometry.labels().positions().length > 0 ? geometry.labels().size() : 0;
    edgeCount = arcs.arcCount();
    colorsPages = arcs.colorsPages();
    painter = arcs::paint;
    warnings = arcs::warnings;
  }

  Still(TimelinePainter timeline) {
    bounds = timeline.bounds();
    pointsPerLength = timeline.pointsPerLength();
    labelSize = TimelinePainter.NAME_SIZE;
    edgeCount = timeline.barCount();
    colorsPages = false;
    painter = timeline::paint;
    warnings = timeline::warnings;
  }

  /** Takes the width of a text at font size 1. */
  static Still of(Diagram diagram, PictureOptions options, ToDoubleFunction<String> textWidth) {
    return isTimeline(diagram, options)
        ? new Still(new TimelinePainter(diagram, options, textWidth))
        : new Still(ArcGeometry.still(diagram, options, textWidth));
  }

  /** Tells which of the two is drawn, and refuses the timeline of a diagram that has none. */
  static boolean isTimeline(Diagram diagram, PictureOptions options) {
    Timeline.refusal(diagram, options)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return Timeline.viewFor(diagram, options) == View.TIMELINE;
  }

  /** Paints the picture without a background, and returns warnings. */
  List<String> paint(Surface surface) {
    painter.accept(surface);
    return warnings.apply(surface);
  }
}
