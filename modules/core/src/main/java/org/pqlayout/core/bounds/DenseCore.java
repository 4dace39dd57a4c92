package org.pqlayout.core.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/**
 * The densest part of a graph as a bit matrix, and greedy searches in it for a clique and a
 * biclique. They do a fixed amount of work at most, so they may miss the largest.
 */
final class DenseCore {
  private static final int MOST_NODES = 4096;
  private static final long WORD_OPERATIONS = 50_000_000;

  /** The nodes that stay longest when the one of least degree is removed again and again. */
  private final int[] nodes;

  private final long[][] rows;
  private final int words;
  private long work;

  DenseCore(SimpleGraph graph) {
    nodes = lastToGo(graph);
    words = (nodes.length + Long.SIZE - 1) / Long.SIZE;
    rows = new long[nodes.length][words];
    int[] indexOf = new int[graph.nodeCount];
    Arrays.fill(indexOf, -1);
    IntStream.range(0, nodes.length).forEach(i -> indexOf[nodes[i]] = i);
    for (int i = 0; i < nodes.length; i++) {
      for (int slot = graph.first[nodes[i]]; slot < graph.first[nodes[i] + 1]; slot++) {
        int other = indexOf[graph.neighbourAt[slot]];
        if (other >= 0) {
          rows[i][other / Long.SIZE] |= 1L << other;
        }
      }
    }
  }

  private static int[] lastToGo(SimpleGraph graph) {
    int[] keys = new int[graph.nodeCount];
    Arrays.setAll(keys, node -> graph.degree(node) + 1);
    BucketQueue queue = new BucketQueue(keys);
    IntStream.range(0, graph.nodeCount).forEach(queue::lower);
    int[] last = new int[Math.min(MOST_NODES, graph.nodeCount)];
    for (int left = graph.nodeCount - 1; left >= 0; left--) {
      int node = queue.take();
      if (left < last.length) {
        last[left] = node;
      }
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        queue.lower(graph.neighbourAt[slot]);
      }
    }
    return last;
  }

  /** From each start, keeps adding the common neighbour that keeps most of the others. */
  int[] clique() {
    work = 0;
    BitSet best = new BitSet();
    for (int start = 0; start < nodes.length && work < WORD_OPERATIONS; start++) {
      BitSet clique = new BitSet();
      clique.set(start);
      long[] common = rows[start].clone();
      int size = sharedCount(common, common);
      while (size > 0 && clique.cardinality() + size > best.cardinality()) {
        BitSet candidates = BitSet.valueOf(common);
        takeBest(candidates, common, size - 1, -1, clique);
        size = work < WORD_OPERATIONS ? sharedCount(common, common) : 0;
      }
      best = clique.cardinality() > best.cardinality() ? clique : best;
    }
    return best.stream().map(i -> nodes[i]).toArray();
  }

  /**
   * From each start, keeps adding to one side the node that keeps most of the side's common
   * neighbours. Returns one side and then the other, of equal size.
   */
  int[] biclique() {
    work = 0;
    int[] best = new int[0];
    for (int start = 0; start < nodes.length && work < WORD_OPERATIONS; start++) {
      BitSet side = new BitSet();
      side.set(start);
      BitSet candidates = new BitSet();
      candidates.set(0, nodes.length);
      candidates.clear(start);
      long[] common = rows[start].clone();
      int size = sharedCount(common, common);
      while (size > best.length / 2) {
        int half = Math.min(size, side.cardinality());
        if (half > best.length / 2) {
          IntStream otherSide = BitSet.valueOf(common).stream().limit(half);
          best = IntStream.concat(side.stream().limit(half), otherSide).toArray();
        }
        boolean grew = work < WORD_OPERATIONS && takeBest(candidates, common, size, half, side);
        size = grew ? sharedCount(common, common) : 0;
      }
    }
    return Arrays.stream(best).map(i -> nodes[i]).toArray();
  }

  /**
   * Moves to {@code chosen} all candidates that keep {@code full} of the common neighbours, or else
   * the one that keeps most, and narrows {@code common} to match. Candidates that keep no more than
   * {@code useless} are dropped. Tells whether any was chosen.
   */
  private boolean takeBest(BitSet candidates, long[] common, int full, int useless, BitSet chosen) {
    BitSet taken = new BitSet();
    int mostKept = useless;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      int kept = sharedCount(common, rows[i]);
      if (kept <= useless) {
        candidates.clear(i);
      } else if (kept > mostKept) {
        mostKept = kept;
        taken.clear();
        taken.set(i);
      } else if (kept == full) {
        taken.set(i);
      }
    }
    for (int i = taken.nextSetBit(0); i >= 0; i = taken.nextSetBit(i + 1)) {
      for (int word = 0; word < words; word++) {
        common[word] &= rows[i][word];
      }
    }
    candidates.andNot(taken);
    chosen.or(taken);
    return !taken.isEmpty();
  }

  private int sharedCount(long[] set, long[] other) {
    work += words;
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(set[word] & other[word]);
    }
    return count;
  }
}
