package org.pqlayout.statistics.internal;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.shared.GephiColumns;
import org.pqlayout.bridge.shared.Paragraphs;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.statistics.PriorityQueueNumber;
import org.pqlayout.weights.shared.settings.Setting;
import org.pqlayout.weights.shared.settings.Settings;

/** The statistic's settings. They start as those of the workspace's result, so that OK agrees. */
final class SettingsPanel extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final Bundle TEXTS = Bundle.of(SettingsPanel.class);
  private static final int PARAGRAPH_WIDTH = 460;
  private static final int GAP = 10;

  private final transient GraphModel model;
  private final transient Map<Setting<LayoutSettings>, Field> fields = new LinkedHashMap<>();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JTextArea complaint = paragraph("complaint", " ");
  private transient LayoutSettings initial;
  private transient PriorityQueueNumber statistic;

  SettingsPanel(GraphModel model) {
    super(new BorderLayout(0, GAP));
    this.model = model;
    setBorder(BorderFactory.createEmptyBorder(GAP, GAP, 0, GAP));
    add(
        paragraph(
            "situation", TEXTS.get("introduction") + "\n\n" + situation(ResultStore.of(model))),
        BorderLayout.NORTH);
    add(tabs, BorderLayout.CENTER);
    add(complaint, BorderLayout.SOUTH);
  }

  /** Shows the statistic's settings, and from now on hands each change to it. Call it once. */
  void edit(PriorityQueueNumber edited) {
    initial = edited.getSettings().orElseGet(ResultStore.of(model)::settings);
    Map<Setting.Group, JPanel> forms = new EnumMap<>(Setting.Group.class);
    for (Setting<LayoutSettings> setting : Settings.LAYOUT) {
      if (setting.group() != Setting.Group.HIDDEN) {
        fields.put(
            setting,
            Field.of(setting, setting.get(initial), GephiColumns.titles(model), this::handOver));
        addRow(
            forms.computeIfAbsent(setting.group(), group -> new JPanel(new GridBagLayout())),
            setting);
      }
    }
    forms.forEach(
        (group, form) -> {
          JPanel top = new JPanel(new BorderLayout());
          top.add(form, BorderLayout.NORTH);
          tabs.addTab(group.title(), top);
        });
    statistic = edited;
    handOver();
  }

  private void addRow(JPanel form, Setting<LayoutSettings> setting) {
    JComponent field = fields.get(setting).component;
    JLabel label = new JLabel(setting.name());
    String help = "<html><p width=\"" + PARAGRAPH_WIDTH + "\">" + setting.help();
    label.setLabelFor(field);
    label.setToolTipText(help);
    field.setName(setting.key());
    field.setToolTipText(help);
    field.addPropertyChangeListener("enabled", event -> label.setEnabled(field.isEnabled()));
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = form.getComponentCount() / 2;
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(GAP / 2, GAP, 0, GAP);
    form.add(label, cell);
    cell.weightx = 1;
    form.add(field, cell);
  }

  private static JTextArea paragraph(String name, String text) {
    JTextArea area = Paragraphs.of(text);
    area.setName(name);
    // Wrapped text knows its height only once it has a width.
    area.setSize(PARAGRAPH_WIDTH, Short.MAX_VALUE);
    return area;
  }

  private static String situation(ResultStore store) {
    ResultStatus status = store.status();
    String result;
    if (status.isCurrent()) {
      LayoutResult bounded = status.result().orElseThrow().layoutResult();
      result =
          TEXTS.get(
              bounded.isOptimal() ? "situation.optimal" : "situation.open", bounded.summary());
    } else {
      result = TEXTS.get(status.isStale() ? "situation.stale" : "situation.none");
    }
    return store.isFilteredByResult() ? TEXTS.get("situation.filtered", result) : result;
  }

  /** A value that is not allowed is named below the fields, and the setting stays as it was. */
  private void handOver() {
    LayoutSettings settings = initial;
    complaint.setText(" ");
    for (Map.Entry<Setting<LayoutSettings>, Field> row : fields.entrySet()) {
      Setting<LayoutSettings> setting = row.getKey();
      Object value = row.getValue().value();
      try {
        settings = value.equals(setting.get(settings)) ? settings : setting.with(settings, value);
      } catch (BadInputException refused) {
        complaint.setText(refused.getMessage());
      }
      row.getValue().component.setEnabled(setting.appliesTo(settings));
    }
    statistic.setSettings(settings);
  }
}
