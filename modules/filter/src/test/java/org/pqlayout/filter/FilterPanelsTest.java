package org.pqlayout.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.Filter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.drawing.PagePalette;

class FilterPanelsTest extends FilterTestCase {
  private JPanel panel;

  @AfterEach
  void takePanelDown() throws Exception {
    SwingUtilities.invokeAndWait(panel::removeNotify);
  }

  @Test
  void listsEachPageWithColourAndEdgeCount() throws Exception {
    threePages();
    open(pages("1"));
    awaitText("message", "of 4 edges; 3 pages in all");

    Set<Integer> colours = paint();
    for (int page = 1; page <= 3; page++) {
      String edges = edgesOn(page).size() == 1 ? "1 edge" : "2 edges";
      assertEquals(
          "Page " + page + ", " + edges, list().getModel().getElementAt(page - 1).toString());
      assertTrue(colours.contains(PagePalette.color(page, 3).getRGB()), "colour of page " + page);
    }
    assertFalse(colours.contains(PagePalette.color(4, 4).getRGB()));
  }

  @Test
  void previousAndNextStepThroughRunningFilter() throws Exception {
    threePages();
    filters.filterVisible(open(pages("1")));
    awaitText("message", "3 pages in all");
    assertFalse(find("previous").isEnabled());

    click("next");
    await(edgesOn(2), this::visibleEdges);
    click("next");
    await(edgesOn(3), this::visibleEdges);
    assertFalse(find("next").isEnabled());
    click("previous");
    await(edgesOn(2), this::visibleEdges);
  }

  @Test
  void rangeIsSelectedOrTypedAndMovesAsOne() throws Exception {
    threePages();
    PageFilter filter = pages("1");
    open(filter);
    awaitText("message", "3 pages in all");

    SwingUtilities.invokeAndWait(() -> list().setSelectionInterval(0, 1));
    assertEquals("1-2", filter.getPages());
    click("next");
    assertEquals("2-3", filter.getPages());
    type("1, 3");
    assertEquals("1,3", filter.getPages());
    assertArrayEquals(new int[] {0, 2}, list().getSelectedIndices());
  }

  @Test
  void explainsBadAndAbsentPages() throws Exception {
    threePages();
    PageFilter filter = pages("2");
    open(filter);
    awaitText("message", "3 pages in all");

    type("<html>two");
    awaitText("message", "<html>two");
    assertEquals("2", filter.getPages());
    type("9");
    awaitText("message", "the last is page 3");
    click("previous");
    assertEquals("3", filter.getPages());
  }

  @Test
  void pagePanelFollowsResultFromNoneToStale() throws Exception {
    graph("abcd", "ad=1 bc=2");
    open(pages("1"));
    awaitText("message", "No layout yet");
    assertFalse(find("next").isEnabled());

    GephiLayouts.layOut(model, INPUT_ORDER);
    awaitText("message", "1 of 2 edges; 2 pages in all");

    edge("ad").setWeight(3);
    awaitText("message", "stale");
    assertEquals(0, list().getModel().getSize());
  }

  @Test
  void inversionPanelExplainsAndBringsNodesBack() throws Exception {
    threePages();
    InversionFilter filter = new InversionFilter();
    Query query = open(filter);
    awaitText("explanation", "Any two of these 3 edges conflict");
    assertTrue(paint().size() > 1);

    click("hideOtherNodes");
    assertEquals(8, apply(query).getNodeCount());

    edge("cd").setWeight(0);
    awaitText("explanation", "stale");
  }

  @Test
  void witnessPanelSaysWhichOrdersItBounds() throws Exception {
    threePages();
    open(new WitnessFilter());
    awaitText("explanation", "These 3 edges alone need 3 pages for the given node order only");
  }

  @Test
  void minorPanelFollowsEdits() throws Exception {
    graph("abcd", "ab=1 ac=2 ad=3 bc=4 bd=5 cd=6");
    open(new ForbiddenMinorFilter());
    awaitText("explanation", "These 6 edges form the minor F3");

    model.getGraph().removeEdge(edge("ab"));
    awaitText("explanation", "no forbidden minor");
  }

  /** Adds the filter and shows its panel, as Gephi does when its query is selected. */
  private Query open(Filter filter) throws Exception {
    Query query = added(filter);
    SwingUtilities.invokeAndWait(
        () -> {
          panel = filters.getModel().getLibrary().getBuilder(filter).getPanel(filter);
          panel.addNotify();
        });
    return query;
  }

  private Set<Integer> paint() throws Exception {
    return onEventThread(
        () -> {
          BufferedImage image = new BufferedImage(260, 180, BufferedImage.TYPE_INT_ARGB);
          // Gephi gives the panel its minimum height, and lays it out again once the text has
          // wrapped.
          for (int pass = 0; pass < 2; pass++) {
            panel.setSize(
                image.getWidth(), Math.min(image.getHeight(), panel.getMinimumSize().height));
            panel.validate();
          }
          Graphics2D graphics = image.createGraphics();
          panel.paint(graphics);
          graphics.dispose();
          int[] pixels = image.getRGB(0, 0, 260, 180, null, 0, 260);
          return Arrays.stream(pixels).boxed().collect(Collectors.toSet());
        });
  }

  private void awaitText(String name, String part) throws Exception {
    await(
        part,
        () -> {
          String text = onEventThread(((JTextComponent) find(name))::getText);
          return text.contains(part) ? part : text;
        });
  }

  private void click(String name) throws Exception {
    SwingUtilities.invokeAndWait(() -> ((AbstractButton) find(name)).doClick(0));
  }

  private void type(String text) throws Exception {
    JTextField field = (JTextField) find("pages");
    SwingUtilities.invokeAndWait(
        () -> {
          field.setText(text);
          field.postActionEvent();
        });
  }

  private JList<?> list() {
    return (JList<?>) find("pageList");
  }

  private Component find(String name) {
    return Objects.requireNonNull(find(panel, name), name);
  }

  private static Component find(Container parent, String name) {
    for (Component child : parent.getComponents()) {
      Component found = name.equals(child.getName()) ? child : find((Container) child, name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static <T> T onEventThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }
}
