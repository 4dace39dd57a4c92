package org.pqlayout.importer.internal;

import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import javax.swing.JFileChooser;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** File > Import schedule or network, beside Gephi's own imports. */
@ActionID(category = "File", id = "org.pqlayout.importer.ImportAction")
@ActionRegistration(displayName = "#action")
@ActionReference(path = "Menu/File", position = 587)
public final class ImportAction implements ActionListener {
  private static final String LAST_FOLDER = "lastFolder";

  @Override
  public void actionPerformed(ActionEvent event) {
    JFileChooser chooser =
        new JFileChooser(NbPreferences.forModule(ImportAction.class).get(LAST_FOLDER, null));
    chooser.setDialogTitle(NbBundle.getMessage(ImportAction.class, "title"));
    if (chooser.showOpenDialog(
            KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow())
        == JFileChooser.APPROVE_OPTION) {
      NbPreferences.forModule(ImportAction.class)
          .put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
      ask(chooser.getSelectedFile().toPath());
    }
  }

  private static void ask(Path file) {
    DialogDescriptor dialog =
        new DialogDescriptor("", NbBundle.getMessage(ImportAction.class, "title"));
    ImportPanel panel = new ImportPanel(file, dialog::setValid);
    dialog.setMessage(panel.component());
    panel.read();
    boolean isAccepted = DialogDisplayer.getDefault().notify(dialog) == DialogDescriptor.OK_OPTION;
    panel
        .finish()
        .filter(read -> isAccepted)
        .ifPresent(read -> RequestProcessor.getDefault().post(read::open));
  }
}
