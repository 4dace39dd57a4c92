package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Permutations of nodes. */
public final class Orders {
  private Orders() {}

  public static int[] identity(int size) {
    int[] order = new int[size];
    Arrays.setAll(order, i -> i);
    return order;
  }

  public static int[] shuffled(int size, SplittableRandom random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  public static int[] reversed(int[] order) {
    int[] reversed = new int[order.length];
    Arrays.setAll(reversed, i -> order[order.length - 1 - i]);
    return reversed;
  }

  /** Sorts 0 … size - 1 by rising key, at float precision; equal keys stay in order. */
  public static int[] sortedBy(int size, IntToDoubleFunction key) {
    long[] keyed = new long[size];
    for (int i = 0; i < size; i++) {
      int bits = Float.floatToIntBits((float) key.applyAsDouble(i) + 0.0f);
      keyed[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
    }
    Arrays.sort(keyed);
    int[] order = new int[size];
    Arrays.setAll(order, i -> (int) keyed[i]);
    return order;
  }

  /** Returns each node's position, after checking that the order names every node once. */
  public static int[] positions(int[] order, int nodeCount) {
    if (order.length != nodeCount) {
      throw new IllegalArgumentException(
          "The order has "
              + order.length
              + " nodes and the graph has "
              + nodeCount
              + ". Name each node once.");
    }
    int[] position = new int[nodeCount];
    Arrays.fill(position, -1);
    for (int i = 0; i < nodeCount; i++) {
      int node = order[i];
      if (node < 0 || node >= nodeCount || position[node] >= 0) {
        throw new IllegalArgumentException(
            "Node " + node + " is unknown or stands twice in the order. Name each node once.");
      }
      position[node] = i;
    }
    return position;
  }
}
