package org.pqlayout.viewer.internal.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.Target;

class FrameTest {
  private static final Dimension SIZE = new Dimension(600, 400);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private final Rig rig = new Rig().show(Examples.nested());

  private Projection project(Camera camera) {
    return new Projection(rig.settle().scene(), camera, SIZE, 12);
  }

  private Frame frame(Projection projection, Theme theme, double ratio) {
    return new Frame(projection, new Emphasis(rig.model), theme, FONT, ratio, false);
  }

  private BufferedImage image(Theme theme, int ratio) {
    BufferedImage image =
        new BufferedImage(ratio * SIZE.width, ratio * SIZE.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(ratio, ratio);
    frame(project(Camera.FIT), theme, ratio).copyTo(g);
    return image;
  }

  /** Returns how far the pixel on a target is from the background. */
  private int inkOn(Target target, Theme theme, int ratio) {
    Point2D point = Picking.pointOn(project(Camera.FIT), target);
    Color found =
        new Color(
            image(theme, ratio).getRGB((int) (ratio * point.getX()), (int) (ratio * point.getY())));
    Color background = theme.background();
    return Math.abs(found.getRed() - background.getRed())
        + Math.abs(found.getGreen() - background.getGreen())
        + Math.abs(found.getBlue() - background.getBlue());
  }

  @ParameterizedTest
  @CsvSource({"SPINE,false,LIGHT,1", "SPINE,true,DARK,2", "ROWS,false,DARK,1", "ROWS,true,LIGHT,2"})
  void everyNodeAndArcIsPaintedWhereTheMouseFindsIt(
      View view, boolean vertical, Theme theme, int ratio) {
    rig.model.changeOptions(options -> options.withView(view).withVertical(vertical));
    Projection projection = project(Camera.FIT);
    for (int i = 0; i < 10; i++) {
      Target target = i < 4 ? Target.ofEdge(i) : Target.ofNode(i - 4);
      assertEquals(target, Picking.at(projection, Picking.pointOn(projection, target)));
      assertTrue(inkOn(target, theme, ratio) > 60, target.toString());
    }
    assertEquals(theme.background().getRGB(), image(theme, ratio).getRGB(0, 0));
  }

  @Test
  void nodesHaveTheirOwnColours() {
    rig.show(
        Rig.diagram(Examples.nested()).withNodeColors(node -> Color.MAGENTA),
        new BitSet(),
        new BitSet());
    Point2D dot = Picking.pointOn(project(Camera.FIT), Target.ofNode(2));
    assertEquals(
        Color.MAGENTA.getRGB(), image(Theme.LIGHT, 1).getRGB((int) dot.getX(), (int) dot.getY()));
  }

  @Test
  void hoveringANodeFadesTheEdgesOfOthers() {
    int plain = inkOn(Target.ofEdge(2), Theme.LIGHT, 1);
    rig.model.hover(Target.ofNode(0));
    assertTrue(inkOn(Target.ofEdge(2), Theme.LIGHT, 1) < plain / 3);
    rig.model.hover(Target.ofNode(2));
    assertTrue(inkOn(Target.ofEdge(2), Theme.LIGHT, 1) > plain);
  }

  @Test
  void theRasterAgreesWithJava2d() {
    SplittableRandom random = new SplittableRandom(5);
    ScreenArc arc = new ScreenArc(project(Camera.FIT));
    for (int i = 0; i < 40; i++) {
      arc.center = random.nextDouble(-100, 300);
      arc.radius = random.nextDouble(20, 300);
      arc.height = random.nextDouble(20, 200);
      arc.baseline = random.nextInt(-50, 250);
      arc.side = i % 2 * 2 - 1;
      BufferedImage ours = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
      new ArcRaster(ours, false, 1).draw(arc, 0xFFFFFF, 1, 2);
      BufferedImage theirs = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
      Graphics2D g = theirs.createGraphics();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setStroke(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      g.draw(
          new Arc2D.Double(
              arc.center - arc.radius,
              arc.baseline - arc.height,
              2 * arc.radius,
              2 * arc.height,
              0,
              -arc.side * 180,
              Arc2D.OPEN));
      long ink = 0;
      long difference = 0;
      for (int pixel = 0; pixel < 200 * 200; pixel++) {
        int expected = theirs.getRGB(pixel % 200, pixel / 200) & 0xFF;
        ink += expected;
        difference += Math.abs(expected - (ours.getRGB(pixel % 200, pixel / 200) & 0xFF));
      }
      assertTrue(difference <= 0.15 * ink + 255, "arc " + i + ": " + difference + " of " + ink);
      assertTrue(ink == 0 || arc.crosses(-2, 202, -2, 202), "arc " + i + " would be culled");
      assertTrue(ink > 0 || !arc.crosses(1, 199, 1, 199), "arc " + i + " would be drawn in vain");
    }
  }

  @Test
  void aCrowdIsBundledWhileALoneArcStaysAndZoomingInBringsAllBack() {
    int edges = 100_000;
    int nodes = 20_000;
    SplittableRandom random = new SplittableRandom(1);
    int[] sources = random.ints(edges, 0, nodes - 200).toArray();
    int[] targets = IntStream.of(sources).map(node -> node + 1 + random.nextInt(150)).toArray();
    sources[0] = 0;
    targets[0] = nodes - 1;
    WeightedGraph graph =
        WeightedGraph.of(
            nodes, sources, targets, random.ints(edges, 0, 4).asDoubleStream().toArray());
    rig.show(PqLayout.forOrder(graph, IntStream.range(0, nodes).toArray()));
    Frame far = frame(project(Camera.FIT), Theme.LIGHT, 1);
    assertEquals(edges, far.arcsInSight());
    assertTrue(far.arcsDrawn() < edges / 4, "drew " + far.arcsDrawn());
    Bundles bundles = new Bundles(project(Camera.FIT), edge -> true, 150_000);
    assertTrue(bundles.length() <= 150_000);
    assertEquals(edges, IntStream.range(0, bundles.count()).map(bundles::size).sum());
    assertTrue(
        IntStream.range(0, bundles.count()).anyMatch(i -> rig.scene().edge(bundles.arc(i)) == 0));
    Frame near = frame(project(project(Camera.FIT).showing(5000, 40)), Theme.LIGHT, 1);
    assertTrue(near.arcsInSight() > 50);
    assertEquals(near.arcsInSight(), near.arcsDrawn());
  }

  @Test
  void zoomKeepsThePointUnderTheMouseAndPanningStopsAtTheEnd() {
    rig.show(Examples.random(2, 300, 500));
    Projection fit = project(Camera.FIT);
    Projection zoomed = project(fit.zoomed(4, fit.toWindow(fit.along(100), 50)));
    assertEquals(4 * fit.step(), zoomed.step(), 1e-9);
    assertEquals(fit.along(100), zoomed.along(100), 1e-6);
    Projection panned = project(zoomed.dragged(new Point2D.Double(), new Point2D.Double(30, 0)));
    assertEquals(zoomed.along(100) + 30, panned.along(100), 1e-6);
    Projection atStart = project(zoomed.dragged(new Point2D.Double(), new Point2D.Double(1e6, 0)));
    assertEquals(fit.along(0), atStart.along(0), 1e-6);
  }

  @Test
  void arcHeightScalesTheArcs() {
    double before = new ScreenArc(project(Camera.FIT)).aimAtEdge(0).height;
    rig.model.changeOptions(options -> options.withArcHeight(0.5));
    assertEquals(before / 2, new ScreenArc(project(Camera.FIT)).aimAtEdge(0).height, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,SPINE,all",
    "1,3,ROWS,all",
    "2,1,ROWS,all",
    "5,0,ROWS,all",
    "9,30,ROWS,none",
    "9,30,SPINE,2"
  })
  void emptyPicturesAndTinyWindowsStayFinite(int nodes, int edges, View view, String pages) {
    rig.show(Examples.random(1, nodes, edges));
    rig.model.changeOptions(
        options -> options.withView(view).withPages(PageSelection.parse(pages)));
    for (Dimension size : new Dimension[] {new Dimension(), new Dimension(3, 2), SIZE}) {
      Projection projection = new Projection(rig.settle().scene(), Camera.FIT, size, 12);
      assertTrue(frame(projection, Theme.LIGHT, 1.25).suits(size, 1.25));
      assertFalse(Double.isNaN(projection.along(0) + projection.nodeAcross()));
    }
    assertTrue(inkOn(Target.ofNode(0), Theme.LIGHT, 1) > 60);
  }

  @ParameterizedTest
  @CsvSource({"SPINE,1", "SPINE,5", "ROWS,1", "ROWS,2", "ROWS,5"})
  void theArcsOfAStackDoNotCross(View view, double zoom) {
    PqLayout plain = Examples.random(1, 40, 600);
    PqLayout layout =
        LayoutSearch.run(
                plain.graph(),
                LayoutOptions.defaults()
                    .withRule(PageRule.STACK)
                    .withFixedOrder(plain.order())
                    .withTime(Duration.ZERO))
            .layout();
    rig.show(layout).model.changeOptions(options -> options.withView(view).withArcHeight(3));
    Projection projection = project(new Camera(zoom, 0.5, 0));
    ScreenArc inner = new ScreenArc(projection);
    ScreenArc outer = new ScreenArc(projection);
    for (int arc = 0; arc < rig.scene().arcCount(); arc++) {
      inner.aimAtArc(arc);
      for (int other = 0; other < rig.scene().arcCount(); other++) {
        outer.aimAtArc(other);
        // An arc under a pixel tall is a stroke on its baseline.
        boolean isInside =
            rig.scene().page(arc) == rig.scene().page(other)
                && inner.height > 0.5
                && inner.radius < outer.radius
                && Math.abs(inner.center - outer.center) < outer.radius;
        for (int step = 1; isInside && step < 40; step++) {
          double along = inner.center + inner.radius * Math.cos(Math.PI * step / 40);
          assertTrue(inner.side * (outer.acrossAt(along) - inner.acrossAt(along)) > 0);
        }
      }
    }
  }
}
