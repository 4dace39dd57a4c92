package org.pqlayout.drawing.shared.geometry;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions.Labels;

/** Chooses the nodes that get a label, and the text of each. */
final class NodeLabels {
  /** The least distance between two labels, in font sizes. */
  static final double LINE_HEIGHT = 1.15;

  private static final int LONGEST_AUTOMATIC_LABEL = 32;

  private final Diagram diagram;
  private final Labels choice;
  private final Spine spine;
  private final int[] positionsByDegree;

  NodeLabels(Diagram diagram, Labels choice, Spine spine, Visibility visibility) {
    this.diagram = diagram;
    this.choice = choice;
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
  }

  String text(int position) {
    String text = Words.printable(diagram.label(diagram.layout().nodeAt(position))).strip();
    return choice == Labels.ALL ? text : Words.shorten(text, LONGEST_AUTOMATIC_LABEL);
  }

  /** Returns the positions that a still picture labels at the given font size, ascending. */
  int[] chosen(double size) {
    if (choice == Labels.ALL) {
      return spacedBy(0);
    }
    // A sample of labels reads better with air between them.
    return spacedBy(size * (spine.size() > Spine.MOST_LABELLED_NODES ? 1.5 : 0.99 * LINE_HEIGHT));
  }

  /**
   * Returns ascending positions at least a gap apart. Nodes are served by falling degree, so a
   * label gives way only to that of a node with as many edges. Takes O(n log n).
   */
  int[] spacedBy(double gap) {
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
