package org.pqlayout.core.internal.operators.construct;

/** A four-way min-heap of nodes whose keys may change. */
final class NodeHeap {
  private static final int WAYS = 4;

  private final int[] nodeAt;
  private final float[] keyAt;
  private final int[] indexOf;
  private int size;

  NodeHeap(int capacity) {
    nodeAt = new int[capacity];
    keyAt = new float[capacity];
    indexOf = new int[capacity];
  }

  void add(int node, float key) {
    rise(size++, node, key);
  }

  void change(int node, float key) {
    int index = indexOf[node];
    if (key < keyAt[index]) {
      rise(index, node, key);
    } else {
      sink(index, node, key);
    }
  }

  int takeLowest() {
    int lowest = nodeAt[0];
    size--;
    sink(0, nodeAt[size], keyAt[size]);
    return lowest;
  }

  private void rise(int start, int node, float key) {
    int index = start;
    while (index > 0 && keyAt[(index - 1) / WAYS] > key) {
      int parent = (index - 1) / WAYS;
      put(index, nodeAt[parent], keyAt[parent]);
      index = parent;
    }
    put(index, node, key);
  }

  private void sink(int start, int node, float key) {
    int index = start;
    while (WAYS * index + 1 < size) {
      int lowest = WAYS * index + 1;
      for (int child = lowest + 1; child < Math.min(size, WAYS * index + WAYS + 1); child++) {
        lowest = keyAt[child] < keyAt[lowest] ? child : lowest;
      }
      if (keyAt[lowest] >= key) {
        break;
      }
      put(index, nodeAt[lowest], keyAt[lowest]);
      index = lowest;
    }
    put(index, node, key);
  }

  private void put(int index, int node, float key) {
    nodeAt[index] = node;
    keyAt[index] = key;
    indexOf[node] = index;
  }
}
