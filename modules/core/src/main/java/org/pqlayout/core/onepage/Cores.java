package org.pqlayout.core.onepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pqlayout.core.WeightedGraph;

/** The core and the family of each component, found in linear time after {@link Peeling}. */
final class Cores {
  final Peeling peeling;
  private final WeightedGraph graph;

  /** Null for a component that is in no family. */
  private final List<Family> families = new ArrayList<>();

  private final BitSet withOneCycle = new BitSet();
  private final int[] nodes;
  private final int[] edgesToNext;
  private int[] starts = new int[2];
  private int end;

  Cores(WeightedGraph graph, int parallelEdgeCount) {
    this.graph = graph;
    peeling = new Peeling(graph, parallelEdgeCount);
    nodes = new int[graph.nodeCount() - peeling.removedCount()];
    edgesToNext = new int[nodes.length];
    boolean[] listed = new boolean[graph.nodeCount()];
    for (int node = 0; end < nodes.length; node++) {
      if (peeling.inCore(node) && !listed[node]) {
        addComponent(node, listed);
      }
    }
  }

  private void addComponent(int node, boolean[] listed) {
    int start = end;
    Family family;
    if (peeling.coreDegree(node) == 0) {
      nodes[end++] = node;
      family = familyOfTree(peeling.shape(node));
    } else if (walkCycle(node)) {
      for (int i = start; i < end; i++) {
        listed[nodes[i]] = true;
      }
      withOneCycle.set(count());
      family = familyOfCycle(start);
    } else {
      end = start;
      listCore(node, listed);
      family = familyOfSeveralCycles(start);
    }
    families.add(family);
    if (count() == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count());
    }
    starts[count()] = end;
  }

  /** Lists the core around the cycle, or gives up at a node where it branches. */
  private boolean walkCycle(int origin) {
    int index = 0;
    while (!peeling.isCoreEdge(graph.incidentEdge(origin, index))) {
      index++;
    }
    int edge = graph.incidentEdge(origin, index);
    int node = origin;
    int next = graph.opposite(edge, origin);
    while (peeling.coreDegree(node) == 2) {
      nodes[end] = node;
      edgesToNext[end++] = edge;
      if (next == origin) {
        return true;
      }
      int previous = node;
      node = next;
      next = peeling.otherNeighbour(node, previous);
      edge = peeling.otherEdge(node, edge);
    }
    return false;
  }

  private void listCore(int origin, boolean[] listed) {
    int head = end;
    nodes[end++] = origin;
    listed[origin] = true;
    // Once every core node is listed, the rest of the search could find nothing new.
    for (; head < end && end < nodes.length; head++) {
      int node = nodes[head];
      for (int i = 0; i < graph.degree(node); i++) {
        int other = graph.opposite(graph.incidentEdge(node, i), node);
        if (!listed[other] && peeling.inCore(other)) {
          listed[other] = true;
          nodes[end++] = other;
        }
      }
    }
  }

  private static Family familyOfTree(int shape) {
    if (shape == Peeling.BARE) {
      return Family.SINGLE_NODE;
    }
    return shape == Peeling.FORKED ? Family.TREE : Family.CATERPILLAR;
  }

  private Family familyOfCycle(int start) {
    int largestShape = Peeling.BARE;
    int treeCount = 0;
    for (int i = start; i < end; i++) {
      largestShape = Math.max(largestShape, peeling.shape(nodes[i]));
      treeCount += isBare(i) ? 0 : 1;
    }
    if (largestShape <= Peeling.STAR) {
      return treeCount == 0 ? Family.CYCLE : Family.LEGGED_CYCLE;
    }
    if (largestShape > Peeling.CATERPILLAR || treeCount > 2) {
      return null;
    }
    if (treeCount == 1) {
      return Family.CYCLE_WITH_CATERPILLAR;
    }
    if (end - start == 3) {
      return Family.TRIANGLE_WITH_TWO_CATERPILLARS;
    }
    boolean oppositeCorners = end - start == 4 && isBare(start) == isBare(start + 2);
    return oppositeCorners ? Family.FOUR_CYCLE_WITH_TWO_CATERPILLARS : null;
  }

  /** Both families have two nodes of degree 3, and two or three of degree 2. */
  private Family familyOfSeveralCycles(int start) {
    if (end - start > 5) {
      return null;
    }
    int hubCount = 0;
    int hub = -1;
    for (int i = start; i < end; i++) {
      int degree = peeling.coreDegree(nodes[i]);
      if (degree > 3 || !isBare(i)) {
        return null;
      }
      if (degree == 3) {
        hubCount++;
        hub = nodes[i];
      }
    }
    if (hubCount != 2) {
      return null;
    }
    if (end - start == 4) {
      return Family.K4_MINUS_EDGE;
    }
    for (int i = 0; i < graph.degree(hub); i++) {
      if (peeling.coreDegree(graph.opposite(graph.incidentEdge(hub, i), hub)) == 3) {
        return null;
      }
    }
    return Family.K23;
  }

  private boolean isBare(int index) {
    return peeling.shape(nodes[index]) == Peeling.BARE;
  }

  /** Returns the number of components. */
  int count() {
    return families.size();
  }

  /** Returns the component's family, or null. */
  Family family(int component) {
    return families.get(component);
  }

  /** Returns the first component that is in no family, or -1. */
  int firstWithoutFamily() {
    return families.indexOf(null);
  }

  boolean hasOneCycle(int component) {
    return withOneCycle.get(component);
  }

  /** Returns the component's core; if that is one cycle, in order around it. */
  int[] nodes(int component) {
    return Arrays.copyOfRange(nodes, starts[component], starts[component + 1]);
  }

  /** Returns, for a core that is one cycle, the edge from each of its nodes to the next. */
  int[] cycleEdges(int component) {
    return Arrays.copyOfRange(edgesToNext, starts[component], starts[component + 1]);
  }

  /** Returns the component of each node of the graph. */
  int[] componentOfEachNode() {
    int[] componentOf = new int[graph.nodeCount()];
    if (count() > 1) {
      for (int component = 0; component < count(); component++) {
        for (int i = starts[component]; i < starts[component + 1]; i++) {
          componentOf[nodes[i]] = component;
        }
      }
      for (int i = peeling.removedCount() - 1; i >= 0; i--) {
        int node = peeling.removed(i);
        componentOf[node] = componentOf[peeling.parent(node)];
      }
    }
    return componentOf;
  }
}
