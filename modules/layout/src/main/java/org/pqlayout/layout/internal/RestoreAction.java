package org.pqlayout.layout.internal;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.logging.Level;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.shared.Bundle;

/** The menu item that gives back the positions, sizes and colours from before the Layout. */
@ActionID(category = "Tools", id = "org.pqlayout.layout.Restore")
@ActionRegistration(displayName = "#restore.name")
@ActionReference(path = "Menu/Tools", position = 1450)
public final class RestoreAction implements ActionListener {
  private static final Bundle TEXTS = Bundle.of(RestoreAction.class);

  @Override
  public void actionPerformed(ActionEvent event) {
    Workspace workspace = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    // Off the event thread, since it waits for the graph's lock.
    RequestProcessor.getDefault()
        .execute(
            () -> {
              try {
                if (workspace == null || !ResultStore.of(workspace).restoreDrawing()) {
                  MessageDialog.show(Level.WARNING, TEXTS.get("restore.nothing"));
                }
              } catch (BadInputException busy) {
                MessageDialog.show(Level.WARNING, busy.getMessage());
              }
            });
  }
}
