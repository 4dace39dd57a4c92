package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.onepage.OnePageFit.Answer;

/**
 * Decides exactly whether an induced subgraph fits one page with its weights, by a depth-first
 * search over the sets of nodes that can form a {@link Suffix}. Exponential at worst.
 */
final class OnePageSearch {
  /** Past this, dead ends are no longer remembered, which costs time only. */
  private static final long MEMORY_BYTES = 32L << 20;

  private static final int BYTES_PER_ENTRY = 96;
  private static final int STEPS_PER_LOOKUP = 50;

  private final WeightedGraph graph;
  private final Budget budget;
  private final int[] indexOf;
  private int[] order;

  OnePageSearch(WeightedGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    indexOf = new int[graph.nodeCount()];
    Arrays.fill(indexOf, Suffix.NONE);
  }

  /** Searches among these nodes for at most so many steps of the budget. */
  Answer run(int[] nodes, long steps) {
    final long spentBefore = budget.spent();
    Suffix suffix = emptySuffix(nodes);
    Set<BitSet> deadEnds = new HashSet<>();
    long deadEndLimit = MEMORY_BYTES / (BYTES_PER_ENTRY + nodes.length / Byte.SIZE);
    int[] chosen = new int[nodes.length];
    boolean[] onlyChoice = new boolean[nodes.length];
    int depth = 0;
    int tried = Suffix.NONE;
    while (depth < nodes.length) {
      budget.spend(STEPS_PER_LOOKUP);
      if (budget.isUsedUp() || budget.spent() - spentBefore > steps) {
        return Answer.UNDECIDED;
      }
      int next = Suffix.NONE;
      boolean open =
          tried == Suffix.NONE ? !deadEnds.contains(suffix.placed()) : !onlyChoice[depth];
      if (open && suffix.survey()) {
        next = tried == Suffix.NONE ? suffix.harmlessNode() : Suffix.NONE;
        onlyChoice[depth] = next != Suffix.NONE;
        next = onlyChoice[depth] ? next : suffix.candidateAfter(tried);
      }
      if (next != Suffix.NONE) {
        suffix.place(next);
        chosen[depth++] = next;
        tried = Suffix.NONE;
      } else if (depth == 0) {
        return Answer.NO;
      } else {
        if (tried != Suffix.NONE && deadEnds.size() < deadEndLimit) {
          deadEnds.add((BitSet) suffix.placed().clone());
        }
        tried = chosen[--depth];
        suffix.remove(tried);
      }
    }
    order = new int[nodes.length];
    Arrays.setAll(order, position -> nodes[chosen[nodes.length - 1 - position]]);
    return Answer.YES;
  }

  private Suffix emptySuffix(int[] nodes) {
    for (int i = 0; i < nodes.length; i++) {
      indexOf[nodes[i]] = i;
    }
    Suffix suffix = new Suffix(graph, nodes, indexOf, budget);
    for (int node : nodes) {
      indexOf[node] = Suffix.NONE;
    }
    return suffix;
  }

  /** Returns the order that the last run with the answer yes found. */
  int[] order() {
    return order;
  }
}
