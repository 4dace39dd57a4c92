package org.pqlayout.filter.internal;

import static org.pqlayout.filter.internal.FollowingFilter.TEXTS;

import java.awt.BorderLayout;
import javax.swing.JCheckBox;
import javax.swing.JTextArea;
import org.gephi.graph.api.GraphModel;

/** Says what an evidence filter's edges prove, and offers to keep the other nodes. */
final class EvidencePanel extends LivePanel<String> {
  private static final long serialVersionUID = 1L;

  private final transient EvidenceFilter filter;
  private final transient GraphModel model;
  private final JTextArea explanation = paragraph("explanation");

  EvidencePanel(EvidenceFilter filter, GraphModel model) {
    this.filter = filter;
    this.model = model;
    JCheckBox hide = new JCheckBox(TEXTS.get("hideOtherNodes"), filter.isHideOtherNodes());
    hide.setName("hideOtherNodes");
    hide.setOpaque(false);
    hide.addActionListener(event -> filter.getProperties()[0].setValue(hide.isSelected()));
    add(explanation, BorderLayout.CENTER);
    add(hide, BorderLayout.SOUTH);
  }

  @Override
  String read() {
    return filter.explanation(model);
  }

  @Override
  void display(String text) {
    explanation.setText(text);
  }
}
