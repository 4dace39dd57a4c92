package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openide.util.Lookup;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.statistics.PriorityQueueNumber;
import org.pqlayout.statistics.internal.run.Workspaces;

/** Gives each test a new Gephi project. */
abstract class StatisticTestCase {
  static final LayoutSettings INPUT_ORDER = LayoutSettings.defaults().withOrder(NodeOrder.INPUT);

  /** For large graphs, where the first layout will do. */
  static final LayoutSettings FIRST_LAYOUT = INPUT_ORDER.withTime(Duration.ZERO);

  final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
  final StatisticsController statistics = Lookup.getDefault().lookup(StatisticsController.class);
  final PriorityQueueNumberUi ui = new PriorityQueueNumberUi();
  GraphModel model;

  @BeforeEach
  void openProject() {
    projects.newProject();
    model = Workspaces.currentGraphModel();
  }

  @AfterEach
  void closeProject() {
    assertEquals(0, model.getGraph().getLock().getReadHoldCount(), "read locks held");
    assertEquals(0, model.getGraph().getLock().getWriteHoldCount(), "write locks held");
    projects.closeCurrentProject();
  }

  /** Adds the nodes named by these letters, in order, and edges such as "ab=3". */
  void graph(String nodes, String... edges) {
    for (String id : nodes.split("")) {
      model.getGraph().addNode(model.factory().newNode(id));
    }
    for (String edge : edges) {
      addEdge(edge.substring(0, 1), edge.substring(1, 2), Double.parseDouble(edge.substring(3)));
    }
  }

  /** Adds F3, the complete graph on four nodes, with weights that need two pages. */
  void twoPageGraph() {
    graph("abcd", "ab=1", "ac=2", "ad=3", "bc=4", "bd=5", "cd=6");
  }

  /** Adds a graph whose optimum is far beyond any proof, so that a search uses all its time. */
  void hardGraph() {
    Random random = new Random(1);
    for (int v = 0; v < 60; v++) {
      model.getGraph().addNode(model.factory().newNode("n" + v + "."));
      for (int u = 0; u < v; u++) {
        addEdge("n" + u + ".", "n" + v + ".", random.nextDouble());
      }
    }
  }

  void addEdge(String source, String target, double weight) {
    Graph graph = model.getGraph();
    Node from = graph.getNode(source);
    Node to = graph.getNode(target);
    graph.addEdge(model.factory().newEdge(source + target, from, to, 0, weight, false));
  }

  Edge edge(String id) {
    return model.getGraph().getEdge(id);
  }

  PriorityQueueNumber run() {
    PriorityQueueNumber statistic = new PriorityQueueNumber();
    statistics.execute(statistic);
    return statistic;
  }

  PriorityQueueNumber run(LayoutSettings settings) {
    PriorityQueueNumber statistic = new PriorityQueueNumber();
    statistic.setSettings(settings);
    statistics.execute(statistic);
    return statistic;
  }

  void saveAndReopen(Path folder) throws IOException {
    // Gephi deletes what it saved unless the file was there before.
    File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
    projects.saveProject(projects.getCurrentProject(), file);
    reopen(file);
  }

  void reopen(File file) {
    projects.closeCurrentProject();
    projects.openProject(file);
    model = Workspaces.currentGraphModel();
  }

  String storedReport() {
    return AnswerWatcher.storedReport(Workspaces.current());
  }

  /** Returns what a reader sees of the stored report, with single spaces between the cells. */
  String reportText() {
    String text = storedReport().replaceAll("<[^>]*>", " ").replaceAll(" +", " ").trim();
    return Pattern.compile("&#(\\d+);")
        .matcher(text)
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1)))));
  }

  List<BufferedImage> reportImages() throws IOException {
    List<BufferedImage> images = new ArrayList<>();
    Matcher source = Pattern.compile("<IMG SRC=\"file:([^\"]*)\"").matcher(storedReport());
    while (source.find()) {
      images.add(ImageIO.read(new File(source.group(1))));
    }
    return images;
  }

  void assertReports(String... parts) {
    String text = reportText();
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No \"" + part + "\" in: " + text);
    }
  }

  static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
