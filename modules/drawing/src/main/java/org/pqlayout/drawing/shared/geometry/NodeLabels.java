package org.pqlayout.drawing.shared.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.GroupRun;

/**
 * The band below the nodes: which of them get a label and where, and the strip that names groups.
 */
public final class NodeLabels {
  /** The least distance between two labels, in font sizes. */
  static final double LINE_HEIGHT = 1.15;

  private static final int LONGEST_AUTOMATIC_LABEL = 32;

  private final Diagram diagram;
  private final Labels choice;
  private final Spine spine;
  private final int[] positionsByDegree;
  private final double size;
  private final int[] chosen;
  private final double widest;
  private final boolean runAlong;
  private final double start;
  private final List<GroupRun> groups;
  private final double groupSize;

  NodeLabels(
      Diagram diagram,
      PictureOptions options,
      Spine spine,
      Visibility visibility,
      double groupSize) {
    this.diagram = diagram;
    choice = options.labels();
    this.groupSize = groupSize;
    this.spine = spine;
    PqLayout layout = diagram.layout();
    positionsByDegree =
        IntStream.range(0, choice == Labels.NONE ? 0 : spine.size())
            .filter(position -> visibility.showsNode(layout.nodeAt(position)))
            .filter(position -> !diagram.label(layout.nodeAt(position)).isBlank())
            .mapToLong(
                position ->
                    (long) -layout.graph().degree(layout.nodeAt(position)) << Integer.SIZE
                        | position)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    size = spine.labelSize(choice);
    // A sample of labels reads better with air between them.
    chosen =
        spacedBy(
            choice == Labels.ALL
                ? 0
                : size * (spine.size() > Spine.MOST_LABELLED_NODES ? 1.5 : 0.99 * LINE_HEIGHT));
    widest =
        size
            * IntStream.of(chosen)
                .mapToDouble(position -> spine.textWidth(text(position)))
                .max()
                .orElse(0);
    runAlong = !options.isVertical() && spine.keepsLevel(widest);
    start = spine.largestRadius() + Math.min(size / 2, 6 * spine.unit(choice));
    groups = GroupRun.of(diagram);
  }

  /** Returns the font size. */
  public double size() {
    return size;
  }

  /** Returns the across at which labels begin. */
  public double start() {
    return start;
  }

  /** Returns the across at which the room for labels ends, and the strip of groups begins. */
  public double textEnd() {
    if (widest == 0) {
      return groups.isEmpty() ? 0 : start;
    }
    return 2 * start + (runAlong ? size : widest);
  }

  /** Returns the across at which the band ends; 0 if it is empty. */
  public double end() {
    return textEnd() + (groups.isEmpty() ? 0 : 2.4 * groupSize);
  }

  /**
   * Tells whether the labels are so short that they run along a horizontal spine, not across it.
   */
  public boolean runAlong() {
    return runAlong;
  }

  /** Returns the ascending positions that a still picture labels. */
  public int[] positions() {
    return chosen.clone();
  }

  public List<GroupRun> groups() {
    return groups;
  }

  /** Returns how far the outermost labels reach past the spine's ends. */
  double overhang() {
    if (chosen.length == 0) {
      return 0;
    }
    return runAlong ? widest / 2 : 0.7 * size;
  }

  /** Returns the label at a position, on one line and shortened if the options ask for that. */
  public String text(int position) {
    String text = Words.printable(diagram.label(diagram.layout().nodeAt(position))).strip();
    return choice == Labels.ALL ? text : Words.shorten(text, LONGEST_AUTOMATIC_LABEL);
  }

  /**
   * Returns ascending positions at least a gap apart. Nodes are served by falling degree, so a
   * label gives way only to that of a node with as many edges. Takes O(n log n).
   */
  public int[] spacedBy(double gap) {
    if (gap <= 0) {
      return Arrays.stream(positionsByDegree).sorted().toArray();
    }
    TreeMap<Double, Integer> taken = new TreeMap<>();
    for (int position : positionsByDegree) {
      double along = spine.along(position);
      Double nearest = taken.higherKey(along - gap);
      if (nearest == null || nearest >= along + gap) {
        taken.put(along, position);
      }
    }
    return taken.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
