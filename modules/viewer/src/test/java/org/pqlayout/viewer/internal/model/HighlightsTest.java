package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;

class HighlightsTest {
  private final Rig rig = new Rig().show(Examples.nested());

  private Highlight of(Target selection, Evidence evidence) {
    rig.model.highlight(evidence);
    rig.model.select(selection);
    return rig.settle().model.highlight();
  }

  @Test
  void anEdgeLightsExactlyTheEdgesThatConflictWithIt() {
    PqLayout layout = Examples.random(3, 10, 50);
    rig.show(layout);
    for (int edge = 0; edge < 50; edge++) {
      BitSet expected = new BitSet();
      for (int other = 0; other < 50; other++) {
        expected.set(
            other, other == edge || blocks(layout, edge, other) || blocks(layout, other, edge));
      }
      assertEquals(expected, of(Target.ofEdge(edge), Evidence.NONE).edges());
    }
  }

  private static boolean blocks(PqLayout layout, int heavy, int light) {
    return !layout.graph().isLoop(heavy)
        && layout.graph().weight(heavy) > layout.graph().weight(light)
        && layout.left(light) < layout.right(heavy)
        && layout.right(heavy) < layout.right(light);
  }

  @Test
  void everyOtherPageIsListedWithItsConflictsOrAsFree() {
    assertEquals(
        List.of("Page 1: 1 conflict", "nesting", "Page 3: 1 conflict", "nesting"),
        of(Target.ofEdge(1), Evidence.NONE).lines().stream().map(Highlight.Line::note).toList());
    assertEquals(
        List.of("Page 2: would fit", "Page 3: would fit"),
        of(Target.ofEdge(3), Evidence.NONE).lines().stream().map(Highlight.Line::note).toList());
  }

  @Test
  void theInversionSaysThatItBoundsThisOrderOnly() {
    Highlight inversion = of(Target.NONE, Evidence.INVERSION);
    assertArrayEquals(new int[] {0, 1, 2}, inversion.edges().stream().toArray());
    assertTrue(inversion.explanation().contains("this order needs at least 3 pages"));
  }

  @Test
  void theWitnessNamesItsScope() {
    String explanation = of(Target.NONE, Evidence.WITNESS).explanation();
    assertTrue(explanation.contains("3 pages, for the given node order only"), explanation);
    LayoutResult result =
        LayoutResult.of(Examples.nested(), 1, new int[] {3}, LayoutResult.Scope.ALL_ORDERS);
    Highlight witness = rig.show(Diagram.of(result), new BitSet(), new BitSet()).model.highlight();
    assertEquals("This edge alone needs 1 page, for every node order.", witness.explanation());
    assertArrayEquals(new int[] {3}, witness.edges().stream().toArray());
  }

  @Test
  void theMinorIsShownWhereThereIsOne() {
    assertEquals("No forbidden minor", of(Target.NONE, Evidence.MINOR).title());
    WeightedGraph k4 =
        WeightedGraph.of(
            4, new int[] {0, 0, 0, 1, 1, 2}, new int[] {1, 2, 3, 2, 3, 3}, new double[6]);
    Highlight minor = rig.show(PqLayout.forOrder(k4, new int[] {0, 1, 2, 3})).model.highlight();
    assertEquals("Forbidden minor F3", minor.title());
    assertEquals(6, minor.edges().cardinality());
  }
}
