package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.AS_LISTED;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.TWO_PAGES;
import static org.pqlayout.bridge.TestGraph.assertSays;
import static org.pqlayout.bridge.TestGraph.order;
import static org.pqlayout.bridge.TestGraph.projects;
import static org.pqlayout.bridge.TestGraph.weights;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.pqlayout.bridge.internal.stored.SettingsText;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LowerBoundProof;

class ReopeningTest {
  private static final LayoutSettings UNUSUAL =
      QUICK
          .withWeightColumn("a&b = c")
          .withHeaviestFirst(true)
          .withOrderColumn("100%")
          .withOrder(NodeOrder.POSITION)
          .withSeed(-3)
          .withThreads(1)
          .withDefaultWeight(2.5)
          .withEmptyWeights(EmptyWeights.LEAVE_OUT)
          .withMerge(Merge.MAX)
          .withDecimalMark(DecimalMark.COMMA)
          .withDateOrder(DateOrder.MONTH_FIRST);

  @TempDir private Path folder;
  private final TestGraph graph = TestGraph.inNewProject();

  private TestGraph reopen() throws IOException {
    // Gephi 0.10.1 deletes what it has saved unless the file was there before.
    File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
    projects().saveProject(projects().getCurrentProject(), file);
    projects().closeCurrentProject();
    return TestGraph.in(projects().openProject(file).getCurrentWorkspace());
  }

  private static List<Object> facts(GephiResult result) {
    return List.of(
        order(result),
        result.summary(),
        result.snapshot().settings(),
        result.snapshot().warnings(),
        weights(result.snapshot()),
        IntStream.range(0, result.layout().graph().edgeCount())
            .mapToObj(result.layout()::page)
            .toList(),
        result.witnessEdges().stream().map(edge -> edge.getId().toString()).sorted().toList());
  }

  @Test
  void aProjectReopensWithItsResultBoundAndWitness() throws IOException {
    graph.addRandom(9, 40, 2).graph().removeNode(graph.node("n3"));
    List<Object> before = facts(graph.layOut());
    TestGraph reopened = reopen();

    assertEquals(before, facts(reopened.store().current().orElseThrow()));
    assertTrue(reopened.store().isOnSpine());
    reopened.edges()[0].setWeight(99);
    assertTrue(reopened.store().status().isStale());
  }

  @Test
  void aProvenBoundCanBeProvenAgainAfterReopening() throws IOException {
    graph.add("xa=9 " + TWO_PAGES).layOut(LayoutSettings.defaults());
    LayoutResult reopened = reopen().store().current().orElseThrow().layoutResult();

    assertEquals("2 pages, proven optimal", reopened.summary());
    assertEquals("PROVEN", LowerBoundProof.check(reopened, Duration.ofMinutes(1)).name());
  }

  @Test
  void aPartialResultWithEverySettingReopensWhole() throws IOException {
    graph.add(TWO_PAGES + " ab=1 de=1");
    graph.edgeColumn("a&b = c", String.class, "1,5", "2", null, "4", "3", "0", "9", "1");
    graph.node("a").setX(9);
    graph.hide("e");
    List<Object> before = facts(graph.layOut(UNUSUAL));
    graph.model().setVisibleView(null);
    TestGraph reopened = reopen();

    assertEquals(before, facts(reopened.store().current().orElseThrow()));
    assertEquals(UNUSUAL, reopened.store().settings());
  }

  @Test
  void aStaleResultReopensStale() throws IOException {
    graph.add(TWO_PAGES).layOut();
    graph.edge("ab").setWeight(1.5);
    TestGraph reopened = reopen();

    assertSays("A weight in", reopened.store().status().staleReason());
    assertEquals(Optional.empty(), reopened.store().status().result());
    reopened.edge("ab").setWeight(1);
    assertTrue(reopened.store().status().isCurrent());
  }

  @Test
  void storesOnlyTypesThatGephiReadsWithoutThePlugin() {
    graph.add(TWO_PAGES).layOut();
    assertEquals(
        Set.of(String.class, String[].class, int[].class),
        graph.graph().getAttributeKeys().stream()
            .map(key -> graph.graph().getAttribute(key).getClass())
            .collect(Collectors.toSet()));
  }

