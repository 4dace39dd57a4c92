package org.pqlayout.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.gephi.filters.api.Query;
import org.gephi.filters.plugin.graph.EgoBuilder;
import org.gephi.filters.plugin.operator.INTERSECTIONBuilder;
import org.gephi.filters.plugin.operator.NOTBuilderEdge;
import org.gephi.filters.plugin.operator.UNIONBuilder;
import org.gephi.filters.spi.Filter;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.ResultColumns;

class PageFilterTest extends FilterTestCase {
  @Test
  void keepsOnePageAndEveryNode() {
    threePages();
    for (int page = 1; page <= 3; page++) {
      Graph shown = apply(added(pages(String.valueOf(page))));
      assertFalse(edgesOn(page).isEmpty());
      assertEquals(edgesOn(page), edgeIds(shown));
      assertEquals(8, shown.getNodeCount());
    }
  }

  @Test
  void keepsRangesAndLists() {
    threePages();
    assertEquals(edgesOn(2, 3), edgeIds(apply(added(pages("2-3")))));
    assertEquals(edgesOn(1, 3), edgeIds(apply(added(pages("1,3-")))));
    assertEquals(Set.of(), edgeIds(apply(added(pages("4")))));
  }

  @Test
  void selfLoopIsOnNoPage() {
    threePages();
    assertEquals(Set.of("af", "be", "cd", "gh"), edgeIds(apply(added(pages("all")))));
  }

  @Test
  void refusesTextThatNamesNoPages() {
    PageFilter filter = pages("2");
    assertThrows(IllegalArgumentException.class, () -> filter.setPages("two"));
    assertEquals("2", filter.getPages());
  }

  @Test
  void passesNothingWithoutLayoutAndAddsNoColumn() {
    graph("abc", "ab=1 bc=2");
    assertEquals(Set.of(), edgeIds(apply(added(pages("1")))));
    assertFalse(model.getEdgeTable().hasColumn(ResultColumns.PAGE));
  }

  @Test
  void ignoresForeignColumnWithOurId() {
    graph("abc", "ab=1 bc=2");
    model.getEdgeTable().addColumn(ResultColumns.PAGE, String.class);
    edge("ab").setAttribute(ResultColumns.PAGE, "1");
    assertEquals(Set.of(), edgeIds(apply(added(pages("1")))));
  }

  @Test
  void acceptsEmptyGraph() {
    assertEquals(0, apply(added(pages("1"))).getNodeCount());
  }

  @Test
  void combinesWithGephisOperators() {
    threePages();
    assertEquals(edgesOn(1, 3), combine(new UNIONBuilder.UnionOperator(), pages("1"), pages("3")));
    assertEquals(
        edgesOn(2),
        combine(new INTERSECTIONBuilder.IntersectionOperator(), pages("1-2"), pages("2-3")));
    assertEquals(edgesOn(2, 3, null), combine(new NOTBuilderEdge.NotOperatorEdge(), pages("1")));
  }

  @Test
  void combinesWithNodeFilterEitherWayRound() {
    GephiResult result = threePages();
    String page = String.valueOf(result.page(edge("gh")));
    assertEquals(2, edgesOn(result.page(edge("gh"))).size());
    assertEquals(Set.of("gh"), combine(pages(page), around("g")));
    assertEquals(Set.of("gh"), combine(around("g"), pages(page)));
  }

  @Test
  void runningFilterFollowsEditsAndNewLayouts() throws Exception {
    threePages();
    filters.filterVisible(added(pages("1")));
    await(edgesOn(1), this::visibleEdges);

    edge("af").setWeight(9);
    await(Set.of(), this::visibleEdges);

    assertEquals(2, GephiLayouts.layOut(model, INPUT_ORDER).pages());
    await(edgesOn(1), this::visibleEdges);
  }

  @Test
  void layoutUnderFilterStillCoversWholeGraph() throws Exception {
    threePages();
    filters.filterVisible(added(pages("2")));
    await(edgesOn(2), this::visibleEdges);

    GephiResult again = GephiLayouts.layOut(model, INPUT_ORDER.withSeed(5));

    assertEquals(3, again.pages());
    assertTrue(again.snapshot().isWholeGraph());
    assertEquals(4, edgesOn(1, 2, 3).size());
  }

  @Test
  void savedProjectKeepsFiltersAndTheirSettings(@TempDir Path folder) throws IOException {
    threePages();
    Set<Object> expected = edgesOn(2, 3);
    InversionFilter inversion = new InversionFilter();
    inversion.setHideOtherNodes(false);
    filters.setSubQuery(added(pages("2-3")), filters.createQuery(inversion));
    expected.retainAll(Set.of("af", "be", "cd"));
    // Gephi deletes what it saved unless the file was there before.
    File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
    projects.saveProject(projects.getCurrentProject(), file);
    projects.closeCurrentProject();

    projects.openProject(file);
    model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();

    Graph shown = apply(filters.getModel().getQueries()[0]);
    assertEquals(expected, edgeIds(shown));
    assertEquals(8, shown.getNodeCount());
  }

  private Set<Object> combine(Filter parent, Filter... children) {
    Query query = added(parent);
    for (Filter child : children) {
      filters.setSubQuery(query, filters.createQuery(child));
    }
    return edgeIds(apply(query));
  }

  private static Filter around(String node) {
    EgoBuilder.EgoFilter ego = new EgoBuilder.EgoFilter();
    ego.setPattern(node);
    return ego;
  }
}
