package org.pqlayout.drawing.shared.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;

/**
 * One combination of settings. Its graphs have the nodes a to e, and every setting allows at least
 * their own order, so any settings go together.
 *
 * @param capacity 0 for no limit
 * @param maxPages 0 for no limit
 * @param isRushed whether the search has no time at all
 */
record Trial(
    Order order,
    PageRule rule,
    int capacity,
    boolean isGrouped,
    boolean isPinned,
    int maxPages,
    Keep keep,
    boolean isHeaviestFirst,
    boolean isShuffled,
    boolean comparesRules,
    boolean isRushed) {
  static final int NODES = 5;
  private static final List<int[]> ALL_ORDERS = Truth.allOrders(NODES);
  private static final int[] GROUPS = {0, 0, -1, 1, 1};

  enum Order {
    FREE,
    DIRECTED,
    SEPARATED,
    FIXED,
    TIME
  }

  static List<Trial> all() {
    List<Trial> trials = new ArrayList<>();
    for (Order order : Order.values()) {
      for (int budget = 0; budget < 5; budget++) {
        for (int bits = 0; bits < 1 << 5; bits++) {
          Keep keep = budget > 2 ? Keep.WEIGHT : Keep.EDGES;
          int maxPages = budget > 2 ? budget - 2 : budget;
          // Rules and capacities take turns, and the plain case takes three. Only a fixed order may
          // have a capacity.
          boolean isFixed = order == Order.FIXED || order == Order.TIME;
          int turn = Math.max(0, trials.size() % (isFixed ? 11 : 5) - 2);
          trials.add(
              new Trial(
                  order,
                  PageRule.values()[turn % 3],
                  turn / 3,
                  (bits & 1) > 0,
                  (bits & 2) > 0,
                  maxPages,
                  keep,
                  (bits & 4) > 0,
                  (bits & 8) > 0 && (isFixed || turn == 0),
                  trials.size() % 7 < 2,
                  (bits & 16) > 0));
        }
      }
    }
    // Few combinations leave the order free, but the report says most about those.
    List<Trial> free = trials.stream().filter(Trial::allowsEveryOrder).toList();
    IntStream.range(0, 3).forEach(again -> trials.addAll(free));
    return trials;
  }

  /** Lays out a random multigraph with a loop, ties and zero weights. */
  Diagram run(SplittableRandom random) {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    IntStream.range(0, NODES).forEach(node -> builder.addNode(Character.toString('a' + node)));
    double[] worth =
        random
            .ints(
                random.nextInt(4, 17),
                0,
                List.of(1, 3, 3, 12, 12, 12, 12, 12, 12, 12).get(random.nextInt(10)))
            .asDoubleStream()
            .toArray();
    for (int edge = 0; edge < worth.length; edge++) {
      boolean isSeparated = order == Order.SEPARATED;
      int source = random.nextInt(isSeparated ? 2 : NODES - 1);
      int target = edge == 0 ? source : random.nextInt(isSeparated ? 2 : source + 1, NODES);
      builder.addEdge(source, target, isHeaviestFirst ? 0.0 - worth[edge] : worth[edge]);
    }
    LayoutOptions options = options().withSeed(random.nextLong()).withKeep(keep, worth);
    return Diagram.of(LayoutSearch.run(builder.build(), options))
        .withHeaviestFirst(isHeaviestFirst)
        .withTimeOrder(order == Order.TIME);
  }

  /** What is claimed must hold however far the search gets, so no outcome depends on the clock. */
  private LayoutOptions options() {
    LayoutOptions options =
        LayoutOptions.defaults()
            .withThreads(1)
            .withRule(rule)
            .withTime(Duration.ofMillis(isRushed ? 0 : 10))
            .withShuffles(isShuffled ? 1 : 0);
    options = capacity > 0 ? options.withCapacity(capacity) : options;
    options = comparesRules ? options.withCompareRules() : options;
    options = isGrouped ? options.withGroups(GROUPS) : options;
    options = isPinned ? options.withFirst(0).withLast(NODES - 1) : options;
    options = maxPages > 0 ? options.withMaxPages(maxPages) : options;
    return switch (order) {
      case FREE -> options;
      case DIRECTED -> options.withDirectedOrder();
      case SEPARATED -> options.withSeparatedSides();
      case FIXED, TIME -> options.withFixedOrder(IntStream.range(0, NODES).toArray());
    };
  }

  boolean isPlain() {
    return rule == PageRule.PRIORITY && capacity == 0;
  }

  /** Returns the words that must follow every claim about a number of pages. */
  String limits() {
    return List.of("", " as stacks", " as queues").get(rule.ordinal())
        + (capacity == 0 ? "" : " with a capacity of " + capacity);
  }

  boolean allowsEveryOrder() {
    return order == Order.FREE && !isGrouped && !isPinned;
  }

  static List<int[]> everyOrder() {
    return ALL_ORDERS;
  }

  List<int[]> allowedOrders(WeightedGraph graph) {
    return ALL_ORDERS.stream()
        .filter(at -> !isGrouped || Math.abs(at[0] - at[1]) == 1 && Math.abs(at[3] - at[4]) == 1)
        .filter(at -> !isPinned || at[0] == 0 && at[NODES - 1] == NODES - 1)
        .filter(at -> keepsOrder(graph, at))
        .toList();
  }

  private boolean keepsOrder(WeightedGraph graph, int[] at) {
    IntStream arcs = IntStream.of(arcs(graph));
    return switch (order) {
      case FREE -> true;
      case DIRECTED -> arcs.allMatch(edge -> at[graph.source(edge)] < at[graph.target(edge)]);
      case SEPARATED ->
          arcs.allMatch(
              e ->
                  IntStream.of(arcs(graph))
                      .allMatch(f -> Truth.left(graph, at, e) < Truth.right(graph, at, f)));
      case FIXED, TIME -> IntStream.range(0, NODES).allMatch(node -> at[node] == node);
    };
  }

  static int[] arcs(WeightedGraph graph) {
    return IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge)).toArray();
  }
}
