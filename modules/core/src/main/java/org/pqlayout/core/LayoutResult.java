package org.pqlayout.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.OrderSpace;

/**
 * A layout, with a lower bound on the pages and the edges that prove it. Where a page budget left
 * edges out, pages, bound, witness and optimality speak of the kept edges alone. Immutable.
 */
public final class LayoutResult {
  /** The node orders over which a lower bound holds. */
  public enum Scope {
    /** Every order: the bound is one on pqn(G,w), the stack number or the queue number. */
    ALL_ORDERS,
    /** Every order of a bipartite graph with one side wholly before the other. */
    SEPARATED_ORDERS,
    /** The layout's own order only. */
    FIXED_ORDER,
    /** Every order that keeps the result's {@link #constraints}. */
    CONSTRAINED_ORDERS
  }

  private final PqLayout layout;
  private final int lowerBound;
  private final int[] witness;
  private final Scope scope;
  private final OrderConstraints constraints;
  private final CountingBound counting;
  private final PageBudget budget;
  private final Shuffles shuffles;
  private final List<RuleCount> comparedRules;

  private LayoutResult(
      PqLayout layout, int lowerBound, int[] witness, Scope scope, OrderConstraints constraints) {
    this.layout = layout;
    this.lowerBound = lowerBound;
    this.witness = witness;
    this.scope = scope;
    this.constraints = constraints;
    budget =
        layout.leftOutCount() == 0
            ? null
            : new PageBudget(layout, Math.max(1, pages()), Keep.EDGES, null, false);
    counting = null;
    shuffles = null;
    comparedRules = List.of();
  }

  private LayoutResult(
      LayoutResult base,
      CountingBound counting,
      PageBudget budget,
      Shuffles shuffles,
      List<RuleCount> comparedRules) {
    layout = base.layout;
    lowerBound = base.lowerBound;
    witness = base.witness;
    scope = base.scope;
    constraints = base.constraints;
    this.counting = counting;
    this.budget = budget;
    this.shuffles = shuffles;
    this.comparedRules = comparedRules;
  }

  /**
   * Restores a stored result. The bound is taken on trust until {@link LowerBoundProof#check}
   * proves it again.
   *
   * @throws IllegalArgumentException if the bound exceeds the pages, or the witness repeats an edge
   *     or names one that the graph lacks or the layout leaves out
   */
  public static LayoutResult of(PqLayout layout, int lowerBound, int[] witness, Scope scope) {
    return of(layout, lowerBound, witness, scope, OrderConstraints.none());
  }

