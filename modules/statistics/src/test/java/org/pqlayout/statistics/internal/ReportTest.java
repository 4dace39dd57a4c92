package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import javax.swing.JEditorPane;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.bounds.Bound;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.weights.shared.Schedule;

class ReportTest extends StatisticTestCase {
  @Test
  void leadsWithTheAnswer() {
    twoPageGraph();
    run();
    assertTrue(reportText().startsWith("This graph needs 2 pages, proven optimal."), reportText());
    assertReports(
        "pages 2 ",
        "lower bound 2 pages that these weights are proven to need, for every node order",
        "on 4 nodes already needs 2");
    assertFalse(reportText().contains("Warning"));
  }

  @Test
  void fixedOrderListsItsInversionAndSaysWhatTheBoundHoldsFor() {
    graph("abcdef", "af=1", "be=2.5", "cd=3");
    run(INPUT_ORDER);
    assertReports(
        "3 pages, proven optimal for this order",
        "lower bound 3 pages that these weights are proven to need, for the given node order only",
        "largest inversion 3 ",
        "c – d 3 3 to 4",
        "b – e 2.5 2 to 5",
        "a – f 1 1 to 6",
        "The fullest page holds 33% of the edges, 2 pages 67%",
        "Most priority queues are in use, 3 of 3, just after node \"c\", at position 3 of 6.",
        "For these weights, in the given node order? No",
        "Would these weights then fit one page? Yes",
        "An order that fits one page:");
  }

  @Test
  void longRosterStopsWhileTheProjectCanStillBeOpened(@TempDir Path folder) throws Exception {
    model.getNodeTable().addColumn(Schedule.INSTANT, String.class);
    for (int day = 0; day < 2000; day++) {
      Node instant = model.factory().newNode(day + ".");
      instant.setAttribute(Schedule.INSTANT, Integer.toString(day));
      model.getGraph().addNode(instant);
      if (day >= 3) {
        addEdge(day - 3 + ".", day + ".", day % 5);
        edge(day - 3 + "." + day + ".").setLabel("\u5de5".repeat(30));
      }
    }
    run(LayoutSettings.defaults().withTime(Duration.ZERO).withCapacity(1));
    saveAndReopen(folder);
    assertReports(
        "This schedule needs 3 crews, proven optimal with a capacity of 1.",
        "at time 2, 3 jobs are open",
        "Job Start End Priority",
        "The roster omits 1,");
  }

  @Test
  void heaviestFirstShowsTheUsersWeights() {
    graph("abcd", "ad=7", "bc=4");
    run(INPUT_ORDER.withHeaviestFirst(true));
    assertReports("2 pages", "b – c 4 2 to 3", "a – d 7 1 to 4", "heaviest first");
  }

  @Test
  void warnsRightAfterTheAnswerWhenAllWeightsAreEqual() {
    graph("abc", "ab=1", "bc=1", "ca=1");
    run();
    assertTrue(reportText().startsWith("This graph needs 1 page, proven optimal. Warning:"));
  }

  @Test
  void saysWhatBecameOfLoopsAndParallelEdges() {
    graph("abc", "ab=1", "bc=2");
    run();
    assertFalse(reportText().contains("self-loop"));

    addEdge("b", "a", 3);
    addEdge("c", "c", 4);
    run();
    assertReports("1 self-loop", "1 edge joins two nodes that another edge joins");
  }

  @Test
  void namesTheFamiliesOfGraphThatAlwaysFits() {
    graph("abcde", "ab=1", "bc=2", "ca=3", "de=4");
    run();
    assertReports("(pqn(G) = 1)? Yes", "Family Components", "cycle 1");
  }

  @Test
  void showsMinorWithBranchSetsAndWeightsApartFromTheGivenWeights() {
    graph("wxyz", "wx=1", "wy=1", "wz=1", "xy=1", "xz=1", "yz=2");
    run();
    assertReports(
        "For these weights? Yes",
        "(pqn(G) = 1)? No",
        "Node of F3 Branch set",
        "Edge In the minor Weight",
        "w – x ",
        "y – z ");
  }

  @Test
  void tinyGraphGetsItsExactNumber() {
    graph("abcde", "ab=1 ac=1 ad=1 ae=1 bc=1 bd=1 be=1 cd=1 ce=1 de=2".split(" "));
    run();
    assertReports("pqn(G) is 2.", "Covering layouts at most 2");
    assertFalse(reportText().contains("--exact"));
  }

  @Test
  void tablesHoldEveryBoundUnderItsOwnHeading() {
    twoPageGraph();
    LayoutResult result = run().getResult().orElseThrow().layoutResult();
    String[] parts = reportText().split("Bounds for (these|the worst) weights");
    assertEquals(3, parts.length);
    BoundsTable table = BoundsTable.of(result);
    for (Quantity quantity : Quantity.values()) {
      assertFalse(table.rows(quantity).isEmpty());
      for (Bound bound : table.rows(quantity)) {
        String row =
            (bound.isUpper() ? "at most " : "at least ") + bound.pages() + " " + bound.reason();
        assertTrue(parts[quantity == Quantity.GIVEN_WEIGHTS ? 1 : 2].contains(row), row);
      }
    }
  }

