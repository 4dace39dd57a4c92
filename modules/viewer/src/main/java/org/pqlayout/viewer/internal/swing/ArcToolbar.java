package org.pqlayout.viewer.internal.swing;

import java.awt.Component;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Evidence;
import org.pqlayout.viewer.internal.model.PictureExport;
import org.pqlayout.viewer.internal.model.Text;

/** The row of controls above the picture. */
final class ArcToolbar {
  private final ArcModel model;
  private final Stage stage;
  private final JPanel panel = new JPanel(new WrapLayout());
  private final JComboBox<String> view = Widgets.describe(new JComboBox<>(), "view");
  private final JComboBox<Evidence> evidence =
      Widgets.describe(new JComboBox<>(Evidence.values()), "evidence");
  private final JTextField find = Widgets.describe(new JTextField(7), "find");
  private final JToggleButton sweep = new JToggleButton();
  private final JButton undo;
  private final JButton redo;
  private final JButton export;
  private boolean updating;

  ArcToolbar(ArcModel model, Stage stage, Consumer<PictureExport.FileType> exporter) {
    this.model = model;
    this.stage = stage;
    for (View choice : View.values()) {
      view.addItem(Text.of("view." + choice.name()));
    }
    onChoice(view, index -> model.changeOptions(options -> options.withView(View.values()[index])));
    onChoice(evidence, index -> model.highlight(Evidence.values()[index]));
    undo = Widgets.button("undo", model.reordering()::undo);
    redo = Widgets.button("redo", model.reordering()::redo);
    export = menuButton("export", () -> Menus.export(exporter));
    setUpFind();

    panel.add(view);
    panel.add(evidence);
    panel.add(Widgets.dress(sweep, "sweep", () -> model.player().setOpen(sweep.isSelected())));
    panel.add(find);
    panel.add(Widgets.button("zoomOut", stage::zoomOut));
    panel.add(Widgets.button("zoomIn", stage::zoomIn));
    panel.add(Widgets.button("fit", stage::fit));
    panel.add(undo);
    panel.add(redo);
    panel.add(menuButton("options", () -> Menus.options(model)));
    panel.add(export);
    model.addListener(this::update);
  }

  JComponent component() {
    return panel;
  }

  void focusFind() {
    find.requestFocusInWindow();
    find.selectAll();
  }

  private void onChoice(JComboBox<?> box, Consumer<Integer> action) {
    box.addActionListener(
        event -> {
          if (!updating) {
            action.accept(box.getSelectedIndex());
          }
        });
  }

  private static JButton menuButton(String key, Supplier<JPopupMenu> menu) {
    JButton button = new JButton();
    return Widgets.dress(button, key, () -> menu.get().show(button, 0, button.getHeight()));
  }

  private void setUpFind() {
    find.addActionListener(event -> search(true));
    Widgets.bind(find, stage::focus, "ESCAPE");
    find.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                search(false);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                search(false);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                // A plain field has no styles that could change.
              }
            });
  }

  private void search(boolean entered) {
    model.find(find.getText(), entered, stage::zoomTo);
  }

  private void update() {
    boolean hasScene = model.scene().isPresent();
    for (Component control : panel.getComponents()) {
      if (control != undo && control != redo && control != export) {
        control.setEnabled(hasScene);
      }
    }
    undo.setEnabled(model.reordering().canUndo());
    redo.setEnabled(model.reordering().canRedo());
    export.setEnabled(PictureExport.isPossible(model));
    sweep.setSelected(model.player().isOpen());
    updating = true;
    offerTimeline(model.scene().filter(scene -> scene.content().isPlan()).isPresent());
    select(view, model.options().view().ordinal());
    select(evidence, model.evidence().ordinal());
    updating = false;
  }

  /** The timeline is the last of the views, and only a schedule has it. */
  private void offerTimeline(boolean isPlan) {
    int index = View.TIMELINE.ordinal();
    if (isPlan && view.getItemCount() == index) {
      view.addItem(Text.of("view." + View.TIMELINE.name()));
    } else if (!isPlan && view.getItemCount() > index) {
      view.removeItemAt(index);
    }
    find.putClientProperty("JTextField.placeholderText", Text.of(isPlan ? "plan.find" : "find"));
  }

  private static void select(JComboBox<?> box, int index) {
    if (box.getSelectedIndex() != index && index < box.getItemCount()) {
      box.setSelectedIndex(index);
    }
  }
}
