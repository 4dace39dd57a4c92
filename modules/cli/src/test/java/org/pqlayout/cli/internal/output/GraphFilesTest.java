package org.pqlayout.cli.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.shared.output.GraphFiles;

class GraphFilesTest extends TestFolder {
  private static final List<String> AWKWARD_IDS =
      List.of(
          "=1+1",
          "'=1+1",
          "+x",
          "-2+3",
          "-5",
          "'-5",
          "@home",
          " =x",
          "\tx",
          "007",
          "a,\"b\"",
          "x;y",
          "two\nlines",
          "<b>&amp;",
          "# x",
          "%",
          "'",
          " padded ",
          "名😀");
  private static final String TABLE =
      "from,to,weight,code,Type\na,b,5,007,Directed\na,c,1,8,Undirected\nb,c,0.25,9,Directed\n"
          + "b,a,2,,Directed\na,b,3,,Undirected\nc,c,4,,Directed\n";

  private static WeightedGraph awkwardGraph() {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    Random random = new Random(1);
    for (int i = 1; i < AWKWARD_IDS.size(); i++) {
      double weight = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 25);
      builder.addEdge(AWKWARD_IDS.get(i), AWKWARD_IDS.get(i - 1), weight);
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "gexf", "graphml"})
  void textAndWeightsReadBackAsTheyWere(String extension) {
    Path file = folder.resolve("graph." + extension);
    GraphFiles.write(awkwardGraph(), file);
    assertEquals(describe(awkwardGraph()), edges(file));
  }

  @Test
  void noCellStartsFormula() throws IOException {
    Path input = write("in.csv", "from,to,weight,=head\n=1+1,@x,-2.5,+cmd\n");
    CommandRun.of("layout", input.toString(), "--out", path("out.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertHolds(lines.get(0), ",'=head,");
    assertTrue(lines.get(1).startsWith("'=1+1,'@x,-2.5,Undirected,'+cmd,1,"), lines.get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml"})
  void gephiOpensTheLayoutAndThePluginAdoptsIt(String extension) throws IOException {
    Path file = layOut(extension);
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    Workspace workspace = projects.newProject().getCurrentWorkspace();
    try {
      ImportController importer = Lookup.getDefault().lookup(ImportController.class);
      Container container = importer.importFile(file.toFile());
      container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
      importer.process(container, new DefaultProcessor(), workspace);
      assertHoldsTheLayout(workspace);
    } finally {
      projects.closeCurrentProject();
    }
  }

  @Test
  void projectKeepsTheResultWithItsBoundAndReadsBack() throws IOException {
    Path file = layOut("gephi");
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    try {
      GephiResult result =
          assertHoldsTheLayout(projects.openProject(file.toFile()).getCurrentWorkspace());
      assertEquals("2 pages, proven optimal for this order", result.summary());
    } finally {
      projects.closeCurrentProject();
    }
    assertEquals(edges(folder.resolve("in.csv")), edges(file));
  }

  @Test
  void projectSavedWhileFilteredIsReadWhole() throws IOException {
    Path file = layOut("gephi");
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    try {
      Project project = projects.openProject(file.toFile());
      GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
      model.setVisibleView(model.createView());
      projects.saveProject(project, file.toFile());
    } finally {
      projects.closeCurrentProject();
    }
    assertEquals(6, read(file).graph().edgeCount());
  }

  @Test
  void projectOfAnotherProgramIsRefused() throws IOException {
    assertRefused(write("p.gephi", zip("Project_xml", "<projectFile><proj")), "p.gephi", "damaged");
  }

  private Path layOut(String extension) throws IOException {
    Path file = folder.resolve("out." + extension);
    CommandRun run =
        CommandRun.of(
            "layout", write("in.csv", TABLE).toString(), "--order=input", "--out=" + file);
    assertEquals(0, run.status(), run.err());
    return file;
  }

  private static GephiResult assertHoldsTheLayout(Workspace workspace) {
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    Graph graph = model.getGraph();
    assertEquals(6, graph.getEdgeCount());
    assertEquals("007", graph.getEdge("0").getAttribute("code"));
    assertTrue(graph.getEdge("0").isDirected());
    assertFalse(graph.getEdge("1").isDirected());
    assertTrue(graph.getNode("a").x() < graph.getNode("b").x());
    GephiResult result = GephiLayouts.current(model).orElseThrow();
    assertEquals(2, result.pages());
    return result;
  }
}
