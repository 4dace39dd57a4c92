package org.pqlayout.filter;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.filter.internal.Evidence;
import org.pqlayout.filter.internal.EvidenceFilter;

/**
 * Keeps the edges that did not fit within the limit on the pages. No edge passes while the
 * workspace has no current layout.
 */
public final class LeftOutFilter extends EvidenceFilter {
  /** Creates a filter that also hides the other nodes. */
  public LeftOutFilter() {}

  @Override
  public String getName() {
    return TEXTS.get("LeftOutFilter.name");
  }

  @Override
  protected Evidence find(Graph graph, ResultStatus status) {
    if (!status.isCurrent()) {
      return Evidence.none(whyNothing(status));
    }
    GephiResult result = status.result().orElseThrow();
    List<Edge> edges =
        IntStream.range(0, result.layout().graph().edgeCount())
            .filter(result.layout()::isLeftOut)
            .boxed()
            .flatMap(edge -> result.snapshot().edges(edge).stream())
            .collect(Collectors.toList());
    return new Evidence(edges, TEXTS.get("leftOut", edges.size(), result.summary()));
  }
}
