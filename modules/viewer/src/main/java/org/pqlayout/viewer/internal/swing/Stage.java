package org.pqlayout.viewer.internal.swing;

import java.awt.CardLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Target;

/** Shows the arcs or the timeline, as the scene asks, and hands it the toolbar's commands. */
final class Stage {
  private final ArcModel model;
  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final ArcCanvas arcs;
  private final TimelineCanvas timeline;

  Stage(ArcModel model) {
    this.model = model;
    arcs = new ArcCanvas(model);
    new CanvasMouse(model, arcs).install();
    new CanvasKeys(model, arcs).install();
    timeline = new TimelineCanvas(model);
    panel.add(arcs, arcs.getName());
    panel.add(timeline, timeline.getName());
    model.addListener(this::update);
  }

  JComponent component() {
    return panel;
  }

  private boolean showsTimeline() {
    return model.scene().filter(scene -> scene.timeline().isPresent()).isPresent();
  }

  private JComponent shown() {
    return showsTimeline() ? timeline : arcs;
  }

  private void update() {
    if (!shown().isVisible()) {
      boolean hadFocus = arcs.isFocusOwner() || timeline.isFocusOwner();
      cards.show(panel, shown().getName());
      if (hadFocus) {
        focus();
      }
    }
  }

  void focus() {
    shown().requestFocusInWindow();
  }

  void fit() {
    run(timeline::fit, arcs::fit);
  }

  void zoomIn() {
    run(timeline::zoomIn, arcs::zoomIn);
  }

  void zoomOut() {
    run(timeline::zoomOut, arcs::zoomOut);
  }

  /** Brings a node or a job into sight. */
  void zoomTo(Target target) {
    int node =
        target.isNode()
            ? target.node()
            : model.scene().orElseThrow().content().graph().source(target.edge());
    run(() -> timeline.reveal(target), () -> arcs.zoomToNode(node));
  }

  private void run(Runnable onTimeline, Runnable onArcs) {
    (showsTimeline() ? onTimeline : onArcs).run();
  }
}
