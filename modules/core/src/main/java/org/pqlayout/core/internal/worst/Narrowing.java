package org.pqlayout.core.internal.worst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Components;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;
import org.pqlayout.core.shared.Words;

/**
 * Narrows pqn(G) from both sides. Components share their pages, so the worst one counts. A {@link
 * CoverSearch} tries to save a page in the component with the highest bound, and a {@link
 * WeightClimb} to raise the lower bound. They take turns, with equal work.
 */
public final class Narrowing {
  private static final long TURN = 2_000_000;

  /** With their clauses, these take some 200 MB at most. */
  private static final int MOST_LAYOUTS = 300_000;

  /** A larger component keeps the whole graph's bound, since finding its own cannot be stopped. */
  private static final int MOST_EDGES_TO_BOUND_ALONE = 100_000;

  private final WeightedGraph graph;
  private final SplittableRandom random;
  private final List<Part> parts = new ArrayList<>();

  /** Of equal bounds, one that no cover can lower comes first, and saves the others the trouble. */
  private final PriorityQueue<Part> worstFirst =
      new PriorityQueue<>(
          Comparator.comparingInt((Part part) -> -part.pages())
              .thenComparingInt(part -> -part.subgraph.edges.length));

  private int atLeast;
  private int atMost;
  private HardRanking hardest;
  private CoverSearch covering;
  private int layoutsLeft = MOST_LAYOUTS;

  private Narrowing(WeightedGraph graph, int atLeast, int atMost, long seed) {
    this.graph = graph;
    this.atLeast = atLeast;
    this.atMost = atMost;
    random = new SplittableRandom(seed);
  }

  /** Starts from bounds that need no cover, and works until they meet or the budget is used up. */
  public static Narrowing run(
      WeightedGraph graph, int atLeast, int atMost, long seed, Budget budget) {
    Narrowing narrowing = new Narrowing(graph, atLeast, atMost, seed);
    if (atLeast < atMost && !budget.isUsedUp()) {
      RankedGraph ranked = ranked(graph);
      if (narrowing.split(ranked, budget)) {
        narrowing.alternate(ranked, budget);
      }
    }
    return narrowing;
  }

  static RankedGraph ranked(WeightedGraph graph) {
    int edges = graph.edgeCount();
    return RankedGraph.ofWeights(
        graph.nodeCount(),
        IntStream.range(0, edges).map(graph::source).toArray(),
        IntStream.range(0, edges).map(graph::target).toArray(),
        IntStream.range(0, edges).mapToDouble(graph::weight).toArray());
  }

  /** Tells whether the budget lasted for all components. */
  private boolean split(RankedGraph ranked, Budget budget) {
    int[] componentOf = new Components(ranked).ofNode;
    long[] sorted =
        IntStream.range(0, ranked.edgeCount())
            .filter(edge -> !graph.isLoop(edge))
            .mapToLong(edge -> (long) componentOf[ranked.source[edge]] << Integer.SIZE | edge)
            .sorted()
            .toArray();
    for (int start = 0, end = 0; start < sorted.length; start = end) {
      if (budget.isUsedUp()) {
        return false;
      }
      while (end < sorted.length && sorted[end] >> Integer.SIZE == sorted[start] >> Integer.SIZE) {
        end++;
      }
      int[] edges = Arrays.stream(sorted, start, end).mapToInt(key -> (int) key).toArray();
      Part part = new Part(new Subgraph(ranked, edges), atMost);
      budget.spend(500 + 100L * edges.length);
      if (part.pages() > atLeast && edges.length <= MOST_EDGES_TO_BOUND_ALONE) {
        part.boundAlone(budget);
      }
      parts.add(part);
    }
    worstFirst.addAll(parts);
    atMost = worstFirst.element().pages();
    return true;
  }

