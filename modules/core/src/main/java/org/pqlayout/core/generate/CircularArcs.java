package org.pqlayout.core.generate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;

/**
 * Arcs of a circle, and the paper's reduction from colouring them to assigning pages under a fixed
 * order, which shows that problem NP-complete. Immutable.
 */
public final class CircularArcs {
  private final int[] starts;
  private final int[] ends;

  private CircularArcs(int[] starts, int[] ends) {
    this.starts = starts;
    this.ends = ends;
  }

  /**
   * Takes arcs that run clockwise from their start to their end, both included. An arc whose end is
   * less than its start passes the top of the circle.
   */
  public static CircularArcs of(int[] starts, int[] ends) {
    if (starts.length != ends.length) {
      throw new IllegalArgumentException("Give each arc one start and one end.");
    }
    return new CircularArcs(starts.clone(), ends.clone());
  }

  /** Returns arcs that start anywhere and cover up to half the circle. */
  public static CircularArcs random(int count, long seed) {
    Requests.requireAtLeast(1, count, "The number of arcs");
    if (count > Requests.MOST_EDGES) {
      throw Requests.tooLarge("The reduction", "an edge or more for each of " + count + " arcs");
    }
    SplittableRandom random = new SplittableRandom(seed);
    int points = 4 * count;
    int[] starts = random.ints(count, 0, points).toArray();
    int[] ends =
        Arrays.stream(starts)
            .map(start -> (start + 1 + random.nextInt(points / 2)) % points)
            .toArray();
    return new CircularArcs(starts, ends);
  }

  /** Returns the number of arcs. */
  public int count() {
    return starts.length;
  }

  /** Returns the point at which an arc starts. */
  public int start(int arc) {
    return starts[arc];
  }

  /** Returns the point at which an arc ends. */
  public int end(int arc) {
    return ends[arc];
  }

  /**
   * Returns a graph that fits {@code colours} pages in the order of its nodes exactly when the arcs
   * can take that many colours, with overlapping arcs different. The ids sort in that order too.
   * Edge i is arc i, or its first part, so its page is the arc's colour.
   *
   * <p>Cutting the circle at the top leaves intervals, whose weights fall by right end, so that
   * overlapping ones conflict. A long edge joins the outer ends of each cut arc. Heavy edges block
   * all other pages at those ends, which forces both parts onto the long edge's page.
   */
  public WeightedGraph reduction(int colours) {
    Requests.requireAtLeast(1, colours, "The number of colours");
    int[] cut = IntStream.range(0, count()).filter(arc -> ends[arc] < starts[arc]).toArray();
    long blockedEnds = 2L * Math.min(cut.length, colours - 1);
    long heavyCount = blockedEnds * colours - blockedEnds * (blockedEnds / 2 + 1) / 2;
    long nodes = 2L * (count() + cut.length) + blockedEnds + heavyCount;
    Requests.requireSize("The reduction", nodes, count() + 2L * cut.length + heavyCount);
    return new Reduction(cut, (int) heavyCount).build(colours);
  }

  /** Edges by number: arcs or their first parts, second parts, long edges, heavy edges. */
  private final class Reduction {
    private final int[] cut;
    private final int intervalCount;
    private final int firstHeavy;
    private final int[] left;
    private final int[] right;
    private int nextHeavy;
    private int nodeCount;

    Reduction(int[] cut, int heavyCount) {
      this.cut = cut;
      intervalCount = count() + cut.length;
      firstHeavy = intervalCount + cut.length;
      nextHeavy = firstHeavy;
      left = new int[firstHeavy + heavyCount];
      right = new int[left.length];
    }

    WeightedGraph build(int colours) {
      for (int i = 0; i < cut.length; i++) {
        left[cut[i]] = nodeCount;
        left[intervalCount + i] = nodeCount++;
        blockPages(colours - 1 - i);
      }
      placeArcEnds();
      for (int i = cut.length - 1; i >= 0; i--) {
        blockPages(colours - 1 - i);
        right[count() + i] = nodeCount;
        right[intervalCount + i] = nodeCount++;
      }
      double[] weights = new double[left.length];
      fallByRightEnd(weights, 0, intervalCount);
      fallByRightEnd(weights, intervalCount, firstHeavy);
      fallByRightEnd(weights, firstHeavy, weights.length);
      WeightedGraph.Builder graph = WeightedGraph.builder();
      int digits = Integer.toString(nodeCount).length();
      for (int node = 1; node <= nodeCount; node++) {
        graph.addNode("v" + "0".repeat(digits - Integer.toString(node).length()) + node);
      }
      for (int edge = 0; edge < weights.length; edge++) {
        graph.addEdge(left[edge], right[edge], weights[edge]);
      }
      return graph.build();
    }

    /** At one point starts go before ends, so that arcs which touch there overlap. */
    private void placeArcEnds() {
      int[] startingEdge = Orders.identity(count());
      IntStream.range(0, cut.length).forEach(i -> startingEdge[cut[i]] = count() + i);
      IntStream.range(0, 2 * count())
          .boxed()
          .sorted(Comparator.comparingInt(i -> i < count() ? starts[i] : ends[i - count()]))
          .forEachOrdered(
              i -> {
                if (i < count()) {
                  left[startingEdge[i]] = nodeCount++;
                } else {
                  right[i - count()] = nodeCount++;
                }
              });
    }

    /** Adds so many heavy edges from one new node. */
    private void blockPages(int pages) {
      int hub = pages > 0 ? nodeCount++ : -1;
      for (int i = 0; i < pages; i++) {
        left[nextHeavy] = hub;
        right[nextHeavy++] = nodeCount++;
      }
    }

    /** Gives a range of edges, whose right ends differ, the weights from + 1 to {@code to}. */
    private void fallByRightEnd(double[] weights, int from, int to) {
      int[] rising = Orders.sortedBy(to - from, i -> right[from + i]);
      for (int i = 0; i < rising.length; i++) {
        weights[from + rising[i]] = to - i;
      }
    }
  }
}
