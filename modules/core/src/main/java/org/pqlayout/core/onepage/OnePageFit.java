package org.pqlayout.core.onepage;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.shared.Question;
import org.pqlayout.core.shared.Words;

/**
 * Whether a graph fits one page with its own weights: is pqn(G,w) at most 1? It may, though {@link
 * Recognition} says no for all weights. Parallel edges count each with its own weight. Immutable.
 *
 * <p>A yes carries its layout. A no comes from an exhaustive search of a subgraph, and carries that
 * subgraph. The search is exponential at worst, so the answer can stay undecided.
 */
public final class OnePageFit {
  /** What is known. */
  public enum Answer {
    /** There is a one-page layout. */
    YES,
    /** Every order needs two pages or more. */
    NO,
    /** The work or the time ran out, or the run was cancelled. */
    UNDECIDED
  }

  private static final long FIXED_STEPS = 100_000_000;
  private static final long STEPS_PER_EDGE = 50;

  private final Answer answer;
  private final PqLayout layout;
  private final int[] witness;

  private OnePageFit(Answer answer, PqLayout layout, int[] witness) {
    this.answer = answer;
    this.layout = layout;
    this.witness = witness;
  }

  static OnePageFit yes(PqLayout layout) {
    return new OnePageFit(Answer.YES, layout, new int[0]);
  }

  static OnePageFit no(int[] witness) {
    return new OnePageFit(Answer.NO, null, witness);
  }

  static OnePageFit undecided() {
    return new OnePageFit(Answer.UNDECIDED, null, new int[0]);
  }

  /** Decides with a fixed amount of work, so the same graph always gets the same answer. */
  public static OnePageFit decide(WeightedGraph graph) {
    return decide(graph, () -> false);
  }

  /** Decides with a fixed amount of work, unless {@code cancelled} turns true first. */
  public static OnePageFit decide(WeightedGraph graph, BooleanSupplier cancelled) {
    long steps = FIXED_STEPS + STEPS_PER_EDGE * graph.edgeCount();
    return new FitSolver(graph, Budget.of(steps, cancelled)).solve();
  }

  /** Decides within a time, unless {@code cancelled} turns true first. */
  public static OnePageFit decide(WeightedGraph graph, Duration time, BooleanSupplier cancelled) {
    BooleanSupplier isOver = Budget.after(time);
    BooleanSupplier stop = () -> cancelled.getAsBoolean() || isOver.getAsBoolean();
    return new FitSolver(graph, Budget.of(Long.MAX_VALUE, stop)).solve();
  }

  /** Takes the answer from a result that settles it, and otherwise decides with fixed work. */
  public static OnePageFit of(LayoutResult result, BooleanSupplier cancelled) {
    if (result.pages() <= 1 && Question.UNRESTRICTED.isMetBy(result)) {
      return yes(result.layout());
    }
    if (result.lowerBound() > 1 && Question.UNRESTRICTED.isAtLeastAsHardAs(Question.of(result))) {
      return no(result.witness());
    }
    return decide(result.layout().graph(), cancelled);
  }

  /** Returns yes, no or undecided. */
  public Answer answer() {
    return answer;
  }

  /** Returns the layout that proves a yes. */
  public Optional<PqLayout> layout() {
    return Optional.ofNullable(layout);
  }

  /** Returns, for a no, edges that alone do not fit one page in any order; otherwise none. */
  public int[] witness() {
    return witness.clone();
  }

  /** Returns a sentence that starts with "yes: ", "no: " or "undecided: ". */
  public String summary() {
    if (answer == Answer.YES) {
      return "yes: these weights fit one page.";
    }
    if (answer == Answer.NO) {
      return "no: with these weights, "
          + Words.count(witness.length, "edge")
          + " alone need more than one page in every order.";
    }
    return "undecided: the search ended with neither a one-page order for these weights"
        + " nor a proof that there is none.";
  }

  @Override
  public String toString() {
    return summary();
  }
}
