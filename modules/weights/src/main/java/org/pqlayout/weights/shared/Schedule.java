package org.pqlayout.weights.shared;

import java.util.Objects;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.TimeScale;

/**
 * A network seen as jobs in time. Each node is an instant, and each edge a job that runs from its
 * source to its target, never backwards. Nodes and jobs are numbered as in {@link Network#graph}.
 *
 * <p>A network is a schedule if its nodes have the column {@link #INSTANT}. The reader of tables
 * decides that once, and the column takes the decision into Gephi workspaces and graph files.
 */
public final class Schedule {
  /** The node column of instants, as {@link TimeScale#format} writes them. */
  public static final String INSTANT = "pq_instant";

  /** The edge column that is "true" where a job's stated end was its last day worked. */
  public static final String INCLUSIVE_END = "pq_inclusive_end";

  /** The edge column that spells the priorities, where a file holds them as numbers in Weight. */
  public static final String PRIORITY = "pq_priority";

  private final Network network;
  private final Instants instants;
  private final Column priorities;

  Schedule(Network network, Instants instants, Column priorities) {
    this.network = network;
    this.instants = instants;
    this.priorities = priorities;
  }

  public TimeScale scale() {
    return instants.scale();
  }

  /** Returns when a node is, on the {@link #scale}. */
  public double instant(int node) {
    return instants.of(node);
  }

  public double start(int job) {
    return instant(network.graph().source(job));
  }

  /** Returns the instant at which a job is over. After a last day worked, that is the next day. */
  public double end(int job) {
    return instant(network.graph().target(job));
  }

  public String startText(int job) {
    return scale().format(start(job));
  }

  /** Returns the end as the planner means it: with inclusive ends, the last day worked. */
  public String endText(int job) {
    Column inclusive = network.raw().edgeColumns().find(INCLUSIVE_END);
    boolean isLastDay =
        inclusive != null && scale().countsDays() && network.value(inclusive, job).equals("true");
    return scale().format(end(job) - (isLastDay ? scale().day() : 0));
  }

  /** Returns a job's name, or one such as "Job 7" if it has none. */
  public String name(int job) {
    return Objects.requireNonNullElse(network.edgeLabel(job), "Job " + (network.rawEdge(job) + 1));
  }

  /** Tells whether the jobs have priorities. The lightest in the graph is the most urgent. */
  public boolean hasPriorities() {
    return priorities != null;
  }

  /** Returns a job's priority as the user spelt it, or "" if the jobs have none. */
  public String priority(int job) {
    if (priorities == null) {
      return "";
    }
    String spelt = network.value(priorities, job);
    boolean isOwn = !CellText.isEmpty(spelt) && network.rawEdges(job).count() == 1;
    return isOwn ? spelt : network.weightText(job);
  }
}
