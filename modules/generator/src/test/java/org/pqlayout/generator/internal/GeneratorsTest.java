package org.pqlayout.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.Report;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CircularArcs;
import org.pqlayout.core.onepage.Family;
import org.pqlayout.core.onepage.ForbiddenMinor;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.Recognition;

class GeneratorsTest {
  private static final Logger IMPORT_LOG = Logger.getLogger(DefaultProcessor.class.getSimpleName());

  @BeforeEach
  void openEmptyProject() {
    IMPORT_LOG.setLevel(Level.WARNING);
    Lookup.getDefault().lookup(ProjectController.class).newProject();
  }

  private static GraphModel currentModel() {
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel();
  }

  /** Takes the desktop's steps, and the check in which its imports drop zero weights. */
  private static GraphModel run(Generator generator) {
    Container container = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    container.setReport(new Report());
    generator.generate(container.getLoader());
    int edges = container.getUnloader().getEdgeCount();
    container.verify();
    container.closeLoader();
    DefaultProcessor processor = new DefaultProcessor();
    processor.setContainers(new ContainerUnloader[] {container.getUnloader()});
    processor.process();
    assertEquals(edges, currentModel().getGraph().getEdgeCount());
    return currentModel();
  }

  private static WeightedGraph read(GraphModel model) {
    return GraphSnapshot.read(model, LayoutSettings.defaults()).graph();
  }

  private static <T> List<T> parts(JPanel form, Class<T> type) {
    return Arrays.stream(form.getComponents()).filter(type::isInstance).map(type::cast).toList();
  }

  private static void choose(JPanel form, int index) {
    for (Component part : form.getComponents()) {
      if (part instanceof JComboBox<?> box) {
        box.setSelectedIndex(index);
      }
    }
  }

  @Test
  void everyEntryOfTheMenuWorksWithItsDefaults() {
    List<? extends Generator> ours =
        Lookup.getDefault().lookupAll(Generator.class).stream()
            .filter(generator -> generator.getName().startsWith("Priority Queue: "))
            .toList();
    assertEquals(7, ours.size());
    for (Generator generator : ours) {
      assertTrue(run(generator).getGraph().getEdgeCount() > 0, generator.getName());
    }
  }

  @Test
  void minorsArriveWithWeightsThatNeedTwoPages() {
    Generator generator = new MinorGenerator();
    for (ForbiddenMinor minor : ForbiddenMinor.values()) {
      choose(generator.getUI().getPanel(), minor.ordinal());
      WeightedGraph graph = read(run(generator));
      assertEquals(minor, Recognition.of(graph).witness().orElseThrow().minor());
      assertEquals(OnePageFit.Answer.NO, OnePageFit.decide(graph).answer());
    }
  }

  @Test
  void everyFamilyCanBeChosen() {
    Generator generator = new FamilyGenerator();
    for (int index = 1; index < Family.values().length; index++) {
      choose(generator.getUI().getPanel(), index - 1);
      assertEquals(
          Family.values()[index], Recognition.of(read(run(generator))).family(0).orElseThrow());
    }
  }

  @Test
  void reductionStandsInItsOrderFromLeftToRight() {
    Node[] nodes = run(new CircularArcGenerator()).getGraph().getNodes().toArray();
    Arrays.sort(nodes, Comparator.comparingDouble(Node::x));
    WeightedGraph expected = CircularArcs.random(8, 1).reduction(4);
    assertEquals(expected.nodeCount(), nodes.length);
    for (int node = 0; node < nodes.length; node++) {
      assertEquals(expected.id(node), nodes[node].getId());
    }
  }

  @Test
  void copyKeepsParallelEdgesAndLoopsAndFitsOnePage() {
    for (boolean directed : new boolean[] {false, true}) {
      GraphModel model = run(new CompleteGenerator());
      Graph graph = model.getGraph();
      graph.clearEdges();
      Node[] nodes = graph.getNodes().toArray();
      nodes[0].setLabel("Zoë");
      for (int i = 0; i < 200; i++) {
        Node source = nodes[i % 12];
        Node target = nodes[i * i / 5 % 12];
        graph.addEdge(model.factory().newEdge(source, target, 0, i % 3, directed));
      }
      GraphModel copy = run(new WeightsGenerator());
      assertEquals(200, copy.getGraph().getEdgeCount());
      assertEquals(directed, copy.isDirected());
      assertEquals("Zoë", copy.getGraph().getNode("v1").getLabel());
      LayoutSettings byPosition = LayoutSettings.defaults().withOrder(NodeOrder.POSITION);
      assertEquals(1, GephiLayouts.layOut(copy, byPosition).pages());
      assertEquals(0, graph.getLock().getReadHoldCount());
    }
  }

  @Test
  void dialogRefusesWithTheReasonAndTurnsOffOk() {
    JPanel form = new TwoTreeGenerator().getUI().getPanel();
    JRootPane dialog = new JRootPane();
    JButton ok = new JButton();
    dialog.getContentPane().add(form);
    dialog.setDefaultButton(ok);
    JTextField level = parts(form, JTextField.class).get(0);
    JTextArea problem = parts(form, JTextArea.class).get(1);

    level.setText("5");
    assertTrue(problem.getText().startsWith("H(5) would have 104,620,952 nodes"));
    assertFalse(ok.isEnabled());
    level.setText("3");
    assertEquals("", problem.getText());
    assertTrue(ok.isEnabled());
    choose(form, 1);
    assertTrue(problem.getText().startsWith("G(3) would have"));
    level.setText("two");
    assertTrue(problem.getText().startsWith("k or p: enter a whole number"));
  }

  @Test
  void weightsNeedGraph() {
    assertTrue(new WeightsGenerator().problem().startsWith("No node is visible"));
  }
}
