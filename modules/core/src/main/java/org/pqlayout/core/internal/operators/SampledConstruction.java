package org.pqlayout.core.internal.operators;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Promise;
import org.pqlayout.core.internal.operators.construct.Evolution;
import org.pqlayout.core.internal.operators.construct.NodeSample;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Constructs layouts of a large dense graph, with pages by best fit. Such a graph affords few
 * sweeps, so the rule of the order and the measure of fit evolve together on a sample of the nodes,
 * and only each sample's champion is built in full. Every sample is new, so that the rule does not
 * come to suit one sample alone.
 */
public final class SampledConstruction implements Method {
  private static final double PRIOR = 3;
  private static final int WORK_PER_SAMPLED_EDGE = 7000;
  private static final int WORK_PER_EDGE_TO_SAMPLE = 20;

  @Override
  public String name() {
    return "sampling";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null && !problem.orders.isFixed() && NodeSample.suits(problem.graph);
  }

  @Override
  public double prior(Problem problem, Placement best, int bound) {
    return PRIOR;
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    Evolution whole = new Evolution(problem, random);
    return new Search() {
      private Evolution onSample;
      private long sampleWork;

      @Override
      public Findings advance(Budget slice, Placement best, int bound) {
        while (!slice.isUsedUp()) {

          if (!whole.isIdle()) {
            whole.step(slice);
          } else if (onSample == null) {
            drawSample(slice);
          } else if (onSample.work() < sampleWork || !onSample.isIdle()) {
            onSample.step(slice);

          } else {
            whole.tryChampionOf(onSample);
            onSample = null;
          }
        }
        return Findings.of(whole.best());
      }

      private void drawSample(Budget slice) {
        Subgraph sample = NodeSample.of(problem.graph, random);
        slice.spend((long) WORK_PER_EDGE_TO_SAMPLE * problem.graph.edgeCount());
        Problem small = sample.edges.length == 0 ? problem : problem.on(sample);
        sampleWork = (long) WORK_PER_SAMPLED_EDGE * sample.edges.length;
        onSample =
            whole.best() == null ? Evolution.withBestFit(small, random) : whole.carriedTo(small);
      }

      @Override
      public double promise(Placement best) {
        return Promise.ofLayout(whole.best(), best);
      }
    };
  }
}
