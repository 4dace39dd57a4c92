package org.pqlayout.core;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.order.Constraints;
import org.pqlayout.core.internal.spine.Orders;

/**
 * What an order of the nodes must keep: groups that stand together, pairs of which one node stands
 * before the other, and the two ends. Immutable: each {@code with} method returns a copy.
 */
public final class OrderConstraints {
  private static final int[] EMPTY = {};
  private static final OrderConstraints NONE = new OrderConstraints(EMPTY, EMPTY, EMPTY, -1, -1);

  private final int[] groupOfNode;
  private final int[] earlier;
  private final int[] later;
  private final int first;
  private final int last;

  private OrderConstraints(int[] groupOfNode, int[] earlier, int[] later, int first, int last) {
    this.groupOfNode = groupOfNode;
    this.earlier = earlier;
    this.later = later;
    this.first = first;
    this.last = last;
  }

  /** Returns the constraints that allow every order. */
  public static OrderConstraints none() {
    return NONE;
  }

  /** Keeps nodes of the same number together. A node with a negative number is in no group. */
  public OrderConstraints withGroups(int[] groups) {
    return new OrderConstraints(groups.clone(), earlier, later, first, last);
  }

  /** Puts each node of the one array before the node at the same index of the other. */
  public OrderConstraints withBefore(int[] earlierNodes, int[] laterNodes) {
    if (earlierNodes.length != laterNodes.length) {
      throw new IllegalArgumentException("Give one later node for each earlier node.");
    }
    return new OrderConstraints(groupOfNode, earlierNodes.clone(), laterNodes.clone(), first, last);
  }

  /** Pins a node to the left end. */
  public OrderConstraints withFirst(int node) {
    return new OrderConstraints(groupOfNode, earlier, later, pinned(node), last);
  }

  /** Pins a node to the right end. */
  public OrderConstraints withLast(int node) {
    return new OrderConstraints(groupOfNode, earlier, later, first, pinned(node));
  }

  private static int pinned(int node) {
    if (node < 0) {
      throw new IllegalArgumentException(
          "There is no node " + node + " to pin. Give a node's number, counted from 0.");
    }
    return node;
  }

  /** Tells whether there is no group, no pair and no pin. */
  public boolean isEmpty() {
    return first < 0
        && last < 0
        && earlier.length == 0
        && Arrays.stream(groupOfNode).allMatch(group -> group < 0);
  }

  /** Returns the number that the node's group was given, or -1 if it is in none. */
  public int groupOf(int node) {
    return groupOfNode.length == 0 ? -1 : Math.max(-1, groupOfNode[node]);
  }

  /** Returns the nodes of each group. Groups and nodes come by rising number. */
  public int[][] groups() {
    Map<Integer, IntStream.Builder> members = new TreeMap<>();
    for (int node = 0; node < groupOfNode.length; node++) {
      if (groupOfNode[node] >= 0) {
        members.computeIfAbsent(groupOfNode[node], group -> IntStream.builder()).add(node);
      }
    }
    return members.values().stream().map(nodes -> nodes.build().toArray()).toArray(int[][]::new);
  }

  /** Returns the number of pairs of which one node stands before the other. */
  public int beforeCount() {
    return earlier.length;
  }

  /** Returns the node of a pair that stands further left. */
  public int earlier(int pair) {
    return earlier[pair];
  }

  /** Returns the node of a pair that stands further right. */
  public int later(int pair) {
    return later[pair];
  }

  /** Returns the node that is pinned to the left end. */
  public OptionalInt first() {
    return first < 0 ? OptionalInt.empty() : OptionalInt.of(first);
  }

  /** Returns the node that is pinned to the right end. */
  public OptionalInt last() {
    return last < 0 ? OptionalInt.empty() : OptionalInt.of(last);
  }

  /**
   * Validates an order in linear time.
   *
   * @throws InvalidLayoutException if the order breaks a constraint, which the message names
   * @throws IllegalArgumentException if the constraints name nodes that the graph lacks
   */
  public void check(WeightedGraph graph, int[] order) {
    String breach = breach(graph, order);
    if (breach != null) {
      throw new InvalidLayoutException("The order breaks its constraints: " + breach + ".", null);
    }
  }

  /** Returns how an order breaks these constraints, or null. */
  String breach(WeightedGraph graph, int[] order) {
    requireNodesOf(graph);
    int[] position = Orders.positions(order, graph.nodeCount());
    if (first >= 0 && position[first] != 0) {
      return graph.id(first) + " must be first, but " + graph.id(order[0]) + " is";
    }
    if (last >= 0 && position[last] != order.length - 1) {
      return graph.id(last) + " must be last, but " + graph.id(order[order.length - 1]) + " is";
    }
    for (int pair = 0; pair < earlier.length; pair++) {
      if (position[earlier[pair]] >= position[later[pair]]) {
        return graph.id(earlier[pair]) + " must stand before " + graph.id(later[pair]);
      }
    }
    for (int[] group : groups()) {
      int[] places = Arrays.stream(group).map(node -> position[node]).sorted().toArray();
      for (int i = 1; i < places.length; i++) {
        if (places[i] > places[i - 1] + 1) {
          return graph.id(order[places[i - 1] + 1])
              + " stands between "
              + graph.id(order[places[i - 1]])
              + " and "
              + graph.id(order[places[i]])
              + ", which are of one group";
        }
      }
    }
    return null;
  }

  void requireNodesOf(WeightedGraph graph) {
    int nodes = graph.nodeCount();
    if (groupOfNode.length != 0 && groupOfNode.length != nodes) {
      throw new IllegalArgumentException(
          "There are groups for "
              + groupOfNode.length
              + " nodes, and the graph has "
              + nodes
              + ". Give each node a group, or a negative number for none.");
    }
    IntStream named = IntStream.concat(Arrays.stream(earlier), Arrays.stream(later));
    OptionalInt unknown =
        IntStream.concat(named, IntStream.concat(first().stream(), last().stream()))
            .filter(node -> node < 0 || node >= nodes)
            .findFirst();
    if (unknown.isPresent()) {
      throw new IllegalArgumentException(
          "A constraint names node "
              + unknown.getAsInt()
              + ", but the graph has "
              + nodes
              + " nodes, counted from 0.");
    }
  }

  /** Returns the searches' form of constraints that can hold. */
  Constraints forSearch(int nodeCount) {
    return Constraints.of(nodeCount, groupOfNode, earlier, later, first, last);
  }
}
