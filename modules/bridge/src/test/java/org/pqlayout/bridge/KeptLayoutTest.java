package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.assertSays;

import java.awt.Color;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;

/** The Statistic leaves the user's layout and drawing alone, unless it is asked to search on. */
class KeptLayoutTest {
  private static final SearchListener SILENT = new SearchListener() {};

  private final TestGraph graph =
      TestGraph.empty().addRandom(9, 24, 3).nodeColumn("club", Integer.class, 1, 2, 1, 2);
  private final ResultStore store = graph.store();

  static Stream<UnaryOperator<LayoutSettings>> changesThatShapeNoLayout() {
    return Stream.of(
        settings -> settings.withShuffles(2),
        settings -> settings.withColorBy("club"),
        settings -> settings.withShuffles(1).withColorBy("club").withThreads(1));
  }

  /** Stores a layout with a page for each edge, which any search would improve. */
  private void storePoorLayout() {
    GraphSnapshot snapshot = graph.read(TestGraph.QUICK);
    int[] pages = new int[snapshot.graph().edgeCount()];
    int[] arcs =
        IntStream.range(0, pages.length).filter(e -> !snapshot.graph().isLoop(e)).toArray();
    IntStream.range(0, arcs.length).forEach(arc -> pages[arcs[arc]] = arc + 1);
    int[] order = IntStream.range(0, snapshot.graph().nodeCount()).toArray();
    PqLayout layout = PqLayout.of(snapshot.graph(), order, pages);
    snapshot
        .resultOf(LayoutResult.of(layout, 1, new int[] {arcs[0]}, LayoutResult.Scope.ALL_ORDERS))
        .write(SpineStyle.defaults().withColorEdges(true));
  }

  private List<Object> layoutAndDrawing() {
    return List.of(
        Arrays.stream(graph.nodes()).map(node -> node.getAttribute(ResultColumns.ORDER)).toList(),
        Arrays.stream(graph.edges()).map(edge -> edge.getAttribute(ResultColumns.PAGE)).toList(),
        GoodCitizenTest.drawing(graph));
  }

  /** Touches up the drawing as a user might, and then runs the Statistic. */
  private GephiResult assertKeptUnder(LayoutSettings settings) {
    for (Node node : graph.nodes()) {
      node.setX(2 * node.x());
    }
    graph.edges()[0].setColor(Color.PINK);
    List<Object> before = layoutAndDrawing();
    GephiResult result = store.currentOrSearch(settings, SILENT);

    assertEquals(before, layoutAndDrawing());
    assertSame(result, store.current().orElseThrow());
    assertEquals(settings, store.settings());
    assertEquals(
        settings.shuffles(),
        result.layoutResult().shuffles().map(shuffles -> shuffles.pages().length).orElse(0));
    return result;
  }

  @ParameterizedTest
  @MethodSource("changesThatShapeNoLayout")
  void keepsALayoutThatASearchWouldImprove(UnaryOperator<LayoutSettings> change) {
    storePoorLayout();
    GephiResult kept = assertKeptUnder(change.apply(store.settings()));
    assertSame(kept, store.currentOrSearch(store.settings(), SILENT));
  }

  @ParameterizedTest
  @MethodSource("changesThatShapeNoLayout")
  void keepsAHandMadeLayout(UnaryOperator<LayoutSettings> change) {
    storePoorLayout();
    GephiResult base = store.current().orElseThrow();
    store.storeHandMade(base, base.layout());
    assertKeptUnder(change.apply(store.settings()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void keepsTheLayoutAndTheBoundOfAnEarlierSeed(int maxPages) {
    LayoutSettings settings = LayoutSettings.defaults().withMaxPages(maxPages);
    LayoutResult before = graph.layOut(settings.withSeed(7)).layoutResult();
    assertEquals(maxPages > 0, before.layout().leftOutCount() > 0);

    assertEquals(before.summary(), assertKeptUnder(settings.withShuffles(1)).summary());
  }

  @Test
  void keepsAnImportedLayoutAndFindsItsLowerBound() {
    storePoorLayout();
    graph.graph().removeAttribute("pq_result");
    assertEquals(1, store.current().orElseThrow().layoutResult().lowerBound());

    int bound = assertKeptUnder(LayoutSettings.defaults()).layoutResult().lowerBound();
    assertEquals(graph.read(LayoutSettings.defaults()).search().pages(), bound);
  }

  @Test
  void keepsALayoutThatAnotherSeedOnlyMatches() {
    GephiResult found = graph.read(LayoutSettings.defaults().withSeed(7)).search();
    int[] anArc = {found.layoutResult().witness()[0]};
    found
        .snapshot()
        .resultOf(LayoutResult.of(found.layout(), 1, anArc, LayoutResult.Scope.ALL_ORDERS))
        .write();

    assertTrue(assertKeptUnder(LayoutSettings.defaults()).layoutResult().isOptimal());
  }

  @Test
  void anImportedLayoutThatLeavesEdgesOutDoesNotAnswerForAll() {
    assertTrue(graph.layOut(TestGraph.QUICK.withMaxPages(1)).layout().leftOutCount() > 0);
    graph.graph().removeAttribute("pq_result");

    assertEquals(0, store.currentOrSearch(TestGraph.QUICK, SILENT).layout().leftOutCount());
  }

  @Test
  void tellsOfABetterLayoutAndTakesOneWhenAskedToSearchOn() {
    storePoorLayout();
    int pages = assertKeptUnder(store.settings().withShuffles(1)).pages();
    assertSays("Your layout was kept", store.messages());

    LayoutSettings longer = store.settings().withTime(Duration.ofMillis(30));
    assertTrue(store.currentOrSearch(longer, SILENT).pages() < pages);
    assertTrue(store.isOnSpine());
  }
}
