package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.Samples;

/** The reader's place in the picture: fitted, kept and printed. */
class PlaceTest extends BrowserCase {
  private static final PictureOptions ROWS = DEFAULTS.withView(View.ROWS);

  @BeforeEach
  void useADesktop() throws Exception {
    browser.emulate(1300, 700, false);
    browser.preferScheme("light");
  }

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void fitShowsAllPagesOrFillsTheStageWithTheChosenOnes(PictureOptions options) throws Exception {
    open(manyPages(), options.withView(options.view()));
    browser.click("#all-pages");
    browser.click("#fit");
    assertWhollyOnStage("shownEdges()");
    browser.click("#no-pages");
    for (int page = 26; page <= 28; page++) {
      browser.type("#pages input[value='" + page + "']", " ");
    }
    browser.click("#fit");
    assertEquals(9, number("painting.inSight.length"));
    assertWhollyOnStage("shownEdges()");
    assertHolds("alongOf(113) - alongOf(75) > 0.8 * camera.length");
    assertHolds("shownEdges().every(edge => arcOf(edge).height > 0.15 * camera.breadth)");
  }

  @Test
  void zoomingAndResizingKeepAFoundNode() throws Exception {
    open(manyPages(), ROWS);
    browser.type("#search", "n110");
    for (int step = 0; step < 4; step++) {
      browser.click("#zoom-in");
    }
    assertEquals(List.of("n110"), browser.texts("#labels .found"));
    double zoom = number("placeOfCamera().zoom");
    assertEquals(Math.pow(1.5, 4), zoom, 1e-6);
    browser.emulate(1000, 600, false);
    settle();
    assertEquals(640, number("camera.width"));
    assertEquals(zoom, number("placeOfCamera().zoom"), 1e-6);
    assertEquals(List.of("n110"), browser.texts("#labels .found"));
  }

  @Test
  void backAndReloadKeepThePlaceAndTheControls() throws Exception {
    open(manyPages(), DEFAULTS.withView(View.SPINE));
    browser.click("#view [value=rows]");
    browser.click("#vertical");
    browser.click("#pages input[value='2']");
    browser.type("#search", "n70" + ENTER);
    String seen =
        "JSON.stringify([state, pages.on, [camera.start, camera.spacing, camera.spine].map(Math.round),"
            + " [...document.querySelectorAll('input, select')].map(e => [e.value, e.checked])])";
    String before = browser.evaluate(seen).getAsString();
    open(named(), DEFAULTS);
    browser.back();
    settle();
    assertEquals(before, browser.evaluate(seen).getAsString());
    browser.reload();
    settle();
    assertEquals(before, browser.evaluate(seen).getAsString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void inPrintNamesStandOnTheirNodesOnWhitePaper(String scheme) throws Exception {
    browser.preferScheme(scheme);
    List<String> names = List.of("Q", "X", "Z", "J");
    List<Color> colors = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.MAGENTA);
    open(Samples.twoPages().withLabels(names::get).withNodeColors(colors::get), DEFAULTS);
    browser.click("#zoom-in");
    double start = number("camera.start");
    try (PDDocument pdf = PDDocument.load(browser.print())) {
      BufferedImage sheet = new PDFRenderer(pdf).renderImage(0);
      Map<String, TextPosition> letters = firstPlaceOfEachLetter(pdf);
      for (int node = 0; node < names.size(); node++) {
        int[] dot = middleOf(sheet, colors.get(node));
        TextPosition name = letters.get(names.get(node));
        assertEquals(dot[0], name.getTextMatrix().getTranslateX(), 5, names.get(node));
        assertEquals(dot[1] + 12, sheet.getHeight() - name.getTextMatrix().getTranslateY(), 6);
        assertEquals(Color.WHITE.getRGB(), sheet.getRGB(dot[0] + 20, dot[1] + 6));
      }
    }
    settle();
    assertEquals(start, number("camera.start"), 1e-6);
    assertEquals(scheme, browser.evaluate("scheme()").getAsString());
  }

  private static Map<String, TextPosition> firstPlaceOfEachLetter(PDDocument pdf) throws Exception {
    Map<String, TextPosition> places = new HashMap<>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition letter) {
        places.putIfAbsent(letter.getUnicode(), letter);
      }
    }.getText(pdf);
    return places;
  }

  private static int[] middleOf(BufferedImage image, Color color) {
    int width = image.getWidth();
    int[] pixels =
        IntStream.range(0, width * image.getHeight())
            .filter(pixel -> image.getRGB(pixel % width, pixel / width) == color.getRGB())
            .toArray();
    return new int[] {
      (int) IntStream.of(pixels).map(pixel -> pixel % width).average().orElseThrow(),
      (int) IntStream.of(pixels).map(pixel -> pixel / width).average().orElseThrow()
    };
  }
}
