package org.pqlayout.drawing.shared.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Samples;

/** The arcs of two stacks never cross. */
class NestingTest {
  private static final int SAMPLES = 40;

  @ParameterizedTest
  @ValueSource(ints = {5, 40, 450})
  void inAnyStillPicture(int nodes) {
    Diagram diagram = Samples.twoStacks(nodes, nodes);
    for (PictureOptions options : Samples.arrangements()) {
      for (PictureOptions variant :
          new PictureOptions[] {options, options.withArcHeight(0.2), options.withWidth("90mm")}) {
        ArcGeometry geometry = ArcGeometry.still(diagram, variant, String::length);
        assertEquals(0, crossings(geometry, geometry::arcHeight));
        assertTrue(geometry.isRows() || geometry.side(1) < 0 && geometry.side(2) > 0);
      }
    }
  }

  @Test
  void aroundNodesOfAnySizeAsInPreview() {
    double[] along = new Random(1).doubles(60, 0, 3000).sorted().toArray();
    ArcGeometry geometry =
        ArcGeometry.of(
            Samples.twoStacks(2, 60), PictureOptions.defaults(), Spine.of(along, new double[60]));
    assertEquals(0, crossings(geometry, geometry::arcHeight));
  }

  @Test
  void underACapThoughAPlainCapOrLiftWouldMakeThem() {
    ArcGeometry geometry = ArcGeometry.of(Samples.twoStacks(3, 40), PictureOptions.defaults());
    assertEquals(
        0,
        crossings(
            geometry, edge -> Math.min(geometry.arcHeight(edge), 50 * geometry.shareOfCap(edge))));
    assertTrue(crossings(geometry, edge -> Math.min(geometry.arcHeight(edge), 50)) > 0);
    assertTrue(
        crossings(
                geometry,
                edge ->
                    geometry.heightOfSpan(geometry.arcEnd(edge) - geometry.arcStart(edge))
                        + geometry.lift(edge))
            > 0);
  }

  @Test
  void andParallelEdgesStillGetHeightsOfTheirOwn() {
    ArcGeometry geometry = ArcGeometry.of(Samples.twoStacks(4, 20), PictureOptions.defaults());
    PqLayout layout = geometry.diagram().layout();
    int edges = layout.graph().edgeCount();
    assertEquals(
        edges,
        IntStream.range(0, edges)
            .mapToObj(
                e ->
                    layout.page(e)
                        + " "
                        + layout.left(e)
                        + " "
                        + layout.right(e)
                        + " "
                        + geometry.arcHeight(e))
            .distinct()
            .count());
  }

  /** Counts the pairs of a page in which the shorter arc rises above the one around it. */
  private static int crossings(ArcGeometry geometry, IntToDoubleFunction height) {
    PqLayout layout = geometry.diagram().layout();
    int count = 0;
    for (int inner = 0; inner < layout.graph().edgeCount(); inner++) {
      for (int outer = 0; outer < layout.graph().edgeCount(); outer++) {
        if (layout.page(inner) == layout.page(outer)
            && layout.left(outer) <= layout.left(inner)
            && layout.right(inner) <= layout.right(outer)
            && layout.right(inner) - layout.left(inner)
                < layout.right(outer) - layout.left(outer)) {
          count +=
              risesAbove(
                      geometry,
                      inner,
                      height.applyAsDouble(inner),
                      outer,
                      height.applyAsDouble(outer))
                  ? 1
                  : 0;
        }
      }
    }
    return count;
  }

  private static boolean risesAbove(
      ArcGeometry geometry, int inner, double innerHeight, int outer, double outerHeight) {
    double start = geometry.arcStart(inner);
    double span = geometry.arcEnd(inner) - start;
    for (int step = 1; step < SAMPLES; step++) {
      double angle = Math.PI * step / SAMPLES;
      double along = start + span * (1 - Math.cos(angle)) / 2;
      double above =
          2
              * outerHeight
              * Math.sqrt((along - geometry.arcStart(outer)) * (geometry.arcEnd(outer) - along))
              / (geometry.arcEnd(outer) - geometry.arcStart(outer));
      if (innerHeight * Math.sin(angle) >= above) {
        return true;
      }
    }
    return false;
  }
}
