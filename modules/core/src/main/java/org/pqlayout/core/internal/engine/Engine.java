package org.pqlayout.core.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pqlayout.core.internal.proof.LeastLoss;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.search.Improver;
import org.pqlayout.core.internal.search.Polish;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Quota;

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

  /** One page too many is worth this share of a run, and a quota far out of reach much less. */
  private static final double SHARE_FOR_ALL_EDGES = 0.3;

  private static final double SHARE_FOR_A_FIRST_ORDER = 0.05;

  /** The engine's view of its caller. All calls come on the caller's thread. */
  public interface Watcher {
    /** Called many times a second. Returns true to stop the search. */
    boolean watch(
        double fraction, Witness witness, int pages, double loss, Supplier<Placement> layout);
  }

  private final Problem problem;
  private final SplittableRandom random;
  private final Crew crew;
  private final Schedule schedule;
  private Placement start;
  private Witness witness;
  private Decomposition decomposition;
  private final Quota quota;
  private Packing packing;
  private Placement packed;
  private boolean keepsMost;

  /** Takes a problem with at least one arc, a quota or null, and a time or null for fixed work. */
  public Engine(
      Problem problem, Quota quota, long seed, Duration time, int threads, Watcher watcher) {
    this.problem = problem;
    this.quota = quota;
    random = new SplittableRandom(seed);
    crew =
        new Crew(
            threads,
            () ->
                watcher.watch(
                    fractionUsed(),
                    witness,
                    pages(),
                    packing == null ? Double.MAX_VALUE : packing.loss(),
                    this::layout));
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
      while (pages() > witness.pages && !crew.isDismissed() && !mustLeaveOut()) {
        Part focus = focus();
        if (schedule.isSearchOver()
            && !(pages() == witness.pages + 1 && quota == null && schedule.allowsOvertime())
            && (schedule.isTimed() || !focus.isSmall() || ++overtime > MOST_OVERTIME_ROUNDS)) {
          break;
        }
        playRound(focus);
      }
      if (quota != null && pages() > quota.pages) {
        pack(first.partial);
      } else {
        finish();
      }
    }
  }

  private boolean mustLeaveOut() {
    if (quota == null
        || pages() <= quota.pages
        || focus().isSmall() && witness.pages <= quota.pages) {
      return false;
    }
    boolean isHopeless = witness.pages > quota.pages || pages() > 2 * quota.pages + 2;
    return schedule.fractionUsed() > (isHopeless ? SHARE_FOR_A_FIRST_ORDER : SHARE_FOR_ALL_EDGES);
  }

  /** Afterwards the witness speaks of the kept edges alone. */
  private void pack(Placement offered) {
    int bound = witness.pages;
    Predicate<Placement> isBest =
        layout -> LeastLoss.followsFromBound(problem, quota, layout, bound);
    packing =
        new Packing(
            problem, quota, quota.better(quota.cut(layout()), offered), schedule, crew, random);
    packing.run(isBest);
    Placement found = packing.best();
    keepsMost = isBest.test(found);
    Schedule.Round round = schedule.lastRound();
    SplittableRandom forPolish = random.split();
    SplittableRandom forProofs = random.split();
    AtomicReference<Placement> polished = new AtomicReference<>();
    AtomicReference<Witness> ofKept = new AtomicReference<>();
    AtomicBoolean isProven = new AtomicBoolean(keepsMost);
    Runnable prove =
        () -> {
          Budget budget = round.budget();
          isProven.set(
              isProven.get()
                  || LeastLoss.bySearch(problem, quota, found, budget.part(schedule.total() / 4)));
          ofKept.set(witness.amongKept(problem, found, forProofs, budget));
        };
    if (crew.run(
        List.of(
            () ->
                polished.set(
                    Polish.of(problem, found, forPolish, round.budget(), round.polishWork())),
            prove))) {
      packed = polished.get();
      witness = ofKept.get();
      keepsMost = isProven.get();
    }
  }

  /** Tells whether it is proven that no layout within the quota keeps more. */
  public boolean keepsMost() {
    return keepsMost;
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
    if (packing != null) {
      return packing.best().pages;
    }
    return decomposition == null ? start.pages : decomposition.pages();
  }

  /** Returns the best layout. It may pass the quota if the search was stopped early. */
  public Placement layout() {
    if (packing != null) {
      return packed != null ? packed : packing.best();
    }
    return decomposition == null ? start : decomposition.assemble();
  }

  public Witness witness() {
    return witness;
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
    List<Consumer<Budget>> proofs =
        part.provers.jobs(schedule.lanes, bound, best.pages, part.isAnnealing(), random);
    Schedule.Round round = schedule.nextRound();
    List<Runnable> jobs = new ArrayList<>();
    for (int index = 0; index < schedule.lanes; index++) {
      Consumer<Budget> proof = proofs.get(index);
      if (proof != null) {
        jobs.add(() -> proof.accept(round.budget()));
      } else {
        Improver lane = part.lane(index, schedule, random);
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
          long edges = parts.stream().mapToLong(part -> part.problem.graph.edgeCount()).sum();
          Budget budget = round.budget();
          for (int i = polished.length - 1; i >= 0 && !budget.isUsedUp(); i--) {
            Problem part = parts.get(i).problem;
            polished[i] =
                Polish.of(
                    part,
                    polished[i],
                    forPolish,
                    budget,
                    round.polishWork() * part.graph.edgeCount() / edges);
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
