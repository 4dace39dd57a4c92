package org.pqlayout.viewer.internal.swing;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.pqlayout.core.PageRule;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.Highlight;
import org.pqlayout.viewer.internal.model.Highlight.Line;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.model.Text;

/** Explains the highlight and lists its edges. With nothing highlighted it says what to try. */
final class DetailsPanel {
  private final ArcModel model;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTextArea title = Widgets.paragraph(Font.BOLD);
  private final JTextArea explanation = Widgets.paragraph(Font.PLAIN);
  private final Rows<Line> lines = new Rows<>();
  private final JList<Line> list;
  private final JScrollPane scroller;
  private final JPanel row = Rows.newRow(Widgets.GAP);
  private final JLabel name = Widgets.plainLabel();
  private final JLabel weight = Widgets.plainLabel();
  private Highlight highlight;
  private Content content;

  DetailsPanel(ArcModel model) {
    this.model = model;
    title.setName("details.title");
    explanation.setName("details.text");
    row.add(name);
    row.add(weight, BorderLayout.EAST);
    row.setBorder(BorderFactory.createEmptyBorder(0, Widgets.GAP, 0, Widgets.GAP));
    list = Widgets.describe(lines.newList(Widgets.font().getSize() * 3 / 2), "details");
    // A tip would cover the card of the edge that is pointed at.
    list.setToolTipText(null);
    list.setCellRenderer((source, line, index, selected, focused) -> render(line, selected));
    list.addListSelectionListener(event -> model.hover(target(list.getSelectedValue())));
    Widgets.bind(list, this::selectLine, "ENTER");
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            model.hover(target(Rows.at(list, event.getPoint())));
          }

          @Override
          public void mouseExited(MouseEvent event) {
            model.hover(Target.NONE);
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              selectLine();
            }
          }
        };
    list.addMouseListener(mouse);
    list.addMouseMotionListener(mouse);
    scroller = new JScrollPane(list);

    JPanel header = new JPanel(new BorderLayout(0, 2));
    header.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, Widgets.GAP, 4));
    header.add(title, BorderLayout.NORTH);
    header.add(explanation);
    panel.add(header, BorderLayout.NORTH);
    panel.add(scroller);
    model.addListener(this::update);
  }

  JComponent component() {
    return panel;
  }

  private static Target target(Line line) {
    return line == null || line.edge() < 0 ? Target.NONE : Target.ofEdge(line.edge());
  }

  private void selectLine() {
    Target target = target(list.getSelectedValue());
    if (target.isEdge()) {
      model.select(target);
    }
  }

  private void update() {
    Content shown = model.scene().map(Scene::content).orElse(null);
    if (model.highlight() == highlight && (highlight != Highlight.NONE || shown == content)) {
      return;
    }
    highlight = model.highlight();
    content = shown;
    Widgets.setText(title, highlight.title());
    Widgets.setText(explanation, highlight == Highlight.NONE ? hint() : highlight.explanation());
    list.clearSelection();
    lines.set(highlight.lines());
    scroller.getVerticalScrollBar().setValue(0);
    scroller.setVisible(!highlight.lines().isEmpty());
    panel.revalidate();
  }

  /** The notes say what was laid out, such as a filtered graph or one whose weights are equal. */
  private String hint() {
    List<String> paragraphs =
        new ArrayList<>(content == null ? List.of() : content.diagram().notes());
    paragraphs.add(
        0,
        content == null
            ? Text.of("details.hint", PageWords.page(PageRule.PRIORITY))
            : content.say("details.hint", content.page()));
    return String.join("\n\n", paragraphs);
  }

  private Component render(Line line, boolean selected) {
    boolean heading = line.edge() < 0;
    name.setIcon(new Swatch(line.page(), content.layout().pageCount()));
    name.setFont(Widgets.font().deriveFont(heading ? Font.BOLD : Font.PLAIN));
    name.setBorder(
        BorderFactory.createEmptyBorder(0, line.note().isEmpty() || heading ? 0 : 8, 0, 0));
    if (highlight.subject().isNode()) {
      name.setText(content.tieName(line.edge(), highlight.subject().node()));
      weight.setText(content.tieFacts(line.edge()));
    } else {
      name.setText(heading ? line.note() : content.edgeName(line.edge()));
      weight.setText(heading ? "" : content.shortWeightText(line.edge()));
    }
    // A weight with many digits must leave room for the name.
    int weightWidth = weight.getFontMetrics(weight.getFont()).stringWidth(weight.getText()) + 2;
    weight.setPreferredSize(new Dimension(Math.min(weightWidth, 3 * list.getWidth() / 5), 0));
    Rows.tint(list, selected, row, name, weight);
    row.getAccessibleContext().setAccessibleName(name.getText() + " " + weight.getText());
    return row;
  }
}
