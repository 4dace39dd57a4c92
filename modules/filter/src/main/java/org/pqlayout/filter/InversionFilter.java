package org.pqlayout.filter;

import org.gephi.graph.api.Graph;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.filter.internal.Evidence;
import org.pqlayout.filter.internal.EvidenceFilter;

/**
 * Keeps the layout's largest inversion: edges that all conflict with each other in this node order.
 * No edge passes while the workspace has no current layout.
 */
public final class InversionFilter extends EvidenceFilter {
  /** Creates a filter that also hides the other nodes. */
  public InversionFilter() {}

  @Override
  public String getName() {
    return TEXTS.get("InversionFilter.name");
  }

  @Override
  protected Evidence find(Graph graph, ResultStatus status) {
    if (!status.isCurrent()) {
      return Evidence.none(whyNothing(status));
    }
    GephiResult result = status.result().orElseThrow();
    int size = result.layout().largestInversion().length;
    String key = size == 0 ? "noEdges" : size == 1 ? "inversion.single" : "inversion";
    return new Evidence(
        result.inversionEdges(),
        TEXTS.get(key, size, PageWords.pages(result.layout().rule(), size)));
  }
}
