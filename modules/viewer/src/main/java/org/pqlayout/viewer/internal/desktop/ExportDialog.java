package org.pqlayout.viewer.internal.desktop;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.PictureExport;
import org.pqlayout.viewer.internal.model.PictureExport.FileType;
import org.pqlayout.viewer.internal.model.Text;

/** Asks where and how to export, and before a file is replaced. */
final class ExportDialog {
  private static final String FOLDER = "exportFolder";

  private final ArcModel model;
  private final Component parent;
  private final FigurePanel figure = new FigurePanel();

  ExportDialog(ArcModel model, Component parent) {
    this.model = model;
    this.parent = parent;
  }

  void show(FileType first) {
    Preferences preferences = NbPreferences.forModule(ExportDialog.class);
    JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, null));
    chooser.setDialogTitle(Text.of("export.title"));
    chooser.setAccessory(figure.component());
    chooser.setAcceptAllFileFilterUsed(false);
    Map<FileFilter, FileType> types = new LinkedHashMap<>();
    for (FileType type : FileType.values()) {
      FileFilter filter =
          new FileNameExtensionFilter(Text.of("export." + type.name()), type.extension());
      types.put(filter, type);
      chooser.addChoosableFileFilter(filter);
      if (type == first) {
        chooser.setFileFilter(filter);
      }
    }
    chooser.setSelectedFile(new File("arcs"));

    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      try {
        PictureOptions options = figure.applyTo(PictureExport.options(model));
        Path typed = chooser.getSelectedFile().toPath();
        FileType type = FileType.of(typed, types.get(chooser.getFileFilter()));
        Path file = type.complete(typed);
        if (!Files.exists(file) || mayReplace(file)) {
          preferences.put(FOLDER, chooser.getSelectedFile().getAbsoluteFile().getParent());
          PictureExport.start(model, options, type, file, ExportDialog::warn);
          return;
        }
      } catch (InvalidPathException badName) {
        warn(Text.of("export.failed", badName.getInput(), badName.getReason()));
      } catch (IllegalArgumentException badWidth) {
        warn(Text.of("export.failed", chooser.getSelectedFile().getName(), badWidth.getMessage()));
      }
    }
  }

  private static boolean mayReplace(Path file) {
    NotifyDescriptor question =
        new NotifyDescriptor.Confirmation(
            Text.of("export.replace", file.getFileName()),
            Text.of("export.title"),
            NotifyDescriptor.YES_NO_OPTION);
    return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
  }

  private static void warn(String message) {
    DialogDisplayer.getDefault()
        .notify(new NotifyDescriptor.Message(message, NotifyDescriptor.WARNING_MESSAGE));
  }
}
