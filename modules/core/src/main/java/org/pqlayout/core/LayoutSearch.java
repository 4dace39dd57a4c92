package org.pqlayout.core;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Orders;

/** Finds a layout with as few pages as it can. */
public final class LayoutSearch {
  private static final int TRIES = 300_000;

  private LayoutSearch() {}

  /** Searches until the options' time or work is used. */
  public static LayoutResult run(WeightedGraph graph, LayoutOptions options) {
    return run(graph, options, new SearchListener() {});
  }

  /** Searches until the options' time or work is used, or the listener cancels. */
  public static LayoutResult run(
      WeightedGraph graph, LayoutOptions options, SearchListener listener) {
    if (options.scope == Scope.FIXED_ORDER) {
      PqLayout layout = PqLayout.forOrder(graph, options.fixedOrder);
      int[] inversion = layout.largestInversion();
      LayoutResult result = LayoutResult.of(layout, inversion.length, inversion, Scope.FIXED_ORDER);
      listener.improved(result);
      return result;
    }
    PqLayout best = PqLayout.forOrder(graph, Orders.identity(graph.nodeCount()));
    listener.improved(withOneEdgeBound(best));
    SplittableRandom random = new SplittableRandom(options.seed);
    int tries = TRIES / (graph.edgeCount() + TRIES / 1000);
    for (int i = 0; i < tries && best.pageCount() > 1 && !listener.cancelled(); i++) {
      int[] order = best.order();
      int a = random.nextInt(order.length);
      int b = random.nextInt(order.length);
      order[a] = best.nodeAt(b);
      order[b] = best.nodeAt(a);
      PqLayout next = PqLayout.forOrder(graph, order);
      if (next.pageCount() < best.pageCount()) {
        listener.improved(withOneEdgeBound(next));
      }
      best = next.pageCount() <= best.pageCount() ? next : best;
      listener.progress((double) i / tries, 1, best.pageCount());
    }
    return withOneEdgeBound(best);
  }

  private static LayoutResult withOneEdgeBound(PqLayout layout) {
    int[] arc =
        java.util.stream.IntStream.range(0, layout.graph().edgeCount())
            .filter(edge -> layout.page(edge) > 0)
            .limit(1)
            .toArray();
    return LayoutResult.of(layout, arc.length, arc, Scope.ALL_ORDERS);
  }
}
