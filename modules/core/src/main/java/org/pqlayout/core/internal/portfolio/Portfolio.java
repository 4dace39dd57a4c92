package org.pqlayout.core.internal.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.shared.SearchProbe;
import org.pqlayout.core.shared.Tally;

/**
 * The anytime search. In each round the {@link Scheduler} gives every lane a slice of work for one
 * method. Methods meet only between rounds, where their findings are taken in a fixed sequence, so
 * the result does not depend on how the threads interleave.
 */
public final class Portfolio {
  /** All edges are the less worth trying for, by this power, the further they are from a quota. */
  private static final double FIT_STEEPNESS = 4;

  /** What is left of that once the bound rules it out. Better orders still help the packing. */
  private static final double WEIGHT_IF_RULED_OUT = 0.25;

  /** A bound that rises counts for this much of a layout that gains by the same factor. */
  private static final double WORTH_OF_A_BOUND = 0.3;

  private final Standing standing;
  private final RunLength length;
  private final SearchProbe probe;
  private final SplittableRandom random;
  private final Workers workers;
  private final Scheduler scheduler;
  private final Tally tally = new Tally();

  public Portfolio(
      Standing standing, RunLength length, long seed, Reporter reporter, SearchProbe probe) {
    this.standing = standing;
    this.length = length;
    this.probe = probe;
    random = new SplittableRandom(seed);
    workers = new Workers(length.threads, () -> reporter.report(length.fractionUsed(), standing));
    scheduler = new Scheduler(length.lanes);
  }

  /**
   * Improves the standing until it is settled, the run is over, or the listener stops it.
   *
   * @param openings quick ways to a layout or a bound, which run side by side first, even out of
   *     time
   */
  public void run(List<Function<BooleanSupplier, Findings>> openings) {
    SplittableRandom forFinish = random.split();
    try (workers) {
      if (open(openings)) {
        boolean goesOn = true;
        while (goesOn && !standing.isSettled() && !length.isSearchOver()) {
          goesOn = playRound();
        }
        new Finish(standing, length, workers, forFinish).run();
      }
    }
    probe.tallied(tally);
  }

  private boolean open(List<Function<BooleanSupplier, Findings>> openings) {
    Findings[] findings = new Findings[openings.size()];
    List<Runnable> jobs = new ArrayList<>();
    for (Function<BooleanSupplier, Findings> opening : openings) {
      int index = jobs.size();
      jobs.add(
          () -> findings[index] = opening.apply(() -> workers.isStopped() || length.isOverdue()));
    }
    if (!workers.run(jobs)) {
      return false;
    }
    Arrays.stream(findings).forEach(standing::take);
    standing.exchange(true);
    Placement start = standing.allEdges();
    Decomposition[] split = new Decomposition[1];
    if (!workers.run(List.of(() -> split[0] = new Decomposition(standing.problem, start)))) {
      return false;
    }
    standing.decomposition = split[0];
    standing.exchange(standing.allPages() < start.pages);
    split[0].parts.forEach(this::equip);
    if (standing.packing != null) {
      equip(standing.packing);
    }
    if (standing.packing == null
        ? split[0].parts.stream().allMatch(part -> part.problem.isSmall())
        : standing.problem.isSmall()) {
      length.solveToTheEnd();
    } else if (standing.problem.orders.isFixed()) {
      length.extendForFixedOrder();
    }
    return true;
  }

  private void equip(Part part) {
    for (Method method : Methods.ALL) {
      SplittableRandom own = random.split();
      if (probe.uses(method.name()) && method.appliesTo(part.problem)) {
        part.arms.add(new Arm(method, part, own));
      }
    }
  }

  /** Returns false if the search was stopped, or no method has anything left to try. */
  private boolean playRound() {
    int bound = standing.witness.pages;
    int pages = standing.allPages();
    long slice = length.nextSlice();
    List<Arm.Copy> dealt = scheduler.deal(weights(), bound, slice);
    List<Runnable> jobs = new ArrayList<>();
    for (Arm.Copy copy : dealt) {
      Placement best = copy.arm().part.best();
      jobs.add(() -> copy.advance(length.budget(slice, workers::isStopped), best, bound));
    }
    if (dealt.isEmpty() || !workers.run(jobs)) {
      return false;
    }
    length.count(Math.max(slice, dealt.stream().mapToLong(copy -> copy.spent).max().orElseThrow()));
    dealt.forEach(copy -> reward(copy, bound, slice));
    dealt.forEach(this::collect);
    standing.exchange(standing.allPages() < pages);
    return true;
  }

  /** Only the part with the most pages can lower the count. Parts that tie take turns. */
  private Map<Part, Double> weights() {
    Part focus =
        Collections.min(
            standing.decomposition.parts,
            Comparator.<Part>comparingInt(part -> -part.best().pages)
                .thenComparingLong(part -> part.work));
    if (standing.packing == null) {
      return Map.of(focus, 1.0);
    }
    Map<Part, Double> weights = new LinkedHashMap<>();
    int bound = standing.witness.pages;
    int allowed = standing.quota.pages;
    if (focus.best().pages > bound) {
      double nearness = StrictMath.pow((allowed + 1.0) / focus.best().pages, FIT_STEEPNESS);
      weights.put(focus, nearness * (bound > allowed ? WEIGHT_IF_RULED_OUT : 1));
    }
    if (!standing.losesLeast) {
      weights.put(standing.packing, 1.0);
    }
    return weights;
  }

  /** Credits a method with its gain over what was known when the round began. */
  private void reward(Arm.Copy copy, int bound, long slice) {
    Arm arm = copy.arm();
    Findings found = copy.findings;
    arm.recentWork += Math.max(slice, copy.spent);
    if (found.layout != null && found.layout != arm.part.best()) {
      double cost = Math.max(arm.part.problem.cost(found.layout), arm.part.cost() / Math.E);
      arm.recentGain += cost < arm.part.cost() ? StrictMath.log(arm.part.cost() / cost) : 0;
    }
    if (found.raises(bound)) {
      arm.recentGain += WORTH_OF_A_BOUND * StrictMath.log((double) found.witness.pages / bound);
    }
  }

  private void collect(Arm.Copy copy) {
    Part part = copy.arm().part;
    Findings found = copy.findings;
    Placement before = part.best();
    int bound = standing.witness.pages;
    part.offer(found.layout);
    if (found.raises(bound)) {
      standing.witness = found.witness.inWhole(part.subgraph);
    }
    standing.losesLeast |= found.losesLeast;
    boolean packs = part == standing.packing;
    tally.add(
        copy.arm().method.name(),
        copy.spent,
        packs ? 0 : before.pages - part.best().pages,
        standing.witness.pages - bound,
        packs && part.best() != before
            ? part.best().keptEdges().count() - before.keptEdges().count()
            : 0);
  }
}
