package org.pqlayout.filter;

import org.gephi.graph.api.Graph;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.report.Figure;
import org.pqlayout.filter.internal.Evidence;
import org.pqlayout.filter.internal.EvidenceFilter;

/**
 * Keeps the witness: edges that alone need as many pages as the lower bound says. No edge passes
 * while the workspace has no current layout.
 */
public final class WitnessFilter extends EvidenceFilter {
  /** Creates a filter that also hides the other nodes. */
  public WitnessFilter() {}

  @Override
  public String getName() {
    return TEXTS.get("WitnessFilter.name");
  }

  @Override
  protected Evidence find(Graph graph, ResultStatus status) {
    if (!status.isCurrent()) {
      return Evidence.none(whyNothing(status));
    }
    GephiResult result = status.result().orElseThrow();
    LayoutResult bounded = result.layoutResult();
    if (bounded.pages() == 0) {
      return Evidence.none(TEXTS.get("noEdges"));
    }
    return new Evidence(
        result.witnessEdges(),
        TEXTS.get(
                "witness",
                bounded.witness().length,
                PageWords.pages(bounded.layout().rule(), bounded.lowerBound()),
                Figure.scope(bounded),
                bounded.summary())
            + LowerBoundProof.reason(bounded).map(" "::concat).orElse(""));
  }
}
