package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;
import org.pqlayout.drawing.Samples;

/** A test of the page in Chromium. Its expressions may call the page's own script. */
@Tag("browser")
abstract class BrowserCase {
  static final PictureOptions DEFAULTS = PictureOptions.defaults();
  static final List<String> NAMES = List.of("Ann", "Bo", "C\u00e9line", "Dan");
  static final String ENTER = "\ue007";
  static final String TAB = "\ue004";
  static final String ESCAPE = "\ue00c";
  static Browser browser;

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

  static Diagram named() {
    return Samples.twoPages().withLabels(NAMES::get);
  }

  void open(Diagram diagram, PictureOptions options) throws Exception {
    Path file = Files.createTempFile(folder, "page", ".html");
    try (OutputStream out = Files.newOutputStream(file)) {
      Pictures.writeHtml(diagram, options, out);
    }
    browser.pointAt("[1, 1]");
    browser.open(file);
    settle();
  }

  static void settle() throws Exception {
    browser.evaluate(
        "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  static void pointAt(String alongAndAcross) throws Exception {
    browser.pointAt(inWindow(alongAndAcross));
  }

  /** Returns an expression for the place in the window of a place along and across the spine. */
  static String inWindow(String alongAndAcross) {
    return "toScreen("
        + alongAndAcross
        + ").map((v, i) => v + stage.getBoundingClientRect()[i ? 'y' : 'x'])";
  }

  static String topOfArc(int edge) {
    return "...(arc => [arc.center, arc.baseline + arc.side * arc.height])(arcOf(" + edge + "))";
  }

  static double number(String expression) throws Exception {
    return browser.evaluate(expression).getAsDouble();
  }

  static void assertHolds(String expression) throws Exception {
    assertTrue(browser.evaluate(expression).getAsBoolean(), expression);
  }

  static void assertOnScreen(String selector) throws Exception {
    assertHolds(
        "(box => box.height > 0 && box.top > -1 && box.bottom < innerHeight + 1 && box.right < innerWidth + 1)"
            + "(document.querySelector('"
            + selector
            + "').getBoundingClientRect())");
  }

  static void assertWhollyOnStage(String edges) throws Exception {
    assertHolds(
        edges
            + ".length > 0 && Array.from("
            + edges
            + ").every(edge => isOn(edge) &&"
            + " (({center, radius, height, baseline, side}) => center - radius >= 0 && center + radius <= camera.length"
            + " && [baseline, baseline + side * height].every(y => y >= 0 && y <= camera.breadth))(arcOf(edge)))");
  }

  /** Returns the cells of the list of ties, row by row. */
  static List<String> ties() throws Exception {
    return browser.texts("#ties td").stream()
        .map(cell -> cell.replaceAll("[\u2068\u2069]", ""))
        .toList();
  }

  /**
   * Returns 120 nodes, where each of 28 pages holds edges of one weight in a stretch of its own.
   */
  static Diagram manyPages() {
    int[] edges = IntStream.range(0, 28 * 3).toArray();
    WeightedGraph graph =
        WeightedGraph.of(
            120,
            IntStream.of(edges).toArray(),
            IntStream.of(edges).map(edge -> edge + 30).toArray(),
            IntStream.of(edges).mapToDouble(edge -> 28 - edge / 3).toArray());
    int[] pages = IntStream.of(edges).map(edge -> 1 + edge / 3).toArray();
    return Diagram.of(PqLayout.of(graph, IntStream.range(0, 120).toArray(), pages))
        .withLabels(node -> "n" + node);
  }

  static boolean isPainted(String canvas, int page) throws Exception {
    return isPainted(canvas, PagePalette.color(page, 2));
  }

  /** Reads a copy of the canvas, since Chromium warns of repeated reads from the canvas itself. */
  static boolean isPainted(String canvas, Color color) throws Exception {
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
