package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;

/** Stacks and queues in a free order, in a workspace and in a saved project. */
class FreeOrderRulesTest extends StatisticTestCase {
  private static final LayoutSettings STACKS = LayoutSettings.defaults().withRule(PageRule.STACK);

  private GephiResult current() {
    return GephiLayouts.current(model).orElseThrow();
  }

  private void unweightedK4() {
    graph("abcd", "ab=1", "ac=1", "ad=1", "bc=1", "bd=1", "cd=1");
  }

  @ParameterizedTest
  @CsvSource({"STACK, 2 stacks", "QUEUE, 2 queues"})
  void aGraphWithoutWeightsHearsNothingOfThemAndReopens(
      PageRule rule, String value, @TempDir Path folder) throws IOException {
    unweightedK4();
    run(STACKS.withRule(rule));
    assertEquals(List.of(), current().snapshot().warnings());
    assertReports("Why at least " + value, "can join at most 5");
    assertFalse(
        reportText().replace("Weights play no part", "").matches("(?s).*([Ww]eight|pqn).*"),
        reportText());
    saveAndReopen(folder);
    assertEquals(value, ui.getValue());
    assertEquals(LayoutResult.Scope.ALL_ORDERS, current().layoutResult().scope());
  }

  @Test
  void equalWeightsPointToTheSetting() {
    unweightedK4();
    run();
    assertReports("Stacks and queues need no weights", "The setting is \"Page rule\"");
  }

  @Test
  void aChangedWeightIsShownButStalesOnlyWhatKeepsWeight(@TempDir Path folder) throws IOException {
    twoPageGraph();
    run(STACKS.withMaxPages(1));
    edge("ab").setWeight(70);
    assertEquals(70, current().snapshot().weight(current().snapshot().indexOf(edge("ab"))));
    saveAndReopen(folder);
    assertEquals("83% on 1 stack", ui.getValue());

    run(STACKS.withMaxPages(1).withKeep(Keep.WEIGHT));
    edge("ab").setWeight(0.5);
    assertTrue(ResultStore.of(model).status().staleReason().startsWith("A weight in"));
  }

  @Test
  void theComparisonKeepsTheLayoutIsStoredAndFollowsTheWeights(@TempDir Path folder)
      throws IOException {
    twoPageGraph();
    int[] order = run(STACKS).getResult().orElseThrow().layout().order();
    run(STACKS.withCompareRules(true));
    assertArrayEquals(order, current().layout().order());
    assertReports("The three rules compared", "stack 2 2 proven", "queue 2 2 proven");
    String counts = current().layoutResult().comparedRules().toString();
    saveAndReopen(folder);
    assertEquals(counts, current().layoutResult().comparedRules().toString());
    assertTrue(ResultStore.of(model).settings().compareRules());

    edge("ab").setWeight(70);
    assertEquals(
        "[STACK 2 to 2, QUEUE 2 to 2]", current().layoutResult().comparedRules().toString());
    run();
    assertEquals(3, current().layoutResult().comparedRules().size());
  }

  /** Such are the columns of an exported file. */
  @ParameterizedTest
  @CsvSource({"STACK", "QUEUE"})
  void columnsWithoutTheirRecordAreTakenForTheRuleThatTheyKeep(PageRule rule) {
    graph("abcde");
    for (String pair : "ab ac ad ae bc bd be cd ce de".split(" ")) {
      addEdge(pair.substring(0, 1), pair.substring(1), 1);
    }
    run(STACKS.withRule(rule));
    model.getGraph().removeAttribute("pq_result");
    assertEquals(rule, current().layout().rule());
  }

  @Test
  void aGraphWithoutAWeightColumnIsLaidOut() {
    Configuration configuration = new Configuration();
    configuration.setEdgeWeightColumn(false);
    GraphModel bare = GraphModel.Factory.newInstance(configuration);
    List<Node> ends = List.of(bare.factory().newNode("a"), bare.factory().newNode("b"));
    bare.getGraph().addAllNodes(ends);
    bare.getGraph().addEdge(bare.factory().newEdge(ends.get(0), ends.get(1)));
    GephiLayouts.layOut(bare, STACKS);
    assertEquals(
        "1 page, proven optimal as stacks", GephiLayouts.current(bare).orElseThrow().summary());
  }
}
