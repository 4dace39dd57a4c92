package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.Samples;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.paint.DiagramPainter;
import org.pqlayout.drawing.shared.surface.Theme;

class HtmlPageTest extends BrowserCase {
  @Test
  void markupStaysTextEverywhere() throws Exception {
    List<String> markup = Samples.MARKUP;
    open(
        Samples.twoPages()
            .withLabels(markup::get)
            .withTitle(markup.get(1))
            .withNotes(markup)
            .withWeightTexts(markup::get),
        DEFAULTS.withLabels(PictureOptions.Labels.ALL));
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
  void theScriptFoldsAndCutsLabelsAsJavaDoes() throws Exception {
    List<String> labels =
        List.of(
            "Stra\u00dfe \ufb01n",
            " \u039f\u03b4\u03cc\u03c2",
            "\u0915\u093f\u0130",
            "i".repeat(90));
    open(Samples.twoPages().withLabels(labels::get), DEFAULTS);
    for (int node = 0; node < labels.size(); node++) {
      assertEquals(
          Labels.fold(labels.get(node)),
          browser.evaluate("fold(nodes.label[" + node + "])").getAsString());
    }
    assertTrue(browser.texts("#labels .node").contains(Labels.cut(labels.get(3))));
  }

  @Test
  void aPageThatIsOffReadsAsWellAsOneThatIsOn() throws Exception {
    open(named(), DEFAULTS.withPages(PageSelection.parse("1")));
    assertHolds(
        "[...document.querySelectorAll('#pages span')].every(e => getComputedStyle(e).opacity == 1"
            + " && getComputedStyle(e).color == getComputedStyle(document.body).color)");
  }

  @ParameterizedTest
  @CsvSource({"PAGE, ''", "GROUP, a|b|between groups", "WEIGHT, 1|2|5|7"})
  void arcsHaveTheColoursOfTheStillPictureAndAKey(ArcColors meaning, String key) throws Exception {
    Diagram diagram = named().withGroups("team", node -> node < 2 ? "a" : "b");
    PictureOptions options = DEFAULTS.withArcColors(meaning);
    open(diagram, options);
    DiagramPainter still = new DiagramPainter(ArcGeometry.of(diagram, options), Theme.LIGHT);
    for (int edge = 0; edge < 4; edge++) {
      pointAt(topOfArc(edge));
      assertTrue(isPainted("marks", still.arcColor(edge)), "edge " + edge);
    }
    assertEquals(meaning == ArcColors.PAGE, isPainted("arcs", 2));
    assertEquals(key, String.join("|", browser.texts("#key .value")));
  }

  @Test
  void arcsCarryNamesOrWeightsAndThePageSaysHowManyFit() throws Exception {
    Diagram jobs = named().withEdgeLabels(edge -> "job " + edge);
    open(jobs, DEFAULTS);
    assertEquals(List.of("job 1", "job 0", "job 3", "job 2"), browser.texts("#labels .edge"));
    open(jobs, DEFAULTS.withEdgeLabels(EdgeLabels.NONE));
    assertEquals(List.of(), browser.texts("#labels .edge"));
    open(jobs, DEFAULTS.withEdgeLabels(EdgeLabels.WEIGHT));
    assertEquals(List.of("7", "5", "2", "1"), browser.texts("#labels .edge"));
    assertEquals(List.of(""), browser.texts("#detail"));
    open(manyPages(), DEFAULTS.withEdgeLabels(EdgeLabels.WEIGHT));
    String count = "Text on " + browser.texts("#labels .edge").size() + " of 84 edges";
    assertTrue(browser.texts("#detail").get(0).startsWith(count));
  }

  @Test
  void manyPagesOpenOnOneSpineAndHaveARowEachOnRequest() throws Exception {
    open(manyPages(), DEFAULTS);
    assertEquals(List.of("One spine"), browser.texts("#view :checked"));
    assertEquals(List.of("One spine", "One row per page"), browser.texts("#view option"));
    browser.click("#view [value=rows]");
    assertEquals(28, browser.texts("#labels .row").size());
  }

  @Test
  void noTableIsCutOff() throws Exception {
    open(manyPages().withLabels(node -> "Internationalairport" + node), DEFAULTS);
    assertHolds("document.querySelectorAll('#report td').length > 50");
    assertHolds(
        "[...document.querySelectorAll('#report td, #report th')].every(e =>"
            + " e.getBoundingClientRect().right <= innerWidth && e.scrollWidth <= e.clientWidth + 1)");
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
}
