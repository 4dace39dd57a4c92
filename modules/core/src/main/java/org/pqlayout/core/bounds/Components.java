package org.pqlayout.core.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/** A graph's components and, if it is bipartite, their sides: one breadth-first search. */
final class Components {
  /** The nodes as the search met them, so component by component. */
  final int[] order;

  /** Where each component ends in {@link #order}. */
  final int[] ends;

  /** 1 or -1, by the parity of a node's distance from the start of its component. */
  private final byte[] side;

  private boolean bipartite = true;

  Components(SimpleGraph graph) {
    order = new int[graph.nodeCount];
    side = new byte[graph.nodeCount];
    IntStream.Builder componentEnds = IntStream.builder();
    int found = 0;
    for (int start = 0; start < graph.nodeCount; start++) {
      if (side[start] == 0) {
        found = search(graph, start, found);
        componentEnds.add(found);
      }
    }
    ends = componentEnds.build().toArray();
  }

  private int search(SimpleGraph graph, int start, int foundBefore) {
    int found = foundBefore;
    order[found++] = start;
    side[start] = 1;
    for (int head = foundBefore; head < found; head++) {
      int node = order[head];
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        if (side[other] == 0) {
          side[other] = (byte) -side[node];
          order[found++] = other;
        }
        bipartite &= side[other] != side[node];
      }
    }
    return found;
  }

  private int start(int component) {
    return component == 0 ? 0 : ends[component - 1];
  }

  int largestSize() {
    return IntStream.range(0, ends.length).map(i -> ends[i] - start(i)).max().orElse(0);
  }

  boolean isBipartite() {
    return bipartite;
  }

  /** Returns the most nodes on the smaller side of any component. */
  int largestSmallerSide() {
    return IntStream.range(0, ends.length)
        .map(i -> (ends[i] - start(i) - Math.abs(balance(i))) / 2)
        .max()
        .orElse(0);
  }

  /** Returns the components one after another, each with its larger side first. */
  int[] smallerSidesLast() {
    int[] sorted = new int[order.length];
    for (int component = 0; component < ends.length; component++) {
      int larger = balance(component) >= 0 ? 1 : -1;
      int front = start(component);
      int back = ends[component];
      for (int i = start(component); i < ends[component]; i++) {
        sorted[side[order[i]] == larger ? front++ : --back] = order[i];
      }
    }
    return sorted;
  }

  private int balance(int component) {
    return Arrays.stream(order, start(component), ends[component]).map(node -> side[node]).sum();
  }
}
