package org.pqlayout.drawing.shared.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.Samples;
import org.pqlayout.drawing.shared.Texts;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.HalfEllipse;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

class FigureTest {
  private static final PictureOptions PRINT = PictureOptions.defaults().withWidth("170mm");

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void textIsLegibleApartAndInsideThePrintedWidth(PictureOptions arrangement) {
    Random random = new Random(5);
    for (int nodes : new int[] {0, 1, 2, 9, 40, 130, 900}) {
      for (int millimetres : new int[] {50, 85, 170, 400}) {
        Diagram plain = Samples.random(random.nextLong(), nodes, Math.min(3 * nodes, 150));
        int groupSize = 1 + random.nextInt(nodes / 2 + 1);
        Diagram diagram =
            plain
                .withTitle("A long title ".repeat(6))
                .withGroups("club", node -> "Club " + plain.layout().position(node) / groupSize);
        Recording drawn =
            new Recording(
                diagram,
                arrangement
                    .withWidth(millimetres + "mm")
                    .withArcColors(ArcColors.values()[random.nextInt(4)])
                    .withEdgeLabels(EdgeLabels.values()[random.nextInt(2)]));
        String trial = nodes + " nodes, " + millimetres + " mm: ";
        Rectangle2D sheet = drawn.painter.bounds();
        double scale = drawn.geometry.pointsPerLength();
        assertEquals(millimetres, sheet.getWidth() * scale * 25.4 / 72, 0.01, trial);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (PlacedText text : drawn.texts) {
          Rectangle2D box = box(text);
          assertTrue(text.size() * scale >= 7, trial + text.text());
          assertTrue(sheet.contains(box), trial + text.text() + " is outside");
          assertTrue(boxes.stream().noneMatch(box::intersects), trial + text.text() + " overlaps");
          boxes.add(box);
        }
      }
    }
  }

  @Test
  void neighbouringHubsAndEachGroupAreNamed() {
    Random random = new Random(1);
    WeightedGraph graph =
        WeightedGraph.of(
            600,
            random.ints(900, 300, 308).toArray(),
            random.ints(900, 0, 600).toArray(),
            new double[900]);
    Diagram diagram =
        inOrder(graph)
            .withLabels(node -> "n" + node)
            .withGroups("club", node -> node < 2 ? "tiny" : node < 400 ? "large" : "other");
    List<String> words = new Recording(diagram, PRINT).words();
    IntStream.range(300, 308).forEach(hub -> assertTrue(words.contains("n" + hub), "n" + hub));
    assertTrue(words.contains("n0") || words.contains("n1"));
    List.of("tiny", "large", "other")
        .forEach(group -> assertEquals(1, words.stream().filter(group::equals).count()));
    assertTrue(words.stream().anyMatch(text -> text.endsWith("of 600 nodes labelled, hubs first")));
  }

  @Test
  void aPictureHasTheHuesOfPagesOrOfGroupsButNeverBoth() {
    Diagram diagram =
        Samples.twoPages()
            .withGroups("club", node -> node < 2 ? "a" : "b")
            .withColorsBy("club", node -> node < 2 ? "a" : "b");
    Recording byPage = new Recording(diagram, PRINT);
    assertTrue(byPage.colors.contains(PagePalette.color(1, 2)));
    assertFalse(byPage.colors.contains(diagram.nodeColor(0)));
    Recording byGroup = new Recording(diagram, PRINT.withArcColors(ArcColors.GROUP));
    assertFalse(byGroup.colors.contains(PagePalette.color(1, 2)));
    assertEquals(diagram.nodeColor(2), byGroup.painter.arcColor(1));
    assertFalse(diagram.colorKey().containsValue(byGroup.painter.arcColor(0)));
  }

  @Test
  void noValueHasTheColourOfAPage() {
    for (int values : new int[] {12, 24}) {
      Diagram diagram = Samples.random(1, values, 0).withColorsBy("id", Integer::toString);
      for (int pages : new int[] {10, values}) {
        IntStream.rangeClosed(1, pages)
            .forEach(
                page ->
                    assertFalse(diagram.colorKey().containsValue(PagePalette.color(page, pages))));
      }
    }
  }

  @Test
  void groupColoursWithoutGroupsGiveAWarning() {
    Recording drawn = new Recording(Samples.twoPages(), PRINT.withArcColors(ArcColors.GROUP));
    assertTrue(drawn.painter.warnings(drawn).get(0).contains("not coloured by group"));
  }

