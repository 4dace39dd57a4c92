package org.pqlayout.drawing.internal.timeline;

import static org.pqlayout.drawing.internal.timeline.TimelineSheet.AXIS_HEIGHT;
import static org.pqlayout.drawing.internal.timeline.TimelineSheet.CAPTION_SIZE;
import static org.pqlayout.drawing.internal.timeline.TimelineSheet.LINE_HEIGHT;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.internal.legend.TextFlow;
import org.pqlayout.drawing.internal.paper.Paper;
import org.pqlayout.drawing.internal.timeline.Bar.Place;
import org.pqlayout.drawing.internal.timeline.TimelineSheet.Band;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.TimeTick;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.paint.DiagramPainter;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** Paints the still picture of a {@link Timeline}, on white. */
public final class TimelinePainter {
  /** The font size of the jobs' names, which is the smallest. */
  public static final double NAME_SIZE = TimelineSheet.NAME_SIZE;

  private static final Theme THEME = Theme.LIGHT;
  private static final Color STRIPE = new Color(0xF5F6F8);
  private static final Color LEFT_OUT_STRIPE = new Color(0xFBEFD9);
  private static final double MARGIN = 18;
  private static final double NARROWEST = 400;
  private static final double BAR_SHARE = 0.87;

  private final PqLayout layout;
  private final PictureOptions options;
  private final Timeline timeline;
  private final TimelineSheet sheet;
  private final UrgencyColors colors;
  private final TimelineLegend legend;
  private final TextFlow flow;

  /** Takes a schedule in time order, and the width of a text at font size 1. */
  public TimelinePainter(
      Diagram diagram, PictureOptions options, ToDoubleFunction<String> textWidth) {
    this(diagram, options, textWidth, null);
  }

  private TimelinePainter(
      Diagram diagram,
      PictureOptions options,
      ToDoubleFunction<String> textWidth,
      Rectangle2D frame) {
    this.options = options;
    layout = diagram.layout();
    timeline = Timeline.of(diagram).orElseThrow();
    sheet = new TimelineSheet(timeline, layout, options, textWidth, frame);
    colors = new UrgencyColors(timeline);
    legend = new TimelineLegend(diagram, options, timeline, sheet);
    // The legend of a long picture grows, so that it reads when all is in sight.
    double unit = isPrinted() ? 1 : Math.max(1, Math.min(3, sheet.right / 1600));
    flow = new TextFlow(chart(), isPrinted(), unit, textWidth);
    if (options.hasLegend()) {
      legend.write(flow, colors, THEME);
    }
  }

  /** Returns a timeline that is laid out for about a width and a height. */
  public static TimelinePainter fitted(
      Diagram diagram,
      PictureOptions options,
      ToDoubleFunction<String> textWidth,
      int width,
      int height) {
    Rectangle2D frame =
        new Rectangle2D.Double(0, 0, Math.max(NARROWEST, width - 2 * MARGIN), height - 2 * MARGIN);
    return new TimelinePainter(diagram, options.withWidth("auto"), textWidth, frame);
  }

