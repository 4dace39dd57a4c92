package org.pqlayout.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PicturesTest {
  private static final PictureOptions DEFAULTS = PictureOptions.defaults();

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void svgHasOnePathForEachEdgeInTheGroupOfItsPage(PictureOptions options) throws Exception {
    Diagram diagram = Samples.random(1, 12, 60);
    Element svg = svg(diagram, options);
    for (int page = 0; page <= diagram.layout().pageCount(); page++) {
      Element group = group(svg, page == 0 ? "self-loops" : "page-" + page);
      assertEquals(diagram.layout().edgesOnPage(page), children(group, "path").size());
      assertEquals(
          PagePalette.hex(PagePalette.color(page, diagram.layout().pageCount())),
          group.getAttribute("stroke"));
    }
  }

  @Test
  void svgKeepsMarkupAndEveryScriptAsText() throws Exception {
    Diagram diagram =
        Samples.twoPages()
            .withLabels(Samples.MARKUP::get)
            .withTitle("<b>\u6771\u4eac \ud83d\ude00\u0001\ud800");
    Element svg = svg(diagram, DEFAULTS.withLabels(Labels.ALL));
    assertEquals(
        Samples.MARKUP,
        children(group(svg, "labels"), "text").stream().map(Element::getTextContent).toList());
    assertEquals(
        "<b>\u6771\u4eac \ud83d\ude00 \ufffd", children(svg, "title").get(0).getTextContent());
  }

  @Test
  void aChosenPageKeepsItsColourAndTheLegendCountsWhatIsShown() throws Exception {
    Element svg = svg(Samples.twoPages(), DEFAULTS.withPages(PageSelection.parse("2")));
    assertNull(group(svg, "page-1"));
    assertEquals(
        PagePalette.hex(PagePalette.color(2, 2)), group(svg, "page-2").getAttribute("stroke"));
    assertTrue(group(svg, "legend").getTextContent().contains("2 edges shown"));
  }

  @Test
  void pagesThatDoNotExistGiveAWarning() throws IOException {
    PictureOptions options = DEFAULTS.withPages(PageSelection.parse("7-"));
    assertEquals(
        List.of("The choice of pages (7-) shows no arc: the layout has 2 pages."),
        Pictures.writeSvg(Samples.twoPages(), options, OutputStream.nullOutputStream()));
  }

  @Test
  void aSampleCoversEveryPageAndIsDeclared() throws Exception {
    Diagram diagram = Samples.random(2, 40, 2000);
    PictureOptions options = DEFAULTS.withMaxArcs(300);
    Element svg = svg(diagram, options);
    int drawn = children(group(svg, "self-loops"), "path").size();
    for (int page = 1; page <= diagram.layout().pageCount(); page++) {
      int arcs = children(group(svg, "page-" + page), "path").size();
      assertEquals(diagram.layout().edgesOnPage(page) * 0.15, arcs, 1);
      drawn += arcs;
    }
    assertTrue(group(svg, "legend").getTextContent().contains("sample of " + drawn + " edges"));
    assertTrue(
        Pictures.writeSvg(diagram, options, OutputStream.nullOutputStream())
            .get(0)
            .contains(drawn + " of 2,000 edges"));
  }

  @Test
  void theLegendShowsTheUsersWeightsWhenTheHeaviestComeFirst() throws Exception {
    String legend =
        group(svg(Samples.twoPages().withHeaviestFirst(true), DEFAULTS), "legend").getTextContent();
    assertTrue(
        legend.contains("Weight -7")
            && legend.contains("-1, by rank")
            && legend.contains("heaviest first"),
        legend);
  }

  @Test
  void filesDoNotDependOnTheLocale() throws IOException {
    Locale before = Locale.getDefault();
    byte[] expected = svgAndHtml();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertArrayEquals(expected, svgAndHtml(), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void nothingTouchesTheBorderOfAPng(PictureOptions options) throws IOException {
    Diagram diagram =
        Samples.random(3, 7, 14)
            .withTitle("A title that is far wider than seven nodes are")
            .withDirected(edge -> true);
    BufferedImage image = png(diagram, options.withArcHeight(2));
    int inked = 0;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) != -1) {
          inked++;
          assertTrue(
              Math.min(Math.min(x, y), Math.min(image.getWidth() - x, image.getHeight() - y)) > 20);
        }
      }
    }
    assertTrue(inked > 10_000);
  }

  @Test
  void aHugeSpineGivesAPngOfSaneSize() throws IOException {
    BufferedImage image = png(Samples.random(4, 50_000, 40), DEFAULTS.withArcHeight(0.2));
    assertTrue(image.getWidth() <= 2600 && image.getHeight() > 200, image.toString());
  }

  @Test
  void aPngNamesTheCharactersThatNoFontHas() throws IOException {
    String unassigned = Character.toString(0x50000);
    List<String> warnings =
        Pictures.writePng(
            Samples.twoPages().withLabels(node -> "a" + unassigned),
            DEFAULTS,
            OutputStream.nullOutputStream());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("U+50000"), warnings.get(0));
    assertEquals(
        List.of(),
        Pictures.writePng(Samples.twoPages(), DEFAULTS, OutputStream.nullOutputStream()));
  }

  @Test
  void anImageFillsTheSizeItIsGiven() {
    BufferedImage image =
        Pictures.image(Samples.random(5, 80, 200), DEFAULTS.withLegend(false), 640, 320);
    assertTrue(image.getWidth() <= 640 && image.getHeight() <= 320);
    assertTrue(image.getWidth() >= 639 || image.getHeight() >= 319);
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void graphsWithoutArcsStillGivePictures(PictureOptions options) throws Exception {
    for (Diagram diagram :
        List.of(Samples.random(6, 0, 0), Samples.random(6, 3, 0), Samples.random(6, 1, 2))) {
      assertTrue(group(svg(diagram, options), "legend").getTextContent().contains("0 pages"));
      assertTrue(png(diagram, options).getWidth() > 100);
      ByteArrayOutputStream html = new ByteArrayOutputStream();
      Pictures.writeHtml(diagram, options, html);
      assertFalse(html.toString(StandardCharsets.UTF_8).contains("NaN"));
    }
  }

  @Test
  void htmlHoldsNoTagOfTheUsersAndNoAddress() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Pictures.writeHtml(
        Samples.twoPages()
            .withLabels(Samples.MARKUP::get)
            .withTitle(Samples.MARKUP.get(1))
            .withNotes(Samples.MARKUP),
        DEFAULTS,
        out);
    String html = out.toString(StandardCharsets.UTF_8);
    assertEquals(2, html.split("<script").length - 1);
    assertFalse(html.contains("<img") || html.contains("<!--") || html.contains("://"));
  }

  @Test
  void aFullDiskSurfacesAsAnIoException() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("full");
          }
        };
    Diagram diagram = Samples.random(7, 30, 400);
    assertThrows(IOException.class, () -> Pictures.writeSvg(diagram, DEFAULTS, full));
    assertThrows(IOException.class, () -> Pictures.writeHtml(diagram, DEFAULTS, full));
    assertThrows(IOException.class, () -> Pictures.writePng(Samples.twoPages(), DEFAULTS, full));
  }

  private static byte[] svgAndHtml() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Pictures.writeSvg(Samples.random(8, 30, 1200), DEFAULTS, out);
    Pictures.writeHtml(Samples.random(8, 30, 1200), DEFAULTS, out);
    return out.toByteArray();
  }

  private static BufferedImage png(Diagram diagram, PictureOptions options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Pictures.writePng(diagram, options, out);
    return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
  }

  private static Element svg(Diagram diagram, PictureOptions options) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Pictures.writeSvg(diagram, options, out);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(out.toByteArray()))
        .getDocumentElement();
  }

  private static Element group(Element svg, String id) {
    return children(svg, "g").stream()
        .filter(group -> id.equals(group.getAttribute("id")))
        .findAny()
        .orElse(null);
  }

  private static List<Element> children(Element parent, String tag) {
    NodeList list = parent.getElementsByTagName(tag);
    return IntStream.range(0, list.getLength()).mapToObj(i -> (Element) list.item(i)).toList();
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void groupsAndColoursAreNamedAsText(PictureOptions options) throws Exception {
    Diagram diagram =
        Samples.twoPages()
            .withGroups("club", node -> node < 2 ? "<a>" : "b&b")
            .withColorsBy("age", node -> node == 0 ? "young" : "old");
    String text = svg(diagram, options).getTextContent();
    assertTrue(Stream.of("<a>", "b&b", "age", "young", "old").allMatch(text::contains), text);
    assertNotEquals(diagram.nodeColor(0), diagram.nodeColor(1));
    assertEquals(diagram.nodeColor(1), diagram.nodeColor(3));
  }

  @Test
  void leftOutEdgesAreCountedAndDrawnOnRequest() throws Exception {
    PqLayout whole = Samples.twoPages().layout();
    Diagram diagram =
        Diagram.of(PqLayout.ofKept(whole.graph(), whole.order(), new int[] {1, 1, 0, 0}));
    Element plain = svg(diagram, DEFAULTS.withLeftOut(false));
    assertNull(group(plain, "left-out"));
    assertTrue(
        group(plain, "legend").getTextContent().toLowerCase(Locale.ROOT).contains("left out"));
    assertEquals(
        2, children(group(svg(diagram, DEFAULTS.withLeftOut(true)), "left-out"), "path").size());
  }

  @Test
  void manyPagesOpenOnOneSpineUnlessAViewIsChosen() {
    assertEquals(PictureOptions.View.SPINE, DEFAULTS.withAutomaticView().viewFor(2));
    assertEquals(PictureOptions.View.SPINE, DEFAULTS.withAutomaticView().viewFor(29));
    assertEquals(PictureOptions.View.ROWS, DEFAULTS.withView(PictureOptions.View.ROWS).viewFor(29));
  }

  @Test
  void parallelArcsBetweenNeighboursStayApart() {
    WeightedGraph graph =
        WeightedGraph.of(30, new int[3], new int[] {1, 1, 1}, new double[] {1, 2, 3});
    ArcGeometry geometry =
        ArcGeometry.of(
            Diagram.of(PqLayout.forOrder(graph, IntStream.range(0, 30).toArray())), DEFAULTS);
    for (int edge = 0; edge < 3; edge++) {
      int next = (edge + 1) % 3;
      assertTrue(
          Math.abs(geometry.arcHeight(edge) - geometry.arcHeight(next))
              > (geometry.arcWidth(edge) + geometry.arcWidth(next)) / 2);
    }
  }
}
