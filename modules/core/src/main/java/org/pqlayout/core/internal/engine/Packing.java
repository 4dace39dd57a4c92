package org.pqlayout.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.search.Packer;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Quota;

/**
 * The rounds that keep as much as possible within a quota. A hot attempt and a cool one race for a
 * while, and then all lanes make one long attempt of the kind that won.
 */
final class Packing {
  private static final double RACE_SHARE = 0.3;

  /** The heat falls in about so many steps in each attempt. */
  private static final int ROUNDS = 30;

  private final Problem problem;
  private final Quota quota;
  private final Schedule schedule;
  private final Crew crew;
  private final SplittableRandom random;
  private Placement best;
  private double loss;

  Packing(
      Problem problem,
      Quota quota,
      Placement start,
      Schedule schedule,
      Crew crew,
      SplittableRandom random) {
    this.problem = problem;
    this.quota = quota;
    this.schedule = schedule;
    this.crew = crew;
    this.random = random;
    best = start;
    loss = quota.loss(start);
  }

  Placement best() {
    return best;
  }

  double loss() {
    return loss;
  }

  /** Works until the search is over, or the layout is known to be the best. */
  void run(Predicate<Placement> isBest) {
    List<Packer> race =
        attempt((long) (RACE_SHARE * schedule.searchLeft()), lane -> lane % 2 == 0, isBest);
    Placement hot = race.get(0).best();
    boolean hotWon = hot != null && quota.better(hot, race.get(1).best()) == hot;
    attempt(schedule.searchLeft(), lane -> hotWon, isBest);
  }

  private List<Packer> attempt(long length, IntPredicate isHot, Predicate<Placement> isBest) {
    long end = Math.max(0, schedule.searchLeft() - length);
    List<Packer> packers =
        IntStream.range(0, Math.max(2, schedule.lanes))
            .mapToObj(
                lane -> new Packer(problem, quota, best, isHot.test(lane), length, random.split()))
            .collect(Collectors.toList());
    int turn = 0;
    while (schedule.searchLeft() > end && !crew.isDismissed() && !isBest.test(best)) {
      double done = 1 - (double) (schedule.searchLeft() - end) / length;
      Schedule.Round round = schedule.roundOf(length / ROUNDS + 1);
      List<Runnable> jobs = new ArrayList<>();
      for (int lane = 0; lane < schedule.lanes; lane++) {
        Packer packer = packers.get(turn++ % packers.size());
        jobs.add(() -> packer.advance(round.budget(), done));
      }
      crew.run(jobs);
      packers.forEach(packer -> best = quota.better(best, packer.best()));
      loss = quota.loss(best);
    }
    return packers;
  }
}
