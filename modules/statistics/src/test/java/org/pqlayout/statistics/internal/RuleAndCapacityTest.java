package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.gephi.filters.api.FilterController;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.LayoutProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.PageRule;
import org.pqlayout.filter.WitnessFilter;

/** Results on stacks, on queues or with a capacity, in a workspace and in a saved project. */
class RuleAndCapacityTest extends StatisticTestCase {
  private static final LayoutSettings STACKS_OF_TWO =
      INPUT_ORDER.withRule(PageRule.STACK).withCapacity(2);

  /** Three nested edges, the lightest innermost. */
  private void rainbow() {
    graph("abcdef", "af=3", "be=2", "cd=1");
  }

  private GephiResult current() {
    return GephiLayouts.current(model).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "PRIORITY, 1, 3, 3*",
    "STACK, 0, 1, 1 stack*",
    "STACK, 2, 2, 2 stacks*",
    "QUEUE, 0, 3, 3 queues*"
  })
  void theResultIsReopenedAndGoesStale(
      PageRule rule, int capacity, int pages, String value, @TempDir Path folder)
      throws IOException {
    rainbow();
    LayoutSettings settings = INPUT_ORDER.withRule(rule).withCapacity(capacity);
    final String summary = run(settings).getResult().orElseThrow().summary();
    saveAndReopen(folder);
    assertEquals(summary, current().summary());
    assertEquals(pages, current().layoutResult().lowerBound());
    assertEquals(settings, ResultStore.of(model).settings());
    assertEquals(value, ui.getValue());
    edge("cd").setAttribute("pq_page", 4);
    assertTrue(ResultStore.of(model).status().isStale());
  }

  @Test
  void noLayoutOrBoundCarriesOverToAnotherRuleOrCapacity() {
    rainbow();
    LayoutSettings timed = INPUT_ORDER.withTime(Duration.ofSeconds(30));
    int[] capacities = {0, 1, 2, 2, 0, 0, 0};
    String[] rules = "PRIORITY PRIORITY PRIORITY PRIORITY QUEUE STACK QUEUE".split(" ");
    int[] pages = {1, 3, 2, 2, 3, 1, 3};
    for (int i = 0; i < pages.length; i++) {
      PageRule rule = PageRule.valueOf(rules[i]);
      LayoutResult result =
          GephiLayouts.layOut(model, timed.withRule(rule).withCapacity(capacities[i]))
              .layoutResult();
      assertEquals(rule, result.layout().rule());
      assertEquals(capacities[i], result.layout().capacity().orElse(0));
      assertEquals(pages[i], result.pages());
      assertEquals(pages[i], result.lowerBound());
    }
  }

  @Test
  void aPartOfTheLayoutKeepsItsRule(@TempDir Path folder) throws IOException {
    rainbow();
    run(INPUT_ORDER.withRule(PageRule.STACK));
    model.getGraph().removeEdge(edge("cd"));
    saveAndReopen(folder);
    assertEquals("1 page, proven optimal as stacks", current().summary());
  }

  @Test
  void aHandMadeLayoutIsStoredWithItsOwnRule(@TempDir Path folder) throws IOException {
    rainbow();
    GephiResult stacks = run(STACKS_OF_TWO).getResult().orElseThrow();
    GephiResult plain = run(INPUT_ORDER).getResult().orElseThrow();
    ResultStore.of(model).storeHandMade(plain, stacks.layout());
    saveAndReopen(folder);
    assertEquals(PageRule.STACK, current().layout().rule());
    assertEquals(2, current().layout().capacity().orElseThrow());
  }

  @Test
  void aResultUnderAnotherRuleThanTheSettingsIsRefused() {
    rainbow();
    GraphSnapshot snapshot = GraphSnapshot.read(model, INPUT_ORDER);
    LayoutResult other = LayoutSearch.run(snapshot.graph(), snapshot.options().withCapacity(1));
    assertThrows(IllegalArgumentException.class, () -> snapshot.resultOf(other));
  }

  @Test
  void aFreeOrderIsRefusedWithTheSettingToChange() {
    rainbow();
    run(LayoutSettings.defaults().withCapacity(2));
    assertReports("A capacity needs a fixed node order", "The setting is \"Node order\"");
  }

  /** Earlier releases compare this field with the columns, and skip the rule. */
  @Test
  void earlierReleasesFindAnotherDigestForTheSameColumns() {
    rainbow();
    run(INPUT_ORDER);
    String plain = recordField("columns");
    run(INPUT_ORDER.withCapacity(3));
    assertEquals(~Long.parseLong(plain), Long.parseLong(recordField("columns")));
    assertEquals("1", recordField("format"));
  }

  private String recordField(String name) {
    String record = "&" + model.getGraph().getAttribute("pq_result");
    return record.split("&" + name + "=")[1].split("&")[0];
  }

  /** The sample schedule, as release 1.2.0 saved it through the Toolkit. Never make it again. */
  @Test
  void theStoredProjectOpensWhole(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("project.gephi");
    try (InputStream stored = getClass().getResourceAsStream("/saved-by-1.2.0.gephi")) {
      Files.copy(stored, file);
    }
    reopen(file.toFile());
    assertEquals(
        "3 pages, proven optimal as stacks with a capacity of 2 for this order",
        current().summary());
    assertEquals(
        LayoutSettings.defaults().withRule(PageRule.STACK).withCapacity(2),
        ResultStore.of(model).settings());
    assertEquals(
        LowerBoundProof.Verdict.PROVEN,
        LowerBoundProof.check(current().layoutResult(), Duration.ofMinutes(1)));
    assertEquals("3 stacks*", ui.getValue());

    FilterController filters = Lookup.getDefault().lookup(FilterController.class);
    assertEquals(
        6, model.getGraph(filters.filter(filters.createQuery(new WitnessFilter()))).getEdgeCount());

    Map<String, Object> sheet = new TreeMap<>();
    LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
    for (LayoutProperty property : layouts.getModel().getSelectedLayout().getProperties()) {
      sheet.put(property.getCanonicalName(), property.getProperty().getValue());
    }
    assertEquals("STACK", sheet.get("pq.rule"));
    assertEquals(2L, sheet.get("pq.capacity"));
  }
}
