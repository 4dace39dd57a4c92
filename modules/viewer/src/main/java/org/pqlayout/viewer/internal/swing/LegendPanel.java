package org.pqlayout.viewer.internal.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Text;

/** Each page's colour, edge count and switch, and a field for ranges of pages. */
final class LegendPanel {
  private static final int MAX_ROWS_IN_SIGHT = 10;

  private final ArcModel model;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Rows<Integer> pages = new Rows<>();
  private final JList<Integer> list;
  private final JTextField range = Widgets.describe(new JTextField(), "legend.range");
  private final JPanel row = Rows.newRow(0);
  private final JCheckBox box = new JCheckBox();
  private final JLabel name = Widgets.plainLabel();
  private final JLabel count = Widgets.plainLabel();
  private final JPanel key = new JPanel(new WrapLayout());
  private final JLabel title = Widgets.plainLabel();
  private Scene scene;

  LegendPanel(ArcModel model) {
    this.model = model;
    box.setOpaque(false);
    row.add(box, BorderLayout.WEST);
    row.add(name);
    row.add(count, BorderLayout.EAST);
    row.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, Widgets.GAP));
    list = Widgets.describe(pages.newList(box.getPreferredSize().height + 2), "legend");
    list.setCellRenderer((source, page, index, selected, focused) -> render(page, focused));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            switchPage(Rows.at(list, event.getPoint()), event.isShiftDown());
          }
        });
    Widgets.bind(list, () -> switchPage(list.getSelectedValue(), false), "SPACE");
    Widgets.bind(list, () -> switchPage(list.getSelectedValue(), true), "shift SPACE", "ENTER");
    list.addMouseMotionListener(
        new MouseAdapter() {
          private Integer described;

          @Override
          public void mouseMoved(MouseEvent event) {
            Integer page = Rows.at(list, event.getPoint());
            if (page != null && !page.equals(described)) {
              list.setToolTipText(
                  Words.printable(
                      scene.content().pageName(page) + ": " + scene.facts().sentence(page)));
            }
            described = page;
          }
        });
    range.addActionListener(event -> showRange(range.getText()));

    title.setText(Text.of("legend.title"));
    title.setLabelFor(range);
    JPanel header = new JPanel(new BorderLayout(Widgets.GAP, 0));
    header.setBorder(BorderFactory.createEmptyBorder(4, Widgets.GAP, 4, 4));
    header.add(title, BorderLayout.WEST);
    header.add(range);
    header.add(Widgets.button("legend.all", () -> showRange("")), BorderLayout.EAST);
    panel.add(header, BorderLayout.NORTH);
    panel.add(new JScrollPane(list));
    key.setBorder(BorderFactory.createEmptyBorder(2, Widgets.GAP, 2, 0));
    panel.add(key, BorderLayout.SOUTH);
    model.addListener(this::update);
  }

  JComponent component() {
    return panel;
  }

  private void switchPage(Integer page, boolean alone) {
    if (page != null && page > scene.content().layout().pageCount()) {
      model.changeOptions(options -> options.withLeftOut(!options.showsLeftOut()));
    } else if (page != null) {
      IntConsumer action = alone ? model::showOnlyPage : model::togglePage;
      action.accept(page);
    }
  }

  private void showRange(String text) {
    try {
      PageSelection selection = PageSelection.parse(text);
      model.tell("");
      model.changeOptions(options -> options.withPages(selection));
      range.setText(selection.toString());
    } catch (IllegalArgumentException unreadable) {
      model.tell(unreadable.getMessage());
    }
  }

  private void update() {
    Scene shown = model.scene().orElse(null);
    if (shown == scene) {
      return;
    }
    if (shown != null
        && (scene == null || !shown.options().pages().equals(scene.options().pages()))) {
      range.setText(shown.options().pages().toString());
    }
    scene = shown;
    title.setText(
        scene == null
            ? Text.of("legend.title")
            : PageWords.capitalised(scene.content().page()) + "s");
    int pageCount = scene == null ? 0 : Layers.count(scene.content().layout()) - 1;
    showKey();
    List<Integer> all = IntStream.rangeClosed(1, pageCount).boxed().collect(Collectors.toList());
    pages.set(all);
    list.setVisibleRowCount(Math.max(1, Math.min(pageCount, MAX_ROWS_IN_SIGHT)));
    panel.revalidate();
  }

  private void showKey() {
    key.removeAll();
    Diagram diagram = scene == null ? null : scene.content().diagram();
    key.setVisible(diagram != null && !diagram.colorName().isEmpty());
    if (key.isVisible()) {
      addToKey(diagram.colorName() + ":", null);
      diagram.colorKey().forEach((value, color) -> addToKey("\u25cf " + value, color));
    }
  }

  private void addToKey(String text, Color color) {
    JLabel label = Widgets.plainLabel();
    label.setText(Labels.cut(text));
    label.setForeground(color);
    key.add(label);
  }

  private Component render(int page, boolean focused) {
    PqLayout layout = scene.content().layout();
    box.setSelected(Layers.isChosen(layout, page, scene.options()));
    name.setIcon(new Swatch(page > layout.pageCount() ? 0 : page, layout.pageCount()));
    name.setText(scene.content().pageName(page));
    count.setText(scene.content().edges(Layers.size(layout, page)));
    Rows.tint(list, focused, row, name, count);
    row.getAccessibleContext()
        .setAccessibleName(
            Text.of(
                box.isSelected() ? "legend.on" : "legend.off", name.getText(), count.getText()));
    return row;
  }
}
