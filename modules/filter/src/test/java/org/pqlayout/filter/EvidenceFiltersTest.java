package org.pqlayout.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.api.Test;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.ResultColumns;

class EvidenceFiltersTest extends FilterTestCase {
  /** F3 with the weights that need two pages. */
  private static final String K4 = "ab=1 ac=2 ad=3 bc=4 bd=5 cd=6";

  private static final Set<Object> K4_EDGES = Set.of("ab", "ac", "ad", "bc", "bd", "cd");

  @Test
  void inversionIsTheNestedEdgesAndTheirNodes() {
    threePages();
    Graph shown = apply(added(new InversionFilter()));
    assertEquals(Set.of("af", "be", "cd"), edgeIds(shown));
    assertEquals(
        edgesWhere(edge -> Boolean.TRUE.equals(edge.getAttribute(ResultColumns.INVERSION))),
        edgeIds(shown));
    assertEquals(Set.of("a", "b", "c", "d", "e", "f"), nodeIds(shown));
  }

  @Test
  void otherNodesCanStay() {
    threePages();
    InversionFilter filter = new InversionFilter();
    filter.setHideOtherNodes(false);
    Graph shown = apply(added(filter));
    assertEquals(3, shown.getEdgeCount());
    assertEquals(8, shown.getNodeCount());
  }

  @Test
  void witnessIsTheResultsAndLeavesOutAnEasyComponent() {
    graph("abcdxy", K4 + " xy=7");
    GephiResult result = GephiLayouts.layOut(model);
    assertEquals(2, result.layoutResult().lowerBound());

    Graph shown = apply(added(new WitnessFilter()));

    assertEquals(edgesWhere(result.witnessEdges()::contains), edgeIds(shown));
    assertEquals(Set.of("a", "b", "c", "d"), nodeIds(shown));
  }

  @Test
  void staleResultPassesNoEdgeAndHidesNoNode() {
    threePages();
    model.getGraph().removeNode(model.getGraph().getNode("g"));
    for (Query query : new Query[] {added(new InversionFilter()), added(new WitnessFilter())}) {
      Graph shown = apply(query);
      assertEquals(0, shown.getEdgeCount());
      assertEquals(7, shown.getNodeCount());
    }
  }

  @Test
  void minorIsTheSameWithAndWithoutLayout() {
    graph("xyabcd", "xy=7 aa=1 " + K4);
    assertEquals(K4_EDGES, edgeIds(apply(added(new ForbiddenMinorFilter()))));
    GephiLayouts.layOut(model);
    assertEquals(K4_EDGES, edgeIds(apply(added(new ForbiddenMinorFilter()))));
  }

  @Test
  void minorNeedsNoUsableWeights() {
    graph("abcd", K4);
    edge("ab").setWeight(Double.NaN);
    assertEquals(K4_EDGES, edgeIds(apply(added(new ForbiddenMinorFilter()))));
  }

  @Test
  void cycleHasNoMinor() {
    graph("abcd", "ab=1 bc=2 cd=3 da=4");
    Graph shown = apply(added(new ForbiddenMinorFilter()));
    assertEquals(0, shown.getEdgeCount());
    assertEquals(4, shown.getNodeCount());
  }

  @Test
  void neverShowsPartOfMinorThatSubfilterCutUp() {
    graph("abcd", K4);
    assertTrue(GephiLayouts.layOut(model).pages() > 1);
    Query minor = added(new ForbiddenMinorFilter());
    filters.setSubQuery(minor, filters.createQuery(pages("1")));
    assertEquals(Set.of(), edgeIds(apply(minor)));
  }

  @Test
  void layoutUnderEvidenceFilterStillCoversWholeGraph() throws Exception {
    threePages();
    filters.filterVisible(added(new InversionFilter()));
    await(Set.of("af", "be", "cd"), this::visibleEdges);
    assertEquals(8, GephiLayouts.layOut(model).layout().graph().nodeCount());
  }
}
