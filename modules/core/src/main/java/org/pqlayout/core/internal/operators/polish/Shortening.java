package org.pqlayout.core.internal.operators.polish;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.operators.repair.Book;
import org.pqlayout.core.internal.operators.repair.NodeMove;
import org.pqlayout.core.internal.order.Places;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Metropolis;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Anneals the total length of the arcs, by moves of one node that keep every edge on some page.
 * Between them edges change pages, which makes room for moves that did not fit before.
 */
final class Shortening {

  /** In units of the arcs over an average gap. Graphs that get little work start colder. */
  private static final double FIRST_HEAT = 0.5;

  private static final double WORK_PER_EDGE_FOR_FULL_HEAT = 100_000;
  private static final double TURN = 0.3;

  private final RankedGraph graph;
  private final Book book;
  private final NodeMove move;
  private final SplittableRandom random;
  private final int[] order;
  private final int[] position;

  /** The arcs over the gap before each position. */
  private final int[] cut;

  /** The edges that are on no page and are to stay there. */
  private final boolean[] isLeftOut;

  Shortening(Book book, NodeMove move, SplittableRandom random) {
    graph = book.graph;
    this.book = book;
    this.move = move;
    this.random = random;
    order = book.places.order();
    position = Orders.positions(order, order.length);
    isLeftOut = new boolean[graph.edgeCount()];
    cut = new int[order.length + 1];
    for (int edge = 0; edge < isLeftOut.length; edge++) {
      isLeftOut[edge] = book.pageOf[edge] == Book.LOOSE;
    }
    countCuts();
  }

  long length() {
    return Arrays.stream(cut).asLongStream().sum();
  }

  /** Works about this much, from a multiple of the usual heat. */
  void anneal(Budget budget, long work, double multiple) {
    long before = length();
    double heat =
        multiple
            * FIRST_HEAT
            * Math.min(1, work / WORK_PER_EDGE_FOR_FULL_HEAT / isLeftOut.length)
            * before
            / order.length;
    for (int step = Metropolis.COOLING_STEPS - 1; step >= 0; step--) {
      Budget part = budget.part(work / Metropolis.COOLING_STEPS);
      double warmth = (double) step / Metropolis.COOLING_STEPS;
      while (!part.isUsedUp()) {
        if (random.nextDouble() < TURN) {
          move.turnPage(random.nextInt(isLeftOut.length), random);
        }
        part.spend(tryNode(random.nextInt(order.length), heat * warmth * warmth) + move.takeWork());
      }
    }
  }

  private long tryNode(int node, double heat) {
    int where = book.drawPlace(node, random);
    long work = 100 + 4L * graph.degree(node);
    if (where == Places.NOWHERE) {
      return work;
    }
    int gap = gapAt(where);
    int change = lengthening(node, gap);
    if (change > 0 && change > Metropolis.allowance(heat, random)) {
      return work;
    }
    move.lift(node);
    boolean fits = move.plan(where, -1, 0, 1) == 0;
    move.release();
    if (fits) {
      move.carryOut();
      work += shift(position[node], gap > position[node] ? gap - 1 : gap);
    }
    return work;
  }

  private int gapAt(int place) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (book.place[order[middle]] < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The node's own arcs change, and so does each other arc that passes over its old or new place.
   */
  private int lengthening(int node, int gap) {
    int from = position[node];
    int to = gap > from ? gap - 1 : gap;
    int change = cut[gap] - cut[from];
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (!isLeftOut[graph.edgeAt[slot]]) {
        int other = position[graph.neighbourAt[slot]];
        int without = other > from ? other - 1 : other;
        change += (without < to ? to - without : without - to + 1) - Math.abs(other - from);
        change += (other < from ? 1 : 0) - (other < gap != from < gap ? 1 : 0);
      }
    }
    return change;
  }

  /** Moves a node and returns the work. The cuts that it passes change only by its own arcs. */
  private long shift(int from, int to) {
    int node = order[from];
    int step = to > from ? 1 : -1;
    int[] passing = new int[Math.abs(to - from) + 1];
    int ahead = 0;
    int behind = 0;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int distance = step * (position[graph.neighbourAt[slot]] - from);
      if (!isLeftOut[graph.edgeAt[slot]]) {
        behind += distance < 0 ? 1 : 0;
        ahead += distance > 0 ? 1 : 0;
        passing[distance > 0 && distance < passing.length ? distance : 0]++;
      }
    }
    int side = step > 0 ? 1 : 0;
    for (int at = from; at != to; at += step) {
      order[at] = order[at + step];
      position[order[at]] = at;
      ahead -= passing[Math.abs(at - from) + 1];
      behind += passing[Math.abs(at - from) + 1];
      cut[at + side] = cut[at + side + step] - ahead + behind;
    }
    order[to] = node;
    position[node] = to;
    return 4L * passing.length + 4L * graph.degree(node);
  }

  private void countCuts() {
    for (int at = 0; at < order.length; at++) {
      cut[at + 1] = cut[at];
      for (int slot = graph.first[order[at]]; slot < graph.first[order[at] + 1]; slot++) {
        cut[at + 1] +=
            isLeftOut[graph.edgeAt[slot]]
                ? 0
                : Integer.signum(position[graph.neighbourAt[slot]] - at);
      }
    }
  }
}
