package org.pqlayout.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PictureOptions.View;

/** Diagrams and options for the tests. */
public final class Samples {
  /** Labels that would break out of text, an attribute, a comment, a script or a template. */
  public static final List<String> MARKUP =
      List.of(
          "<img src=x onerror=\"window.ran=1\">",
          "</script><script>window.ran=1</script>",
          "<!--<script>",
          "a & \"b\" \\ &lt; ]]> {{script}} $1");

  private Samples() {}

  /** Returns a multigraph with loops, ties, and zero and negative weights, in a shuffled order. */
  public static Diagram random(long seed, int nodes, int edges) {
    Random random = new Random(seed);
    WeightedGraph graph =
        WeightedGraph.of(
            nodes,
            random.ints(edges, 0, Math.max(1, nodes)).toArray(),
            random.ints(edges, 0, Math.max(1, nodes)).toArray(),
            random.ints(edges, -5, 30).asDoubleStream().toArray());
    int[] order = nodes == 0 ? new int[0] : random.ints(0, nodes).distinct().limit(nodes).toArray();
    return Diagram.of(PqLayout.forOrder(graph, order))
        .withLabels(node -> "Node " + "W".repeat(node % 9) + node);
  }

  /**
   * Returns the nodes 0 to 3 in order. Page 1 holds 0-2 (5) and 2-3 (7); page 2 holds 0-3 (1) and
   * 1-3 (2).
   */
  public static Diagram twoPages() {
    WeightedGraph graph =
        WeightedGraph.of(
            4, new int[] {0, 2, 0, 1}, new int[] {2, 3, 3, 3}, new double[] {5, 7, 1, 2});
    return Diagram.of(PqLayout.of(graph, IntStream.range(0, 4).toArray(), new int[] {1, 1, 2, 2}));
  }

  /** Returns both views, each horizontal and vertical. */
  public static List<PictureOptions> arrangements() {
    PictureOptions spine = PictureOptions.defaults();
    PictureOptions rows = spine.withView(View.ROWS);
    return List.of(spine, spine.withVertical(true), rows, rows.withVertical(true));
  }

  /** Returns two full stacks with many parallel edges, in the order of the nodes. */
  public static Diagram twoStacks(long seed, int nodes) {
    Random random = new Random(seed);
    List<int[]> edges = new ArrayList<>();
    for (int page = 1; page <= 2; page++) {
      nest(0, nodes - 1, page, random, edges);
    }
    WeightedGraph graph =
        WeightedGraph.of(
            nodes,
            edges.stream().mapToInt(edge -> edge[0]).toArray(),
            edges.stream().mapToInt(edge -> edge[1]).toArray(),
            random.doubles(edges.size()).toArray());
    return Diagram.of(
        PqLayout.ofKept(
            graph,
            IntStream.range(0, nodes).toArray(),
            edges.stream().mapToInt(edge -> edge[2]).toArray(),
            PageRule.STACK,
            0));
  }

  private static void nest(int left, int right, int page, Random random, List<int[]> edges) {
    for (int copies = random.nextInt(4); copies > 0; copies--) {
      edges.add(new int[] {left, right, page});
    }
    if (right - left > 1) {
      int middle = random.nextBoolean() ? left + 1 : random.nextInt(left + 1, right);
      nest(left, middle, page, random, edges);
      nest(middle, right, page, random, edges);
    }
  }
}
