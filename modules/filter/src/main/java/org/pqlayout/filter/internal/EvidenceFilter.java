package org.pqlayout.filter.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gephi.filters.spi.ComplexFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;

/** Keeps the few edges that prove a claim and, unless told otherwise, only their nodes. */
public abstract class EvidenceFilter extends FollowingFilter implements ComplexFilter {
  private volatile boolean hideOtherNodes = true;
  private volatile Finding latest;
  private FilterProperty hideProperty;

  protected EvidenceFilter() {}

  /** Finds the evidence. The caller holds a lock on the graph. */
  protected abstract Evidence find(Graph graph, ResultStatus status);

  /** Tells whether nodes that the kept edges do not touch are hidden. */
  public boolean isHideOtherNodes() {
    return hideOtherNodes;
  }

  /** Sets whether nodes that the kept edges do not touch are hidden. They are by default. */
  public void setHideOtherNodes(boolean hideOtherNodes) {
    this.hideOtherNodes = hideOtherNodes;
  }

  @Override
  public final synchronized FilterProperty[] getProperties() {
    if (hideProperty == null) {
      hideProperty = property(Boolean.class, "hideOtherNodes");
    }
    return new FilterProperty[] {hideProperty};
  }

  @Override
  public final Graph filter(Graph graph) {
    follow(graph);
    Set<Edge> kept = new HashSet<>(findAndRemember(graph, statusToApply(graph)).edges());
    graph.removeAllEdges(without(graph.getEdges().toArray(), kept));
    // With nothing to show, an empty canvas would look as if the graph were lost.
    if (hideOtherNodes && !kept.isEmpty()) {
      Set<Node> ends = new HashSet<>();
      for (Edge edge : graph.getEdges().toArray()) {
        ends.add(edge.getSource());
        ends.add(edge.getTarget());
      }
      graph.removeAllNodes(without(graph.getNodes().toArray(), ends));
    }
    return graph;
  }

  /** Explains what the filter last showed or, if that is outdated, what it would show now. */
  final String explanation(GraphModel model) {
    Graph graph = model.getGraph();
    ResultStatus status = ResultStore.of(model).status();
    graph.readLock();
    try {
      Finding known = latest;
      boolean holds =
          known != null && known.status == status && known.version == graph.getVersion();
      return (holds ? known.evidence : findAndRemember(graph, status)).explanation();
    } finally {
      graph.readUnlock();
    }
  }

  private Evidence findAndRemember(Graph graph, ResultStatus status) {
    Evidence evidence = find(graph, status);
    latest = new Finding(evidence, status, graph.getModel().getGraph().getVersion());
    return evidence;
  }

  private static <T> List<T> without(T[] all, Set<T> kept) {
    List<T> others = new ArrayList<>(Arrays.asList(all));
    others.removeIf(kept::contains);
    return others;
  }

  private static final class Finding {
    final Evidence evidence;
    final ResultStatus status;
    final int version;

    Finding(Evidence evidence, ResultStatus status, int version) {
      this.evidence = evidence;
      this.status = status;
      this.version = version;
    }
  }
}
