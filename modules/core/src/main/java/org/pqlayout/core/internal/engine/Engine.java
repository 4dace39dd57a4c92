package org.pqlayout.core.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.proof.BoundSearch;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.search.Improver;
import org.pqlayout.core.internal.search.Polish;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/**
 * The anytime search. In each round all lanes work on the part that sets the page count, on its
 * layout or on its lower bound. Lanes meet only between rounds, so the result does not depend on
 * how the threads interleave.
 */
public final class Engine {
  /** This close to the bound, all lanes look for a proof in all rounds of a cycle but one. */
  private static final int NARROW_GAP = 1;

  private static final int NARROW_CYCLE = 4;

  private static final int ROUNDS_PER_PROOF_ROUND = 4;

  /**
   * Small problems are solved to the end, unless their parallel edges make even that take minutes.
   */
  private static final int MOST_OVERTIME_ROUNDS = 400;

  /** The engine's view of its caller. All calls come on the caller's thread. */
  public interface Watcher {
    /** Called many times a second. Returns true to stop the search. */
    boolean watch(double fraction, Witness witness, int pages, Supplier<Placement> layout);
  }

  private final Problem problem;
  private final SplittableRandom random;
  private final Crew crew;
  private final Schedule schedule;
  private Placement start;
  private Witness witness;
  private Decomposition decomposition;

  /** Takes a problem with at least one arc, and a time or null for a fixed amount of work. */
  public Engine(Problem problem, long seed, Duration time, int threads, Watcher watcher) {
    this.problem = problem;
    random = new SplittableRandom(seed);
    crew = new Crew(threads, () -> watcher.watch(fractionUsed(), witness, pages(), this::layout));
    schedule = new Schedule(time, threads, problem.graph.arcCount(), crew::isDismissed);
  }

  /**
   * Searches from a first layout and bound.
   *
   * @param openings other ways to either, which run side by side before the search, even out of
   *     time
   */
  public void run(Findings first, List<Function<BooleanSupplier, Findings>> openings) {
    start = first.layout;
    witness = first.witness;
    try (crew) {
      if (!open(openings)) {
        return;
      }
      int overtime = 0;
      while (pages() > witness.pages && !crew.isDismissed()) {
        Part focus = focus();
        if (schedule.isSearchOver()
            && (schedule.isTimed() || !focus.isSmall() || ++overtime > MOST_OVERTIME_ROUNDS)) {
          break;
        }
        playRound(focus);
      }
      finish();
    }
  }

  private boolean open(List<Function<BooleanSupplier, Findings>> openings) {
    Findings[] findings = new Findings[openings.size()];
    List<Runnable> jobs = new ArrayList<>();
    for (Function<BooleanSupplier, Findings> opening : openings) {
      int index = jobs.size();
      jobs.add(
          () -> findings[index] = opening.apply(() -> crew.isDismissed() || schedule.isOverdue()));
    }
    if (!crew.run(jobs)) {
      return false;
    }
    for (Findings found : findings) {
      start = start.orBetter(found.layout);
      witness =
          found.witness != null && found.witness.pages > witness.pages ? found.witness : witness;
    }
    AtomicReference<Decomposition> split = new AtomicReference<>();
    boolean done = crew.run(List.of(() -> split.set(new Decomposition(problem, start))));
    decomposition = split.get();
    return done;
  }

  private double fractionUsed() {
    return schedule.fractionUsed();
  }

  private int pages() {
    return decomposition == null ? start.pages : decomposition.pages();
  }

  public Placement layout() {
    return decomposition == null ? start : decomposition.assemble();
  }

  public Witness witness() {
    return witness;
  }

  /** Returns how many moves the lanes have made. */
  public long moves() {
    return decomposition == null ? 0 : decomposition.parts.stream().mapToLong(Part::moves).sum();
  }

  /** Parts that tie for the most pages take turns. */
  private Part focus() {
    return decomposition.parts.stream()
        .min(
            Comparator.<Part>comparingInt(part -> -part.best().pages)
                .thenComparingInt(part -> part.rounds))
        .orElseThrow();
  }

  private void playRound(Part part) {
    Placement best = part.best();
    int bound = witness.pages;
    double progress = schedule.fractionUsed();
    int turn = part.rounds++;
    boolean narrow = best.pages - bound <= NARROW_GAP && !part.isSmall();
    boolean allProve = narrow && turn % NARROW_CYCLE > 0;
    int provingLane = narrow ? -1 : provingLane(part, turn);
    Schedule.Round round = schedule.nextRound();
    List<Runnable> jobs = new ArrayList<>();
    for (int index = 0; index < schedule.lanes; index++) {
      if (allProve || index == provingLane) {
        BoundSearch proofs = part.proofs(allProve ? index : 0, random);
        jobs.add(() -> proofs.advance(round.budget(), bound, best.pages));
      } else {
        Improver lane = part.lane(index, schedule.lanes, random);
        jobs.add(() -> lane.advance(round.budget(), best, bound, progress));
      }
    }
    crew.run(jobs);
    part.collectLayouts();
    witness = part.collectWitness(witness);
  }

  /** Returns the lane whose turn it is to make room for the proof, or -1 for none in this round. */
  private int provingLane(Part part, int turn) {
    // With a fixed order the inversion is nearly the truth, so a wide gap is the layout's to close.
    if (problem.scope == Scope.FIXED_ORDER && !part.isSmall()) {
      return -1;
    }
    int period = (part.isSmall() ? 1 : ROUNDS_PER_PROOF_ROUND) * (schedule.lanes == 1 ? 2 : 1);
    return turn % period == period - 1 ? turn / period % schedule.lanes : -1;
  }

  /** With the count settled, tidies the picture and the witness side by side. */
  private void finish() {
    List<Part> parts = decomposition.parts;
    Placement[] polished = parts.stream().map(Part::best).toArray(Placement[]::new);
    AtomicReference<Witness> shrunk = new AtomicReference<>(witness);
    Schedule.Round round = schedule.lastRound();
    SplittableRandom forPolish = random.split();
    SplittableRandom forShrinking = random.split();
    Runnable polish =
        () -> {
          Budget budget = round.budget();
          for (int i = polished.length - 1; i >= 0 && !budget.isUsedUp(); i--) {
            polished[i] = Polish.of(parts.get(i).problem, polished[i], forPolish, budget);
          }
        };
    Runnable shrink = () -> shrunk.set(shrunk.get().shrunk(problem, forShrinking, round.budget()));
    if (crew.run(List.of(polish, shrink))) {
      witness = shrunk.get();
      for (int i = 0; i < polished.length; i++) {
        parts.get(i).replace(polished[i]);
      }
    }
  }
}
