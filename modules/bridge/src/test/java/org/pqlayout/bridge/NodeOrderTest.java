package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.AS_LISTED;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.assertSays;
import static org.pqlayout.bridge.TestGraph.order;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.bridge.BadInputException.Setting;

class NodeOrderTest {
  private static final LayoutSettings BY_SLOT = QUICK.withOrderColumn("SLOT");

  private final TestGraph graph = TestGraph.of("ca=1 ab=2 bd=3");

  @Test
  void keepsTheOrderOfTheGraph() {
    GephiResult result = graph.layOut(AS_LISTED);
    assertEquals("cabd", order(result));
    assertTrue(result.layoutResult().isOrderFixed());
  }

  @Test
  void followsPositionsFromLeftToRight() {
    graph.node("a").setX(5);
    graph.node("b").setX(-5);
    assertEquals("bcda", order(graph.layOut(QUICK.withOrder(NodeOrder.POSITION))));
  }

  @Test
  void saysSoWhenAllNodesStandAtTheOrigin() {
    GephiResult result = graph.layOut(QUICK.withOrder(NodeOrder.POSITION));
    assertEquals("cabd", order(result));
    assertSays("No node stands left of another", result.snapshot().warnings());
  }

  @Test
  void sortsLabelsNaturallyAndFallsBackOnIds() {
    graph.node("a").setLabel("gate 10");
    graph.node("b").setLabel("Gate 9");
    graph.node("c").setLabel("Éa");
    assertEquals("dcba", order(graph.layOut(QUICK.withOrder(NodeOrder.LABEL))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10|9|-1,5|2", "1 Feb 2024|31 Jan 2024|5 Dec 2023|2024-01-02",
        "1 PM|11:00|12:05 AM|9:30", "z|y|Item 2|item 10"
      })
  void sortsTextColumnsByWhatTheyHold(String c, String a, String b, String d) {
    assertEquals("bdac", order(graph.nodeColumn("slot", String.class, c, a, b, d).layOut(BY_SLOT)));
  }

  @Test
  void putsNodesWithoutAValueLastAndNamesThem() {
    GephiResult result =
        graph.nodeColumn("slot", Long.class, null, (1L << 60) + 1, 1L << 60, 3L).layOut(BY_SLOT);
    assertEquals("dbac", order(result));
    assertSays("1 node has no value in \"slot\": c.", result.snapshot().warnings());
  }

  @Test
  void refusesATypoAmongNumbers() {
    graph.nodeColumn("slot", String.class, "1.5", "1.25", "2.O", "-3");
    assertSays(
        "\"2.O\" is not a number",
        assertThrows(BadInputException.class, () -> graph.read(BY_SLOT)));
  }

  @Test
  void separatesTheSidesOfABipartiteGraphOnly() {
    LayoutSettings separated = QUICK.withOrder(NodeOrder.SEPARATED);
    GephiResult result = graph.layOut(separated);
    assertTrue(order(result).matches("[ad]{2}[bc]{2}|[bc]{2}[ad]{2}"), order(result));
    assertTrue(result.layoutResult().isSeparated());

    graph.add("bc=4");
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> graph.layOut(separated));
    assertSays("bipartite", refusal.getMessage());
    assertEquals(Optional.of(Setting.ORDER), refusal.setting());
    graph.assertUnlocked();
  }

  @Test
  void refusesAMissingOrAmbiguousColumn() {
    assertSays(
        "The nodes have no column \"SLOT\"; choose one of \"Id\", \"Label\".",
        assertThrows(BadInputException.class, () -> graph.read(BY_SLOT)));

    graph.nodeColumn("slot", String.class, "1/2/2024", "2/1/2024", "3/3/2024", "4/4/2024");
    BadInputException refusal = assertThrows(BadInputException.class, () -> graph.read(BY_SLOT));
    assertEquals(Optional.of(Setting.DATE_ORDER), refusal.setting());
    assertEquals("acbd", order(graph.layOut(BY_SLOT.withDateOrder(DateOrder.DAY_FIRST))));
  }
}
