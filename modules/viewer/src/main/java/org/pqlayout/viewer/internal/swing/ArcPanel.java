package org.pqlayout.viewer.internal.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.PictureExport;

/** The whole arc window: toolbar, answer, picture, legend, details and sweep player. */
public final class ArcPanel {
  private static final int SIDE_WIDTH_IN_EMS = 18;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage;

  /** Builds the window over a model. The exporter asks the user for a file and writes it. */
  public ArcPanel(ArcModel model, Consumer<PictureExport.FileType> exporter) {
    stage = new Stage(model);
    ArcToolbar toolbar = new ArcToolbar(model, stage, exporter);

    JPanel side = new JPanel(new BorderLayout());
    JComponent legend = new LegendPanel(model).component();
    JComponent details = new DetailsPanel(model).component();
    side.add(legend, BorderLayout.NORTH);
    side.add(details);
    model.addListener(
        () -> {
          legend.setVisible(model.scene().isPresent());
          details.setVisible(model.scene().isPresent());
        });
    side.setPreferredSize(new Dimension(SIDE_WIDTH_IN_EMS * Widgets.font().getSize(), 0));
    side.setMinimumSize(new Dimension());
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, stage.component(), side);
    split.setResizeWeight(1);
    split.setOneTouchExpandable(true);
    split.setBorder(null);

    JPanel body = new JPanel(new BorderLayout());
    body.add(new StatusBanner(model).component(), BorderLayout.NORTH);
    body.add(split);
    body.add(new SweepPanel(model).component(), BorderLayout.SOUTH);
    panel.add(toolbar.component(), BorderLayout.NORTH);
    panel.add(body);
    panel.add(statusBar(model), BorderLayout.SOUTH);

    Widgets.bind(panel, toolbar::focusFind, "control F", "meta F");
    Widgets.bind(panel, model.reordering()::undo, "control Z", "meta Z");
    Widgets.bind(panel, model.reordering()::redo, "control Y", "control shift Z", "meta shift Z");
    model.tell("");
  }

  private static JComponent statusBar(ArcModel model) {
    JLabel message = Widgets.plainLabel();
    message.setName("message");
    JLabel weights = Widgets.plainLabel();
    weights.setName("weights");
    model.addListener(
        () -> {
          // A blank keeps the line's height, so that the picture does not jump when a message
          // comes.
          message.setText(model.message() + " ");
          weights.setText(model.scene().map(scene -> scene.content().weightSource()).orElse(""));
        });
    JPanel bar = new JPanel(new BorderLayout(2 * Widgets.GAP, 0));
    bar.setBorder(BorderFactory.createEmptyBorder(2, Widgets.GAP, 2, Widgets.GAP));
    bar.add(message);
    bar.add(weights, BorderLayout.EAST);
    return bar;
  }

  /** Returns the component to put in a window. */
  public JComponent component() {
    return panel;
  }

  /** Gives the keyboard to the picture. */
  public void focusPicture() {
    stage.focus();
  }
}
