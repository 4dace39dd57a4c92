package org.pqlayout.viewer.internal.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Evidence;
import org.pqlayout.viewer.internal.model.Status;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.paint.Frame;

@ExtendWith(OnEventThread.class)
class ArcPanelTest {
  private final Rig rig = new Rig();
  private final ArcModel model = rig.model;
  private OffScreenWindow window;

  @BeforeEach
  void open() {
    window = new OffScreenWindow(rig);
    rig.show(Examples.nested());
    window.paint();
  }

  private String text(String name) {
    return window.find(name, JLabel.class).getText();
  }

  private double step() {
    return window.canvas().projection().orElseThrow().step();
  }

  @Test
  void theBannerGivesTheAnswerTheSearchOrTheStaleness() {
    assertEquals("3 pages, proven optimal for this order", text("banner.answer"));
    rig.setStatus(Status.searching(0.3));
    assertTrue(text("banner.answer").startsWith("Searching: 3 pages"));
    rig.setStatus(Status.stale("A weight has changed."));
    window.paint();
    assertFalse(text("banner.answer").contains("optimal"));
    assertEquals("A weight has changed.", window.find("banner.warning", JTextArea.class).getText());
    assertFalse(window.find("export", AbstractButton.class).isEnabled());
  }

  @Test
  void theWeightColumnIsNamedWhateverTheStatus() {
    assertEquals("No weight column", text("weights"));
    rig.show(Rig.diagram(Examples.nested()).withWeightName("priority"), new BitSet(), new BitSet());
    for (Status status : List.of(Status.IDLE, Status.searching(0.3), Status.stale("Changed."))) {
      rig.setStatus(status);
      assertEquals("Weights from “priority”", text("weights"));
      assertTrue(text("banner.facts").endsWith("Weights from “priority”"));
    }
  }

  @Test
  void enterKeepsAnExactMatchAndItsTiesAreListedHeaviestFirst() {
    List<String> labels = List.of("1033", "103", "c", "d", "e", "f");
    rig.show(
        Rig.diagram(Examples.nested()).withLabels(labels::get).withDirected(edge -> true),
        new BitSet(),
        new BitSet());
    JTextField find = window.find("find", JTextField.class);
    find.setText("103");
    window.paint();
    find.postActionEvent();
    window.paint();
    assertEquals(Target.ofNode(1), model.selection());
    JList<?> ties = window.find("details", JList.class);
    assertEquals(2, ties.getModel().getSize());
    assertEquals("to e 2, p. 2", spoken(ties, 0));
    assertEquals("from 1033 0.5, p. 1", spoken(ties, 1));
    find.postActionEvent();
    window.paint();
    assertEquals(Target.ofNode(0), model.selection());
  }

  private static String spoken(JList<?> list, int row) {
    return list.getAccessibleContext()
        .getAccessibleChild(row)
        .getAccessibleContext()
        .getAccessibleName();
  }

  @Test
  void anEmptyWorkspaceDisablesTheControls() {
    window.press("S");
    model.show(rig.state, null, Status.IDLE);
    window.paint();
    window.press("RIGHT", "SPACE", "V");
    assertEquals("No layout yet", text("banner.answer"));
    assertFalse(window.find("sweep", AbstractButton.class).isEnabled());
    assertTrue(window.canvas().frame().isEmpty());
  }

  @Test
  void hoveringGivesLabelWeightAndPage() {
    window.mouse(window.canvas(), MouseEvent.MOUSE_MOVED, window.pointOn(Target.ofEdge(1)));
    assertEquals(List.of("Bob – Ann", "Weight 2, page 2"), InfoCard.lines(model));
    window.mouse(window.canvas(), MouseEvent.MOUSE_MOVED, window.pointOn(Target.ofNode(0)));
    assertEquals(List.of("Anna", "Node 1 of 6, 2 edges"), InfoCard.lines(model));
    window.mouse(window.canvas(), MouseEvent.MOUSE_EXITED, new Point());
    assertEquals(List.of(), InfoCard.lines(model));
  }

