package org.pqlayout.formats.shared.layoutfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;

/** What a layout file says. Nothing in it is trusted until {@link #check} has passed. */
public final class Claims {
  static final int FORMAT = 1;

  final List<String> order = new ArrayList<>();
  final List<ClaimedEdge> edges = new ArrayList<>();
  int pages;
  int lowerBound;
  boolean optimal;
  public int[] inversion;
  int[] witness = {};
  Boolean orderFixed;
  Scope scope;

  /** An edge of the file; its page is null if the file gives it none. */
  record ClaimedEdge(String source, String target, double weight, Integer page) {}

  /** A claim does not hold. */
  public static final class FalseClaim extends Exception {
    private static final long serialVersionUID = 1L;

    public FalseClaim(String message) {
      super(message);
    }
  }

  static String word(Scope scope) {
    return switch (scope) {
      case ALL_ORDERS -> "all-orders";
      case SEPARATED_ORDERS -> "separated-orders";
      case CONSTRAINED_ORDERS -> "constrained-orders";
      case FIXED_ORDER -> "fixed-order";
    };
  }

  /** Checks all but the proof of the lower bound, and returns the result that the file holds. */
  public LayoutResult check() throws FalseClaim {
    WeightedGraph graph = graph();
    int[] pageByEdge = edges.stream().mapToInt(e -> e.page == null ? 0 : e.page).toArray();
    LayoutResult result;
    try {
      PqLayout layout = PqLayout.of(graph, IntStream.range(0, order.size()).toArray(), pageByEdge);
      require(
          layout.pageCount() == pages,
          "\"pages\" is " + pages + ", but the edges use " + layout.pageCount() + ".");
      result = LayoutResult.of(layout, lowerBound, witness, checkedScope());
    } catch (IllegalArgumentException fault) {
      throw new FalseClaim(fault.getMessage());
    }
    require(
        optimal == result.isOptimal(),
        "\"optimal\" is " + optimal + ", but the bounds are " + lowerBound + " and " + pages + ".");
    checkInversion(result.layout());
    if (result.isSeparated()) {
      checkSeparated(result.layout());
    }
    return result;
  }

  private WeightedGraph graph() throws FalseClaim {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    Map<String, Integer> positions = new HashMap<>();
    for (String id : order) {
      if (positions.put(id, builder.addNode(id)) != null) {
        throw new FalseClaim("The node " + Words.quote(id) + " stands twice in the order.");
      }
    }
    for (int index = 0; index < edges.size(); index++) {
      ClaimedEdge edge = edges.get(index);
      Integer source = positions.get(edge.source);
      Integer target = positions.get(edge.target);
      if (source == null || target == null) {
        String id = Words.quote(source == null ? edge.source : edge.target);
        throw new FalseClaim("Edge " + index + " ends at " + id + ", which is not in the order.");
      }
      if (source.equals(target) != (edge.page == null)) {
        throw new FalseClaim("Edge " + index + ": self-loops, and only they, have the page null.");
      }
      builder.addEdge(source, target, edge.weight);
    }
    return builder.build();
  }

  private Scope checkedScope() throws FalseClaim {
    if (scope == null) {
      return Boolean.TRUE.equals(orderFixed) ? Scope.FIXED_ORDER : Scope.ALL_ORDERS;
    }
    require(
        orderFixed == null || orderFixed == (scope == Scope.FIXED_ORDER),
        "\"orderFixed\" and \"scope\" disagree.");
    return scope;
  }

  /** Sorted by right end, each edge must conflict with the next, and all span the first's end. */
  private void checkInversion(PqLayout layout) throws FalseClaim {
    for (int edge : inversion) {
      require(
          edge >= 0 && edge < edges.size() && !layout.graph().isLoop(edge),
          "The inversion names edge " + edge + ", which is on no page.");
    }
    List<Integer> chain =
        Arrays.stream(inversion).boxed().sorted(Comparator.comparingInt(layout::right)).toList();
    for (int i = 1; i < chain.size(); i++) {
      for (int earlier : new int[] {chain.get(0), chain.get(i - 1)}) {
        require(
            layout.conflict(earlier, chain.get(i)).isPresent(),
            "Edges " + earlier + " and " + chain.get(i) + " of the inversion do not conflict.");
      }
    }
  }

  private static void checkSeparated(PqLayout layout) throws FalseClaim {
    int[] arcs =
        IntStream.range(0, layout.graph().edgeCount()).filter(e -> layout.page(e) > 0).toArray();
    int lastStart = Arrays.stream(arcs).map(layout::left).max().orElse(0);
    require(
        Arrays.stream(arcs).allMatch(edge -> layout.right(edge) > lastStart),
        "The scope is separated orders, but no cut of this order is crossed by every edge.");
  }

  private static void require(boolean condition, String otherwise) throws FalseClaim {
    if (!condition) {
      throw new FalseClaim(otherwise);
    }
  }
}