  /** Returns the rectangle that holds the picture and its legend, with a margin unless printed. */
  public Rectangle2D bounds() {
    Rectangle2D box = chart();
    if (options.hasLegend()) {
      box.add(flow.bounds());
    }
    double margin = isPrinted() ? 0 : MARGIN;
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  /** Returns the points that a length of 1 measures on paper. */
  public double pointsPerLength() {
    return isPrinted() ? Paper.POINTS_PER_UNIT : Paper.POINTS_PER_PIXEL;
  }

  public int barCount() {
    return (int) sheet.bars().count();
  }

  /** Paints all but the background. */
  public void paint(Surface surface) {
    List<TimeTick> ticks = sheet.ruler.ticks();
    paintGuides(surface, ticks);
    surface.beginGroup("axis", null);
    sheet.axes.forEach(top -> paintAxis(surface, ticks, top));
    surface.endGroup();
    for (Band band : sheet.bands) {
      surface.beginGroup(Layers.id(layout, band.row.layer()), null);
      surface.describe(band.row.name() + ": " + Words.count(band.jobCount, "job"));
      paintCaption(surface, band);
      for (Lane lane : band.lanes) {
        lane.bars.forEach(bar -> surface.fill(shape(band, lane, bar), colors.of(bar.job)));
        lane.bars.forEach(bar -> paintName(surface, lane, bar));
      }
      surface.endGroup();
    }
    if (options.hasLegend()) {
      flow.paint(surface);
    }
  }

  /** Returns sentences about what the picture leaves out and what the surface could not draw. */
  public List<String> warnings(Surface surface) {
    List<String> warnings = new ArrayList<>(DiagramPainter.pageWarnings(layout, options.pages()));
    warnings.addAll(legend.warnings());
    Paper.tooTall(options, bounds())
        .ifPresent(height -> warnings.add(height + " For one sheet, choose fewer pages."));
    warnings.addAll(surface.warnings());
    return warnings;
  }

  private boolean isPrinted() {
    return options.widthInMillimetres().isPresent();
  }

  private Rectangle2D chart() {
    return new Rectangle2D.Double(sheet.left, 0, sheet.right - sheet.left, sheet.height() + 1);
  }

  private void paintGuides(Surface surface, List<TimeTick> ticks) {
    surface.beginGroup("guides", THEME.guide());
    double width = sheet.right - sheet.left;
    for (int i = 0; i < sheet.bands.size(); i++) {
      Band band = sheet.bands.get(i);
      boolean isLeftOut = band.row.layer() > layout.pageCount();
      if (isLeftOut || i % 2 == 0) {
        surface.fill(
            new Rectangle2D.Double(sheet.left, band.top, width, band.bottom - band.top),
            isLeftOut ? LEFT_OUT_STRIPE : STRIPE);
      }
      for (double y : new double[] {band.top, band.bottom}) {
        surface.stroke(new Line2D.Double(sheet.left, y, sheet.right, y), THEME.guide(), 1);
      }
    }
    for (TimeTick tick : ticks) {
      double x = sheet.ruler.x(tick.instant());
      double top = tick.period().isEmpty() ? AXIS_HEIGHT / 2 : 0;
      surface.stroke(new Line2D.Double(x, top, x, sheet.height()), THEME.guide(), 0.6);
    }
    surface.endGroup();
  }

  /** Writes from right to left, and passes over a text that would reach the one after it. */
  private void paintAxis(Surface surface, List<TimeTick> ticks, double top) {
    double labelsEnd = sheet.right;
    double periodsEnd = sheet.right;
    for (int i = ticks.size() - 1; i >= 0; i--) {
      TimeTick tick = ticks.get(i);
      double x = sheet.ruler.x(tick.instant());
      if (x + sheet.ruler.room(tick.label()) <= labelsEnd) {
        axisText(surface, tick.label(), x, top + 0.74 * AXIS_HEIGHT, THEME.mutedInk());
        labelsEnd = x;
      }
      // The first period may reach back over the captions, since every label needs its day.
      double start = i == 0 ? Math.min(x, periodsEnd - sheet.ruler.room(tick.period())) : x;
      if (!tick.period().isEmpty()
          && start >= sheet.left
          && start + sheet.ruler.room(tick.period()) <= periodsEnd + 0.01) {
        axisText(surface, tick.period(), start, top + 0.28 * AXIS_HEIGHT, THEME.ink());
        periodsEnd = start;
      }
    }
  }

  private static void axisText(Surface surface, String text, double x, double y, Color color) {
    text(surface, text, x + TimeRuler.INDENT, y, TimeRuler.TEXT_SIZE, color);
  }

  private void paintCaption(Surface surface, Band band) {
    boolean hasCount = band.bottom - band.top >= 2.2 * LINE_HEIGHT;
    double middle = (band.top + band.bottom) / 2;
    double x = sheet.left + 2;
    double y = middle - (hasCount ? LINE_HEIGHT / 2 : 0);
    text(surface, band.row.name(), x, y, CAPTION_SIZE, THEME.ink());
    if (hasCount) {
      String count = Words.count(band.jobCount, "job");
      text(surface, count, x, y + LINE_HEIGHT, NAME_SIZE, THEME.mutedInk());
    }
  }

  private Shape shape(Band band, Lane lane, Bar bar) {
    double middle = lane.top + sheet.laneHeight() / 2;
    double half = BAR_SHARE * sheet.laneHeight() / 2;
    double length = bar.right - bar.left;
    if (band.row.layer() > 0) {
      // The gap at its end parts a bar from one that follows at once.
      double gap = Math.min(1, length / 5);
      return new Rectangle2D.Double(bar.left, middle - half, length - gap, 2 * half);
    }
    Path2D diamond = new Path2D.Double();
    diamond.moveTo(bar.left, middle);
    diamond.lineTo(bar.left + length / 2, middle - half);
    diamond.lineTo(bar.right, middle);
    diamond.lineTo(bar.left + length / 2, middle + half);
    diamond.closePath();
    return diamond;
  }

  private void paintName(Surface surface, Lane lane, Bar bar) {
    double y = lane.top + sheet.laneHeight() / 2;
    if (bar.place == Place.BELOW) {
      double foot = y + BAR_SHARE * sheet.laneHeight() / 2;
      y = lane.top + sheet.laneHeight() + (bar.line + 0.5) * LINE_HEIGHT;
      Line2D leader = new Line2D.Double(bar.leader(), foot - 3, bar.leader(), y - NAME_SIZE / 2);
      surface.stroke(leader, THEME.ink(), 0.7);
    }
    if (bar.place != Place.NOWHERE) {
      boolean isOnDark = bar.place == Place.INSIDE && timeline.isUrgent(bar.job);
      text(surface, bar.name, bar.nameLeft, y, NAME_SIZE, isOnDark ? Color.WHITE : THEME.ink());
    }
  }

  private static void text(
      Surface surface, String text, double x, double y, double size, Color color) {
    surface.text(new PlacedText(text, x, y, size, color, Anchor.START, false));
  }
}
