package org.pqlayout.core.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
    part.rounds++;
    List<Consumer<Budget>> proofs = part.provers.jobs(schedule.lanes, bound, best.pages, random);
    Schedule.Round round = schedule.nextRound();
    List<Runnable> jobs = new ArrayList<>();
    for (int index = 0; index < schedule.lanes; index++) {
      Consumer<Budget> proof = proofs.get(index);
      if (proof != null) {
        jobs.add(() -> proof.accept(round.budget()));
      } else {
        Improver lane = part.lane(index, schedule.lanes, random);
        jobs.add(() -> lane.advance(round.budget(), best, bound, progress));
      }
    }
    crew.run(jobs);
    part.collectLayouts();
    witness = part.collectWitness(witness);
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
