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
  private final ArcCanvas canvas;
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

  ArcToolbar(ArcModel model, ArcCanvas canvas, Consumer<PictureExport.FileType> exporter) {
    this.model = model;
    this.canvas = canvas;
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
    panel.add(Widgets.button("zoomOut", canvas::zoomOut));
    panel.add(Widgets.button("zoomIn", canvas::zoomIn));
    panel.add(Widgets.button("fit", canvas::fit));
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
    find.putClientProperty("JTextField.placeholderText", Text.of("find"));
    find.addActionListener(event -> search(true));
    Widgets.bind(find, canvas::requestFocusInWindow, "ESCAPE");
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
    model.find(find.getText(), entered, canvas::zoomToNode);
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
    select(view, model.options().view().ordinal());
    select(evidence, model.evidence().ordinal());
    updating = false;
  }

  private static void select(JComboBox<?> box, int index) {
    if (box.getSelectedIndex() != index) {
      box.setSelectedIndex(index);
    }
  }
}
