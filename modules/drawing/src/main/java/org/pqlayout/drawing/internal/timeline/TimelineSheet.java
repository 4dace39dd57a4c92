package org.pqlayout.drawing.internal.timeline;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.internal.paper.Paper;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.weights.shared.Schedule;

/**
 * Where the rows, lanes and bars of a timeline stand. Time starts at x = 0 and the first axis at y
 * = 0. Text keeps its size: for a screen the picture grows until most names fit in their bars.
 * Where it would be too tall, the names below the lanes give way, and then the lanes' height.
 */
final class TimelineSheet {
  static final double NAME_SIZE = 10.5;
  static final double CAPTION_SIZE = 12;
  static final double LINE_HEIGHT = 13;
  static final double AXIS_HEIGHT = 30;
  static final double CAPTION_GAP = 8;
  static final double DIAMOND = 5;

  private static final double ROW_PADDING = 3;
  private static final double LANE_HEIGHT = 16;
  private static final double ROOMY_LANE_HEIGHT = 24;
  private static final int MOST_ROOMY_LANES = 24;
  private static final double THINNEST_LANE = 0.2;
  private static final double SHORTEST_BAR = 1;
  private static final double SHORTEST_RULER = 900;
  private static final double LONGEST_RULER = 5400;
  private static final double TALLEST_ON_SCREEN = 6000;
  private static final double SHARE_OF_NAMES_INSIDE = 0.8;

  /** The limits on the lines of names below a lane, in the order in which they are tried. */
  private static final int[] LINES_BELOW = {8, 3, 2, 1, 0};

  private static final int MOST_LINES_BELOW = 40;
  private static final double AXIS_SPACING = 700;
  private static final double ROOM_FOR_LEGEND = 130;

  /** One row of the picture. */
  static final class Band {
    final Timeline.Row row;
    final int jobCount;
    final List<Lane> lanes = new ArrayList<>();
    double top;
    double bottom;

    Band(Timeline.Row row) {
      this.row = row;
      jobCount = row.jobs().length;
    }
  }

  final List<Band> bands = new ArrayList<>();

  /** The top of each copy of the axis. */
  final List<Double> axes = new ArrayList<>();

  final TimeRuler ruler;
  final double left;
  final double right;
  final boolean wantsNames;

  private final Schedule schedule;
  private final PictureOptions options;
  private final ToDoubleFunction<String> textWidth;
  private final boolean isFramed;
  private double laneHeight;
  private double height;

  /** Takes the width and height to stay within, or null to take them from the options. */
  TimelineSheet(
      Timeline timeline,
      PqLayout layout,
      PictureOptions options,
      ToDoubleFunction<String> textWidth,
      Rectangle2D frame) {
    this.options = options;
    this.textWidth = textWidth;
    schedule = timeline.schedule();
    wantsNames =
        options.labels() != PictureOptions.Labels.NONE && options.edgeLabels() != EdgeLabels.NONE;
    for (Timeline.Row row : timeline.rows()) {
      boolean isLeftOut = row.layer() > layout.pageCount();
      if (Layers.isChosen(layout, row.layer(), options) || isLeftOut && options.pages().isAll()) {
        bands.add(new Band(row));
      }
    }
    left = -captionWidth() - CAPTION_GAP;
    double printed = options.widthInMillimetres().orElse(0);
    double width = frame == null ? Paper.units(printed) : frame.getWidth();
    isFramed = width > 0;
    double length = isFramed ? width + left - DIAMOND : screenLength(timeline);
    ruler = new TimeRuler(timeline, length, textWidth);
    right = length + DIAMOND;
    bands.forEach(band -> fill(band, timeline));
    double tallest = frame == null ? Paper.units(Paper.tallest(printed)) : frame.getHeight();
    fit(isFramed ? tallest - (options.hasLegend() ? ROOM_FOR_LEGEND : 0) : TALLEST_ON_SCREEN);
  }

  double laneHeight() {
    return laneHeight;
  }

  double height() {
    return height;
  }

  Stream<Bar> bars() {
    return bands.stream().flatMap(band -> band.lanes.stream()).flatMap(lane -> lane.bars.stream());
  }

  /** Returns the number of jobs in the chosen rows. */
  int jobCount() {
    return bands.stream().mapToInt(band -> band.jobCount).sum();
  }

  private double captionWidth() {
    return bands.stream()
            .flatMap(band -> Stream.of(band.row.name(), Words.count(band.jobCount, "job")))
            .mapToDouble(textWidth)
            .max()
            .orElse(0)
        * CAPTION_SIZE;
  }

