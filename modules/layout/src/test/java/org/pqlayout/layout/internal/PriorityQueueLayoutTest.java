package org.pqlayout.layout.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.beans.PropertyEditor;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.api.LayoutModel;
import org.gephi.layout.plugin.AutoLayout;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2Builder;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.project.api.ProjectController;
import org.gephi.utils.progress.ProgressTicket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.drawing.PagePalette;

class PriorityQueueLayoutTest {
  private final LayoutBuilder builder =
      Lookup.getDefault().lookupAll(LayoutBuilder.class).stream()
          .filter(each -> "Priority Queue Layout".equals(each.getName()))
          .findFirst()
          .orElseThrow();
  private final List<String> messages = new ArrayList<>();
  private final PriorityQueueLayout layout =
      new PriorityQueueLayout(builder, (level, text) -> messages.add(level + " " + text));
  private GraphModel model;
  private Graph graph;

  private static <T> T lookUp(Class<T> type) {
    return Lookup.getDefault().lookup(type);
  }

  @BeforeEach
  void openWorkspace() {
    lookUp(ProjectController.class).newProject();
    model = lookUp(GraphController.class).getGraphModel();
    graph = model.getGraph();
    layout.setGraphModel(model);
    addClique(4);
  }

  @AfterEach
  void leavesNoLock() {
    assertEquals(0, graph.getLock().getReadHoldCount() + graph.getLock().getWriteHoldCount());
  }