  /**
   * Restores a stored result likewise, with the constraints on its order. {@link
   * Scope#CONSTRAINED_ORDERS} needs some, and {@link Scope#ALL_ORDERS} takes none.
   *
   * @throws InvalidLayoutException if the order breaks the constraints
   */
  public static LayoutResult of(
      PqLayout layout, int lowerBound, int[] witness, Scope scope, OrderConstraints constraints) {
    if (scope == (constraints.isEmpty() ? Scope.CONSTRAINED_ORDERS : Scope.ALL_ORDERS)) {
      throw new IllegalArgumentException(
          constraints.isEmpty()
              ? "The bound is for constrained orders, but there are no constraints."
              : "There are constraints, but the bound is for all orders.");
    }
    if (scope != Scope.FIXED_ORDER && layout.capacity().isPresent()) {
      throw new IllegalArgumentException("A bound with a capacity holds for a fixed order only.");
    }
    if (!constraints.isEmpty()) {
      constraints.check(layout.graph(), layout.order());
    }
    if (lowerBound < 0 || lowerBound > layout.pageCount()) {
      throw new IllegalArgumentException(
          "The lower bound "
              + lowerBound
              + " is not between 0 and the layout's "
              + pagesInWords(layout.pageCount())
              + ".");
    }
    int[] sorted = witness.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      boolean repeated = i > 0 && sorted[i] == sorted[i - 1];
      if (repeated || sorted[i] < 0 || sorted[i] >= layout.graph().edgeCount()) {
        throw new IllegalArgumentException(
            "The witness names edge "
                + sorted[i]
                + (repeated ? " twice." : ", which does not exist."));
      }
      if (layout.isLeftOut(sorted[i])) {
        throw new IllegalArgumentException(
            "The witness names edge " + sorted[i] + ", which is left out.");
      }
    }
    return new LayoutResult(
        layout, lowerBound, witness.clone(), Objects.requireNonNull(scope), constraints);
  }

  /**
   * Restores the certificate by which the witness proves the lower bound. It is taken on trust:
   * {@link LowerBoundProof#check} proves it again.
   *
   * @throws IllegalArgumentException if it names a node that the graph lacks
   */
  public LayoutResult withCounting(CountingBound certificate) {
    if (layout.rule() != PageRule.PRIORITY) {
      throw new IllegalArgumentException("A counting bound holds for priority queues only.");
    }
    if (Arrays.stream(certificate.nodes()).anyMatch(node -> node >= layout.graph().nodeCount())) {
      throw new IllegalArgumentException("The counting bound names a node that does not exist.");
    }
    return new LayoutResult(this, certificate, budget, shuffles, comparedRules);
  }

  /**
   * Restores the page budget of a stored result.
   *
   * @param worth as for {@link LayoutOptions#withKeep(Keep, double[])}, or null for the weights
   * @param provenBest whether no layout keeps more, which is taken on trust
   * @throws IllegalArgumentException if the layout has more pages
   */
  public LayoutResult withPageBudget(int maxPages, Keep keep, double[] worth, boolean provenBest) {
    return new LayoutResult(
        this,
        counting,
        new PageBudget(layout, maxPages, Objects.requireNonNull(keep), worth, provenBest),
        shuffles,
        comparedRules);
  }

  /** Restores the shuffles of a stored result. */
  public LayoutResult withShuffles(Shuffles compared) {
    return new LayoutResult(
        this, counting, budget, Objects.requireNonNull(compared), comparedRules);
  }

  /**
   * Restores the comparison of the rules of a stored result.
   *
   * @throws IllegalArgumentException if a rule stands twice, or the count of this result's own rule
   *     contradicts it
   */
  public LayoutResult withComparedRules(List<RuleCount> counts) {
    if (counts.stream().map(RuleCount::rule).distinct().count() < counts.size()) {
      throw new IllegalArgumentException("A rule is compared twice.");
    }
    for (RuleCount count : counts) {
      boolean asksTooMany = layout.leftOutCount() == 0 && count.lowerBound() > pages();
      if (count.rule() == layout.rule() && (count.pages() < lowerBound || asksTooMany)) {
        throw new IllegalArgumentException(
            "The compared count of the layout's own rule contradicts its bounds.");
      }
    }
    return new LayoutResult(this, counting, budget, shuffles, List.copyOf(counts));
  }

  /** Returns the best layout found. */
  public PqLayout layout() {
    return layout;
  }

  /**
   * Returns the layout's page count. With all edges on priority queues, it is at least pqn(G,w).
   */
  public int pages() {
    return layout.pageCount();
  }

  /** Returns the pages that every layout within the {@link #scope} is proven to need. */
  public int lowerBound() {
    return lowerBound;
  }

  /** Returns edges that alone need {@link #lowerBound} pages within the {@link #scope}. */
  public int[] witness() {
    return witness.clone();
  }

  /** Returns the layout's {@link PqLayout#largestInversion}, which bounds its own order only. */
  public int[] inversion() {
    return layout.largestInversion();
  }

  /** Returns the orders over which the lower bound holds. */
  public Scope scope() {
    return scope;
  }

  /** Returns what the order had to keep. They also narrow a scope of separated orders. */
  public OrderConstraints constraints() {
    return constraints;
  }

  /** Returns the certificate, if the lower bound comes from counting the witness's edges. */
  public Optional<CountingBound> counting() {
    return Optional.ofNullable(counting);
  }

  /** Returns the limit on the pages and what was kept within it, if there was a limit. */
  public Optional<PageBudget> pageBudget() {
    return Optional.ofNullable(budget);
  }

  /** Returns the comparison with shuffled weights, if a copy was laid out. */
  public Optional<Shuffles> shuffles() {
    return Optional.ofNullable(shuffles);
  }

  /**
   * Returns the count of each rule, if they were compared, from searches of equal effort without a
   * page budget. A cancelled search has fewer than three.
   */
  public List<RuleCount> comparedRules() {
    return comparedRules;
  }

  /** Returns the whole graph with the orders over which the lower bound holds. */
  Problem problem() {
    WeightedGraph graph = layout.graph();
    return Problem.of(
        graph.ranked(),
        layout.searchRule(),
        new OrderSpace(
            graph.ranked(), scope, layout.order(), constraints.forSearch(graph.nodeCount())));
  }

  /** Tells whether the order was given, so that the lower bound speaks of that order alone. */
  public boolean isOrderFixed() {
    return scope == Scope.FIXED_ORDER;
  }

  /** Tells whether the lower bound speaks of separated orders alone. */
  public boolean isSeparated() {
    return scope == Scope.SEPARATED_ORDERS;
  }

  /** Tells whether it is proven that no layout within the {@link #scope} has fewer pages. */
  public boolean isOptimal() {
    return lowerBound == pages();
  }

  /**
   * Returns "4 pages, proven optimal" or "between 4 and 24 pages". With edges left out it returns
   * "4 pages hold 61% of the edges and 88% of the weight", and adds ", proven best" if no layout
   * keeps more. The rule follows unless it is priority queues without a capacity, and the scope
   * unless it is all orders.
   */
  public String summary() {
    if (layout.leftOutCount() > 0) {
      return pagesInWords(pages())
          + (pages() == 1 ? " holds " : " hold ")
          + budget
          + (budget.isProvenBest() ? ", proven best" : "")
          + ruleInWords()
          + scopeInWords();
    }
    return (isOptimal()
            ? pagesInWords(pages()) + ", proven optimal"
            : "between " + lowerBound + " and " + pagesInWords(pages()))
        + ruleInWords()
        + scopeInWords();
  }

  private String ruleInWords() {
    PageRule rule = layout.rule();
    return (rule == PageRule.PRIORITY ? "" : " as " + rule.name().toLowerCase(Locale.ROOT) + "s")
        + (layout.capacity().isEmpty()
            ? ""
            : " with a capacity of " + layout.capacity().getAsInt());
  }

  private String scopeInWords() {
    if (isOrderFixed()) {
      return " for this order";
    }
    if (isSeparated()) {
      return constraints.isEmpty() ? " for separated orders" : " for the allowed separated orders";
    }
    return constraints.isEmpty() ? "" : " for the allowed orders";
  }

  static String pagesInWords(int count) {
    return count + (count == 1 ? " page" : " pages");
  }

  @Override
  public String toString() {
    return summary();
  }
}
