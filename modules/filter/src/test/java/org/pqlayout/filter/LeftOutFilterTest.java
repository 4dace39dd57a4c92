package org.pqlayout.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.core.Keep;

class LeftOutFilterTest extends FilterTestCase {
  @Test
  void showsTheEdgesThatTheBudgetLeavesOut() {
    graph("abcdefgh", "af=1 be=2 cd=3 gh=4 hh=5");
    GephiLayouts.layOut(model, INPUT_ORDER.withMaxPages(2).withKeep(Keep.WEIGHT));
    assertEquals(Set.of("af"), edgeIds(apply(added(new LeftOutFilter()))));
  }

  @Test
  void anExportedPageIsAValidLayoutOfOnePage() {
    threePages();
    Graph page = apply(added(pages("2")));
    Workspace exported = projects.newWorkspace(projects.getCurrentProject());
    GraphModel copy = Lookup.getDefault().lookup(GraphController.class).getGraphModel(exported);
    copy.bridge().copyNodes(page.getNodes().toArray());
    for (Edge edge : copy.getGraph().getEdges().toArray()) {
      if (page.getEdge(edge.getId()) == null) {
        copy.getGraph().removeEdge(edge);
      }
    }
    assertEquals(1, GephiLayouts.current(copy).orElseThrow().pages());
  }
}
