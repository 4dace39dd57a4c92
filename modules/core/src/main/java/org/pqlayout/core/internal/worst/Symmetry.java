package org.pqlayout.core.internal.worst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Finds comparisons between the edges of a connected graph that may be assumed of every ranking.
 *
 * <p>An automorphism changes no page count, so the first edge may be taken for the lightest in its
 * orbit. The automorphisms that fix it then do the same for the second edge, and so on down the
 * stabiliser chain. That leaves one ranking of each class. An automorphism that the backtracking
 * gives up on costs a comparison, and never makes one false.
 */
final class Symmetry {
  private static final int MOST_STEPS_PER_PAIR = 2000;

  /** A pair of nodes is coloured by its number of edges, a fixed one among them, and a mark. */
  private static final int FIXED = 1 << 8;

  private static final int MARKED = 1 << 24;

  private final RankedGraph graph;
  private final Budget budget;
  private final int[][] colour;
  private final int[] image;
  private final boolean[] isImage;
  private int[] nodes;
  private int from;
  private int to;
  private int stepsLeft;

  private Symmetry(RankedGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    colour = new int[graph.nodeCount][graph.nodeCount];
    image = new int[graph.nodeCount];
    isImage = new boolean[graph.nodeCount];
    IntStream.range(0, graph.edgeCount()).forEach(edge -> addColour(edge, 1));
  }

  /** Returns pairs of a lighter and a heavier edge, in the order of the chain. */
  static List<int[]> assumptions(RankedGraph graph, Budget budget) {
    Symmetry symmetry = new Symmetry(graph, budget);
    List<int[]> pairs = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      symmetry.startAt(edge);
      for (int other = edge + 1; other < graph.edgeCount(); other++) {
        if (symmetry.canMapTo(other)) {
          pairs.add(new int[] {edge, other});
        }
      }
      if (symmetry.colour[graph.source[edge]][graph.target[edge]] < FIXED) {
        symmetry.addColour(edge, FIXED * (edge + 1));
      }
    }
    return pairs;
  }

  private void addColour(int edge, int amount) {
    colour[graph.source[edge]][graph.target[edge]] += amount;
    colour[graph.target[edge]][graph.source[edge]] += amount;
  }

  /** Lists the nodes breadth first, so that each one's image is next to an earlier image. */
  private void startAt(int edge) {
    from = edge;
    List<Integer> found = new ArrayList<>(List.of(graph.source[edge], graph.target[edge]));
    for (int next = 0; next < found.size(); next++) {
      int node = found.get(next);
      Arrays.stream(graph.neighbourAt, graph.first[node], graph.first[node + 1])
          .filter(other -> !found.contains(other))
          .forEach(found::add);
    }
    nodes = found.stream().mapToInt(node -> node).toArray();
  }

  private boolean canMapTo(int edge) {
    to = edge;
    stepsLeft = MOST_STEPS_PER_PAIR;
    Arrays.fill(isImage, false);
    return extend(0);
  }

  private boolean extend(int mapped) {
    if (mapped == nodes.length) {
      return true;
    }
    budget.spend(20L * nodes.length);
    for (int node = 0; node < nodes.length && stepsLeft > 0; node++) {
      if (!isImage[node] && suits(mapped, node)) {
        stepsLeft--;
        image[mapped] = node;
        isImage[node] = true;
        if (extend(mapped + 1)) {
          return true;
        }
        isImage[node] = false;
      }
    }
    return false;
  }

  private boolean suits(int mapped, int node) {
    int original = nodes[mapped];
    boolean suits = graph.degree(original) == graph.degree(node);
    for (int i = 0; suits && i < mapped; i++) {
      suits = colourWith(from, nodes[i], original) == colourWith(to, image[i], node);
    }
    return suits;
  }

  private int colourWith(int marked, int one, int other) {
    boolean isMarked =
        graph.source[marked] == one && graph.target[marked] == other
            || graph.source[marked] == other && graph.target[marked] == one;
    return colour[one][other] + (isMarked ? MARKED : 0);
  }
}
