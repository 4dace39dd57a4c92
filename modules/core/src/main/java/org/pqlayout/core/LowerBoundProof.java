package org.pqlayout.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.pqlayout.core.internal.bound.counting.CountingProof;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.bound.exact.SatModel;
import org.pqlayout.core.internal.bound.shape.Obstructions;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.shared.Words;

/** Proves a result's lower bound again, from its witness alone. */
public final class LowerBoundProof {
  private static final double MOST_DIMACS_CLAUSES = 2e8;

  /** Counts have large witnesses, which no solver would finish. */
  private static final double MOST_DIMACS_CLAUSES_FOR_A_COUNT = 5e6;

  /** What a second proof found. */
  public enum Verdict {
    /** The witness needs as many pages as the bound says. */
    PROVEN,
    /** The evidence fails: the witness fits fewer pages, or its count does not check. */
    REFUTED,
    /** The time ran out, or the evidence is {@linkplain #canCheck too large to check}. */
    UNDECIDED
  }

  private LowerBoundProof() {}

  /**
   * Decides within the time whether the witness fits fewer pages than the lower bound. A {@link
   * CountingBound} or a {@link #reason} is checked instead, without a search.
   */
  public static Verdict check(LayoutResult result, Duration time) {
    Budget budget = Budget.until(Budget.after(time));
    if (result.counting().isPresent()) {
      return recount(result, result.counting().get(), budget);
    }
    Problem witness = witnessOf(result);
    if (witness.graph.edgeCount() < result.lowerBound()) {
      return Verdict.REFUTED;
    }
    if (result.lowerBound() <= 1) {
      return Verdict.PROVEN;
    }
    if (isAboutOnePage(result)) {
      OnePageFit.Answer fits =
          OnePageFit.decide(result.layout().graph().subgraph(result.witness()), time, () -> false)
              .answer();
      return verdict(fits == OnePageFit.Answer.YES, fits == OnePageFit.Answer.NO);
    }
    Answer answer = new ExactSolver(witness, result.lowerBound() - 1).advance(budget);
    boolean isTooLarge = answer == Answer.OPEN && !budget.isUsedUp();
    return verdict(
        answer == Answer.FITS || isTooLarge && findsFewerPages(result, time),
        answer == Answer.NEEDS_MORE);
  }

  /** A layout refutes a witness of any size. For one stack, the search decides at once. */
  private static boolean findsFewerPages(LayoutResult result, Duration time) {
    PageRule rule = result.layout().rule();
    if (rule == PageRule.PRIORITY || result.scope() != LayoutResult.Scope.ALL_ORDERS) {
      return false;
    }
    var untilFewer =
        new SearchListener() {
          boolean hasFewer;

          @Override
          public void improved(LayoutResult found) {
            hasFewer = found.pages() < result.lowerBound();
          }

          @Override
          public boolean cancelled() {
            return hasFewer;
          }
        };
    WeightedGraph witness = result.layout().graph().subgraph(result.witness());
    LayoutOptions options = LayoutOptions.defaults().withRule(rule).withTime(time);
    return LayoutSearch.run(witness, options, untilFewer).pages() < result.lowerBound();
  }

  /**
   * Tells whether a method of proof takes evidence of this size. If none does, more time cannot
   * prove a bound whose {@link #check} stayed undecided.
   */
  public static boolean canCheck(LayoutResult result) {
    if (result.counting().isPresent()) {
      return CountingProof.canCheck(result.counting().get());
    }
    if (result.lowerBound() <= 1 || isAboutOnePage(result)) {
      return true;
    }
    ExactSolver solver = new ExactSolver(witnessOf(result), result.lowerBound() - 1);
    return solver.canAdvance() || solver.advance(Budget.of(0)) != Answer.OPEN;
  }

  /**
   * Says in a sentence why the witness of a stack or queue layout needs its pages, if that takes no
   * search: it has too many edges, or it is not outerplanar, or not planar. This is checked anew.
   */
  public static Optional<String> reason(LayoutResult result) {
    return result.lowerBound() <= 1
            || result.layout().rule() == PageRule.PRIORITY
            || result.isOrderFixed()
        ? Optional.empty()
        : Obstructions.against(witnessOf(result), result.lowerBound() - 1);
  }

  /** One page has a solver of its own, which copes with long sparse witnesses. */
  private static boolean isAboutOnePage(LayoutResult result) {
    return result.lowerBound() == 2
        && result.scope() == LayoutResult.Scope.ALL_ORDERS
        && result.layout().rule() == PageRule.PRIORITY;
  }

  private static Verdict recount(LayoutResult result, CountingBound counting, Budget budget) {
    if (counting.pages() < result.lowerBound()) {
      return Verdict.REFUTED;
    }
    if (CountingProof.proves(counting, result.layout().graph(), result.witness(), budget)) {
      return Verdict.PROVEN;
    }
    return budget.isUsedUp() || !canCheck(result) ? Verdict.UNDECIDED : Verdict.REFUTED;
  }

  private static Verdict verdict(boolean fitsFewer, boolean needsMore) {
    if (fitsFewer) {
      return Verdict.REFUTED;
    }
    return needsMore ? Verdict.PROVEN : Verdict.UNDECIDED;
  }

  /** Tells whether the formula of {@link #writeDimacs} is small enough to be written. */
  public static boolean canWriteDimacs(LayoutResult result) {
    double most =
        result.counting().isPresent() ? MOST_DIMACS_CLAUSES_FOR_A_COUNT : MOST_DIMACS_CLAUSES;
    return result.lowerBound() == 0
        || new SatModel(witnessOf(result), result.lowerBound() - 1).size() <= most;
  }

  /**
   * Writes a formula in DIMACS CNF that is unsatisfiable exactly if the witness needs as many pages
   * as the lower bound says.
   *
   * @throws IOException also if the formula would have more than 200 million clauses, or 5 million
   *     for a counting bound
   */
  public static void writeDimacs(LayoutResult result, Appendable out) throws IOException {
    if (result.lowerBound() == 0) {
      out.append("c A lower bound of 0 holds for every graph.\np cnf 0 1\n0\n");
      return;
    }
    int pages = result.lowerBound() - 1;
    SatModel model = new SatModel(witnessOf(result), pages);
    if (!canWriteDimacs(result)) {
      throw new IOException(
          "The formula for a witness of "
              + Words.count(result.witness().length, "edge")
              + " would be too large, with up to "
              + Words.number((long) Math.ceil(model.size() / 1e6))
              + " million clauses."
              + (canCheck(result) ? " Check the bound with the built-in proof instead." : ""));
    }
    long[] clauses = {0};
    int variables = model.write(clause -> clauses[0]++);
    out.append("c Unsatisfiable exactly if the witness needs more than ")
        .append(LayoutResult.pagesInWords(pages) + ", over " + result.scope() + ".\n")
        .append("c Variable " + pages + " * e + p puts the witness's edge e (from 0, self-loops")
        .append(" left out) on page p (from 1).\n")
        .append("p cnf " + variables + " " + clauses[0] + "\n");
    try {
      model.write(clause -> writeClause(clause, out));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static void writeClause(int[] clause, Appendable out) {
    StringBuilder line = new StringBuilder();
    Arrays.stream(clause).forEach(literal -> line.append(literal).append(' '));
    try {
      out.append(line.append("0\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Problem witnessOf(LayoutResult result) {
    WeightedGraph graph = result.layout().graph();
    return result
        .problem()
        .on(Arrays.stream(result.witness()).filter(edge -> !graph.isLoop(edge)).toArray());
  }
}
