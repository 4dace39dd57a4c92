package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds F4, F5 or F6, in linear time, in a component that has one cycle and no family. */
final class OneCycleMinors {
  private final Peeling peeling;
  private final Children children;

  OneCycleMinors(Peeling peeling) {
    this.peeling = peeling;
    children = new Children(peeling);
  }

  MinorWitness find(int[] cycle) {
    int root = 0;
    for (int i = 1; i < cycle.length; i++) {
      root = peeling.shape(cycle[i]) > peeling.shape(cycle[root]) ? i : root;
    }
    int[] around = Cycles.around(cycle, root);
    if (peeling.shape(cycle[root]) > Peeling.CATERPILLAR) {
      return fork(around);
    }
    if (cycle.length == 3) {
      return builder(ForbiddenMinor.F6)
          .map("abca", around)
          .map("ade", twoEdgesBelow(around[0], 0))
          .map("bf", around[1], anyChild(around[1]))
          .map("cg", around[2], anyChild(around[2]))
          .build();
    }
    // Being in no family, the cycle has another tree three or more steps away in one direction.
    int other = 1;
    while (peeling.shape(around[other]) == Peeling.BARE || cycle.length == 4 && other == 2) {
      other++;
    }
    return cycle.length - other >= 3
        ? legAndPath(around, other)
        : legAndPath(Cycles.walk(cycle, root, -cycle.length), cycle.length - other);
  }

  /**
   * The walk starts and ends at the caterpillar, and the leg is three or more steps from its end.
   */
  private MinorWitness legAndPath(int[] around, int leg) {
    int last = around.length - 1;
    return builder(ForbiddenMinor.F4)
        .map("da", Arrays.copyOf(around, leg + 1))
        .map("abc", Arrays.copyOfRange(around, leg, last))
        .map("cd", around[last - 1], around[last])
        .map("ae", around[leg], anyChild(around[leg]))
        .map("dfg", twoEdgesBelow(around[0], 0))
        .build();
  }

  /** Descends from the cycle to the first node with two children that are not leaves. */
  private MinorWitness fork(int[] around) {
    int node = around[0];
    IntStream.Builder stem = IntStream.builder().add(node);
    while (children.arm(node, 1) == Children.NONE) {
      node = Children.node(children.arm(node, 0));
      stem.add(node);
    }
    return builder(ForbiddenMinor.F5)
        .map("abca", around)
        .map("a", stem.build().toArray())
        .map("ade", twoEdgesBelow(node, 0))
        .map("afg", twoEdgesBelow(node, 1))
        .build();
  }

  private int[] twoEdgesBelow(int node, int arm) {
    int child = Children.node(children.arm(node, arm));
    return new int[] {node, child, anyChild(child)};
  }

  private int anyChild(int node) {
    return Children.node(children.at(children.firstSlot(node)));
  }

  private MinorWitness.Builder builder(ForbiddenMinor minor) {
    return new MinorWitness.Builder(peeling.graph, minor);
  }
}
