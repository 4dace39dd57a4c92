package org.pqlayout.core.onepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.rule.PageCheck;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.OnePageFit.Answer;

/**
 * Answers {@link OnePageFit}. Each component first tries its family's construction or else its
 * input order. Those that fail take turns, with ever more work, at an exact search of the whole
 * component and at exact searches of small neighbourhoods, any of which can refute the whole.
 */
final class FitSolver {
  private static final long FIRST_TURN_STEPS = 50_000;
  private static final int FIRST_NEIGHBOURHOOD = 10;
  private static final int MOST_NODES_TO_SHRINK = 200;
  private static final long STEPS_PER_SHRINK = 200_000;

  private final WeightedGraph graph;
  private final Budget budget;
  private final OnePageSearch search;
  private final boolean[] marked;

  // Scratch space of neighbourhood().
  private final int[] met;
  private final int[] links;

  private int[] order;

  FitSolver(WeightedGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    search = new OnePageSearch(graph, budget);
    marked = new boolean[graph.nodeCount()];
    met = new int[graph.nodeCount()];
    links = new int[graph.nodeCount()];
  }

  OnePageFit solve() {
    List<Component> open = tryFirstOrders();
    for (long steps = FIRST_TURN_STEPS; !open.isEmpty() && !budget.isUsedUp(); steps *= 2) {
      List<Component> stillOpen = new ArrayList<>();
      for (Component component : open) {
        Answer answer = budget.isUsedUp() ? Answer.UNDECIDED : search.run(component.nodes, steps);
        if (answer == Answer.YES) {
          System.arraycopy(search.order(), 0, order, component.start, component.nodes.length);
          continue;
        }
        int[] obstacle = answer == Answer.NO ? component.nodes : component.findObstacle(steps);
        if (obstacle.length > 0) {
          return OnePageFit.no(edgesAmong(shrink(obstacle)));
        }
        stillOpen.add(component);
      }
      open = stillOpen;
    }
    return open.isEmpty()
        ? OnePageFit.yes(OnePageLayouts.onOnePage(graph, order))
        : OnePageFit.undecided();
  }

  /** Fills the order, and returns the components whose stretch of it does not fit one page. */
  private List<Component> tryFirstOrders() {
    Cores cores = new Cores(graph, graph.parallelEdgeCount());
    int[] componentOf = cores.componentOfEachNode();
    int[] starts = new int[cores.count() + 1];
    Arrays.stream(componentOf).forEach(component -> starts[component + 1]++);
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + starts[i]);
    int[] inputOrder = new int[graph.nodeCount()];
    int[] next = starts.clone();
    for (int node = 0; node < inputOrder.length; node++) {
      inputOrder[next[componentOf[node]]++] = node;
    }
    Constructions constructions = new Constructions(cores);
    for (int component = 0; component < cores.count(); component++) {
      if (cores.family(component) == null) {
        constructions.append(
            Arrays.copyOfRange(inputOrder, starts[component], starts[component + 1]));
      } else {
        constructions.appendComponent(component);
      }
    }
    order = constructions.order();
    PageCheck check = new PageCheck(graph.edgeCount(), 0);
    int[] position = Orders.positions(order, order.length);
    List<Component> open = new ArrayList<>();
    for (int component = 0; component < cores.count(); component++) {
      if (!check.fitsOnePage(graph, order, position, starts[component], starts[component + 1])) {
        open.add(new Component(starts[component], starts[component + 1]));
      }
    }
    return open;
  }

  /** Drops nodes while the rest still provably needs two pages. */
  private int[] shrink(int[] obstacle) {
    int[] nodes = obstacle;
    for (int i = nodes.length - 1; i >= 0 && nodes.length <= MOST_NODES_TO_SHRINK; i--) {
      int[] fewer = Arrays.copyOf(nodes, nodes.length - 1);
      System.arraycopy(nodes, i + 1, fewer, i, fewer.length - i);
      if (!budget.isUsedUp() && search.run(fewer, STEPS_PER_SHRINK) == Answer.NO) {
        nodes = fewer;
      }
    }
    return nodes;
  }

  /** Of parallel edges, only the lightest and the heaviest can matter on one page. */
  private int[] edgesAmong(int[] nodes) {
    Arrays.stream(nodes).forEach(node -> marked[node] = true);
    IntStream.Builder edges = IntStream.builder();
    for (int node : nodes) {
      Map<Integer, Integer> lightestTo = new HashMap<>();
      for (int i = 0; i < graph.degree(node); i++) {
        int edge = graph.incidentEdge(node, i);
        int other = graph.opposite(edge, node);
        if (other > node && marked[other] && lightestTo.put(other, edge) == null) {
          edges.add(edge);
        }
      }
      lightestTo.values().forEach(edges::add);
    }
    return edges.build().sorted().distinct().toArray();
  }

  /**
   * Grows a set from a centre, whose component must be large enough, always by the node with most
   * edges into it. The nearest nodes alone would often be a star, which fits one page.
   */
  private int[] neighbourhood(int centre, int size) {
    met[0] = centre;
    marked[centre] = true;
    int metCount = 1;
    for (int taken = 1; taken < size; taken++) {
      int last = met[taken - 1];
      for (int i = 0; i < graph.degree(last); i++) {
        int other = graph.opposite(graph.incidentEdge(last, i), last);
        links[other]++;
        if (!marked[other]) {
          marked[other] = true;
          met[metCount++] = other;
        }
      }
      int best = taken;
      for (int i = taken + 1; i < metCount; i++) {
        best = links[met[i]] > links[met[best]] ? i : best;
      }
      int next = met[best];
      met[best] = met[taken];
      met[taken] = next;
      budget.spend(4L * graph.degree(last) + metCount);
    }
    for (int i = 0; i < metCount; i++) {
      marked[met[i]] = false;
      links[met[i]] = 0;
    }
    return Arrays.copyOf(met, size);
  }

  /** An undecided component, and how far the look for an obstacle in it has come. */
  private final class Component {
    final int start;
    final int[] nodes;
    private int[] busiestFirst;
    private int centresTried;
    private int neighbourhoodSize = FIRST_NEIGHBOURHOOD;

    Component(int start, int end) {
      this.start = start;
      nodes = Arrays.copyOfRange(order, start, end);
    }

    /** Returns nodes that alone need two pages, or none. Each lap doubles the neighbourhoods. */
    int[] findObstacle(long steps) {
      long spentBefore = budget.spent();
      while (neighbourhoodSize < nodes.length
          && !budget.isUsedUp()
          && budget.spent() - spentBefore < steps) {
        if (busiestFirst == null) {
          busiestFirst = Orders.sortedBy(nodes.length, i -> -graph.degree(nodes[i]));
        }
        int[] near = neighbourhood(nodes[busiestFirst[centresTried++]], neighbourhoodSize);
        if (search.run(near, steps) == Answer.NO) {
          return near;
        }
        if (centresTried == nodes.length) {
          centresTried = 0;
          neighbourhoodSize *= 2;
        }
      }
      return new int[0];
    }
  }
}
