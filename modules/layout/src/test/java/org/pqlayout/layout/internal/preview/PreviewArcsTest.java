package org.pqlayout.layout.internal.preview;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.layout.internal.preview.PreviewFixture.IMAGE_BORDER;
import static org.pqlayout.layout.internal.preview.PreviewFixture.IMAGE_SIZE;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.w3c.dom.Element;

class PreviewArcsTest {
  private final PreviewFixture gephi = new PreviewFixture();

  @AfterEach
  void closeProject() {
    gephi.projects.closeCurrentProject();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"never laid out", "moved since", "moved and edited since", "arcs turned off"})
  void withoutASpineEveryExportIsAsWithoutThePlugin(String history) throws Exception {
    if (!"never laid out".equals(history)) {
      gephi.layOut();
    }
    if (history.startsWith("moved")) {
      gephi
          .graphModel()
          .getGraph()
          .getNodes()
          .toCollection()
          .forEach(node -> node.setY(node.x() * node.x() / 100));
    }
    if (history.contains("edited")) {
      gephi.graphModel().getGraph().getEdge("e02").setWeight(9);
    }
    gephi.set(ArcSettings.ARCS, !"arcs turned off".equals(history));
    assertEquals(
        5,
        Arrays.stream(gephi.previewModel().getManagedEnabledRenderers())
            .filter(r -> r.getClass().getPackage() == getClass().getPackage())
            .count());
    String svg = gephi.svgText();
    byte[] pdf = gephi.pdfContent();
    int[] pixels = gephi.pixels();
    gephi.useStockRenderers();
    assertEquals(gephi.svgText(), svg);
    assertArrayEquals(gephi.pdfContent(), pdf);
    assertArrayEquals(gephi.pixels(), pixels);
  }

  @Test
  void svgHasArcsArrowsTurnedLabelsAndALegend() throws Exception {
    gephi.node(1).setLabel("Node 1 <b>&\u6771\u4eac \ud83d\ude00");
    GephiResult result = gephi.layOut();
    assertEquals(2, result.pages());
    for (int page = 1; page <= 2; page++) {
      assertEquals(result.layout().edgesOnPage(page), gephi.svg("page-" + page, "path").size());
    }
    assertEquals(1, gephi.svg("self-loops", "path").size());
    assertEquals(4, gephi.svg("arrows", "path").size());
    assertEquals(5, gephi.svg("edge-labels", "text").size());
    List<Element> labels = gephi.svg("node-labels", "text");
    assertEquals(
        List.of("Node 0", "Node 1 <b>&\u6771\u4eac \ud83d\ude00", "Node 2", "Node 3", "Node 4"),
        labels.stream().map(label -> label.getTextContent()).toList());
    assertTrue(
        labels.stream()
            .allMatch(label -> label.getAttribute("transform").startsWith("rotate(-90")));
    assertEquals(result.summary(), gephi.svg("legend", "text").get(0).getTextContent());
  }

  @Test
  void pdfHasBothPagesColoursOnOppositeSidesAndItsText() throws Exception {
    gephi.layOut();
    gephi.set(PreviewProperty.EDGE_THICKNESS, 3f);
    try (PDDocument pdf = PDDocument.load(gephi.export("pdf"))) {
      assertTrue(new PDFTextStripper().getText(pdf).contains("Page 2"));
      BufferedImage image = new PDFRenderer(pdf).renderImage(0);
      assertTrue(lowestRowOf(image, 1) > 0);
      assertTrue(lowestRowOf(image, 2) > lowestRowOf(image, 1) + 50);
    }
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void nothingIsDrawnOutsideTheCanvas(boolean rows, boolean vertical) {
    gephi.node(4).setLabel("A label that is much longer than the spine");
    gephi
        .graphModel()
        .getGraph()
        .getEdge("e03")
        .setLabel("An edge label that is far wider than its arc, or the whole spine");
    gephi.layOut();
    gephi.set(ArcSettings.ROWS, rows);
    gephi.set(ArcSettings.VERTICAL, vertical);
    gephi.set(ArcSettings.ARC_HEIGHT, 3f);
    gephi.set(PreviewProperty.EDGE_THICKNESS, 12f);
    gephi.set(PreviewProperty.EDGE_LABEL_FONT, new Font(Font.SERIF, Font.BOLD, 24));
    int[] pixels = gephi.pixels();
    Rectangle canvas =
        new Rectangle(
            IMAGE_BORDER,
            IMAGE_BORDER,
            IMAGE_SIZE - 2 * IMAGE_BORDER,
            IMAGE_SIZE - 2 * IMAGE_BORDER);
    int[] inked = IntStream.range(0, pixels.length).filter(i -> pixels[i] != 0).toArray();
    assertTrue(inked.length > 2000);
    assertTrue(IntStream.of(inked).allMatch(i -> canvas.contains(i % IMAGE_SIZE, i / IMAGE_SIZE)));
  }

  @Test
  void aVerticalSpineMovesPreviewsNodesButNotTheGraphs() throws Exception {
    gephi.layOut();
    float x = gephi.node(0).x();
    gephi.set(ArcSettings.VERTICAL, true);
    assertEquals(
        List.of("0.0"),
        gephi.svg("nodes", "circle").stream()
            .map(circle -> circle.getAttribute("cx"))
            .distinct()
            .toList());
    assertEquals(x, gephi.node(0).x());
  }

  @Test
  void aFilterHidesArcsAndLabels() throws Exception {
    gephi.layOut();
    GraphModel model = gephi.graphModel();
    GraphView view = model.createView();
    model.getGraph(view).fill();
    model.getGraph(view).removeNode(gephi.node(3));
    model.setVisibleView(view);
    assertEquals(1, gephi.svg("page-1", "path").size() + gephi.svg("page-2", "path").size());
    assertEquals(4, gephi.svg("node-labels", "text").size());
  }

  @Test
  void aStaleResultHasNoArcsAndSaysSo() {
    gephi.layOut();
    gephi.graphModel().getGraph().getEdge("e02").setWeight(-9);
    String svg = gephi.svgText();
    assertFalse(svg.contains("page-1") || svg.contains("legend"));
    assertTrue(svg.contains("out of date"));
    assertTrue(
        assertThrows(IllegalStateException.class, () -> gephi.export("html"))
            .getMessage()
            .contains("out of date"));
  }

  @Test
  void unreadableSettingsStillGiveAPicture() throws Exception {
    gephi.layOut();
    gephi.set(ArcSettings.PAGES, "first");
    gephi.set(ArcSettings.ARC_HEIGHT, Float.NaN);
    gephi.set(ArcSettings.MAX_ARCS, -1);
    assertFalse(gephi.svg("page-2", "path").isEmpty());
  }

  @Test
  void aProjectKeepsTheSettingsAndThePicture(@TempDir Path folder) throws Exception {
    gephi.layOut();
    gephi.set("pq.rows", true);
    gephi.set("pq.vertical", true);
    gephi.set("pq.arc-height", 0.5f);
    gephi.set("pq.all-labels", true);
    gephi.set("pq.pages", "2-");
    gephi.set("pq.legend", false);
    gephi.set("pq.title", "Flights");
    gephi.set("pq.max-arcs", 77);
    List<String> arcs =
        gephi.svg("page-2", "path").stream().map(path -> path.getAttribute("d")).sorted().toList();
    // Gephi deletes what it has saved unless the file was there before.
    File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
    gephi.projects.saveProject(gephi.projects.getCurrentProject(), file);
    gephi.projects.closeCurrentProject();
    gephi.projects.openProject(file);
    PictureOptions expected =
        PictureOptions.defaults()
            .withView(PictureOptions.View.ROWS)
            .withVertical(true)
            .withArcHeight(0.5)
            .withLabels(PictureOptions.Labels.ALL)
            .withPages(PageSelection.parse("2-"))
            .withLegend(false)
            .withMaxArcs(77);
    assertEquals(expected, ArcSettings.options(gephi.previewModel().getProperties(), 2));
    assertEquals("Flights", ArcSettings.title(gephi.previewModel().getProperties()));
    assertFalse(arcs.isEmpty());
    assertEquals(
        arcs,
        gephi.svg("page-2", "path").stream().map(path -> path.getAttribute("d")).sorted().toList());
  }

  @Test
  void htmlIsExportedOnceThereIsALayout() {
    assertTrue(
        assertThrows(IllegalStateException.class, () -> gephi.export("html"))
            .getMessage()
            .contains("Run the Priority Queue Layout"));
    GephiResult result = gephi.layOut();
    String html = new String(gephi.export("html"), StandardCharsets.UTF_8);
    assertTrue(html.contains(result.summary()) && html.contains("\"Node 3\""));
  }

  @Test
  void aFigureHasItsWidthColoursAndWeightsInGephisExportAndInTikz() throws Exception {
    gephi.layOut();
    gephi.set(PreviewProperty.SHOW_NODE_LABELS, true);
    gephi.set(ArcSettings.WIDTH, "85mm");
    gephi.set(ArcSettings.WEIGHT_COLORS, true);
    gephi.set(ArcSettings.WEIGHT_LABELS, true);
    assertEquals(
        List.of("7", "5", "0", "-1"),
        gephi.svg("arc-labels", "text").stream().map(Element::getTextContent).toList());
    assertFalse(gephi.svgText().contains(PagePalette.hex(PagePalette.color(1, 2))));
    double points =
        85 / 25.4 * 72 / ArcScene.pictureOf(gephi.previewModel()).orElseThrow().canvas().getWidth();
    List<Element> labels = gephi.svg("labels", "text");
    assertEquals(5, labels.size());
    for (Element label : labels) {
      double size = points * Double.parseDouble(label.getAttribute("font-size"));
      assertTrue(size >= 7 && size < 10, label.getTextContent() + ": " + size);
    }
    String tex = new String(gephi.export("tex"), StandardCharsets.UTF_8);
    assertTrue(tex.contains("papersize={240.94bp") && tex.contains("page 2/.style"), tex);
  }

  @Test
  void rowsForManyPagesAreTakenOnRequest() {
    PreviewProperties properties = gephi.previewModel().getProperties();
    assertEquals(PictureOptions.View.SPINE, ArcSettings.options(properties, 20).view());
    gephi.set(ArcSettings.AUTOMATIC_ROWS, true);
    assertEquals(PictureOptions.View.ROWS, ArcSettings.options(properties, 20).view());
    assertEquals(PictureOptions.View.SPINE, ArcSettings.options(properties, 2).view());
  }

  private static int lowestRowOf(BufferedImage image, int page) {
    int color = PagePalette.color(page, 2).getRGB();
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.range(0, pixels.length)
            .filter(
                i ->
                    IntStream.of(0, 8, 16)
                        .allMatch(
                            shift ->
                                Math.abs((pixels[i] >> shift & 0xFF) - (color >> shift & 0xFF))
                                    < 40))
            .max()
            .orElse(-1)
        / image.getWidth();
  }

  @Test
  void whatWasHiddenDuringTheLayoutIsNotDrawnOverItOnceTheFilterIsGone() throws Exception {
    GraphModel model = gephi.graphModel();
    GraphView view = model.copyView(model.getGraph().getView());
    model.getGraph(view).removeNode(gephi.node(1));
    model.setVisibleView(view);
    gephi.layOut();
    int nodes = gephi.svg("nodes", "circle").size();
    int paths = gephi.svg("edges", "path").size();
    model.setVisibleView(null);
    assertEquals(nodes, gephi.svg("nodes", "circle").size());
    assertEquals(paths, gephi.svg("edges", "path").size());
    assertTrue(gephi.svgText().contains("Not drawn: 1 node and 1 edge"));
  }
}
