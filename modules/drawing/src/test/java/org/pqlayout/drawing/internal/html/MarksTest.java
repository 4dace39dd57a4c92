package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Samples;

/** What is marked, with the mouse and the keyboard. */
class MarksTest extends BrowserCase {
  private static final List<String> TIES_OF_DAN =
      List.of("C\u00e9line", "7", "1", "Bo", "2", "2", "Ann", "1", "2");

  @Test
  void aClickedNodeListsItsTiesAndStaysMarked() throws Exception {
    open(named(), DEFAULTS);
    pointAt("alongOf(3), labelLine()");
    browser.clickHere();
    pointAt(topOfArc(0));
    assertEquals(TIES_OF_DAN, ties());
    assertEquals(List.of("Dan"), browser.texts("#labels .found"));
    assertTrue(isPainted("marks", 2));
    assertOnScreen("#ties");
    browser.press(ESCAPE);
    assertEquals(List.of(), ties());
    assertFalse(isPainted("marks", 2));
  }

  @Test
  void theKeyboardWalksTheNodesAndFollowsATie() throws Exception {
    open(named(), DEFAULTS);
    browser.type("#stage", "nnnnnp");
    assertEquals(List.of("C\u00e9line"), browser.texts("#ties-title"));
    browser.press("n");
    assertEquals(TIES_OF_DAN, ties());
    assertTrue(browser.texts("#spoken[role=status]").get(0).startsWith("Dan. Position 4, 3 edges"));
    // Past the sweep's four controls and Clear, to the second tie.
    browser.press(TAB.repeat(7) + ENTER);
    assertEquals(List.of("Bo"), browser.texts("#labels .found"));
    browser.press(ESCAPE);
    assertHolds("state.mark === null && document.activeElement === stage");
  }

  @Test
  void tiesGiveTheirDirectionAndTheUsersHeaviestComesFirst() throws Exception {
    open(
        named().withDirected(edge -> true).withHeaviestFirst(true),
        DEFAULTS.withPages(PageSelection.parse("2")));
    browser.type("#search", "celine");
    assertEquals(List.of("from Ann", "-5", "1, hidden", "to Dan", "-7", "1, hidden"), ties());
  }

  @Test
  void aHubsTiesCanAllBeListed() throws Exception {
    open(Samples.random(1, 3, 500).withLabels(node -> "n" + node), DEFAULTS);
    browser.type("#search", "n1");
    browser.click("#more-ties");
    assertEquals(number("degree[state.mark.node]"), ties().size() / 3);
    assertHolds("byId('more-ties').hidden");
  }

  @Test
  void theFirstEnterKeepsAnExactMatch() throws Exception {
    open(Samples.twoPages().withLabels(List.of("a", "103", "b", "1033")::get), DEFAULTS);
    browser.type("#search", "103" + ENTER);
    assertEquals(List.of("103"), browser.texts("#ties-title"));
    browser.press(ENTER);
    assertEquals(List.of("1033"), browser.texts("#ties-title"));
  }

  @Test
  void whereArcsCrossTheMarkedOneIsPointedAt() throws Exception {
    open(named(), DEFAULTS);
    // Edges 2 and 3 meet at Dan. This point lies on edge 2, and close to edge 3.
    String place =
        "...(arc => [arc.center + arc.radius * Math.cos(0.2), arc.baseline + arc.height * Math.sin(0.2)])(arcOf(2))";
    pointAt(place);
    assertEquals(2, number("passing.hovered.edge"));
    browser.pointAt("[1, 1]");
    browser.type("#search", "Bo");
    pointAt(place);
    assertEquals(3, number("passing.hovered.edge"));
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void theInversionComesIntoViewFromAnyZoomAndPages(PictureOptions options) throws Exception {
    open(manyPages(), options.withPages(PageSelection.parse("1-3")));
    browser.type("#stage", "\ue010+++++");
    browser.click("[data-evidence=inversion]");
    assertWhollyOnStage("data.inversion");
    assertOnScreen("#stage");
  }

  @Test
  void theQueuesComeIntoViewFromFarDownTheReport() throws Exception {
    open(manyPages(), DEFAULTS);
    browser.evaluate("document.querySelector('aside').scrollTop = 1e6");
    browser.type("#step", ENTER);
    assertOnScreen("#queues");
  }
}
