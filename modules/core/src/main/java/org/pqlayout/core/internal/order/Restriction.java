package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Digraph;

/**
 * What constraints demand of some of their nodes. Every allowed order of the whole keeps the
 * result, so a lower bound under it holds for the whole.
 *
 * <p>For up to 256 nodes the converse holds too, because it also has the pairs that follow by way
 * of other nodes and their groups. That takes one pass over all pairs for every 64 nodes. More
 * nodes keep only the pairs between their blocks.
 */
final class Restriction {
  private static final int MOST_NODES_TO_CLOSE = 256;

  private final Constraints whole;
  private final int[] nodes;
  private final IntStream.Builder earlier = IntStream.builder();
  private final IntStream.Builder later = IntStream.builder();

  private Restriction(Constraints whole, int[] nodes) {
    this.whole = whole;
    this.nodes = nodes;
  }

  /** Takes rising nodes, and numbers them from 0. Returns null if nothing is demanded of them. */
  static Constraints of(Constraints whole, int[] nodes) {
    if (nodes.length == whole.blockOf.length) {
      return whole;
    }
    Restriction restriction = new Restriction(whole, nodes);
    if (whole.hasPairs() && nodes.length <= MOST_NODES_TO_CLOSE) {
      restriction.addForcedPairs();
    } else if (whole.hasPairs()) {
      restriction.addDirectPairs();
    }
    return Constraints.of(
        nodes.length,
        Arrays.stream(nodes).map(node -> whole.blockOf[node]).toArray(),
        restriction.earlier.build().toArray(),
        restriction.later.build().toArray(),
        Math.max(-1, Arrays.binarySearch(nodes, whole.first)),
        Math.max(-1, Arrays.binarySearch(nodes, whole.last)));
  }

  private void addDirectPairs() {
    int[] index = new int[whole.blockOf.length];
    int[] deputy = new int[whole.blockSize.length];
    Arrays.fill(index, -1);
    Arrays.fill(deputy, -1);
    for (int i = 0; i < nodes.length; i++) {
      index[nodes[i]] = i;
      deputy[whole.blockOf[nodes[i]]] = i;
    }
    for (int node = 0; node < index.length; node++) {
      for (int slot = whole.after.first[node]; slot < whole.after.first[node + 1]; slot++) {
        int other = whole.after.head[slot];
        boolean apart = whole.blockOf[node] != whole.blockOf[other];
        int from = index[node] < 0 && apart ? deputy[whole.blockOf[node]] : index[node];
        int to = index[other] < 0 && apart ? deputy[whole.blockOf[other]] : index[other];
        if (from >= 0 && to >= 0) {
          earlier.add(from);
          later.add(to);
        }
      }
    }
  }

  /** Adds the forced pairs that do not follow from two others. */
  private void addForcedPairs() {
    long[][] words = new long[nodes.length][(nodes.length + Long.SIZE - 1) / Long.SIZE];
    for (int offset = 0; offset < nodes.length; offset += Long.SIZE) {
      long[] upTo = forcedUpTo(offset);
      for (int i = 0; i < nodes.length; i++) {
        words[i][offset / Long.SIZE] = upTo[nodes[i]];
      }
    }
    BitSet[] forced = Arrays.stream(words).map(BitSet::valueOf).toArray(BitSet[]::new);
    IntStream.range(0, nodes.length).forEach(i -> forced[i].clear(i));
    for (int i = 0; i < nodes.length; i++) {
      BitSet nearest = (BitSet) forced[i].clone();
      forced[i].stream().forEach(other -> nearest.andNot(forced[other]));
      for (int other : nearest.stream().toArray()) {
        earlier.add(other);
        later.add(i);
      }
    }
  }

  /** Returns, for every node, which of 64 of our nodes it is or must follow. */
  private long[] forcedUpTo(int offset) {
    int[] order = whole.someOrder();
    long[] upTo = new long[order.length];
    for (int i = offset; i < Math.min(nodes.length, offset + Long.SIZE); i++) {
      upTo[nodes[i]] = 1L << i;
    }
    long[] upToBlockEnd = new long[whole.blockSize.length];
    Digraph before = whole.before;
    for (int start = 0, end; start < order.length; start = end) {
      int block = whole.blockOf[order[start]];
      end = start + whole.blockSize[block];
      long outside = 0;
      for (int here = start; here < end; here++) {
        int node = order[here];
        for (int slot = before.first[node]; slot < before.first[node + 1]; slot++) {
          int other = before.head[slot];
          outside |= upToBlockEnd[whole.blockOf[other]];
          upTo[node] |= upTo[other];
        }
      }
      for (int here = start; here < end; here++) {
        upTo[order[here]] |= outside;
        upToBlockEnd[block] |= upTo[order[here]];
      }
    }
    return upTo;
  }
}
