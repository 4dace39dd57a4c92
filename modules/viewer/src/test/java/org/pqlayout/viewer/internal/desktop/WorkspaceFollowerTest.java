package org.pqlayout.viewer.internal.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.SearchListener;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.Scene;

/** The model over real Gephi workspaces. */
class WorkspaceFollowerTest {
  private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
  private final Rig rig = new Rig();
  private final ArcModel model = rig.model;
  private final WorkspaceFollower follower =
      new WorkspaceFollower(model, projects::getCurrentWorkspace);
  private GraphModel graphModel;
  private Graph graph;

  @BeforeEach
  void layOutAPath() {
    projects.newProject();
    graphModel = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    graph = graphModel.getGraph();
    for (int i = 0; i < 5; i++) {
      Node node = graphModel.factory().newNode("n" + i);
      node.setSize(10);
      graph.addNode(node);
      if (i > 0) {
        graph.addEdge(
            graphModel.factory().newEdge("e" + i, graph.getNode("n" + (i - 1)), node, 0, i, false));
      }
    }
    layOut();
  }

  @AfterEach
  void close() {
    projects.closeCurrentProject();
  }

  private void layOut() {
    ResultStore.of(graphModel)
        .layOut(LayoutSettings.defaults(), SpineStyle.defaults(), new SearchListener() {});
    refresh();
  }

  private void refresh() {
    follower.refresh();
    rig.settle();
  }

  private Content content() {
    refresh();
    return rig.scene().content();
  }

  @Test
  void anUnchangedWorkspaceIsNotRebuilt() {
    Scene scene = rig.scene();
    refresh();
    assertSame(scene, rig.scene());
  }

  @Test
  void labelsAndColoursFollowGephi() {
    graph.getNode("n2").setColor(Color.ORANGE);
    assertEquals(Color.ORANGE, content().diagram().nodeColor(2));
    graph.getNode("n2").setLabel("two\nlines");
    assertEquals("two lines", content().label(2));
  }

  @Test
  void aFilterHidesWhatGephiHides() {
    GraphView view = graphModel.createView();
    graphModel.getGraph(view).fill();
    graphModel.getGraph(view).removeNode(graph.getNode("n0"));
    graphModel.setVisibleView(view);
    assertTrue(content().isNodeHidden(0));
    assertEquals(3, rig.scene().arcCount());
    graphModel.getGraph(view).removeEdge(graph.getEdge("e4"));
    assertEquals(2, content().hiddenEdgeCount());
    graphModel.setVisibleView(null);
    assertEquals(0, content().hiddenEdgeCount());
  }

  @Test
  void anEditMakesItStaleAndANewRunMendsIt() {
    graph.getEdge("e1").setWeight(99);
    refresh();
    assertTrue(model.status().isStale());
    layOut();
    assertFalse(model.status().isStale());
    graph.removeNode(graph.getNode("n4"));
    assertTrue(content().isNodeHidden(4));
    assertTrue(model.status().isStale());
  }

  @Test
  void aRunningSearchIsShown() {
    List<Boolean> searching = new ArrayList<>();
    ResultListener probe =
        new ResultListener() {
          @Override
          public void searchStarted(ResultStore store) {
            follower.searchStarted(store);
            searching.add(rig.settle().model.status().isSearching());
          }
        };
    ResultStore.addListener(probe);
    try {
      layOut();
    } finally {
      ResultStore.removeListener(probe);
    }
    assertEquals(List.of(true), searching);
    assertFalse(model.status().isSearching());
  }

  @Test
  void aMoveIsStoredWithAFixedOrderAndUndoBringsTheBoundBack() {
    LayoutResult searched = content().result();
    int first = searched.layout().nodeAt(0);
    Node node = graph.getNode("n" + first);
    float x = node.x();
    model.reordering().move(first, 3);
    rig.settle();
    assertTrue(content().result().isOrderFixed());
    assertSame(searched.layout().graph(), content().graph());
    assertEquals(4, node.getAttribute(ResultColumns.ORDER));
    assertTrue(node.x() > x);
    model.reordering().undo();
    rig.settle();
    assertSame(searched, content().result());
    assertEquals(1, node.getAttribute(ResultColumns.ORDER));
    assertTrue(model.reordering().canRedo());
  }

  @Test
  void eachWorkspaceHasItsOwnResultAndOptions() {
    model.changeOptions(options -> options.withVertical(true));
    var laidOut = projects.getCurrentWorkspace();
    projects.openNewWorkspace();
    refresh();
    assertTrue(model.scene().isEmpty());
    assertFalse(model.options().isVertical());
    projects.openWorkspace(laidOut);
    refresh();
    assertTrue(rig.scene().options().isVertical());
    projects.closeCurrentProject();
    refresh();
    assertTrue(model.scene().isEmpty());
  }

  @Test
  void aReopenedProjectHasItsLayoutAndOptions(@TempDir Path folder) throws IOException {
    model.changeOptions(options -> options.withArcHeight(2).withPages(PageSelection.parse("1,3-")));
    // Gephi 0.10.1 keeps what it has saved only if the file was there before.
    Path file = Files.createFile(folder.resolve("path.gephi"));
    projects.saveProject(projects.getCurrentProject(), file.toFile());
    projects.closeCurrentProject();
    projects.openProject(file.toFile());
    assertEquals(4, content().graph().edgeCount());
    assertEquals(2, model.options().arcHeight());
    assertEquals("1,3-", model.options().pages().toString());
  }

  @Test
  void theStoredFormStillOpensAndAnUnknownValueKeepsItsDefault() throws XMLStreamException {
    String saved =
        "<pqarcwindow><options view='ROWS' vertical='true' arcHeight='0.5' labels='SOME'"
            + " pages='2' legend='false' later='x'/></pqarcwindow>";
    new WindowStateStorage()
        .readXML(
            XMLInputFactory.newInstance().createXMLStreamReader(new StringReader(saved)),
            projects.getCurrentWorkspace());
    PictureOptions options = model.options();
    assertEquals(
        List.of(PictureOptions.View.ROWS, true, 0.5, PictureOptions.Labels.AUTO, "2", false),
        List.of(
            options.view(),
            options.isVertical(),
            options.arcHeight(),
            options.labels(),
            options.pages().toString(),
            options.hasLegend()));
  }
}
