package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/**
 * Finds F1, F2, F3, F7 or F8, in linear time, in a component that has two or more cycles and no
 * family. It takes the first two cycles that a breadth-first search from the busiest node closes,
 * which keeps the minor small. They share at most one node, or else one path.
 */
final class TwoCycleMinors {
  private final WeightedGraph graph;
  private final SimpleGraph simple;
  private final int[] parent;

  /** When the search reached each node, from 1. A parent is reached before its child. */
  private final int[] reached;

  TwoCycleMinors(WeightedGraph graph) {
    this.graph = graph;
    simple = new SimpleGraph(graph);
    parent = new int[graph.nodeCount()];
    reached = new int[graph.nodeCount()];
  }

  MinorWitness find(int[] core) {
    int root = core[0];
    for (int node : core) {
      root = simple.degree(node) > simple.degree(root) ? node : root;
    }
    int[][] cycles = firstTwoCycles(root);
    BitSet onSecond = setOf(cycles[1]);
    int[] shared = Arrays.stream(cycles[0]).filter(onSecond::get).toArray();
    if (shared.length < 2) {
      return separateCycles(cycles[0], cycles[1]);
    }
    int[][] paths = {shared, detour(cycles[0], shared), detour(cycles[1], shared)};
    Arrays.sort(paths, Comparator.comparingInt(path -> path.length));
    if (paths[2].length > 3) {
      return builder(ForbiddenMinor.F1)
          .map("be", paths[0])
          .map("bae", paths[1])
          .map("bcde", paths[2])
          .build();
    }
    return extend(paths);
  }

  /** Returns each cycle as the path in the search tree between the ends of its closing edge. */
  private int[][] firstTwoCycles(int root) {
    int[] queue = new int[graph.nodeCount()];
    int queued = 0;
    queue[queued++] = root;
    reached[root] = queued;
    int[] firstCycle = null;
    for (int head = 0; ; head++) {
      int node = queue[head];
      for (int slot = simple.first[node]; slot < simple.first[node + 1]; slot++) {
        int other = simple.neighbourAt[slot];
        if (reached[other] == 0) {
          parent[other] = node;
          queue[queued++] = other;
          reached[other] = queued;
        } else if (reached[other] > reached[node]) {
          if (firstCycle != null) {
            return new int[][] {firstCycle, treePath(node, other)};
          }
          firstCycle = treePath(node, other);
        }
      }
    }
  }

  private int[] treePath(int from, int to) {
    IntStream.Builder up = IntStream.builder();
    IntStream.Builder down = IntStream.builder();
    int start = from;
    int end = to;
    while (start != end) {
      if (reached[start] > reached[end]) {
        up.add(start);
        start = parent[start];
      } else {
        down.add(end);
        end = parent[end];
      }
    }
    int[] descent = Orders.reversed(down.build().toArray());
    return IntStream.concat(up.add(start).build(), Arrays.stream(descent)).toArray();
  }

  private MinorWitness separateCycles(int[] first, int[] second) {
    int[] path = treePath(first[0], second[0]);
    BitSet onFirst = setOf(first);
    BitSet onSecond = setOf(second);
    int end = 0;
    while (!onSecond.get(path[end])) {
      end++;
    }
    int start = end;
    while (!onFirst.get(path[start])) {
      start--;
    }
    return builder(ForbiddenMinor.F2)
        .map("cabc", Cycles.around(first, Cycles.indexOf(first, path[start])))
        .map("c", Arrays.copyOfRange(path, start, end + 1))
        .map("cdec", Cycles.around(second, Cycles.indexOf(second, path[end])))
        .build();
  }

  /** Returns the other way round the cycle from the first shared node to the last. */
  private static int[] detour(int[] cycle, int[] shared) {
    int start = Cycles.indexOf(cycle, shared[0]);
    int steps = cycle.length - (shared.length - 1);
    boolean sharedRunsForward = cycle[(start + 1) % cycle.length] == shared[1];
    return Cycles.walk(cycle, start, sharedRunsForward ? -steps : steps);
  }

  /**
   * The three paths, shortest first, form K4-e or K(2,3), and the component has more. If that is no
   * further node, it is the last edge of K4: the search would have met an edge added to K(2,3)
   * before closing two 4-cycles, as it starts at a node of degree 3 or more.
   */
  private MinorWitness extend(int[][] paths) {
    BitSet inside = setOf(Arrays.stream(paths).flatMapToInt(Arrays::stream).toArray());
    for (int i = 0; i < paths.length; i++) {
      int leg = paths[i].length == 3 ? neighbourOutside(paths[i][1], inside) : -1;
      if (leg >= 0) {
        int[] chord = paths[i == 0 ? 1 : 0];
        int[] side = paths[i == 2 ? 1 : 2];
        return withChord(ForbiddenMinor.F7, chord, side, paths[i])
            .map("de", paths[i][1], leg)
            .build();
      }
    }
    for (int turn = 0; turn < 2; turn++) {
      int leg = neighbourOutside(paths[0][0], inside);
      if (leg >= 0) {
        return withChord(ForbiddenMinor.F8, paths[0], paths[1], paths[2])
            .map("ae", paths[0][0], leg)
            .build();
      }
      Arrays.setAll(paths, i -> Orders.reversed(paths[i]));
    }
    return withChord(ForbiddenMinor.F3, paths[0], paths[1], paths[2])
        .map("bd", paths[1][1], paths[2][1])
        .build();
  }

  private MinorWitness.Builder withChord(ForbiddenMinor minor, int[] chord, int[] b, int[] d) {
    return builder(minor).map("ac", chord).map("abc", b).map("adc", d);
  }

  private int neighbourOutside(int node, BitSet inside) {
    return Arrays.stream(simple.neighbourAt, simple.first[node], simple.first[node + 1])
        .filter(other -> !inside.get(other))
        .findFirst()
        .orElse(-1);
  }

  private static BitSet setOf(int[] nodes) {
    BitSet set = new BitSet();
    Arrays.stream(nodes).forEach(set::set);
    return set;
  }

  private MinorWitness.Builder builder(ForbiddenMinor minor) {
    return new MinorWitness.Builder(graph, minor);
  }
}
