package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import org.pqlayout.core.LayoutResult.Scope;

/** A graph and the orders that are allowed for it. Searches need one without self-loops. */
public final class Problem {
  private static final long REPAIR_WORK_PER_NODE = 300;
  private static final long WORK_PER_PAIR = 6;

  public final RankedGraph graph;

  /** It is {@code ALL_ORDERS} exactly if every order is allowed. */
  public final Scope scope;

  /** The only order allowed, or null. */
  public final int[] fixedOrder;

  /**
   * What an order must keep, or null. A separated order may have them too; a fixed one has none.
   */
  public final Constraints constraints;

  /** The positions in an allowed order, where that is fixed or separated; may be null otherwise. */
  private final int[] knownPosition;

  public Problem(RankedGraph graph, Scope scope, int[] fixedOrder) {
    this(graph, scope, scope == Scope.FIXED_ORDER ? fixedOrder : null, null);
  }

  /**
   * Takes constraints or null.
   *
   * @param allowedOrder needed for a fixed order, and for a separated one with constraints
   */
  public Problem(RankedGraph graph, Scope scope, int[] allowedOrder, Constraints constraints) {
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
   * Returns the same problem for a subgraph of this graph. It allows whatever an allowed order of
   * the whole makes of the subgraph, so its lower bounds hold for the whole.
   */
  public Problem on(Subgraph part) {
    return new Problem(
        part.graph,
        scope,
        knownPosition == null ? null : part.orderWithin(knownPosition),
        constraints == null ? null : Restriction.of(constraints, part.nodes));
  }

  /** Returns the same problem for some edges, which it numbers as they are given. */
  public Problem on(int[] edges) {
    return on(new Subgraph(graph, edges));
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
    Arcs arcs = new Arcs(graph, order);
    return Arrays.stream(arcs.left).allMatch(left -> left < arcs.right[arcs.count - 1]);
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

  public boolean isFixedBefore(int node, int other) {
    return knownPosition[node] < knownPosition[other];
  }
}
