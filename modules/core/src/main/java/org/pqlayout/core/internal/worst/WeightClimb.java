package org.pqlayout.core.internal.worst;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Looks for weights under which some piece of a graph does not fit the pages. Resumable.
 *
 * <p>It changes a few weights at a time, and keeps a change after which an exact solver has to work
 * about as long or longer. Proofs cost exponentially in the nodes, so the piece starts small, and
 * gains a node after some trials in vain. When it can grow no more, or a trial takes too long, the
 * climb starts anew elsewhere, with more patience.
 */
final class WeightClimb {
  private static final long WORK_PER_TRIAL = 10_000;
  private static final long WORK_PER_TRIAL_AND_EDGE = 400;
  private static final double FIRST_PATIENCE = 4;
  private static final double GROWTH_OF_PATIENCE = 1.5;
  private static final long LONGEST_TRIAL_PER_PATIENCE = 50_000_000;

  /** The record fades by this factor with each trial, since a solver's work is partly luck. */
  private static final double FADING = 0.97;

  private final RankedGraph graph;
  private final IntSupplier starts;
  private final SplittableRandom random;

  /** Trials for each edge before the piece grows. */
  private double patience = FIRST_PATIENCE;

  private GrowingPiece piece;
  private Subgraph subgraph;
  private double[] kept = {};
  private double record;
  private long trialsLeft;
  private double[] tried;
  private ExactSolver trial;
  private int trialPages;
  private long trialWork;

  /** Takes a source of nodes from which a piece may grow. */
  WeightClimb(RankedGraph graph, IntSupplier starts, SplittableRandom random) {
    this.graph = graph;
    this.starts = starts;
    this.random = random;
  }

  /** Returns weights that are proven to need more pages, or null once the budget is used up. */
  HardRanking exceed(int pages, Budget budget) {
    if (pages != trialPages) {
      trialPages = pages;
      trial = null;
      record = 0;
    }
    while (!budget.isUsedUp()) {
      if (trial != null) {
        if (advanceTrial(budget) == Answer.NEEDS_MORE) {
          int[] rank = subgraph.graph.weighed(edge -> kept[edge]).rank;
          return new HardRanking(pages + 1, subgraph.edges, rank);
        }
      } else if (trialsLeft > 0) {
        trialsLeft--;
        tried = changed();
        trialWork = 0;
        trial = new ExactSolver(Problem.of(subgraph.graph.weighed(edge -> tried[edge])), pages);
        budget.spend(WORK_PER_TRIAL + WORK_PER_TRIAL_AND_EDGE * tried.length);
      } else {
        grow(budget);
      }
    }
    return null;
  }

  private Answer advanceTrial(Budget budget) {
    long before = budget.spent();
    Answer answer = trial.advance(budget);
    trialWork += budget.spent() - before;
    if (answer != Answer.OPEN) {
      record *= FADING;
      if (answer == Answer.NEEDS_MORE || trialWork >= record) {
        kept = tried;
        record = trialWork;
      }
      trial = null;
    } else if (trialWork > LONGEST_TRIAL_PER_PATIENCE * patience || !trial.canAdvance()) {
      startAnew();
    }
    return answer;
  }

  private void startAnew() {
    piece = null;
    trial = null;
    trialsLeft = 0;
    patience *= GROWTH_OF_PATIENCE;
  }

  private void grow(Budget budget) {
    if (piece == null) {
      piece = new GrowingPiece(graph, starts.getAsInt(), random);
      kept = new double[0];
      record = 0;
    }
    if (!piece.grow(budget)) {
      startAnew();
    } else if (piece.mayExceed(trialPages)) {
      subgraph = new Subgraph(graph, piece.edges());
      double[] before = kept;
      kept = new double[subgraph.edges.length];
      Arrays.setAll(kept, edge -> edge < before.length ? before[edge] : random.nextDouble());
      trialsLeft = (long) (patience * kept.length);
    }
  }

  private double[] changed() {
    double[] changed = kept.clone();
    do {
      int one = random.nextInt(changed.length);
      int other = random.nextInt(changed.length);
      double weight = changed[one];
      changed[one] = changed[other];
      changed[other] = weight;
    } while (random.nextBoolean());
    return changed;
  }
}
