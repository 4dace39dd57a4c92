package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.statistics.internal.run.Workspaces;

/**
 * Opens a project that Gephi 0.10.1 saved with release 1.0.0 of the plugin. Users have such files,
 * so if a test here fails, mend the code: never make the file again. A release that stores more
 * adds a file of its own.
 */
class StoredProjectTest extends StatisticTestCase {
  private Path file;

  @BeforeEach
  void openStoredProject(@TempDir Path folder) throws Exception {
    file = folder.resolve("project.gephi");
    try (InputStream stored = getClass().getResourceAsStream("/saved-by-1.0.0.gephi")) {
      Files.copy(stored, file);
    }
    reopen(file.toFile());
  }

  @Test
  void columnsAndProofAreCurrent() {
    Graph graph = model.getGraph();
    assertEquals("a=3 b=4 c=1 d=2 e=5 f=6", cells(graph.getNodes().toArray(), "pq_order"));
    assertEquals(
        "ab=2 ac=2 ad=2 bc=2 bd=2 cd=1 de=1 ef=2 fe=2 ff=null",
        cells(graph.getEdges().toArray(), "pq_page"));
    assertEquals(true, edge("ac").getAttribute("pq_inversion"));

    GephiResult result = GephiLayouts.current(model).orElseThrow();
    assertEquals("2 pages, proven optimal", result.summary());
    assertEquals("ac cd", ids(result.inversionEdges()));
    assertEquals("ab ac ad bc bd cd", ids(result.witnessEdges()));
    assertTrue(ResultStore.of(model).isOnSpine());
  }

  @Test
  void statisticKeepsItsSettingsAndItsReportWithImages() throws Exception {
    assertEquals(
        LayoutSettings.defaults()
            .withOrder(NodeOrder.OPTIMIZE)
            .withWeightColumn("Cost")
            .withHeaviestFirst(true)
            .withTime(Duration.ofMillis(2500))
            .withSeed(42)
            .withDefaultWeight(0.5)
            .withDecimalMark(DecimalMark.COMMA)
            .withDateOrder(DateOrder.DAY_FIRST),
        ResultStore.of(model).settings());
    assertReports("This graph needs 2 pages, proven optimal.");
    assertEquals(
        List.of(640, 640, 640), reportImages().stream().map(BufferedImage::getWidth).toList());
    List<Object> renewals = new ArrayList<>();
    new AnswerWatcher(renewals::add).check();
    assertEquals(List.of(), renewals);
  }

  /** Only the desktop reads this entry, and it finds the row by its class name. */
  @Test
  void listEntryNamesTheRowThatExists() throws Exception {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      byte[] entry =
          zip.getInputStream(zip.getEntry("Workspace_1_statisticsmodelui_xml")).readAllBytes();
      assertTrue(
          new String(entry, StandardCharsets.UTF_8).contains('"' + ui.getClass().getName() + '"'));
    }
  }

  @Test
  void filtersKeepTheirSettingsAndPassTheSameEdges() {
    FilterController filters = Lookup.getDefault().lookup(FilterController.class);
    Map<String, String> shown = new TreeMap<>();
    for (Query query : filters.getModel().getQueries()) {
      Graph graph = model.getGraph(filters.filter(query));
      shown.put(
          query.getName(),
          graph.getNodeCount() + " nodes, " + ids(graph.getEdges().toCollection()));
    }
    assertTrue(shown.remove("Forbidden Minor").matches("[4-6] nodes(,( ..){6,})"), shown::toString);
    assertEquals(
        Map.of(
            "Pages", "6 nodes, ab ac ad bc bd ef fe",
            "Largest Inversion", "6 nodes, ac cd",
            "Lower Bound Witness", "4 nodes, ab ac ad bc bd cd"),
        shown);
  }

  @Test
  void layoutIsSelectedWithItsSettings() throws Exception {
    Map<String, Object> values = new TreeMap<>();
    LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
    for (LayoutProperty property : layouts.getModel().getSelectedLayout().getProperties()) {
      values.put(property.getCanonicalName(), property.getProperty().getValue());
    }
    Map.ofEntries(
            Map.entry("pq.weightColumn", "Cost"),
            Map.entry("pq.heaviestFirst", true),
            Map.entry("pq.order", "OPTIMIZE"),
            Map.entry("pq.time", 2.5),
            Map.entry("pq.seed", 42L),
            Map.entry("pq.spacing", 35.0),
            Map.entry("pq.shrinkNodes", false),
            Map.entry("pq.colorEdges", true),
            Map.entry("pq.moveSettled", true),
            Map.entry("pq.emptyWeights", "USE_DEFAULT"),
            Map.entry("pq.defaultWeight", 0.5),
            Map.entry("pq.decimalMark", "COMMA"),
            Map.entry("pq.dateOrder", "DAY_FIRST"))
        .forEach((name, value) -> assertEquals(value, values.get(name), name));
  }

  @Test
  void previewKeepsItsSettings() {
    PreviewProperties properties = preview();
    Map.of(
            "pq.arcs", true,
            "pq.rows", true,
            "pq.vertical", true,
            "pq.arc-height", 0.5f,
            "pq.pages", "1-2",
            "pq.all-labels", true,
            "pq.legend", false,
            "pq.title", "Six nodes",
            "pq.max-arcs", 500)
        .forEach(
            (name, value) -> assertEquals(value, properties.getProperty(name).getValue(), name));
  }

  @Test
  void fixedOrderOfFilteredGraphIsCurrent() {
    selectWorkspace("Fixed order, filtered");
    assertEquals("1*", ui.getValue());
    assertEquals(
        "a=null b=5 c=4 d=3 e=2 f=1", cells(model.getGraph().getNodes().toArray(), "pq_order"));
    assertEquals(
        LayoutSettings.defaults()
            .withWeightColumn("cost")
            .withOrderColumn("slot")
            .withMerge(Merge.MAX)
            .withEmptyWeights(EmptyWeights.LEAVE_OUT),
        ResultStore.of(model).settings());
  }

  @Test
  void staleResultStaysStaleUntilItsWeightIsPutBack() {
    selectWorkspace("Stale");
    assertEquals(false, preview().getProperty("pq.arcs").getValue());
    assertTrue(ResultStore.of(model).status().isStale());
    edge("de").setAttribute("cost", 7.0);
    assertTrue(ResultStore.of(model).status().isCurrent());
  }

  private void selectWorkspace(String name) {
    projects.openWorkspace(
        projects.getCurrentProject().getWorkspaces().stream()
            .filter(workspace -> workspace.getName().equals(name))
            .findFirst()
            .orElseThrow());
    model = Workspaces.currentGraphModel();
  }

  private static PreviewProperties preview() {
    return Lookup.getDefault().lookup(PreviewController.class).getModel().getProperties();
  }

  private static String cells(Element[] elements, String column) {
    return Arrays.stream(elements)
        .map(element -> element.getId() + "=" + element.getAttribute(column))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private static String ids(Collection<Edge> edges) {
    return edges.stream()
        .map(edge -> edge.getId().toString())
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
