package org.pqlayout.core.internal.portfolio;

import java.util.List;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.bound.Witnesses;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.operators.polish.Balancing;
import org.pqlayout.core.internal.operators.polish.Polish;
import org.pqlayout.core.internal.operators.repair.FirstFit;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/** With the answer settled, tidies the picture and the witness side by side. */
final class Finish {
  private final Standing standing;
  private final RunLength length;
  private final Workers workers;
  private final SplittableRandom forPolish;
  private final SplittableRandom forWitness;

  Finish(Standing standing, RunLength length, Workers workers, SplittableRandom random) {
    this.standing = standing;
    this.length = length;
    this.workers = workers;
    forPolish = random.split();
    forWitness = random.split();
  }

  void run() {
    Part packing = standing.packing;
    List<Part> parts = packing == null ? standing.decomposition.parts : List.of(packing);
    Placement[] layouts = parts.stream().map(Part::best).toArray(Placement[]::new);
    Placement kept = packing == null ? null : packing.best();
    Witness[] witness = {standing.witness};
    Runnable tidyWitness =
        () -> {
          Budget budget = length.finish(workers::isStopped);
          witness[0] =
              kept == null
                  ? Witnesses.shrunk(witness[0], standing.problem, forWitness, budget)
                  : Witnesses.amongKept(witness[0], standing.problem, kept, forWitness, budget);
        };
    if (workers.run(List.of(() -> polish(parts, layouts), tidyWitness))) {
      standing.witness = witness[0];
      for (int i = 0; i < layouts.length; i++) {
        parts.get(i).replace(layouts[i]);
      }
    }
  }

  private void polish(List<Part> parts, Placement[] layouts) {
    long edges = parts.stream().mapToLong(part -> part.problem.graph.edgeCount()).sum();
    long work = length.polishWork();
    Budget budget = length.finish(workers::isStopped);
    for (int i = layouts.length - 1; i >= 0; i--) {
      Problem problem = parts.get(i).problem;
      if (standing.wantsBalance) {
        layouts[i] = Balancing.of(problem, layouts[i], forPolish, budget);
      } else if (!budget.isUsedUp()) {
        layouts[i] =
            Polish.of(
                problem, layouts[i], forPolish, budget, work * problem.graph.edgeCount() / edges);
      }
      if (problem.quota != null) {
        layouts[i] =
            FirstFit.fill(
                problem, layouts[i], problem.quota.pages, Budget.until(workers::isStopped));
      }
    }
  }
}
