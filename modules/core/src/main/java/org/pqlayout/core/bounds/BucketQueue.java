package org.pqlayout.core.bounds;

import java.util.Arrays;

/**
 * Nodes by a small key that only falls; among equal keys, the one touched last comes first. Each
 * node is taken once. Taking a node costs at most its key, and all else constant time.
 */
final class BucketQueue {
  static final int NONE = -1;
  private static final int WAITING = -2;
  private static final int TAKEN = -3;

  private final int[] key;
  private final int[] head;
  private final int[] next;

  /** The node before this one in its bucket, or one of the three constants. */
  private final int[] previous;

  private int lowest;
  private int size;

  /** Starts empty. The queue keeps the array of keys. */
  BucketQueue(int[] key) {
    this.key = key;
    head = new int[Arrays.stream(key).max().orElse(0) + 1];
    next = new int[key.length];
    previous = new int[key.length];
    Arrays.fill(head, NONE);
    Arrays.fill(previous, WAITING);
  }

  /** Lowers a node's key by one and queues the node, unless it was taken before. */
  void lower(int node) {
    if (previous[node] == TAKEN) {
      return;
    }
    if (previous[node] != WAITING) {
      unlink(node);
    }
    int bucket = --key[node];
    next[node] = head[bucket];
    previous[node] = NONE;
    if (head[bucket] != NONE) {
      previous[head[bucket]] = node;
    }
    head[bucket] = node;
    lowest = Math.min(lowest, bucket);
    size++;
  }

  /** Takes a node with the lowest key, or returns {@link #NONE}. */
  int take() {
    if (size == 0) {
      return NONE;
    }
    while (head[lowest] == NONE) {
      lowest++;
    }
    int node = head[lowest];
    unlink(node);
    previous[node] = TAKEN;
    return node;
  }

  private void unlink(int node) {
    if (previous[node] == NONE) {
      head[key[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
    size--;
  }
}
