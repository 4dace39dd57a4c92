package org.pqlayout.core.internal.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Components;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;
import org.pqlayout.core.onepage.OnePageLayouts;

/**
 * Splits a reduced problem into parts that are searched separately, and puts their layouts
 * together.
 *
 * <p>With free orders, components stand one after another and share pages. Those of a one-page
 * family are laid out at once, and small ones are bundled, so there are never many parts. With a
 * fixed or separated order, components overlap on the spine and stay one part.
 */
final class Decomposition {
  private static final int MOST_BUNDLES = 32;
  private static final int SMALLEST_BUNDLE = 48;

  final List<Part> parts = new ArrayList<>();

  private final Problem whole;
  private final Reduction reduction;
  private final Components components;

  /** The nodes of the one-page components, in their order. */
  private final IntStream.Builder settling = IntStream.builder();

  private final int[] settled;

  Decomposition(Problem whole, Placement start) {
    this.whole = whole;
    reduction = new Reduction(whole);
    components = new Components(whole.graph);
    int[] kept = reduction.keptEdges();
    List<int[]> edgeSets = whole.orders.allowsAll() ? bundle(kept) : List.of(kept);
    settled = settling.build().toArray();
    int[] position = Orders.positions(start.order, whole.graph.nodeCount);
    for (int[] edges : edgeSets) {
      Subgraph subgraph = new Subgraph(whole.graph, edges);
      parts.add(
          new Part(subgraph, whole.on(subgraph), subgraph.within(position, start.pageOfEdge)));
    }
  }

  private List<int[]> bundle(int[] kept) {
    int[] start = new int[components.count + 1];
    Arrays.stream(kept).forEach(edge -> start[componentOf(edge) + 1]++);
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    int[] grouped = new int[kept.length];
    Arrays.stream(kept).forEach(edge -> grouped[next[componentOf(edge)]++] = edge);

    int bundleSize = Math.max(SMALLEST_BUNDLE, kept.length / MOST_BUNDLES);
    int[] nodeCounts = new int[components.count];
    Arrays.stream(components.ofNode).forEach(component -> nodeCounts[component]++);
    List<int[]> bundles = new ArrayList<>();
    int[] bundle = new int[2 * bundleSize];
    int filled = 0;
    for (int component = 0; component < components.count; component++) {
      int[] edges = Arrays.copyOfRange(grouped, start[component], start[component + 1]);
      if (edges.length == 0
          || whole.rule.followsWeights()
              && edges.length <= nodeCounts[component] + 1
              && settle(edges)) {
        continue;
      }
      if (edges.length >= bundleSize || components.count <= MOST_BUNDLES) {
        bundles.add(edges);
        continue;
      }
      System.arraycopy(edges, 0, bundle, filled, edges.length);
      filled += edges.length;
      if (filled >= bundleSize) {
        bundles.add(Arrays.copyOf(bundle, filled));
        filled = 0;
      }
    }
    if (filled > 0) {
      bundles.add(Arrays.copyOf(bundle, filled));
    }
    return bundles;
  }

  private int componentOf(int edge) {
    return components.ofNode[whole.graph.source[edge]];
  }

  private boolean settle(int[] edges) {
    Subgraph component = new Subgraph(whole.graph, edges);
    RankedGraph graph = component.graph;
    double[] weights = Arrays.stream(graph.rank).asDoubleStream().toArray();
    Optional<int[]> order =
        OnePageLayouts.order(
            WeightedGraph.of(graph.nodeCount, graph.source, graph.target, weights));
    order.ifPresent(
        nodes -> Arrays.stream(nodes).forEach(node -> settling.add(component.nodes[node])));
    return order.isPresent();
  }

  /** Gives each part its share of a layout of all edges, where that has fewer pages. */
  void offer(Placement layout) {
    int[] position = Orders.positions(layout.order, layout.order.length);
    parts.forEach(part -> part.offer(part.subgraph.within(position, layout.pageOfEdge)));
  }

  int pages() {
    return parts.stream().mapToInt(part -> part.best().pages).max().orElse(1);
  }

  /** Joins the parts' best layouts into one of the whole graph. */
  Placement assemble() {
    RankedGraph graph = whole.graph;
    int[] pageOfKept = new int[graph.edgeCount()];
    Arrays.fill(pageOfKept, 1);
    IntStream.Builder order = IntStream.builder();
    for (Part part : parts) {
      Placement best = part.best();
      Arrays.stream(best.order).forEach(node -> addWithTwins(part.subgraph.nodes[node], order));
      for (int edge = 0; edge < best.pageOfEdge.length; edge++) {
        pageOfKept[part.subgraph.edges[edge]] = best.pageOfEdge[edge];
      }
    }
    Arrays.stream(settled).forEach(node -> addWithTwins(node, order));
    IntStream.range(0, graph.nodeCount).filter(node -> graph.degree(node) == 0).forEach(order);
    int[] pages =
        Arrays.stream(reduction.model).map(model -> model < 0 ? 0 : pageOfKept[model]).toArray();
    int[] spine = order.build().toArray();
    return new Placement(
        whole.orders.allowsAll() ? componentByComponent(spine) : whole.orders.withLoneNodes(spine),
        pages);
  }

  private void addWithTwins(int node, IntStream.Builder order) {
    for (int twin = node; twin >= 0; twin = reduction.nextTwin[twin]) {
      order.add(twin);
    }
  }

  /** Pulls interleaved components apart, the largest first, which only removes conflicts. */
  private int[] componentByComponent(int[] spine) {
    int[] next = new int[components.count];
    Arrays.stream(components.ofNode).forEach(component -> next[component]++);
    int filled = 0;
    for (int component : Orders.sortedBy(components.count, each -> -next[each])) {
      filled += next[component];
      next[component] = filled - next[component];
    }
    int[] grouped = new int[spine.length];
    Arrays.stream(spine).forEach(node -> grouped[next[components.ofNode[node]]++] = node);
    return grouped;
  }
}
