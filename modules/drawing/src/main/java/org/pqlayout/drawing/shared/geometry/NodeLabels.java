package org.pqlayout.drawing.shared.geometry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Labels;

/**
 * The band below the nodes: which of them get a label and where, and the strip that names groups.
 */
public final class NodeLabels {
  /** The least distance between two labels, in font sizes. */
  static final double LINE_HEIGHT = 1.15;

  /** The room, in font sizes, for the lines that lead from nodes to shifted labels. */
  private static final double LEADER_ROOM = 2.4;

  /** A hub's label may shift by this share of the spine. */
  private static final double HUB_SHIFT = 0.15;

  private static final int MOST_CANDIDATES = 2000;

  private final Diagram diagram;
  private final PictureOptions.Labels choice;
  private final Spine spine;
  private final int[] positionsByDegree;
  private final double size;
  private final int[] chosen;
  private final double widest;
  private final boolean runAlong;
  private final double start;
  private final List<GroupRun> groups;
  private final GroupNames groupNames;
  private final Map<Integer, Double> shifted;

  NodeLabels(
      Diagram diagram,
      PictureOptions options,
      Spine spine,
      Visibility visibility,
      double groupSize) {
    this.diagram = diagram;
    choice = options.labels();

    this.spine = spine;
    PqLayout layout = diagram.layout();
    positionsByDegree =
        IntStream.range(0, choice == PictureOptions.Labels.NONE ? 0 : spine.size())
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
    if (spine.sheetWidth() > 0) {
      boolean allFit = spacedBy(0.99 * LINE_HEIGHT * size).length == positionsByDegree.length;
      shifted = allFit ? Map.of() : hubsFirst();
      chosen =
          allFit ? spacedBy(0) : shifted.keySet().stream().mapToInt(Integer::intValue).toArray();
    } else {
      shifted = Map.of();
      // A sample of labels reads better with air between them.
      double gap = spine.size() > Spine.MOST_LABELLED_NODES ? 1.5 : 0.99 * LINE_HEIGHT;
      chosen = spacedBy(choice == PictureOptions.Labels.ALL ? 0 : size * gap);
    }

    widest =
        size
            * IntStream.of(chosen)
                .mapToDouble(position -> spine.textWidth(text(position)))
                .max()
                .orElse(0);
    runAlong = !options.isVertical() && !areShifted() && spine.keepsLevel(widest);
    start = spine.largestRadius() + Math.min(size / 2, 6 * spine.unit(choice)) + leaderRoom();
    groups = GroupRun.of(diagram);
    groupNames = new GroupNames(groups, spine, groupSize);
  }

  /**
   * Hubs often stand side by side, so their labels shift apart to let each have one. The
   * best-connected node of each group comes after the greatest hubs, and other nodes fill the gaps.
   */
  private Map<Integer, Double> hubsFirst() {
    double line = LINE_HEIGHT * size;
    int hubs = Math.min(positionsByDegree.length, 1 + (int) (spine.length() / line / 3));
    LabelRow row =
        new LabelRow(spine.start() - line / 2, spine.start() + spine.length() + line / 2);
    Set<String> groupsSeen = new HashSet<>(Set.of(""));
    for (int i = 0; i < positionsByDegree.length; i++) {
      int position = positionsByDegree[i];
      boolean leadsGroup =
          groupsSeen.size() < MOST_CANDIDATES
              && groupsSeen.add(diagram.group(diagram.layout().nodeAt(position)));
      if (i < hubs || leadsGroup) {
        row.offer(
            position, spine.along(position), line, Math.max(3 * line, HUB_SHIFT * spine.length()));
      }
    }
    // Among very many nodes, further labels would only push those of the hubs aside.
    double most = positionsByDegree.length > 6 * hubs ? 1.8 * hubs : 2.7 * hubs;
    IntStream.of(positionsByDegree)
        .limit(MOST_CANDIDATES)
        .takeWhile(position -> row.places().size() < most)
        .forEach(position -> row.offer(position, spine.along(position), line, 2 * line));
    return row.places();
  }

  /** Tells whether labels stand aside of their nodes, with a line that leads to each. */
  public boolean areShifted() {
    return !shifted.isEmpty();
  }

  /** Returns the along of the label at one of the {@link #positions}. */
  public double along(int position) {
    return shifted.getOrDefault(position, spine.along(position));
  }

  public GroupNames groupNames() {
    return groupNames;
  }

  private double leaderRoom() {
    return areShifted() ? LEADER_ROOM * size : 0;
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
    return 2 * start - leaderRoom() + (runAlong ? size : widest);
  }

  /** Returns the across at which the band ends; 0 if it is empty. */
  public double end() {
    return textEnd() + groupNames.depth();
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
    double groupOverhang = groups.isEmpty() ? 0 : groupNames.size() / 2;
    return Math.max(groupOverhang, chosen.length == 0 ? 0 : runAlong ? widest / 2 : 0.7 * size);
  }

  /** Returns the label at a position, on one line and shortened if the options ask for that. */
  public String text(int position) {
    String label = diagram.label(diagram.layout().nodeAt(position));
    return choice == PictureOptions.Labels.ALL ? Labels.whole(label) : Labels.cut(label);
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
