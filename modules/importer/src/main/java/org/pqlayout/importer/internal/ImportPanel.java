package org.pqlayout.importer.internal;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingWorker;
import javax.swing.Timer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.openide.util.Exceptions;
import org.openide.util.NbBundle;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.settings.Settings;

/** Shows how a file is read, and reads it again after each answer. Only for the event thread. */
final class ImportPanel {
  private static final int PAUSE_MILLIS = 400;
  private static final int GAP = 10;

  private final Path file;
  private final Consumer<Boolean> readiness;
  private final JPanel panel = new JPanel(new BorderLayout(GAP, GAP));
  private final JTextArea report = new JTextArea(11, 60);
  private final Map<String, String> answers = new HashMap<>();
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> read());
  private SwingWorker<FileImport, Void> reading;
  private FileImport result;

  /** The listener hears whether there is something to import. */
  ImportPanel(Path file, Consumer<Boolean> readiness) {
    this.file = file;
    this.readiness = readiness;
    pause.setRepeats(false);
    report.setEditable(false);
    report.setLineWrap(true);
    report.setWrapStyleWord(true);
    JPanel form = new JPanel(new GridLayout(0, 4, GAP, GAP / 2));
    for (Choice choice : Choice.values()) {
      JLabel label = new JLabel(text("label", choice.title(), choice.flag()));
      label.setLabelFor(field(choice));
      form.add(label);
      form.add(label.getLabelFor());
    }
    panel.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    panel.add(new JScrollPane(report), BorderLayout.CENTER);
    panel.add(form, BorderLayout.SOUTH);
  }

  JComponent component() {
    return panel;
  }

  /** Stops reading, and returns what the last answers gave. */
  Optional<FileImport> finish() {
    pause.stop();
    abandon();
    return Optional.ofNullable(result);
  }

  private JComponent field(Choice choice) {
    if (choice.isSwitch()) {
      JCheckBox box = new JCheckBox();
      box.addActionListener(
          event -> answer(choice, choice.answers().get(box.isSelected() ? 1 : 0)));
      return box;
    }
    if (!choice.answers().isEmpty()) {
      JComboBox<String> list =
          new JComboBox<>(
              choice.answers().stream()
                  .map(answer -> answer.isEmpty() ? text("automatic") : answer)
                  .toArray(String[]::new));
      list.addActionListener(
          event -> answer(choice, choice.answers().get(list.getSelectedIndex())));
      return list;
    }
    JTextField line = new JTextField();
    line.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                answer(choice, line.getText());
              }
            });
    return line;
  }

  private void answer(Choice choice, String answer) {
    answers.put(choice.flag(), answer);
    abandon();
    show(null, report.getText());
    pause.restart();
  }

  private void abandon() {
    if (reading != null) {
      reading.cancel(true);
      reading = null;
    }
  }

  void read() {
    Map<String, String> given = Map.copyOf(answers);
    show(null, text("reading"));
    reading =
        new SwingWorker<>() {
          @Override
          protected FileImport doInBackground() {
            return FileImport.read(file, given);
          }

          @Override
          protected void done() {
            if (reading == this && !isCancelled()) {
              showOutcome();
            }
          }
        };
    reading.execute();
  }

  private void showOutcome() {
    try {
      FileImport read = reading.get();
      show(read, describe(read.network()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (cause instanceof BadInputException) {
        show(null, text("refused", Settings.explain((BadInputException) cause)));
      } else {
        show(null, text("refused", cause));
        Exceptions.printStackTrace(cause);
      }
    }
  }

  private void show(FileImport read, String message) {
    result = read;
    report.setText(message);
    report.setCaretPosition(0);
    readiness.accept(read != null);
  }

  private static String describe(Network network) {
    WeightedGraph graph = network.graph();
    List<String> lines = new ArrayList<>();
    lines.add(
        network.schedule().isPresent()
            ? text("schedule", Words.count(graph.edgeCount(), "job"))
            : text(
                "network",
                Words.count(graph.nodeCount(), "node"),
                Words.count(graph.edgeCount(), "edge")));
    network.sentences(true).forEach(warning -> lines.add(text("warning", warning)));
    network.sentences(false).forEach(note -> lines.add(text("note", note)));
    return String.join("\n", lines);
  }

  private static String text(String key, Object... arguments) {
    return NbBundle.getMessage(ImportPanel.class, key, arguments);
  }
}
