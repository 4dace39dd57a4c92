package org.pqlayout.viewer.internal.swing;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.PictureExport.FileType;
import org.pqlayout.viewer.internal.model.Text;

/** The toolbar's menus, built afresh each time they open. */
final class Menus {
  private static final double[] ARC_HEIGHTS = {0.25, 0.5, 0.75, 1, 1.5, 2, 4};

  private Menus() {}

  static JPopupMenu options(ArcModel model) {
    PictureOptions now = model.options();
    JPopupMenu menu = new JPopupMenu();
    JMenuItem vertical = new JCheckBoxMenuItem(Text.of("options.vertical"), now.isVertical());
    menu.add(changing(model, vertical, options -> options.withVertical(!now.isVertical())));
    JMenuItem legend = new JCheckBoxMenuItem(Text.of("options.legend"), now.hasLegend());
    menu.add(changing(model, legend, options -> options.withLegend(!now.hasLegend())));
    menu.addSeparator();
    for (Labels labels : Labels.values()) {
      JMenuItem item =
          new JRadioButtonMenuItem(Text.of("labels." + labels.name()), labels == now.labels());
      menu.add(changing(model, item, options -> options.withLabels(labels)));
    }
    menu.addSeparator();
    for (double height : ARC_HEIGHTS) {
      JMenuItem item =
          new JRadioButtonMenuItem(Text.of("options.height", height), height == now.arcHeight());
      menu.add(changing(model, item, options -> options.withArcHeight(height)));
    }
    return menu;
  }

  private static JMenuItem changing(
      ArcModel model, JMenuItem item, UnaryOperator<PictureOptions> change) {
    item.addActionListener(event -> model.changeOptions(change));
    return item;
  }

  static JPopupMenu export(Consumer<FileType> exporter) {
    JPopupMenu menu = new JPopupMenu();
    for (FileType format : FileType.values()) {
      menu.add(Text.of("export." + format.name()) + "…")
          .addActionListener(event -> exporter.accept(format));
    }
    return menu;
  }
}
