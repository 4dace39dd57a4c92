package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.Pictures;
import org.pqlayout.drawing.Samples;

@Tag("browser")
class HtmlPageTest {
  private static final PictureOptions DEFAULTS = PictureOptions.defaults();
  private static final List<String> NAMES = List.of("Ann", "Bo", "C\u00e9line", "Dan");
  private static final String ENTER = "\ue007";
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() throws Exception {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    browser.quit();
  }

  @AfterEach
  void thePageRaisedNoErrorAndRequestedNothing() throws Exception {
    assertEquals(List.of(), browser.console());
    assertEquals(0, browser.evaluate("performance.getEntriesByType('resource').length").getAsInt());
  }

  @Test
  void markupStaysTextEverywhere() throws Exception {
    List<String> markup = Samples.MARKUP;
    open(
        Samples.twoPages()
            .withLabels(markup::get)
            .withTitle(markup.get(1))
            .withNotes(markup)
            .withWeightTexts(markup::get),
        DEFAULTS.withLabels(Labels.ALL));
    assertEquals(Set.copyOf(markup), Set.copyOf(browser.texts("#labels .node")));
    assertEquals(List.of(markup.get(1)), browser.texts("h1"));
    assertTrue(browser.texts("#report p").containsAll(markup));
    assertTrue(
        browser.texts("#report td").stream()
            .anyMatch(cell -> cell.startsWith("<") && cell.contains(" \u2013 ")));
    browser.type("#search", "<img");
    assertEquals(List.of(markup.get(0)), browser.texts("#found"));
    browser.click("#step");
    assertEquals(List.of(markup.get(0)), browser.texts("#sweep-node"));
    assertEquals(List.of(markup.get(0), markup.get(2)), browser.texts("#queues .chip"));
    pointAt("alongOf(1), labelLine()");
    assertEquals(List.of(markup.get(1)), browser.texts("#tip strong"));
    assertEquals(2, browser.evaluate("document.querySelectorAll('img, script').length").getAsInt());
    assertTrue(browser.evaluate("window.ran === undefined").getAsBoolean());
  }