  @Test
  void inACrowdHeavierArcsAreNeverFainterAndBothDirectionsShareOne() {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    Random random = new Random(2);
    for (int from = 0; from < 30; from++) {
      for (int to = 0; to < 30; to++) {
        if (from != to) {
          builder.addEdge("n" + from, "n" + to, random.nextInt(1000));
        }
      }
    }
    Diagram diagram = inOrder(builder.build()).withDirected(edge -> true);
    Recording drawn = new Recording(diagram, PRINT);
    assertEquals(435, drawn.arcs.size());
    assertTrue(drawn.words().contains("435 two-way pairs drawn once, as the heavier edge"));
    drawn.arcs.sort(Comparator.comparingDouble(Stroke::width));
    for (int i = 1; i < 435; i++) {
      assertTrue(drawn.arcs.get(i).color().getAlpha() >= drawn.arcs.get(i - 1).color().getAlpha());
    }
    assertTrue(drawn.arcs.get(434).color().getAlpha() > drawn.arcs.get(0).color().getAlpha());
    assertEquals(435, new Recording(diagram.withDirected(edge -> false), PRINT).arcs.size());
    assertEquals(870, new Recording(diagram, PRINT.withEdgeLabels(EdgeLabels.WEIGHT)).arcs.size());
    Recording bare = new Recording(diagram, PRINT.withLegend(false));
    assertTrue(bare.painter.warnings(bare).get(0).contains("435 two-way pairs"));
  }

  @Test
  void weightsArePrintedOnRequest() {
    Diagram diagram = Samples.twoPages().withLabels(node -> "").withEdgeLabels(edge -> "job");
    PictureOptions bare = PRINT.withLegend(false);
    assertEquals(
        List.of("7", "5", "2", "1"),
        new Recording(diagram, bare.withEdgeLabels(EdgeLabels.WEIGHT)).words());
    assertEquals(List.of("job", "job", "job", "job"), new Recording(diagram, bare).words());
    assertEquals(List.of(), new Recording(diagram, bare.withEdgeLabels(EdgeLabels.NONE)).words());
  }

  @Test
  void aWidthNeedsAUnitAndASaneSize() {
    assertEquals(152.4, PRINT.withWidth("6 IN").widthInMillimetres().orElseThrow(), 1e-9);
    assertEquals(PRINT.withWidth("85mm"), PRINT.withWidth("8,5cm"));
    assertEquals(PictureOptions.defaults(), PRINT.withWidth("auto"));
    for (String bad : List.of("170", "-170mm", "1cm", "3000mm", "NaNmm", "170px")) {
      assertThrows(IllegalArgumentException.class, () -> PRINT.withWidth(bad), bad);
    }
  }

  private static Diagram inOrder(WeightedGraph graph) {
    return Diagram.of(PqLayout.forOrder(graph, IntStream.range(0, graph.nodeCount()).toArray()));
  }

  /** Reaches from the descenders to the capitals, less a hair for rounding. */
  private static Rectangle2D box(PlacedText text) {
    double length = Texts.width(text.text()) * text.size() - 0.02;
    double before = text.anchor().share() * length - 0.01 * (1 - text.anchor().share());
    double rise = 0.75 * text.size();
    return text.isTurned()
        ? new Rectangle2D.Double(
            text.x() - rise, text.y() + before - length, 0.95 * text.size(), length)
        : new Rectangle2D.Double(text.x() - before, text.y() - rise, length, 0.95 * text.size());
  }

  private record Stroke(Color color, double width) {}

  private static final class Recording implements Surface {
    private final List<PlacedText> texts = new ArrayList<>();
    private final List<Stroke> arcs = new ArrayList<>();
    private final Set<Color> colors = new HashSet<>();
    private final ArcGeometry geometry;
    private final DiagramPainter painter;

    Recording(Diagram diagram, PictureOptions options) {
      geometry = ArcGeometry.still(diagram, options, Texts::width);
      painter = new DiagramPainter(geometry, Theme.LIGHT);
      painter.paint(this);
    }

    List<String> words() {
      return texts.stream().map(PlacedText::text).toList();
    }

    @Override
    public void arc(HalfEllipse arc, Color color, double width) {
      arcs.add(new Stroke(color, width));
      fill(null, color);
    }

    @Override
    public void stroke(Shape shape, Color color, double width) {
      fill(shape, color);
    }

    @Override
    public void fill(Shape shape, Color color) {
      colors.add(new Color(color.getRGB()));
    }

    @Override
    public void text(PlacedText text) {
      texts.add(text);
    }
  }
}
