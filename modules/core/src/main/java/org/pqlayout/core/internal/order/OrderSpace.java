package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * The orders that are allowed for a graph's nodes: all, one, the separated ones, or those that keep
 * some constraints. Only this package knows which it is; other code asks what it may do.
 */
public final class OrderSpace {
  private static final long REPAIR_WORK_PER_NODE = 300;
  private static final long WORK_PER_PAIR = 6;

  final RankedGraph graph;

  /** It is {@code ALL_ORDERS} exactly if every order is allowed. */
  private final Scope scope;

  /** The only order allowed, or null. */
  private final int[] fixedOrder;

  /**
   * What an order must keep, or null. A separated order may have them too; a fixed one has none.
   */
  final Constraints constraints;

  /** The positions in an allowed order, where that is fixed or separated; may be null otherwise. */
  private final int[] knownPosition;

  /**
   * Takes constraints or null.
   *
   * @param allowedOrder needed for a fixed order, and for a separated one with constraints
   */
  public OrderSpace(RankedGraph graph, Scope scope, int[] allowedOrder, Constraints constraints) {
    boolean isFree = scope == Scope.ALL_ORDERS || scope == Scope.CONSTRAINED_ORDERS;
    Scope free = constraints == null ? Scope.ALL_ORDERS : Scope.CONSTRAINED_ORDERS;
    this.graph = graph;
    this.scope = isFree ? free : scope;
    this.fixedOrder = scope == Scope.FIXED_ORDER ? allowedOrder : null;
    this.constraints = scope == Scope.FIXED_ORDER ? null : constraints;
    knownPosition =
        isFree || allowedOrder == null ? null : Orders.positions(allowedOrder, graph.nodeCount);
  }

  /**
   * Returns the orders of a subgraph. They are whatever an allowed order of the whole makes of the
   * subgraph, so its lower bounds hold for the whole.
   */
  public OrderSpace on(Subgraph part) {
    return new OrderSpace(
        part.graph,
        scope,
        knownPosition == null ? null : part.orderWithin(knownPosition),
        constraints == null ? null : Restriction.of(constraints, part.nodes));
  }

  /** Tells whether every order is allowed. Components can then be laid out one by one. */
  public boolean allowsAll() {
    return scope == Scope.ALL_ORDERS;
  }

  public boolean isFixed() {
    return scope == Scope.FIXED_ORDER;
  }

  /** Returns the only order that is allowed, or null. Nobody may write it. */
  public int[] fixedOrder() {
    return fixedOrder;
  }

  /** Tells whether every arc passes over one and the same gap. */
  public boolean isSeparated() {
    return scope == Scope.SEPARATED_ORDERS;
  }

  /** Tells whether a leaf may always stand beside another leaf of its neighbour. */
  public boolean letsLeavesGather() {
    return !isFixed() && constraints == null;
  }

  /** Tells whether new orders can be had by moving a whole group, or a node within its group. */
  public boolean letsBlocksMove() {
    return !isFixed() && !isSeparated();
  }

  /** Returns how many groups and lone nodes there are. */
  public int blockCount() {
    return constraints == null ? graph.nodeCount : constraints.blockSize.length;
  }

  /** Tells whether one node may pass another without its group. */
  public boolean isOneBlock(int node, int other) {
    return constraints == null || constraints.blockOf[node] == constraints.blockOf[other];
  }

  /** Tells whether an order that came about by such moves is allowed. */
  public boolean allowsAfterBlockMove(int[] order) {
    return constraints == null || !constraints.hasPairs() || allows(order);
  }

  /**
   * Returns an allowed order of all nodes that gives those with edges the order they have here.
   * They must have it from an allowed order.
   */
  public int[] withLoneNodes(int[] order) {
    if (constraints == null) {
      return isFixed() ? fixedOrder : order;
    }
    double[] key = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      key[order[i]] = graph.degree(order[i]) > 0 ? i : Double.POSITIVE_INFINITY;
    }
    return constraints.orderBy(key);
  }

  /** Returns the work that the constraints add to each call of {@code on}, whatever its size. */
  public long restrictionWork() {
    return constraints == null || !constraints.hasPairs()
        ? 0
        : WORK_PER_PAIR * (constraints.after.head.length + 2L * graph.nodeCount);
  }

  /** Returns the work of one {@link #repair}. */
  public long repairWork() {
    return constraints == null ? 0 : REPAIR_WORK_PER_NODE * graph.nodeCount + restrictionWork();
  }

  public boolean allows(int[] order) {
    if (scope == Scope.FIXED_ORDER) {
      return Arrays.equals(order, fixedOrder);
    }
    return (constraints == null || constraints.allow(order))
        && (scope != Scope.SEPARATED_ORDERS || isSeparated(order));
  }

  private boolean isSeparated(int[] order) {
    int[] position = Orders.positions(order, graph.nodeCount);
    int firstLate = Sides.earlyCount(graph, position);
    return IntStream.range(0, graph.edgeCount())
        .filter(edge -> graph.rank[edge] >= 0)
        .allMatch(
            edge ->
                Math.min(position[graph.source[edge]], position[graph.target[edge]]) < firstLate);
  }

  /**
   * Returns an allowed order near any order, and an equal one if that is allowed. Near-linear time.
   */
  public int[] repair(int[] order) {
    if (scope == Scope.ALL_ORDERS || scope == Scope.FIXED_ORDER) {
      return scope == Scope.ALL_ORDERS ? order : fixedOrder;
    }
    int[] position = Orders.positions(order, graph.nodeCount);
    int[] near =
        constraints == null
            ? order
            : constraints.orderBy(Arrays.stream(position).asDoubleStream().toArray());
    if (scope == Scope.CONSTRAINED_ORDERS || isSeparated(near)) {
      return near;
    }
    boolean[] isLate =
        constraints == null ? Sides.nearest(graph, order) : Sides.of(graph, knownPosition);
    return Sides.order(isLate, position, constraints);
  }

  /** Does the same, but draws which side of each component comes first where that is open. */
  public int[] repair(int[] order, SplittableRandom random) {
    return repair(isSeparated() ? Sides.drawn(graph, order, random) : order);
  }

  boolean isFixedBefore(int node, int other) {
    return knownPosition[node] < knownPosition[other];
  }
}