  private void alternate(RankedGraph ranked, Budget budget) {
    WeightClimb climb = new WeightClimb(ranked, this::promisingNode, random.split());
    long coverLead = 0;
    while (atLeast < atMost && !budget.isUsedUp()) {
      Budget turn = budget.part(TURN);
      if (coverLead <= 0 && worstFirst.element().canBeCovered() && layoutsLeft > 0) {
        coverWorst(turn);
        coverLead += turn.spent();
      } else {
        Optional.ofNullable(climb.exceed(atLeast, turn)).ifPresent(this::raiseTo);
        coverLead -= turn.spent();
      }
    }
  }

  /** Draws a component that may need more pages, and the best of a few ends of its edges. */
  private int promisingNode() {
    Part drawn = parts.get(random.nextInt(parts.size()));
    boolean isTaken = drawn.pages() > atLeast && random.nextBoolean();
    Subgraph part = (isTaken ? drawn : worstFirst.element()).subgraph;
    int[] ends = part.graph.neighbourAt;
    return part.nodes[
        IntStream.generate(() -> ends[random.nextInt(ends.length)])
            .limit(1 + random.nextInt(8))
            .reduce((one, other) -> part.graph.degree(one) < part.graph.degree(other) ? other : one)
            .orElseThrow()];
  }

  private void coverWorst(Budget turn) {
    Part worst = worstFirst.element();
    if (covering == null) {
      covering = new CoverSearch(worst.subgraph.graph, atMost - 1, random.split(), turn);
    }
    int layoutsBefore = covering.cover.layouts().size();
    Answer answer = covering.advance(turn);
    layoutsLeft -= covering.cover.layouts().size() - layoutsBefore;
    if (answer == Answer.NEEDS_MORE) {
      raiseTo(new HardRanking(atMost, worst.subgraph.edges, covering.hardRanking()));
    } else if (answer == Answer.FITS) {
      worstFirst.remove();
      worst.coverWith(covering.cover);
      worstFirst.add(worst);
      atMost = worstFirst.element().pages();
    }
    if (answer != Answer.OPEN || layoutsLeft <= 0) {
      covering = null;
    }
  }

  private void raiseTo(HardRanking ranking) {
    hardest = ranking;
    atLeast = ranking.pages;
  }

  /** Returns the weights that last raised the lower bound. */
  public Optional<HardRanking> hardest() {
    return Optional.ofNullable(hardest);
  }

  public int atMost() {
    return atMost;
  }

  /** Returns the limit that keeps {@link #atMost} from falling further, as a sentence, or null. */
  public String obstacle() {
    if (atLeast == atMost || worstFirst.isEmpty()) {
      return null;
    } else if (!worstFirst.element().canBeCovered()) {
      return "It lowers the upper bound only for components of up to "
          + Cover.MOST_EDGES
          + " edges.";
    }
    return layoutsLeft > 0
        ? null
        : "It gave up on the upper bound after " + Words.count(MOST_LAYOUTS, "layout") + ".";
  }

  /** Tells whether all edges but self-loops are in one component. */
  public boolean isConnected() {
    return parts.size() == 1;
  }

  /** Returns the components whose covers {@link #atMost} rests on. */
  public List<Part> covered() {
    return parts.stream().filter(part -> part.needsCoverFor(atMost)).collect(Collectors.toList());
  }

  /** Lays out the given weights on {@link #atMost} pages, once that bound has fallen. */
  public PqLayout layout() {
    IntStream.Builder order = IntStream.builder();
    boolean[] isPlaced = new boolean[graph.nodeCount()];
    int[] pages = new int[graph.edgeCount()];
    for (Part part : parts) {
      Placement layout = part.layout();
      for (int node : layout.order) {
        order.add(part.subgraph.nodes[node]);
        isPlaced[part.subgraph.nodes[node]] = true;
      }
      for (int edge = 0; edge < layout.pageOfEdge.length; edge++) {
        pages[part.subgraph.edges[edge]] = layout.pageOfEdge[edge];
      }
    }
    IntStream.range(0, isPlaced.length).filter(node -> !isPlaced[node]).forEach(order);
    return PqLayout.of(graph, order.build().toArray(), pages);
  }
}
