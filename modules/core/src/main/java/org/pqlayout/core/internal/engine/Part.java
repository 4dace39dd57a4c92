package org.pqlayout.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.proof.BoundSearch;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.search.Improver;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Subgraph;

/** A component or a bundle of them, with the searches that work on it. Used between rounds only. */
final class Part {
  final Subgraph subgraph;
  final Problem problem;

  /** How many rounds went to this part. */
  int rounds;

  private final List<Improver> lanes = new ArrayList<>();
  private final List<BoundSearch> proofs = new ArrayList<>();
  private Placement best;

  Part(Subgraph subgraph, Problem problem, Placement start) {
    this.subgraph = subgraph;
    this.problem = problem;
    this.best = start;
  }

  Placement best() {
    return best;
  }

  /** Takes a layout that has no more pages, for its looks. */
  void replace(Placement polished) {
    best = polished;
  }

  Improver lane(int index, int laneCount, SplittableRandom random) {
    while (lanes.size() <= index) {
      lanes.add(new Improver(problem, lanes.size(), laneCount, random.split()));
    }
    return lanes.get(index);
  }

  BoundSearch proofs(int index, SplittableRandom random) {
    while (proofs.size() <= index) {
      proofs.add(new BoundSearch(problem, new Witness(1, new int[] {0}, 0), random.split()));
    }
    return proofs.get(index);
  }

  boolean isSmall() {
    return problem.graph.nodeCount <= BoundSearch.SMALL_NODE_COUNT;
  }

  /** Takes the best layout of any search, in a fixed order so that ties fall the same way. */
  void collectLayouts() {
    lanes.forEach(lane -> best = best.orBetter(ifAllowed(lane.best())));
    proofs.forEach(search -> best = best.orBetter(ifAllowed(search.found())));
  }

  private Placement ifAllowed(Placement layout) {
    return layout != null && layout.pages < best.pages && problem.allows(layout.order)
        ? layout
        : null;
  }

  /** Returns the better of a witness of the whole graph and this part's. */
  Witness collectWitness(Witness known) {
    Witness strongest = known;
    for (BoundSearch search : proofs) {
      Witness found = search.witness();
      strongest = found.pages > strongest.pages ? found.inWhole(subgraph) : strongest;
    }
    return strongest;
  }

  long moves() {
    return lanes.stream().mapToLong(Improver::moves).sum();
  }
}