  @Test
  void switchesShowAndHidePages() throws Exception {
    open(named(), DEFAULTS.withPages(PageSelection.parse("1")));
    assertTrue(isPainted("arcs", 1));
    assertFalse(isPainted("arcs", 2));
    browser.click("#pages input[value='2']");
    browser.click("#pages input[value='1']");
    assertFalse(isPainted("arcs", 1));
    assertTrue(isPainted("arcs", 2));
    browser.click("#all-pages");
    assertTrue(isPainted("arcs", 1));
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void hoveringOverAnArcNamesAndMarksIt(PictureOptions options) throws Exception {
    open(named().withDirected(edge -> true), options);
    pointAt("arcOf(0).center, arcOf(0).baseline - arcOf(0).height");
    assertEquals(
        "Ann \u2192 C\u00e9lineWeight 5, page 1",
        browser.texts("#tip").get(0).replaceAll("[\u2068\u2069]", ""));
    assertTrue(isPainted("marks", 1));
    assertFalse(isPainted("marks", 2));
  }

  @Test
  void searchIgnoresCaseAndAccentsAndSaysWhenItFails() throws Exception {
    open(named(), DEFAULTS);
    browser.type("#search", "CELI");
    assertEquals(List.of("C\u00e9line"), browser.texts("#found"));
    assertTrue(isPainted("marks", 1));
    browser.type("#search", "x");
    assertEquals(List.of("No such node"), browser.texts("#found"));
    assertFalse(isPainted("marks", 1));
  }

  @Test
  void theSweepShowsWhatIsPulledInsertedAndWaiting() throws Exception {
    open(named(), DEFAULTS);
    for (int step = 0; step < 3; step++) {
      browser.click("#step");
    }
    assertEquals(List.of("5"), browser.texts("#queues .pulled"));
    assertEquals(List.of("7"), browser.texts("#queues .inserted"));
    assertEquals(List.of("1", "2"), browser.texts("#queues .waiting"));
    browser.click("#back");
    assertEquals(List.of("Bo"), browser.texts("#sweep-node"));
    browser.click("#play");
    browser.evaluate("new Promise(done => setInterval(() => playing || done(), 50))");
    assertEquals(List.of("7", "1", "2"), browser.texts("#queues .pulled"));
  }

  @Test
  void theReportMarksTheInversion() throws Exception {
    open(named(), DEFAULTS);
    assertTrue(browser.texts("#report h4").contains("Largest inversion"));
    browser.click("[data-evidence=inversion]");
    assertTrue(isPainted("marks", 1) && isPainted("marks", 2));
  }

  @Test
  void aLongSpineDeclaresItsSampleAndZoomsToAFoundNode() throws Exception {
    open(
        Samples.random(1, 5000, 2000).withLabels(node -> "n" + node),
        DEFAULTS.withView(View.SPINE).withMaxArcs(200));
    String detail = browser.texts("#detail").get(0);
    assertTrue(detail.contains("200 of 2,000 edges"), detail);
    browser.type("#search", "n4321" + ENTER);
    assertTrue(browser.texts("#labels .marked").contains("n4321"));
    assertEquals(14, browser.evaluate("camera.spacing").getAsDouble(), 1e-6);
    browser.type("#stage", "0");
    assertTrue(browser.evaluate("camera.spacing < 1").getAsBoolean());
  }

  @Test
  void zoomingKeepsEveryRowInSight() throws Exception {
    open(named(), DEFAULTS.withView(PictureOptions.View.ROWS));
    double baseline = browser.evaluate("baselineOf(1)").getAsDouble();
    double spacing = browser.evaluate("camera.spacing").getAsDouble();
    browser.click("#zoom-in");
    assertTrue(browser.evaluate("camera.spacing").getAsDouble() > spacing);
    assertEquals(baseline, browser.evaluate("baselineOf(1)").getAsDouble(), 1e-6);
  }

  @Test
  void anEmptyGraphGivesAWorkingPage() throws Exception {
    open(Samples.random(1, 0, 0), DEFAULTS);
    browser.click("#step");
    assertEquals(List.of("0 pages 0 nodes, 0 edges"), browser.texts("#summary"));
  }

  private static Diagram named() {
    return Samples.twoPages().withLabels(NAMES::get);
  }

  private void open(Diagram diagram, PictureOptions options) throws Exception {
    Path file = folder.resolve("page.html");
    try (OutputStream out = Files.newOutputStream(file)) {
      Pictures.writeHtml(diagram, options, out);
    }
    browser.pointAt("[1, 1]");
    browser.open(file);
    browser.evaluate(
        "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  private static void pointAt(String alongAndAcross) throws Exception {
    browser.pointAt(
        "toScreen("
            + alongAndAcross
            + ").map((v, i) => v + stage.getBoundingClientRect()[i ? 'y' : 'x'])");
  }

  /** Reads a copy of the canvas, since Chromium warns of repeated reads from the canvas itself. */
  private static boolean isPainted(String canvas, int page) throws Exception {
    Color color = PagePalette.color(page, 2);
    return browser
        .evaluate(
            """
        ((canvas, rgb) => {
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
          copy.drawImage(canvas, 0, 0);
          const pixels = copy.getImageData(0, 0, canvas.width, canvas.height).data;
          for (let i = 0; i < pixels.length; i += 4) {
            if (pixels[i + 3] > 100 && rgb.every((value, k) => Math.abs(pixels[i + k] - value) < 8)) {
              return true;
            }
          }
          return false;
        })"""
                + "(byId('"
                + canvas
                + "'), "
                + List.of(color.getRed(), color.getGreen(), color.getBlue())
                + ")")
        .getAsBoolean();
  }
}
