package org.pqlayout.viewer.internal.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.RawNetwork;

@ExtendWith(OnEventThread.class)
class TimelineCanvasTest {
  private final Rig rig = new Rig();
  private OffScreenWindow window;
  private TimelineCanvas canvas;

  /** Roof and Wiring conflict, and Paint follows after a long pause. Day 1 to day 21. */
  private static Diagram plan(LayoutSettings settings) {
    RawNetwork raw = new RawNetwork("plan");
    for (String day : List.of("1", "3", "5", "9", "17", "21")) {
      raw.nodeColumns().named(Schedule.INSTANT).set(raw.node(day), day);
    }
    String[][] jobs = {
      {"Roof", "1", "9", "1"}, {"<b>Wiring", "3", "5", "2"}, {"Paint", "17", "21", "3"}
    };
    for (String[] job : jobs) {
      int edge = raw.edgeCount();
      raw.addEdge(raw.node(job[1]), raw.node(job[2]), true, edge + 2);
      raw.edgeColumns().named(RawNetwork.LABEL).set(edge, job[0]);
      raw.edgeColumns().named("priority").set(edge, job[3]);
    }
    Network network = new NetworkReader(raw, settings).read();
    return Diagrams.of(network, network.search(network.options(), new SearchListener() {}));
  }

  private void open(LayoutSettings settings) {
    window = new OffScreenWindow(rig);
    canvas = window.find("timeline", TimelineCanvas.class);
    rig.show(plan(settings), new BitSet(), new BitSet());
    window.paint();
  }

  private Rectangle2D bar(int job) {
    return canvas.projection().orElseThrow().bar(job);
  }

  private boolean isSolid(int job) {
    Point end = new Point((int) bar(job).getMaxX() - 4, (int) bar(job).getCenterY());
    Point at = SwingUtilities.convertPoint(canvas, end, window.root());
    Color hue = Layers.color(rig.layout(), rig.layout().page(job), false);
    return window.paint().getRGB(at.x, at.y) == hue.getRGB();
  }

  @Test
  void aScheduleOpensToScaleAndItsUrgentJobIsSolid() {
    open(LayoutSettings.defaults());
    assertTrue(canvas.isVisible());
    assertEquals(4, (bar(0).getWidth() + 1) / (bar(1).getWidth() + 1), 1e-6);
    assertEquals(8, (bar(2).getX() - bar(0).getX()) / (bar(1).getWidth() + 1), 1e-6);
    assertTrue(isSolid(0));
    assertFalse(isSolid(2));
  }

  @Test
  void arcsAreOneKeyAwayAndOnlyAScheduleOffersTheTimeline() {
    open(LayoutSettings.defaults());
    window.press(canvas, "V");
    assertTrue(window.canvas().isVisible());
    window.press("V", "V");
    assertTrue(canvas.isVisible());
    rig.show(Examples.nested());
    assertTrue(window.canvas().isVisible());
    assertEquals(2, window.find("view", JComboBox.class).getItemCount());
  }

  @Test
  void aJobIsClickedOrFoundByNameAndNamedInItsQueue() {
    open(LayoutSettings.defaults());
    window.click(canvas, new Point((int) bar(2).getCenterX(), (int) bar(2).getCenterY()));
    assertEquals("Paint", rig.model.highlight().title());
    window.find("find", JTextField.class).setText("WIR");
    window.paint();
    assertEquals(Target.ofEdge(1), rig.model.selection());
    assertTrue(rig.model.highlight().explanation().startsWith("3 to 5, priority 2, crew "));
    assertEquals("Roof", rig.scene().content().chipText(0));
  }

  @Test
  void leftOutJobsHaveARowUntilItIsSwitchedOff() {
    open(LayoutSettings.defaults().withMaxPages(1));
    assertEquals(3, canvas.projection().orElseThrow().jobs().count());
    rig.model.changeOptions(options -> options.withLeftOut(false));
    window.paint();
    assertEquals(2, canvas.projection().orElseThrow().jobs().count());
  }

  @Test
  void leftOutJobsHaveNoQueueInTheSweep() {
    open(LayoutSettings.defaults().withMaxPages(1));
    window.press(canvas, "S");
    assertEquals(1, window.find("sweep.queues", JList.class).getModel().getSize());
  }

  @Test
  void anInstantCannotBeMovedOutOfTime() {
    open(LayoutSettings.defaults());
    PqLayout before = rig.layout();
    rig.model.reordering().move(0, 3);
    assertSame(before, rig.settle().layout());
    assertTrue(rig.model.message().contains("order of time"));
  }
}
