package org.pqlayout.core.bounds;

import static org.pqlayout.core.bounds.Quantity.ALL_WEIGHTS;
import static org.pqlayout.core.shared.Words.count;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.worst.CoverFormula;
import org.pqlayout.core.internal.worst.HardRanking;
import org.pqlayout.core.internal.worst.Narrowing;

/**
 * What is proven about pqn(G), the pages that the worst weights need, with the evidence. Immutable.
 *
 * <p>A search raises the lower bound by weights for which exact solvers find no layout. It lowers
 * the upper bound by layouts of which one suits any weights, for components of up to 64 edges. Both
 * are exponential at worst. Each parallel edge has a weight of its own, and self-loops do not
 * count.
 */
public final class PqNumber {
  private static final String HARD_WEIGHTS = "Hard weights";
  private static final long SEED = 1;
  private static final long DEFAULT_WORK = 6_000_000_000L;

  /** As many as K(7) has. */
  private static final int MOST_TINY_EDGES = 21;

  private static final long TINY_WORK = 100_000_000;

  private final BoundsTable bounds;
  private final List<LayoutCover> covers;
  private final String whyUpperBoundStays;

  private PqNumber(BoundsTable bounds, List<LayoutCover> covers, String whyUpperBoundStays) {
    this.whyUpperBoundStays = whyUpperBoundStays;
    this.bounds = bounds;
    this.covers = covers;
  }

  /** Returns what a table says, without a search. */
  public static PqNumber of(BoundsTable known) {
    return new PqNumber(known, List.of(), null);
  }

  /**
   * Searches until the bounds meet, or for a fixed amount of work that takes some seconds. So the
   * answer is repeatable, unless it is cancelled.
   *
   * @param known the bounds to start from, such as {@code BoundsTable.of(graph)}
   * @param cancelled polled many times a second; then what is proven so far is returned
   */
  public static PqNumber search(BoundsTable known, long seed, BooleanSupplier cancelled) {
    return narrowed(known, seed, Budget.of(DEFAULT_WORK, cancelled));
  }

  /** Searches likewise, but until the bounds meet or the time is over. */
  public static PqNumber search(
      BoundsTable known, long seed, Duration time, BooleanSupplier cancelled) {
    BooleanSupplier isOver = Budget.after(time);
    return narrowed(
        known, seed, Budget.until(() -> isOver.getAsBoolean() || cancelled.getAsBoolean()));
  }

  /**
   * Searches a graph of up to 21 edges for a fixed amount of work that takes a fraction of a
   * second, and a larger one not at all.
   */
  public static PqNumber searchIfTiny(BoundsTable known, BooleanSupplier cancelled) {
    boolean isTiny = known.graph().edgeCount() - known.graph().loopCount() <= MOST_TINY_EDGES;
    return isTiny ? narrowed(known, SEED, Budget.of(TINY_WORK, cancelled)) : of(known);
  }

  private static PqNumber narrowed(BoundsTable known, long seed, Budget budget) {
    WeightedGraph graph = known.graph();
    int atMost = known.upper(ALL_WEIGHTS);
    Narrowing found = Narrowing.run(graph, known.lower(ALL_WEIGHTS), atMost, seed, budget);
    List<LayoutCover> covers =
        found.covered().stream().map(LayoutCover::new).collect(Collectors.toUnmodifiableList());
    List<Bound> news = new ArrayList<>();
    found.hardest().ifPresent(ranking -> news.add(lowerBound(graph, ranking)));
    if (found.atMost() < atMost) {
      news.add(upperBound(found, covers));
    }
    return new PqNumber(new BoundsTable(known, news), covers, found.obstacle());
  }

  private static LowerBound lowerBound(WeightedGraph graph, HardRanking ranking) {
    return new LowerBound(
        ALL_WEIGHTS,
        ranking.pages,
        HARD_WEIGHTS,
        "The search has found weights for "
            + count(ranking.edges.length, "edge")
            + " under which, as an exact solver proves, no order fits "
            + count(ranking.pages - 1, "page")
            + ".",
        BoundsTable.endsOf(graph, Arrays.stream(ranking.edges)),
        () -> ranking.weights(graph.edgeCount()));
  }

  private static UpperBound upperBound(Narrowing found, List<LayoutCover> covers) {
    String pages = count(found.atMost(), "page");
    if (covers.isEmpty()) {
      String reason =
          "Components share their pages, and each one alone has a construction on at most "
              + pages
              + ".";
      return new UpperBound(ALL_WEIGHTS, found.atMost(), "Each component", reason, found::layout);
    }
    String reason =
        "The search has found "
            + count(covers.stream().mapToInt(LayoutCover::size).sum(), "layout")
            + " on at most "
            + pages
            + (found.isConnected() ? "" : " for " + count(covers.size(), "component"))
            + ", and a SAT solver proves that, up to symmetry, no ranking of the edges is left without a valid one."
            + (found.isConnected() ? "" : " Any other component has a construction.");
    return new UpperBound(ALL_WEIGHTS, found.atMost(), "Covering layouts", reason, found::layout);
  }

  /** Returns the pages that some weights are proven to need. */
  public int atLeast() {
    return bounds.lower(ALL_WEIGHTS);
  }

  /** Returns the pages that are proven to be enough for all weights. */
  public int atMost() {
    return bounds.upper(ALL_WEIGHTS);
  }

  /** Tells whether the bounds meet. */
  public boolean isDecided() {
    return atLeast() == atMost();
  }

  /** Returns a sentence if the search has met a limit, so that no time would lower the bound. */
  public Optional<String> whyUpperBoundStays() {
    return Optional.ofNullable(whyUpperBoundStays);
  }

  /** Returns the known bounds and those that the search has added, each with its reason. */
  public BoundsTable bounds() {
    return bounds;
  }

  /** Returns the bound behind {@link #atLeast}, which names the nodes that need so many pages. */
  public LowerBound lowerBound() {
    return bounds.rows(ALL_WEIGHTS).stream()
        .filter(bound -> !bound.isUpper() && bound.pages() == atLeast())
        .map(LowerBound.class::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Tells whether the search found the {@link #hardWeights}, and not a theorem or the input. */
  public boolean hasFoundHardWeights() {
    return lowerBound().name().equals(HARD_WEIGHTS);
  }

  /** Returns a whole weight from 1 for each edge, such that {@link #atLeast} pages are needed. */
  public double[] hardWeights() {
    return lowerBound().weights();
  }

  /**
   * Returns the evidence for {@link #atMost}: a cover for each component for which {@link
   * UpperBounds} has no construction on so few pages.
   */
  public List<LayoutCover> covers() {
    return covers;
  }

  /**
   * Writes a formula in DIMACS CNF that is unsatisfiable exactly if none of the {@link #covers}
   * leaves a ranking without a valid layout.
   */
  public void writeDimacs(Appendable out) throws IOException {
    CoverFormula.write(covers.stream().map(each -> each.cover).collect(Collectors.toList()), out);
  }

  /** Returns "pqn(G) is 2" or "pqn(G) is between 3 and 4". */
  @Override
  public String toString() {
    return bounds.summary(ALL_WEIGHTS);
  }
}