  @Test
  void clickingAnArcListsItsConflictsAndClickingBesideClearsThem() {
    window.click(window.canvas(), window.pointOn(Target.ofEdge(1)));
    assertEquals("Bob – Ann", window.find("details.title", JTextArea.class).getText());
    JList<?> details = window.find("details", JList.class);
    assertEquals(4, details.getModel().getSize());
    details.setSelectedIndex(1);
    assertEquals("Conflicts with the selected edge: nesting", InfoCard.lines(model).get(2));
    window.click(window.canvas(), new Point(2, 2));
    assertEquals(0, details.getModel().getSize());
  }

  @Test
  void theLegendSwitchesPagesByMouseKeyAndRange() {
    JList<?> legend = window.find("legend", JList.class);
    window.click(legend, legend.indexToLocation(1));
    JTextField range = window.find("legend.range", JTextField.class);
    assertEquals("1,3", range.getText());
    assertEquals(3, window.canvas().frame().orElseThrow().arcsDrawn());
    legend.setSelectedIndex(2);
    window.press(legend, "ENTER");
    assertEquals("3", range.getText());
    range.setText("<html>x");
    range.postActionEvent();
    assertTrue(text("message").contains("is not a page"));
    range.setText("1-2");
    range.postActionEvent();
    assertEquals(3, rig.settle().scene().arcCount());
  }

  @Test
  void theLegendPaintsEachPagesColour() {
    JList<?> legend = window.find("legend", JList.class);
    BufferedImage image = window.paint();
    for (int page = 1; page <= 3; page++) {
      Rectangle row =
          SwingUtilities.convertRectangle(
              legend, legend.getCellBounds(page - 1, page - 1), window.root());
      int[] pixels = image.getRGB(row.x, (int) row.getCenterY(), row.width, 1, null, 0, row.width);
      assertTrue(
          IntStream.of(pixels).boxed().toList().contains(PagePalette.color(page, 3).getRGB()));
    }
  }

  @Test
  void aLongQueueStillShowsTheEdgeJustInserted() {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    IntStream.range(0, 3).forEach(node -> builder.addNode("n" + node));
    IntStream.range(0, 200).forEach(weight -> builder.addEdge(0, 2, weight));
    builder.addEdge(1, 2, 150.5);
    rig.show(PqLayout.forOrder(builder.build(), new int[] {0, 1, 2}));
    model.player().goTo(1);
    window.paint();
    QueueRow row = (QueueRow) window.find("sweep.queues", JList.class).getCellRenderer();
    List<Target> chips =
        IntStream.range(0, 600).mapToObj(x -> row.chipAt(1, x, 600)).distinct().toList();
    assertEquals(Target.ofEdge(0), chips.get(1));
    assertEquals(Target.ofEdge(200), chips.get(chips.size() - 1));
  }

  @Test
  void draggingANodeShowsThePagesAndTheButtonUndoesIt() {
    Point to = window.pointOn(Target.ofNode(5));
    window.mouse(window.canvas(), MouseEvent.MOUSE_PRESSED, window.pointOn(Target.ofNode(3)));
    window.mouse(window.canvas(), MouseEvent.MOUSE_DRAGGED, to);
    assertEquals(List.of("Dan", "At position 6: 2 pages (now 3)"), InfoCard.lines(model));
    window.mouse(window.canvas(), MouseEvent.MOUSE_RELEASED, to);
    assertTrue(text("banner.answer").startsWith("2 pages"));
    window.find("undo", AbstractButton.class).doClick(0);
    assertEquals(3, rig.settle().layout().pageCount());
  }

  @Test
  void theKeysWalkSelectMoveAndUndo() {
    window.press("RIGHT", "RIGHT", "DOWN");
    assertEquals(Target.ofNode(1), model.selection());
    Target pointed = model.hover();
    window.press("ENTER");
    assertTrue(pointed.isEdge());
    assertEquals(pointed, model.selection());
    window.press("END", "control LEFT");
    assertEquals(4, rig.layout().position(5));
    window.press(window.root(), "control Z");
    assertEquals(5, rig.layout().position(5));
    window.press("ESCAPE", "V");
    assertEquals(Target.NONE, model.selection());
    assertEquals(View.ROWS, rig.scene().options().view());
  }

