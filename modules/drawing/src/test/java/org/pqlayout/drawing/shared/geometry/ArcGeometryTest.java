package org.pqlayout.drawing.shared.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.Samples;

class ArcGeometryTest {
  private static final PictureOptions DEFAULTS = PictureOptions.defaults();

  private final Diagram diagram = Samples.random(1, 25, 90);
  private final PqLayout layout = diagram.layout();
  private final WeightedGraph graph = layout.graph();
  private final int[] arcs = IntStream.range(0, 90).filter(edge -> !graph.isLoop(edge)).toArray();

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void arcsJoinTheirNodesInsideTheBoundsAndClearOfTheLabels(PictureOptions options) {
    ArcGeometry geometry = ArcGeometry.of(diagram, options);
    for (int edge : arcs) {
      Point2D.Double start = geometry.arc(edge).pointAt(0);
      Point2D.Double end = geometry.arc(edge).pointAt(Math.PI);
      Point2D.Double top = geometry.arc(edge).pointAt(Math.PI / 2);
      assertEquals(geometry.nodeAlong(layout.left(edge)), geometry.along(start.x, start.y), 1e-9);
      assertEquals(geometry.nodeAlong(layout.right(edge)), geometry.along(end.x, end.y), 1e-9);
      assertTrue(geometry.bounds().contains(geometry.arcShape(edge).getBounds2D()));
      double across = geometry.across(top.x, top.y);
      assertTrue(across < 0 || across > geometry.labels().end());
    }
  }

  @Test
  void theSideDependsOnThePageAlone() {
    for (String pages : new String[] {"all", "2-"}) {
      ArcGeometry geometry =
          ArcGeometry.of(diagram, DEFAULTS.withPages(PageSelection.parse(pages)));
      for (int edge : arcs) {
        assertEquals(layout.page(edge) % 2 == 1, geometry.arc(edge).pointAt(1).y < 0);
      }
    }
  }

  @Test
  void rowsRunDownInOrderWithoutOverlap() {
    ArcGeometry geometry = ArcGeometry.of(diagram, DEFAULTS.withView(View.ROWS));
    for (int page = 2; page <= layout.pageCount(); page++) {
      assertTrue(geometry.baseline(page) - geometry.reach(page) > geometry.baseline(page - 1));
    }
    assertEquals(0, geometry.baseline(layout.pageCount()));
  }

  @Test
  void widthFollowsTheRankOfTheUsersWeightAndIsNeverZero() {
    for (Diagram shown : new Diagram[] {diagram, diagram.withHeaviestFirst(true)}) {
      ArcGeometry geometry = ArcGeometry.of(shown, DEFAULTS);
      for (int a : arcs) {
        assertTrue(geometry.arcWidth(a) > 0.3);
        for (int b : arcs) {
          assertEquals(
              shown.shownWeight(a) < shown.shownWeight(b),
              geometry.arcWidth(a) < geometry.arcWidth(b));
        }
      }
    }
  }

  @Test
  void anArcStaysUnderOneThatNestsItAtASharedFoot() {
    ArcGeometry geometry = ArcGeometry.of(diagram, DEFAULTS.withView(View.ROWS));
    for (double span = 10; span < 1000; span += 10) {
      for (double x = 0.01; x < span; x *= 1.5) {
        assertTrue(heightAt(geometry, span, x) < heightAt(geometry, span + 10, x));
      }
    }
  }

  @Test
  void parallelEdgesDoNotCoverEachOther() {
    WeightedGraph pair =
        WeightedGraph.of(2, new int[] {0, 1}, new int[] {1, 0}, new double[] {1, 1});
    ArcGeometry geometry =
        ArcGeometry.of(Diagram.of(PqLayout.forOrder(pair, new int[] {0, 1})), DEFAULTS);
    assertNotEquals(geometry.arcHeight(0), geometry.arcHeight(1), 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 300, 5000})
  void labelsNeverCollideAndTheBestConnectedNodeHasOne(int nodes) {
    Diagram large = Samples.random(2, nodes, 2 * nodes);
    for (Labels choice : new Labels[] {Labels.AUTO, Labels.ALL}) {
      ArcGeometry geometry = ArcGeometry.of(large, DEFAULTS.withLabels(choice));
      int[] labelled = geometry.labels().positions();
      for (int i = 1; i < labelled.length; i++) {
        assertTrue(
            geometry.nodeAlong(labelled[i]) - geometry.nodeAlong(labelled[i - 1])
                >= geometry.labels().size());
      }
      assertEquals(nodes <= 300 || choice == Labels.ALL, labelled.length == nodes);
      int hub =
          IntStream.range(0, nodes)
              .boxed()
              .max(
                  Comparator.comparingInt(
                      p -> large.layout().graph().degree(large.layout().nodeAt(p))))
              .orElseThrow();
      assertTrue(IntStream.of(labelled).anyMatch(position -> position == hub));
    }
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void hitTestsAgreeWithTheDistanceToSampledPoints(PictureOptions options) {
    ArcGeometry geometry = ArcGeometry.of(diagram, options);
    Random random = new Random(3);
    for (int edge : arcs) {
      HalfEllipse arc = geometry.arc(edge);
      Point2D.Double on = arc.pointAt(0.3 + 2.5 * random.nextDouble());
      assertEquals(edge, geometry.edgeAt(on.x, on.y, 1));
      double x = on.x + random.nextDouble(-2, 2);
      double y = on.y + random.nextDouble(-2, 2);
      double sampled =
          IntStream.rangeClosed(0, 5000)
              .mapToDouble(i -> arc.pointAt(i * Math.PI / 5000).distance(x, y))
              .min()
              .orElseThrow();
      assertEquals(
          sampled, geometry.distanceToArc(edge, geometry.along(x, y), geometry.across(x, y)), 1);
    }
    double along = geometry.nodeAlong(7);
    assertEquals(layout.nodeAt(7), geometry.nodeAt(geometry.x(along, 1), geometry.y(along, 1), 1));
    assertEquals(-1, geometry.edgeAt(-500, -500, 3));
    assertEquals(-1, geometry.nodeAt(-500, -500, 3));
  }

  private static double heightAt(ArcGeometry geometry, double span, double x) {
    return geometry.heightOfSpan(span) * Math.sqrt(1 - Math.pow(2 * x / span - 1, 2));
  }
}
