package org.pqlayout.formats.shared.layoutfile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RuleCount;
import org.pqlayout.core.Shuffles;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Network;

/** What a layout file says. Nothing in it is trusted until {@link #check} has passed. */
public final class Claims {
  static final int LATEST_FORMAT = 2;

  int format;
  PageRule rule = PageRule.PRIORITY;

  /** 0 for no limit. */
  int capacity;

  List<String> order;
  List<Edge> edges;
  List<Edge> leftOut = List.of();
  int pages;
  int lowerBound;
  boolean optimal;
  public int[] inversion;
  int[] witness = {};
  Boolean orderFixed;
  Scope scope;
  boolean heaviestFirst;

  /** Null if the file names none. */
  String weightColumn;

  List<List<String>> groups = List.of();
  List<List<String>> before = List.of();
  String first;
  String last;

  /** Null if the file has no counting bound. */
  List<String> countedNodes;

  List<Double> bandTops;
  int suffix;
  int cells;
  int[] multipliers = {};

  /** Null if the file has no shuffles. */
  int[] shuffledPages;

  int ownPages;
  List<Compared> comparedRules = List.of();

  private final Map<String, Integer> positions = new HashMap<>();

  /** An edge of the file; its page is null if the file gives it none. */
  static final class Edge {
    String source;
    String target;
    double weight;
    Integer page;
  }

  /** One rule's count in a comparison. */
  static final class Compared {
    PageRule rule;
    int lowerBound;
    int pages;
  }

  /** A claim does not hold. */
  public static final class FalseClaim extends Exception {
    private static final long serialVersionUID = 1L;

    public FalseClaim(String message) {
      super(message);
    }
  }

  /** A reader that skipped a rule or a capacity would misjudge the bound, so they take format 2. */
  static int formatFor(PageRule rule, int capacity) {
    return rule == PageRule.PRIORITY && capacity == 0 ? 1 : 2;
  }

  /** Returns what the file says that its pages are. */
  public PageRule rule() {
    return rule;
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether the file says that its weights are the input's, negated. */
  public boolean isHeaviestFirst() {
    return heaviestFirst;
  }

  /** Checks all but the proof of the lower bound, and returns the result that the file holds. */
  public LayoutResult check() throws FalseClaim {
    WeightedGraph graph = graph();
    int[] pageByEdge = new int[graph.edgeCount()];
    for (int edge = 0; edge < edges.size(); edge++) {
      Integer page = edges.get(edge).page;
      if (graph.isLoop(edge) != (page == null)) {
        throw new FalseClaim("Edge " + edge + ": self-loops, and only they, have the page null.");
      } else if (page != null && page == 0) {
        throw new FalseClaim("Edge " + edge + " is on page 0, but pages are counted from 1.");
      }
      pageByEdge[edge] = page == null ? 0 : page;
    }
    LayoutResult result;
    try {
      PqLayout layout =
          PqLayout.ofKept(
              graph, IntStream.range(0, order.size()).toArray(), pageByEdge, rule, capacity);
      require(layout.leftOutCount() == leftOut.size(), "A self-loop cannot be left out.");
      require(
          layout.pageCount() == pages,
          "\"pages\" is " + pages + ", but the edges use " + layout.pageCount() + ".");
      result = LayoutResult.of(layout, lowerBound, witness, checkedScope(), constraints());
      result =
          withShuffles(withCounting(withBudget(result)))
              .withComparedRules(
                  comparedRules.stream()
                      .map(count -> RuleCount.of(count.rule, count.lowerBound, count.pages))
                      .collect(Collectors.toList()));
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

  /**
   * Checks that the file holds exactly a network's edges. It counts the left-out edges and the
   * self-loops too. Nodes without edges play no part.
   */
  public void checkEdgesOf(Network network) throws FalseClaim {
    GraphMatch.check(this, network);
  }

  private WeightedGraph graph() throws FalseClaim {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    positions.clear();
    for (String id : order) {
      if (positions.put(id, builder.addNode(id)) != null) {
        throw new FalseClaim("The node " + Words.quote(id) + " stands twice in the order.");
      }
    }
    for (List<Edge> list : List.of(edges, leftOut)) {
      String key = list == edges ? "edges" : "leftOut";
      for (Edge edge : list) {
        builder.addEdge(node(edge.source, key), node(edge.target, key), edge.weight);
      }
    }
    return builder.build();
  }

  private int node(String id, String key) throws FalseClaim {
    Integer position = positions.get(id);
    if (position == null) {
      throw new FalseClaim(
          Words.quote(key) + " names " + Words.quote(id) + ", which is not in the order.");
    }
    return position;
  }

  private int[] nodes(List<String> ids, String key) throws FalseClaim {
    int[] nodes = new int[ids.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = node(ids.get(i), key);
    }
    return nodes;
  }

  private OrderConstraints constraints() throws FalseClaim {
    int[] groupOf = new int[order.size()];
    Arrays.fill(groupOf, -1);
    for (int group = 0; group < groups.size(); group++) {
      for (int node : nodes(groups.get(group), "groups")) {
        if (groupOf[node] >= 0) {
          throw new FalseClaim("\"groups\" names " + Words.quote(order.get(node)) + " twice.");
        }
        groupOf[node] = group;
      }
    }
    OrderConstraints constraints =
        OrderConstraints.none()
            .withGroups(groupOf)
            .withBefore(
                nodes(
                    before.stream().map(pair -> pair.get(0)).collect(Collectors.toList()),
                    "before"),
                nodes(
                    before.stream().map(pair -> pair.get(1)).collect(Collectors.toList()),
                    "before"));
    constraints = first == null ? constraints : constraints.withFirst(node(first, "first"));
    return last == null ? constraints : constraints.withLast(node(last, "last"));
  }

  /** The file's weights are keys, such as dates, so their share is not known. */
  private LayoutResult withBudget(LayoutResult result) {
    if (leftOut.isEmpty()) {
      return result;
    }
    double[] unknown = new double[result.layout().graph().edgeCount()];
    Arrays.fill(unknown, Double.NaN);
    return result.withPageBudget(Math.max(1, pages), Keep.EDGES, unknown, false);
  }

  private LayoutResult withCounting(LayoutResult result) throws FalseClaim {
    if (countedNodes == null) {
      return result;
    }
    double[] tops = bandTops.stream().mapToDouble(top -> top).toArray();
    return result.withCounting(
        CountingBound.of(nodes(countedNodes, "counting"), tops, suffix, cells, multipliers));
  }

  private LayoutResult withShuffles(LayoutResult result) throws FalseClaim {
    if (shuffledPages == null) {
      return result;
    }
    require(ownPages >= lowerBound, "\"own\" is " + ownPages + ", below the lower bound.");
    return result.withShuffles(Shuffles.of(ownPages, shuffledPages));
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
        Arrays.stream(inversion)
            .boxed()
            .sorted(Comparator.comparingInt(layout::right))
            .collect(Collectors.toList());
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