  @Test
  void findZoomsToTheNodeAndFitGoesBack() {
    rig.show(Examples.random(1, 2000, 3000));
    double fitted = step();
    window.find("find", JTextField.class).setText(rig.layout().graph().id(1234));
    window.paint();
    assertEquals(Target.ofNode(1234), model.selection());
    assertTrue(step() > 8);
    assertEquals(window.canvas().getWidth() / 2.0, window.pointOn(Target.ofNode(1234)).x, 40);
    window.press("typed 0", "typed +");
    assertEquals(1.5 * fitted, step(), 1e-9);
  }

  @Test
  void theSweepPlayerStepsAndItsChipsAreEdges() {
    window.find("sweep", AbstractButton.class).doClick(0);
    window.find("sweep.forward", AbstractButton.class).doClick(0);
    window.paint();
    assertEquals("At Bob: 1 pulled, 1 inserted, 1 waiting", text("sweep.summary"));
    JList<?> queues = window.find("sweep.queues", JList.class);
    QueueRow row = (QueueRow) queues.getCellRenderer();
    assertEquals(
        List.of(Target.NONE, Target.ofEdge(3), Target.ofEdge(0)),
        IntStream.range(0, 600).mapToObj(x -> row.chipAt(1, x, 600)).distinct().toList());
    window.find("sweep.position", JSlider.class).setValue(3);
    window.click(window.canvas(), window.pointOn(Target.ofNode(2)));
    window.press("RIGHT", "RIGHT");
    assertEquals(4, window.find("sweep.position", JSlider.class).getValue());
  }

  @Test
  void theToolbarSetsTheOptionsAndTheEvidence() {
    window.find("view", JComboBox.class).setSelectedIndex(View.ROWS.ordinal());
    window.find("evidence", JComboBox.class).setSelectedItem(Evidence.INVERSION);
    ((JMenuItem) Menus.options(model).getComponent(0)).doClick(0);
    window.paint();
    assertEquals(View.ROWS, rig.scene().options().view());
    assertTrue(rig.scene().options().isVertical());
    assertEquals(3, window.find("details", JList.class).getModel().getSize());
  }

  @Test
  void choosingEvidenceOnALongSpineZoomsToIt() {
    WeightedGraph graph =
        WeightedGraph.of(3000, new int[] {100, 110}, new int[] {140, 120}, new double[] {1, 2});
    rig.show(PqLayout.forOrder(graph, IntStream.range(0, 3000).toArray()));
    window.find("evidence", JComboBox.class).setSelectedItem(Evidence.INVERSION);
    window.paint();
    int width = window.canvas().getWidth();
    assertEquals(0.25 * width, window.pointOn(Target.ofNode(100)).x, 20);
    assertEquals(0.75 * width, window.pointOn(Target.ofNode(140)).x, 20);
  }

  @Test
  void markupInALabelStaysText() {
    model.tell("<html><b>Fay");
    assertNull(window.find("message", JLabel.class).getClientProperty("html"));
    window.press("END");
    assertEquals("<html><b>Fay", window.find("details.title", JTextArea.class).getText());
  }

  @Test
  void theEventThreadOnlyCopiesFramesAndAnUnchangedWindowPaintsNone() {
    Frame before = window.canvas().frame().orElseThrow();
    window.paintOnce();
    assertTrue(rig.background.isEmpty());
    model.hover(Target.ofNode(1));
    window.paintOnce();
    assertSame(before, window.canvas().frame().orElseThrow());
    rig.settle();
    assertNotSame(before, window.canvas().frame().orElseThrow());
  }

  @Test
  void aDarkLookAndFeelGetsADarkPicture() {
    UIManager.put("Panel.background", Color.DARK_GRAY);
    try {
      BufferedImage image = window.paint();
      assertEquals(Theme.DARK.background().getRGB(), image.getRGB(3, image.getHeight() / 2));
    } finally {
      UIManager.put("Panel.background", null);
    }
  }

  @Test
  void aNarrowWindowWrapsTheToolbarAndHidesNoButton() {
    window.root().setSize(420, 600);
    window.paint();
    AbstractButton last = window.find("export", AbstractButton.class);
    assertTrue(last.getY() > last.getHeight());
    assertTrue(last.getParent().getBounds().contains(last.getBounds()));
  }
}