  private double screenLength(Timeline timeline) {
    double span = timeline.end() - timeline.start();
    double[] needed =
        bands.stream()
            .flatMapToInt(band -> IntStream.of(band.row.jobs()))
            .filter(job -> wantsNames && schedule.end(job) > schedule.start(job))
            .mapToDouble(
                job ->
                    Lane.lengthFor(textWidth.applyAsDouble(name(job)) * NAME_SIZE)
                        * span
                        / (schedule.end(job) - schedule.start(job)))
            .sorted()
            .toArray();
    double enough = needed.length == 0 ? 0 : needed[(int) (SHARE_OF_NAMES_INSIDE * needed.length)];
    // A few short jobs have room for their names beside them, and need no long picture.
    double fair = SHORTEST_RULER + 10.0 * needed.length;
    double longest = wantsAllNames() ? fair : Math.min(LONGEST_RULER, fair);
    return Math.max(SHORTEST_RULER, Math.min(longest, enough + 1));
  }

  private String name(int job) {
    return wantsAllNames() ? Labels.whole(schedule.name(job)) : Labels.cut(schedule.name(job));
  }

  private boolean wantsAllNames() {
    return wantsNames && options.labels() == PictureOptions.Labels.ALL;
  }

  /** Makes a row's bars: past the limit on arcs, the same share of each row. */
  private void fill(Band band, Timeline timeline) {
    IntStream.range(0, band.row.laneCount()).forEach(lane -> band.lanes.add(new Lane()));
    int[] jobs = band.row.jobs();
    long drawn =
        Math.max(1, Math.min(jobs.length, (long) jobs.length * options.maxArcs() / jobCount()));
    for (long i = 0; i < drawn; i++) {
      int job = jobs[(int) (i * jobs.length / drawn)];
      double reach = band.row.layer() == 0 ? DIAMOND : 0;
      double from = ruler.x(schedule.start(job)) - reach;
      double to = Math.max(from + SHORTEST_BAR, ruler.x(schedule.end(job)) + reach);
      String whole = Labels.whole(schedule.name(job));
      boolean holdsAll = Lane.lengthFor(textWidth.applyAsDouble(whole) * NAME_SIZE) <= to - from;
      String name = holdsAll ? whole : name(job);
      Bar bar = new Bar(job, from, to, name, textWidth.applyAsDouble(name) * NAME_SIZE);
      band.lanes.get(timeline.lane(job)).bars.add(bar);
    }
    band.lanes.removeIf(lane -> lane.bars.isEmpty());
  }

  private void fit(double tallest) {
    int lanes = bands.stream().mapToInt(band -> band.lanes.size()).sum();
    boolean isRoomy = lanes <= MOST_ROOMY_LANES && !isFramed;
    laneHeight = isRoomy ? ROOMY_LANE_HEIGHT : LANE_HEIGHT;
    if (wantsAllNames()) {
      stack(MOST_LINES_BELOW);
      return;
    }
    for (int lines : LINES_BELOW) {
      stack(lines);
      if (height <= tallest) {
        return;
      }
    }
    // Thin lanes cost the names, which is in vain where the rows' captions alone are too tall.
    if (bands.size() * (LINE_HEIGHT + 2 * ROW_PADDING) < Math.max(tallest, height / 2)) {
      while (height > tallest && laneHeight > THINNEST_LANE) {
        laneHeight *= 0.9;
        stack(0);
      }
    }
  }

  /** Places the names, with at most so many lines below a lane, and the rows beneath each other. */
  private void stack(int mostLines) {
    boolean isNamed = wantsNames && laneHeight > NAME_SIZE + 2;
    axes.clear();
    height = 0;
    for (Band band : bands) {
      if (axes.isEmpty() || sinceAxis() > AXIS_SPACING && !isFramed) {
        addAxis();
      }
      band.top = height;
      height += ROW_PADDING;
      for (Lane lane : band.lanes) {
        lane.top = height;
        lane.bars.forEach(bar -> bar.putName(Bar.Place.NOWHERE, 0));
        height += laneHeight + (isNamed ? lane.placeNames(right, mostLines) * LINE_HEIGHT : 0);
      }
      height = Math.max(height, band.top + ROW_PADDING + LINE_HEIGHT) + ROW_PADDING;
      band.bottom = height;
    }
    if (axes.isEmpty() || sinceAxis() > AXIS_SPACING / 2) {
      addAxis();
    }
  }

  private double sinceAxis() {
    return height - axes.get(axes.size() - 1);
  }

  private void addAxis() {
    axes.add(height);
    height += AXIS_HEIGHT;
  }
}
