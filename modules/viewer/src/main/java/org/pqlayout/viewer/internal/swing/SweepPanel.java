package org.pqlayout.viewer.internal.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.Timer;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Sweep;
import org.pqlayout.viewer.internal.model.SweepPlayer;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.model.Text;

/** The sweep player's controls, and one row for each shown page's queue. */
final class SweepPanel {
  private static final int[] NODES_PER_SECOND = {1, 2, 5, 20, 100, 500};
  private static final int MAX_STEPS_PER_SECOND = 20;
  private static final int MAX_ROWS_IN_SIGHT = 6;

  private final ArcModel model;
  private final SweepPlayer player;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JButton play;
  private final JSlider slider = Widgets.describe(new JSlider(0, 0), "sweep.position");
  private final JComboBox<String> speed = Widgets.describe(new JComboBox<>(), "sweep.speed");
  private final JLabel summary = Widgets.plainLabel();
  private final Rows<Integer> pages = new Rows<>();
  private final QueueRow queueRow = new QueueRow();
  private final JList<Integer> list;
  private final Timer timer = new Timer(0, event -> advance());
  private Scene scene;
  private Sweep sweep;
  private boolean updating;

  SweepPanel(ArcModel model) {
    this.model = model;
    player = model.player();
    play = Widgets.button("sweep.play", player::togglePlaying);
    list = Widgets.describe(pages.newList(QueueRow.rowHeight()), "sweep.queues");
    list.setToolTipText(null);
    list.setCellRenderer(queueRow);
    listenToMouse();
    summary.setName("sweep.summary");
    JPanel caption = new JPanel(new BorderLayout(Widgets.GAP, 0));
    caption.setBorder(BorderFactory.createEmptyBorder(0, Widgets.GAP, 3, Widgets.GAP));
    caption.add(summary);
    caption.add(QueueRow.key(), BorderLayout.EAST);
    JPanel header = new JPanel(new BorderLayout());
    header.add(controls(), BorderLayout.NORTH);
    header.add(caption);
    panel.add(header, BorderLayout.NORTH);
    panel.add(new JScrollPane(list));
    model.addListener(this::update);
  }

  JComponent component() {
    return panel;
  }

  private JComponent controls() {
    Dimension playSize = play.getPreferredSize();
    play.setText(Text.of("sweep.pause"));
    playSize.width = Math.max(playSize.width, play.getPreferredSize().width);
    play.setPreferredSize(playSize);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
    buttons.add(Widgets.button("sweep.back", () -> player.step(-1)));
    buttons.add(play);
    buttons.add(Widgets.button("sweep.forward", () -> player.step(1)));
    slider.addChangeListener(
        event -> {
          if (!updating && slider.getValue() != player.position()) {
            player.goTo(slider.getValue());
          }
        });
    Arrays.stream(NODES_PER_SECOND).forEach(rate -> speed.addItem(Text.of("sweep.rate", rate)));
    speed.addActionListener(
        event -> timer.setDelay(1000 / Math.min(nodesPerSecond(), MAX_STEPS_PER_SECOND)));
    speed.setSelectedIndex(1);
    JPanel controls = new JPanel(new BorderLayout(Widgets.GAP, 0));
    controls.setBorder(BorderFactory.createEmptyBorder(4, 0, 4, 4));
    controls.add(buttons, BorderLayout.WEST);
    controls.add(slider);
    controls.add(speed, BorderLayout.EAST);
    return controls;
  }

  private void listenToMouse() {
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            model.hover(chipAt(event));
          }

          @Override
          public void mouseExited(MouseEvent event) {
            model.hover(Target.NONE);
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            model.select(chipAt(event));
          }
        };
    list.addMouseListener(mouse);
    list.addMouseMotionListener(mouse);
  }

  private Target chipAt(MouseEvent event) {
    Integer page = Rows.at(list, event.getPoint());
    return page == null ? Target.NONE : queueRow.chipAt(page, event.getX(), list.getWidth());
  }

  private int nodesPerSecond() {
    return NODES_PER_SECOND[speed.getSelectedIndex()];
  }

  private void advance() {
    player.step(Math.max(1, nodesPerSecond() / MAX_STEPS_PER_SECOND));
  }

  private void update() {
    panel.setVisible(player.isOpen());
    play.setText(Text.of(player.isPlaying() ? "sweep.pause" : "sweep.play"));
    if (player.isPlaying()) {
      timer.setInitialDelay(timer.getDelay());
      timer.start();
    } else {
      timer.stop();
    }
    updating = true;
    slider.setMaximum(model.lastPosition());
    slider.setValue(player.position());
    updating = false;

    Sweep now = player.sweep().orElse(null);
    Scene shown = model.scene().orElse(null);
    if (now != sweep || shown != scene) {
      sweep = now;
      scene = shown;
      showQueues();
    }
  }

  private void showQueues() {
    queueRow.setSweep(sweep);
    if (sweep == null) {
      pages.set(List.of());
      return;
    }
    // Left-out edges are shown like a page, but are in no queue.
    int pageCount = sweep.content().layout().pageCount();
    int[] shownPages =
        Arrays.stream(scene.geometry().shownPages()).filter(page -> page <= pageCount).toArray();
    pages.set(Arrays.stream(shownPages).boxed().collect(Collectors.toList()));
    list.setVisibleRowCount(Math.max(1, Math.min(shownPages.length, MAX_ROWS_IN_SIGHT)));
    summary.setText(sweep.summary());
    scrollToAction(shownPages);
    panel.revalidate();
  }

  /** Of many queues, keeps one in sight in which something happens at this node. */
  private void scrollToAction(int[] shownPages) {
    int[] rows =
        Arrays.stream(sweep.content().edgesOf(sweep.node()))
            .map(edge -> Arrays.binarySearch(shownPages, sweep.content().layout().page(edge)))
            .filter(row -> row >= 0)
            .sorted()
            .toArray();
    int first = list.getFirstVisibleIndex();
    int last = list.getLastVisibleIndex();
    if (rows.length > 0 && Arrays.stream(rows).noneMatch(row -> first <= row && row <= last)) {
      list.ensureIndexIsVisible(rows[0]);
    }
  }
}
