package org.pqlayout.core.internal.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Deals the slices of each round. Every method has a share of the work: its prior, raised by what
 * it has lately gained for its work compared with the others. A slice goes to the method whose
 * recent work is furthest behind its share. So a method that gains takes over, and when none does,
 * each is still tried in proportion to its prior.
 */
final class Scheduler {
  /** The method that gains the most gets up to this many times its prior on top. */
  private static final double REWARD = 3;

  /** A gain below this, had all recent work gone into it, counts for little. */
  private static final double SLIGHT_GAIN = 0.01;

  /** The past counts by this power of the share of the run that was done then. */
  private static final double FADING = 3;

  /** A second search of one method finds much of what the first finds. */
  private static final double COPY_DISCOUNT = 1.8;

  private final int lanes;

  Scheduler(int lanes) {
    this.lanes = lanes;
  }

  /**
   * Returns a search for each lane, or fewer if no more can gain.
   *
   * @param weights the parts that want work, each with a factor on its methods' priors
   */
  List<Arm.Copy> deal(Map<Part, Double> weights, int bound, long slice) {
    List<Arm> arms =
        weights.keySet().stream().flatMap(part -> part.arms.stream()).collect(Collectors.toList());
    double allWork = arms.stream().mapToDouble(arm -> arm.recentWork).sum();
    ToDoubleFunction<Arm> yieldOf = arm -> arm.recentGain * allWork / (arm.recentWork + slice);
    double bestYield = arms.stream().mapToDouble(yieldOf).max().orElse(0);
    List<Claim> claims = new ArrayList<>();
    for (Arm arm : arms) {
      Part part = arm.part;
      double share =
          weights.get(part)
              * arm.method.prior(part.problem, part.best(), bound)
              * (1 + REWARD * yieldOf.applyAsDouble(arm) / (bestYield + SLIGHT_GAIN));
      long wait = Math.max(0, arm.method.leastWork(part.problem, part.best()) - part.work);
      for (int copy = 0; share > 0 && copy < lanes && arm.promise(copy) > 0; copy++) {
        double work = (arm.recentWork + (copy + 0.5) * slice) * (copy == 0 ? 1 : COPY_DISCOUNT);
        claims.add(
            new Claim(arm, copy, arm.recentWork > 0 ? 0 : wait, work / share / arm.promise(0)));
      }
    }
    List<Arm.Copy> dealt =
        claims.stream()
            .sorted(
                Comparator.<Claim>comparingLong(claim -> claim.wait)
                    .thenComparingDouble(claim -> claim.due))
            .limit(lanes)
            .map(claim -> claim.arm.copy(claim.copy))
            .collect(Collectors.toList());
    weights.keySet().forEach(part -> age(part, slice));
    return dealt;
  }

  private static void age(Part part, long slice) {
    double kept = StrictMath.pow((part.work + slice) / (part.work + 2.0 * slice), FADING);
    part.work += slice;
    for (Arm arm : part.arms) {
      arm.recentWork *= kept;
      arm.recentGain *= kept;
    }
  }

  /** A search's place in the queue for this round. */
  private static final class Claim {
    final Arm arm;
    final int copy;

    /** The work until its method is worth starting. It runs sooner only if a lane would idle. */
    final long wait;

    final double due;

    Claim(Arm arm, int copy, long wait, double due) {
      this.arm = arm;
      this.copy = copy;
      this.wait = wait;
      this.due = due;
    }
  }
}
