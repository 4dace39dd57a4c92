package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Samples;

/** The page of a layout on stacks. */
class StacksPageTest extends BrowserCase {
  private static final String CROSSINGS =
      """
      (arcs => arcs.flatMap(inner => arcs.filter(outer => outer.baseline === inner.baseline && outer.side === inner.side
        && outer.radius > inner.radius + 1e-6 && Math.abs(outer.center - inner.center) <= outer.radius - inner.radius + 1e-6
        && Array.from({length: 39}, (_, i) => Math.PI * (i + 1) / 40).some(angle =>
          ((inner.center + inner.radius * Math.cos(angle) - outer.center) / outer.radius) ** 2
            + (inner.height * Math.sin(angle) / outer.height) ** 2 >= 1))).length
      )(Array.from(edges.left.keys(), arcOf))""";

  @Test
  void noArcsCrossAtAnyZoom() throws Exception {
    for (PictureOptions options : Samples.arrangements()) {
      open(Samples.twoStacks(1, 120), options);
      for (int zoom = 0; zoom < 4; zoom++) {
        assertEquals(0, number(CROSSINGS));
        browser.type("#stage", "++");
      }
    }
  }

  @Test
  void theSweepListsEachStackFromItsTopAndEqualWeightsAreNotShown() throws Exception {
    WeightedGraph graph =
        WeightedGraph.of(4, new int[] {0, 1}, new int[] {3, 2}, new double[] {1, 1});
    open(
        Diagram.of(
                PqLayout.ofKept(graph, new int[] {0, 1, 2, 3}, new int[] {1, 1}, PageRule.STACK, 0))
            .withLabels(NAMES::get),
        DEFAULTS);
    browser.evaluate("pauseAt(1)");
    assertEquals(List.of("Stacks at Bo"), browser.texts("#sweep h2"));
    assertEquals(
        List.of("Bo \u2013 C\u00e9line", "Ann \u2013 Dan"),
        browser.texts("#queues .chip").stream()
            .map(chip -> chip.replaceAll("[\u2068\u2069]", ""))
            .toList());
    browser.evaluate("setMark({edge: 0})");
    String text = browser.evaluate("document.body.innerText").getAsString();
    assertFalse(text.matches("(?s).*(Weight\\b|[Qq]ueue).*"), text);
  }
}