  @Test
  void findingsComeBeforeTheTheory() {
    hardGraph();
    run(FIRST_LAYOUT);
    List<Integer> places =
        Stream.of(
                "Is that a lot?",
                "What each page holds",
                "What drives the count",
                "For researchers")
            .map(reportText()::indexOf)
            .toList();
    assertTrue(places.get(0) > 0);
    assertEquals(places.stream().sorted().toList(), places);
  }

  @Test
  void comparesWithShufflesAndNamesWhatABudgetKeeps() {
    graph("abcdef", "af=1", "be=2", "cd=7");
    run(INPUT_ORDER.withMaxPages(1).withShuffles(2));
    assertReports(
        "1 page holds 33% of the edges ",
        "All edges took 3 pages with the real weights", "in 2 runs", "left out 2 ");
    assertEquals("33% on 1*", ui.getValue());
  }

  @Test
  void layoutThatLeavesEdgesOutIsNoAnswerForTheGraph() {
    twoPageGraph();
    run(LayoutSettings.defaults().withMaxPages(1));
    assertReports("For these weights? No", "pqn(G,w) is 2.");
    assertEquals("83% on 1", ui.getValue());
    run(LayoutSettings.defaults().withMaxPages(2));
    assertEquals("2", ui.getValue());
  }

  @Test
  void chartsUseEachPagesColour() throws Exception {
    twoPageGraph();
    run();
    List<BufferedImage> images = reportImages();
    assertEquals(3, images.size());
    for (BufferedImage chart : images.subList(1, 3)) {
      assertTrue(pixelsOfPage(chart, 1) > 100 && pixelsOfPage(chart, 2) > 100);
    }
  }

  @Test
  void barsShowWhatTheFullestPagesHoldTogether() throws Exception {
    graph("abcdef", "ad=1", "bc=2", "de=3", "ef=4");
    var layout = run(INPUT_ORDER).getResult().orElseThrow().layout();
    BufferedImage bars = reportImages().get(1);
    assertEquals(
        layout.edgesOnPage(1) / 4.0, (double) pixelsOfPage(bars, 1) / pixelsOfPage(bars, 2), 0.05);
  }

  @Test
  void paintsInSwingWithinGephisReportWindow() throws Exception {
    twoPageGraph();
    model.getGraph().getNode("a").setLabel("A very long label ".repeat(20));
    run();
    BufferedImage image = new BufferedImage(670, 1800, BufferedImage.TYPE_INT_RGB);
    int[] leastWidth = new int[1];
    SwingUtilities.invokeAndWait(
        () -> {
          JEditorPane pane = new JEditorPane("text/html", storedReport());
          pane.setSize(image.getWidth(), image.getHeight());
          Graphics2D graphics = image.createGraphics();
          pane.paint(graphics);
          graphics.dispose();
          leastWidth[0] = pane.getMinimumSize().width;
        });
    assertTrue(leastWidth[0] <= image.getWidth(), "needs " + leastWidth[0]);
    assertTrue(pixelsOfPage(image, 2) > 0);
  }

  @Test
  void imagesAndAwkwardLabelsSurviveSaving(@TempDir Path folder) throws Exception {
    twoPageGraph();
    model.getGraph().getNode("a").setLabel("<img src=\"file:x\"></IMG>");
    model.getGraph().getNode("b").setLabel("data:image/png;base64");
    model.getGraph().getNode("c").setLabel("two\nlines & {0}");
    model.getGraph().getNode("d").setLabel("東京 😀");
    run();
    assertReports(
        "<img src=\"file:x\"></IMG>", "data:image/png;base64", "two lines & {0}", "東京 😀");
    String before = storedReport();
    String text = reportText();
    List<BufferedImage> images = reportImages();
    saveAndReopen(folder);

    assertFalse(storedReport().equals(before), "the images come from the project, as new files");
    assertEquals(text, reportText());
    List<BufferedImage> reopened = reportImages();
    assertEquals(3, reopened.size());
    for (int i = 0; i < images.size(); i++) {
      assertArrayEquals(pixels(images.get(i)), pixels(reopened.get(i)));
    }
  }

  @Test
  void denseDiagramStaysWithinWhatGephiCanReopen(@TempDir Path folder) throws Exception {
    Random random = new Random(2);
    for (int v = 0; v < 6000; v++) {
      model.getGraph().addNode(model.factory().newNode(v + "."));
      if (v > 0) {
        addEdge(random.nextInt(v) + ".", v + ".", random.nextDouble());
      }
    }
    run(FIRST_LAYOUT);
    String text = reportText();

    saveAndReopen(folder);

    assertEquals(text, reportText());
    assertEquals(3, reportImages().size());
  }

  @Test
  void readsTheSameInEveryLocale() {
    graph("abcd", "ad=1234.5", "bc=2345.5");
    run(INPUT_ORDER);
    String expected = reportText();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      run(INPUT_ORDER);
    } finally {
      Locale.setDefault(usual);
    }
    assertEquals(expected, reportText());
  }

  private static long pixelsOfPage(BufferedImage image, int page) {
    int color = PagePalette.color(page, 2).getRGB();
    return Arrays.stream(pixels(image)).filter(pixel -> pixel == color).count();
  }
}