  private void addClique(int size) {
    Random random = new Random(size);
    List<Node> clique = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Node node = model.factory().newNode("n" + graph.getNodeCount());
      graph.addNode(node);
      for (Node other : clique) {
        graph.addEdge(model.factory().newEdge(other, node, 0, random.nextDouble(), false));
      }
      clique.add(node);
    }
  }

  private void run() {
    layout.initAlgo();
    while (layout.canAlgo()) {
      layout.goAlgo();
    }
    layout.endAlgo();
  }

  private static SheetRow<?> setting(Layout of, String key) {
    for (LayoutProperty property : of.getProperties()) {
      if (property.getCanonicalName().equals("pq." + key)) {
        return (SheetRow<?>) property.getProperty();
      }
    }
    throw new AssertionError(key);
  }

  private void set(String key, Object value) {
    assign(setting(layout, key), value);
  }

  private static <T> void assign(SheetRow<T> setting, Object value) {
    setting.setValue(setting.getValueType().cast(value));
  }

  private static List<Object> values(Layout of) {
    return Arrays.stream(of.getProperties())
        .<Object>map(property -> ((SheetRow<?>) property.getProperty()).getValue())
        .toList();
  }

  private void onProgress(BiConsumer<String, Object[]> call) {
    layout.setProgressTicket(
        (ProgressTicket)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProgressTicket.class},
                (proxy, method, arguments) -> {
                  call.accept(method.getName(), arguments);
                  return null;
                }));
  }

  private void assertUntouched() {
    assertFalse(model.getEdgeTable().hasColumn(ResultColumns.PAGE));
    assertEquals(0, graph.getNode("n3").x());
  }

  @Test
  void runsFromAScriptWithNoResetAndAllNodesAtTheOrigin() {
    Layout fresh = builder.buildLayout();
    fresh.setGraphModel(model);
    fresh.goAlgo();

    assertFalse(fresh.canAlgo());
    assertTrue(ResultStore.of(model).isOnSpine());
    assertEquals(LayoutSettings.defaults(), ResultStore.of(model).settings());
  }

  @Test
  void tellsTheWindowThatItRuns() {
    run();
    assertEquals(model, RecordingHook.latest);
  }

  @Test
  void givesTheAnswerInTheStatusBarWithoutADialog() {
    List<Object> status = new ArrayList<>();
    onProgress((method, arguments) -> status.add(method.equals("finish") ? arguments[0] : ""));
    run();

    String summary = GephiLayouts.current(model).orElseThrow().summary();
    assertEquals("Priority Queue Layout: " + summary + ".", status.get(status.size() - 1));
    assertEquals(List.of(), messages);
  }

  @Test
  void showsBothBoundsWhileItRuns() {
    List<Object> names = new ArrayList<>();
    onProgress(
        (method, arguments) -> names.add(method.equals("setDisplayName") ? arguments[0] : ""));
    run();

    int pages = GephiLayouts.current(model).orElseThrow().pages();
    String expected = "Priority Queue Layout: pages " + pages + ", lower bound " + pages;
    assertTrue(names.contains(expected), names::toString);
  }

  private void setEverything() {
    model.getEdgeTable().addColumn("due", String.class);
    set("weightColumn", "due");
    set("heaviestFirst", true);
    set("order", "COLUMN:Id");
    set("time", 0.25);
    set("seed", 7L);
    set("emptyWeights", "USE_DEFAULT");
    set("defaultWeight", 3.0);
    set("decimalMark", "COMMA");
    set("dateOrder", "DAY_FIRST");
    set("spacing", 100.0);
    set("shrinkNodes", false);
    set("colorEdges", true);
    set("moveSettled", true);
  }

  @Test
  void passesEverySettingOn() {
    setEverything();
    graph.getNode("n0").setFixed(true);
    run();
    GephiResult result = GephiLayouts.current(model).orElseThrow();

    assertEquals(
        LayoutSettings.defaults()
            .withWeightColumn("due")
            .withHeaviestFirst(true)
            .withOrderColumn("Id")
            .withTime(Duration.ofMillis(250))
            .withSeed(7)
            .withDefaultWeight(3)
            .withDecimalMark(DecimalMark.COMMA)
            .withDateOrder(DateOrder.DAY_FIRST),
        result.snapshot().settings());
    assertEquals(-150, graph.getNode("n0").x());
    assertEquals(PagePalette.color(1, 1), result.snapshot().edge(0).getColor());
    assertEquals(1, messages.size());
    assertTrue(messages.get(0).startsWith("WARNING 6 edges have no weight"), messages::toString);
  }

  @Test
  void everySettingSurvivesSavingTheProject(@TempDir Path folder) throws IOException {
    lookUp(LayoutController.class).setLayout(layout);
    setEverything();
    // Gephi 0.10.1 deletes what it has saved unless the file was there before.
    File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
    ProjectController projects = lookUp(ProjectController.class);
    projects.saveProject(projects.getCurrentProject(), file);
    projects.closeCurrentProject();
    projects.openProject(file);
    Layout reopened = lookUp(LayoutController.class).getModel().getSelectedLayout();

    assertEquals(values(layout), values(reopened));
    reopened.resetPropertiesValues();
    assertEquals(values(builder.buildLayout()), values(reopened));
  }

  @Test
  void offersColumnsAsPlainText() {
    model.getEdgeTable().addColumn("c", "<HTML><b>cost", Double.class, null);
    run();
    PropertyEditor editor = setting(layout, "weightColumn").getPropertyEditor();

    assertArrayEquals(
        new String[] {"Automatic", "Weight", "Label", " <HTML><b>cost"}, editor.getTags());
    editor.setAsText(" <HTML><b>cost");
    assertEquals("<HTML><b>cost", editor.getValue());

    editor = setting(layout, "order").getPropertyEditor();
    editor.setAsText("Column: pq_order");
    assertEquals("COLUMN:pq_order", editor.getValue());
    assertEquals("Column: pq_order", editor.getAsText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weightColumn | cost | The edges have no column \"cost\"",
        "order | COLUMN:slot | The nodes have no column \"slot\"",
        "order | SPIRAL | The setting \"Node order\" has no choice \"SPIRAL\"",
        "time | -1 | The time must be",
        "spacing | NaN | The spacing must be",
        "defaultWeight | Infinity | The default weight must be"
      })
  void aBadSettingGetsAMessageAndChangesNothing(String key, String value, String message) {
    set(key, setting(layout, key).getValueType() == Double.class ? Double.valueOf(value) : value);
    run();

    assertEquals(1, messages.size());
    assertTrue(messages.get(0).startsWith("SEVERE " + message), messages::toString);
    assertUntouched();
  }

  @Test
  void aWeightThatIsNotANumberGetsAMessageAndTheNextRunWorks() {
    Edge edge = graph.getEdges().toArray()[0];
    edge.setWeight(Double.NaN);
    run();
    assertTrue(messages.get(0).contains("NaN or infinite weight"), messages::toString);
    assertUntouched();

    edge.setWeight(2);
    run();
    assertTrue(ResultStore.of(model).isOnSpine());
  }

  @Test
  void aMessageNamesTheSettingThatCuresIt() {
    set("weightColumn", "Label");
    run();
    assertTrue(messages.get(0).endsWith("The setting is \"Empty weights\"."), messages::toString);
  }

  @Test
  void withoutAGraphItSaysSo() {
    layout.setGraphModel(null);
    run();
    assertEquals(List.of("SEVERE There is no graph to lay out; open one first."), messages);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureInMidRunNeverEscapes(boolean outOfMemory) {
    ResultListener failing =
        new ResultListener() {
          @Override
          public void searchStarted(ResultStore store) {
            throw outOfMemory ? new OutOfMemoryError() : new StackOverflowError();
          }
        };
    ResultStore.addListener(failing);
    try {
      run();
    } finally {
      ResultStore.removeListener(failing);
    }
    String expected = outOfMemory ? "ran out of memory" : "failed: java.lang.StackOverflowError";
    assertTrue(messages.get(0).contains(expected), messages::toString);
    assertFalse(ResultStore.of(model).isSearching());
    assertUntouched();
  }

  @Test
  void stopInGephisControllerKeepsALayoutAndEndsTheRun() throws InterruptedException {
    addClique(60);
    LayoutController controller = lookUp(LayoutController.class);
    controller.setLayout(layout);
    set("time", 3600.0);
    CountDownLatch ended = new CountDownLatch(1);
    controller
        .getModel()
        .addPropertyChangeListener(
            event -> {
              if (LayoutModel.RUNNING.equals(event.getPropertyName())
                  && Boolean.FALSE.equals(event.getNewValue())) {
                ended.countDown();
              }
            });
    ResultListener stopper =
        new ResultListener() {
          @Override
          public void searchStarted(ResultStore store) {
            controller.stopLayout();
          }
        };
    ResultStore.addListener(stopper);
    try {
      controller.executeLayout();
      assertTrue(ended.await(1, TimeUnit.MINUTES));
    } finally {
      ResultStore.removeListener(stopper);
    }
    assertTrue(controller.canExecute());
    assertTrue(ResultStore.of(model).isOnSpine());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml", "csv"})
  void installedButUnusedItChangesNoExport(String format) {
    final String before = export(format);
    lookUp(LayoutController.class).setLayout(layout);
    setting(layout, "weightColumn").getPropertyEditor().getTags();
    assertTrue(ResultStore.of(model).status().isNone());

    assertEquals(before, export(format));
    assertTrue(graph.getAttributeKeys().isEmpty());
  }

  private static String export(String format) {
    ExportController exports = lookUp(ExportController.class);
    StringWriter text = new StringWriter();
    exports.exportWriter(text, (CharacterExporter) exports.getExporter(format));
    return text.toString();
  }

  @Test
  void forceAtlasUnfoldsTheSpine() {
    addClique(6);
    run();
    assertTrue(spread(Node::y) < spread(Node::x) / 1000, "the spine must look straight");
    Layout force = new ForceAtlas2Builder().buildLayout();
    force.setGraphModel(model);
    force.resetPropertiesValues();
    force.initAlgo();
    for (int step = 0; step < 500; step++) {
      force.goAlgo();
    }
    force.endAlgo();
    assertTrue(spread(Node::y) > 10, "the nodes stayed on their line");
  }

  private double spread(ToDoubleFunction<Node> coordinate) {
    DoubleSummaryStatistics all =
        Arrays.stream(graph.getNodes().toArray()).mapToDouble(coordinate).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** AutoLayout resets the settings, so the time of a day must come through it. */
  private AutoLayout endlessUnder(Duration duration) {
    var automatic = new AutoLayout(duration.toMillis(), TimeUnit.MILLISECONDS);
    automatic.setGraphModel(model);
    automatic.addLayout(
        layout,
        1,
        new AutoLayout.DynamicProperty[] {
          AutoLayout.createDynamicProperty("pq.time", 86_400.0, 0)
        });
    return automatic;
  }

  private void awaitEndOfSearch() {
    while (ResultStore.of(model).isSearching()) {
      LockSupport.parkNanos(10_000_000);
    }
  }

  @Test
  @Timeout(120)
  void underAutoLayoutEvenTheShortestDurationEndsItWithALayout() {
    addClique(60);
    for (int round = 0; round < 2; round++) {
      graph.getNode("n3").setY(500);
      endlessUnder(Duration.ofMillis(1)).execute();
      assertTrue(ResultStore.of(model).isOnSpine());
      assertEquals(Duration.ofDays(1), ResultStore.of(model).settings().time().orElseThrow());
      awaitEndOfSearch();
    }
  }

  @Test
  @Timeout(120)
  void underAutoLayoutItEndsWhenThatIsCancelledAndWritesNothingAfterwards() {
    addClique(60);
    AutoLayout automatic = endlessUnder(Duration.ofDays(1));
    ResultListener cancelling =
        new ResultListener() {
          @Override
          public void searchStarted(ResultStore store) {
            automatic.cancel();
          }
        };
    ResultStore.addListener(cancelling);
    try {
      automatic.execute();
    } finally {
      ResultStore.removeListener(cancelling);
    }
    graph.getNode("n3").setY(500);
    awaitEndOfSearch();
    assertEquals(500, graph.getNode("n3").y());
  }
}
