package org.pqlayout.drawing.shared.geometry;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Labels;

/** Where each group is named, once. Where not all names fit, the largest groups come first. */
public final class GroupNames {
  private static final int MOST_CANDIDATES = 1000;

  private final Spine spine;
  private final List<GroupRun> largestFirst;
  private final double size;
  private final boolean runAlong;
  private final Map<Integer, Double> places;

  GroupNames(List<GroupRun> runs, Spine spine, double fontSize) {
    this.spine = spine;
    Set<String> seen = new HashSet<>();
    largestFirst =
        runs.stream()
            .sorted(Comparator.comparingInt(run -> run.first - run.last))
            .filter(run -> seen.add(run.name))
            .collect(Collectors.toList());
    Map<Integer, Double> level = spread(true, fontSize);
    runAlong = level.size() == largestFirst.size() || spine.sheetWidth() == 0;
    size = runAlong ? fontSize : fontSize * Spine.SMALLEST_TEXT / ArcGeometry.CAPTION_SIZE;
    places = runAlong ? level : spread(false, size);
  }

  /** Tells whether the names run along the spine. They stand across it where that fits more. */
  public boolean runAlong() {
    return runAlong;
  }

  /** Returns the font size. */
  public double size() {
    return size;
  }

  public int groupCount() {
    return largestFirst.size();
  }

  public int namedCount() {
    return places.size();
  }

  /** Returns the along of the middle of a run's name, if it has one. */
  public OptionalDouble place(GroupRun run) {
    Double place = places.get(run.first);
    return place == null ? OptionalDouble.empty() : OptionalDouble.of(place);
  }

  /** Returns the room across the spine that the bars and their names take. */
  double depth() {
    if (largestFirst.isEmpty()) {
      return 0;
    }
    return size
        * (runAlong
            ? 2.4
            : 2
                + largestFirst.stream()
                    .filter(run -> places.containsKey(run.first))
                    .mapToDouble(this::width)
                    .max()
                    .orElse(0));
  }

  private Map<Integer, Double> spread(boolean level, double fontSize) {
    LabelRow row =
        new LabelRow(spine.start() - fontSize / 2, spine.start() + spine.length() + fontSize / 2);
    for (GroupRun run : largestFirst.subList(0, Math.min(largestFirst.size(), MOST_CANDIDATES))) {
      double extent = fontSize * (level ? width(run) + 0.5 : NodeLabels.LINE_HEIGHT);
      double middle = (spine.along(run.first) + spine.along(run.last)) / 2;
      row.offer(run.first, middle, extent, level ? extent / 2 : 6 * extent);
    }
    return row.places();
  }

  private double width(GroupRun run) {
    return spine.textWidth(Labels.cut(run.name));
  }
}