  @Test
  void aDuplicateWorkspaceHasAResultOfItsOwn() {
    List<Object> original = facts(graph.add(TWO_PAGES).layOut());
    TestGraph copy = TestGraph.in(projects().duplicateWorkspace(projects().getCurrentWorkspace()));

    assertEquals(original, facts(copy.store().current().orElseThrow()));
    copy.edge("ab").setWeight(9);
    assertTrue(copy.store().status().isStale());
    assertTrue(graph.store().status().isCurrent());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void adoptsTheColumnsOfAnExportedFile(boolean heaviestFirst) throws IOException {
    GephiResult result =
        graph.addRandom(40, 60, 3).layOut(AS_LISTED.withHeaviestFirst(heaviestFirst));
    File file = folder.resolve("saved.gexf").toFile();
    Lookup.getDefault().lookup(ExportController.class).exportFile(file);
    final TestGraph imported = TestGraph.inNewProject();
    ImportController importer = Lookup.getDefault().lookup(ImportController.class);
    Container container = importer.importFile(file);
    container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    importer.process(container, new DefaultProcessor(), projects().getCurrentWorkspace());
    GephiResult adopted = imported.store().current().orElseThrow();

    assertEquals(order(result), order(adopted));
    assertEquals(result.pages(), adopted.pages());
    assertEquals(1, adopted.layoutResult().lowerBound());
    assertEquals(heaviestFirst, imported.store().settings().heaviestFirst());
    assertTrue(imported.store().isOnSpine());
    Arrays.stream(imported.edges()).forEach(edge -> edge.setAttribute(ResultColumns.PAGE, 1));
    assertSays("not a valid layout", imported.store().status().staleReason());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0})
  void foreignColumnsWithImpossiblePagesAreStale(int page) {
    graph.add("ab=1 bc=2").nodeColumn("pq_order", Integer.class, 1, 2, 3);
    graph.edgeColumn("pq_page", Integer.class, 1, page);
    assertSays("not a valid layout", graph.store().status().staleReason());
  }

  @Test
  void aDamagedRecordNeverCrashesOrPassesAnInvalidLayout() {
    GephiResult result = graph.add(TWO_PAGES).layOut();
    String record = (String) graph.graph().getAttribute("pq_result");
    Random random = new Random(4);
    for (int i = 0; i < 500; i++) {
      StringBuilder damaged = new StringBuilder(record);
      int at = random.nextInt(record.length());
      damaged.replace(at, at + random.nextInt(4), "" + "%&=-9xE".charAt(random.nextInt(7)));
      graph.graph().setAttribute("pq_result", damaged.toString());

      ResultStatus status = graph.store().status();
      assertFalse(status.isNone());
      assertEquals(order(result), order(graph.store().current().orElse(result)));
    }
  }

  @Test
  void settingsSurviveAsTextAndIgnoreWhatIsUnknown() {
    assertEquals(UNUSUAL, SettingsText.read(SettingsText.write(UNUSUAL)));
    assertEquals(
        LayoutSettings.defaults().withSeed(5),
        SettingsText.read("order=SPIRAL&new=1&seed=5&time=x"));
  }

  @Test
  void theEarlierDrawingComesBackAfterReopening() throws IOException {
    GoodCitizenTest.scatter(graph.add(TWO_PAGES));
    List<Object> before = GoodCitizenTest.drawing(graph);
    graph.layOut();
    TestGraph reopened = reopen();
    assertTrue(GephiLayouts.restoreDrawing(reopened.model()));
    assertEquals(before, GoodCitizenTest.drawing(reopened));
  }

  @Test
  void constraintsABudgetAndShufflesSurvive() throws IOException {
    graph
        .add("a>b=1 a>c=2 a>d=3 b>c=4 b>d=5 c>d=6")
        .nodeColumn("club", String.class, "x", "x", "y", "y");
    GephiResult result =
        graph.layOut(
            LayoutSettings.defaults()
                .withOrder(NodeOrder.DIRECTED)
                .withMaxPages(1)
                .withKeep(Keep.WEIGHT)
                .withGroupBy("club")
                .withColorBy("club")
                .withFirst("a")
                .withLast("d")
                .withShuffles(2));
    List<Object> before = facts(result);
    TestGraph reopened = reopen();
    GephiResult after = reopened.store().current().orElseThrow();
    assertEquals(before, facts(after));
    assertEquals(2, after.layoutResult().shuffles().orElseThrow().pages().length);
    assertEquals(true, reopened.edge("ad").getAttribute(ResultColumns.LEFT_OUT));
  }

  @Test
  void aCountIsCheckedAgainAfterReopening() throws IOException {
    graph.addRandom(40, 4000, 3);
    Random random = new Random(3);
    Arrays.stream(graph.edges()).forEach(edge -> edge.setWeight(random.nextDouble()));
    graph.layOut(LayoutSettings.defaults());
    LayoutResult reopened = reopen().store().current().orElseThrow().layoutResult();
    assertTrue(reopened.counting().isPresent());
    assertEquals(
        LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(reopened, Duration.ofHours(1)));
  }
}
