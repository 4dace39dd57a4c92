package org.pqlayout.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.search.Improver;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Subgraph;

/** A component or a bundle of them, with the searches that work on it. Used between rounds only. */
final class Part {
  final Subgraph subgraph;
  final Problem problem;
  final Provers provers;

  /** How many rounds went to this part. */
  int rounds;

  private final List<Improver> lanes = new ArrayList<>();
  private Placement best;

  Part(Subgraph subgraph, Problem problem, Placement start) {
    this.subgraph = subgraph;
    this.problem = problem;
    this.best = start;
    provers = new Provers(problem);
  }

  Placement best() {
    return best;
  }

  /** Takes a layout that has no more pages, for its looks. */
  void replace(Placement polished) {
    best = polished;
  }

  Improver lane(int index, Schedule schedule, SplittableRandom random) {
    while (lanes.size() <= index) {
      lanes.add(
          new Improver(problem, lanes.size(), schedule.lanes, schedule.total(), random.split()));
    }
    return lanes.get(index);
  }

  boolean isSmall() {
    return provers.solveWhole();
  }

  /** Takes the best layout of any search, in a fixed order so that ties fall the same way. */
  void collectLayouts() {
    lanes.forEach(lane -> best = best.orBetter(ifAllowed(lane.best())));
    provers.layouts().forEach(found -> best = best.orBetter(ifAllowed(found)));
  }

  private Placement ifAllowed(Placement layout) {
    return layout != null && layout.pages < best.pages && problem.allows(layout.order)
        ? layout
        : null;
  }

  /** Returns the better of a witness of the whole graph and this part's. */
  Witness collectWitness(Witness known) {
    Witness found = provers.witness();
    return found != null && found.pages > known.pages ? found.inWhole(subgraph) : known;
  }

  boolean isAnnealing() {
    return lanes.stream().anyMatch(Improver::isAnnealing);
  }
}
