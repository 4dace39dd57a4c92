package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.Test;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.core.Keep;
import org.pqlayout.statistics.PriorityQueueNumber;

class SettingsPanelTest extends StatisticTestCase {
  private final PriorityQueueNumber statistic = new PriorityQueueNumber();
  private JPanel panel;

  @Test
  void startsFromTheDefaults() throws Exception {
    twoPageGraph();
    openDialog();
    assertEquals(LayoutSettings.defaults(), statistic.getSettings().orElseThrow());
    assertFalse(field("keep").isEnabled());
    assertFalse(field("defaultWeight").isEnabled());
  }

  @Test
  void startsFromTheLayoutsSettingsAndNamesItsResult() throws Exception {
    twoPageGraph();
    addCosts("Cost");
    LayoutSettings settings =
        INPUT_ORDER
            .withWeightColumn("COST")
            .withSeed(Long.MAX_VALUE)
            .withTime(Duration.ofMillis(1100));
    String summary = GephiLayouts.layOut(model, settings).summary();

    openDialog();

    assertEquals(settings, statistic.getSettings().orElseThrow());
    assertEquals("Cost", box("weightColumn").getSelectedItem().toString());
    assertTrue(situation().contains(summary), situation());
  }

  @Test
  void everyFieldReachesTheStatistic() throws Exception {
    twoPageGraph();
    addCosts("Cost");
    model.getNodeTable().addColumn("year", Integer.class);
    openDialog();

    SwingUtilities.invokeAndWait(
        () -> {
          choose("weightColumn", "Cost");
          ((JCheckBox) field("heaviestFirst")).setSelected(true);
          choose("order", "Column: year");
          choose("groupBy", "year");
          ((JSpinner) field("maxPages")).setValue(4L);
          choose("keep", "Weight");
          ((JTextField) field("first")).setText("a");
          ((JSpinner) field("shuffles")).setValue(3L);
          ((JSpinner) field("time")).setValue(2.5);
          ((JSpinner) field("seed")).setValue(7L);
          choose("merge", "Merge: mean weight");
          choose("emptyWeights", "Default weight");
          ((JSpinner) field("defaultWeight")).setValue(-3.0);
          choose("decimalMark", "Comma: 1.234,5");
          choose("dateOrder", "Day first: 31/12/2024");
          ui.unsetup();
        });

    assertEquals(
        LayoutSettings.defaults()
            .withWeightColumn("Cost")
            .withHeaviestFirst(true)
            .withGroupBy("year")
            .withMaxPages(4)
            .withKeep(Keep.WEIGHT)
            .withFirst("a")
            .withShuffles(3)
            .withOrderColumn("year")
            .withTime(Duration.ofMillis(2500))
            .withSeed(7)
            .withMerge(Merge.MEAN)
            .withDefaultWeight(-3)
            .withDecimalMark(DecimalMark.COMMA)
            .withDateOrder(DateOrder.DAY_FIRST),
        statistic.getSettings().orElseThrow());
  }

  @Test
  void anotherRunEndingLeavesTheOpenDialogWorking() throws Exception {
    twoPageGraph();
    openDialog();
    SwingUtilities.invokeAndWait(
        () -> {
          ui.setup(new PriorityQueueNumber());
          ui.unsetup();
          ((JCheckBox) field("heaviestFirst")).setSelected(true);
        });
    assertTrue(statistic.getSettings().orElseThrow().heaviestFirst());
  }

  @Test
  void deletedWeightColumnIsNotSwappedSilently() throws Exception {
    twoPageGraph();
    Column costs = addCosts("Cost");
    GephiLayouts.layOut(model, INPUT_ORDER.withWeightColumn("cost"));
    model.getEdgeTable().removeColumn(costs);

    openDialog();
    statistics.execute(statistic);

    assertTrue(statistic.getProblem().orElseThrow().contains("cost"));
  }

  @Test
  void paintsOffScreenWithColumnTitlesAsText() throws Exception {
    twoPageGraph();
    String title = "<html><h1>Cost";
    addCosts(title);
    openDialog();
    BufferedImage image = new BufferedImage(700, 600, BufferedImage.TYPE_INT_RGB);
    SwingUtilities.invokeAndWait(
        () -> {
          choose("weightColumn", title);
          panel.addNotify();
          panel.setSize(panel.getPreferredSize());
          panel.validate();
          Graphics2D graphics = image.createGraphics();
          panel.paint(graphics);
          graphics.dispose();
          assertNull(selectedCell(box("weightColumn")).getClientProperty(BasicHTML.propertyKey));
        });

    assertTrue(panel.getWidth() <= image.getWidth() && panel.getHeight() <= image.getHeight());
    assertTrue(Arrays.stream(pixels(image)).distinct().count() > 3);
    for (Component part : panel.getComponents()) {
      assertTrue(part.getHeight() >= part.getPreferredSize().height, part::toString);
    }
  }

  private Column addCosts(String title) {
    Column costs = model.getEdgeTable().addColumn("cost", title, Double.class, null);
    for (Edge edge : model.getGraph().getEdges().toArray()) {
      edge.setAttribute(costs, 10 - edge.getWeight());
    }
    return costs;
  }

  /** Makes the calls that Gephi makes when Run is pressed. */
  private void openDialog() throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          panel = ui.getSettingsPanel();
          ui.setup(statistic);
        });
  }

  private String situation() {
    return ((JTextArea) field("situation")).getText();
  }

  private void choose(String name, String item) {
    JComboBox<?> box = box(name);
    box.setSelectedIndex(
        IntStream.range(0, box.getItemCount())
            .filter(i -> box.getItemAt(i).toString().equals(item))
            .findFirst()
            .orElseThrow());
  }

  private static <T> JComponent selectedCell(JComboBox<T> box) {
    T item = box.getItemAt(box.getSelectedIndex());
    return (JComponent)
        box.getRenderer().getListCellRendererComponent(new JList<T>(), item, 0, false, false);
  }

  private JComboBox<?> box(String name) {
    return (JComboBox<?>) field(name);
  }

  private Component field(String name) {
    return parts(panel).filter(part -> name.equals(part.getName())).findFirst().orElseThrow();
  }

  private static Stream<Component> parts(Component whole) {
    return Stream.concat(
        Stream.of(whole),
        whole instanceof Container box
            ? Stream.of(box.getComponents()).flatMap(SettingsPanelTest::parts)
            : Stream.empty());
  }
}
