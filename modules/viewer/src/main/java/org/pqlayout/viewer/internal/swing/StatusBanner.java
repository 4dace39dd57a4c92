package org.pqlayout.viewer.internal.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Status;
import org.pqlayout.viewer.internal.model.Text;

/** The answer in one line, with the search's progress or the warning that it is stale. */
final class StatusBanner {
  private static final Color WARNING_ON_LIGHT = new Color(0xFFE9A8);
  private static final Color WARNING_ON_DARK = new Color(0x5C4A12);

  private final ArcModel model;
  private final JPanel panel = new JPanel(new BorderLayout(2 * Widgets.GAP, 0));
  private final JLabel answer = Widgets.plainLabel();
  private final JLabel facts = Widgets.plainLabel();
  private final JTextArea warning = Widgets.paragraph(Font.PLAIN);
  private final JProgressBar progress = new JProgressBar();

  StatusBanner(ArcModel model) {
    this.model = model;
    answer.setName("banner.answer");
    answer.setFont(Widgets.font().deriveFont(Font.BOLD));
    facts.setName("banner.facts");
    warning.setName("banner.warning");
    panel.setBorder(BorderFactory.createEmptyBorder(4, Widgets.GAP, 4, Widgets.GAP));
    // On a panel of their own, long texts are cut off instead of running under the bar.
    JPanel texts = new JPanel(new BorderLayout(2 * Widgets.GAP, 0));
    texts.setOpaque(false);
    texts.add(answer, BorderLayout.WEST);
    texts.add(facts);
    panel.add(texts);
    panel.add(progress, BorderLayout.EAST);
    panel.add(warning, BorderLayout.SOUTH);
    model.addListener(this::update);
  }

  JComponent component() {
    return panel;
  }

  private void update() {
    Status status = model.status();
    Content content = model.scene().map(Scene::content).orElse(null);
    answer.setText(answer(status, content));
    facts.setText(
        content == null ? "" : status.isStale() ? content.weightSource() : facts(content));
    Widgets.setText(warning, status.staleReason());
    progress.setVisible(status.isSearching());
    progress.setValue(status.percent());
    Color warningColor = Widgets.theme().isDark() ? WARNING_ON_DARK : WARNING_ON_LIGHT;
    panel.setBackground(status.isStale() ? warningColor : null);
  }

  private static String answer(Status status, Content content) {
    if (status.isStale()) {
      return Text.of("banner.stale");
    }
    if (content == null) {
      return Text.of(status.isSearching() ? "banner.starting" : "banner.none");
    }
    String summary = Report.finding(content.diagram());
    return status.isSearching()
        ? Text.of("banner.searching", summary)
        : Character.toUpperCase(summary.charAt(0)) + summary.substring(1);
  }

  private static String facts(Content content) {
    int hidden = content.hiddenEdgeCount();
    return content.say(
        hidden == 0 ? "banner.facts" : "banner.filtered",
        content.graph().nodeCount(),
        content.edges(content.graph().edgeCount()),
        content.edges(hidden),
        content.weightSource());
  }
}
