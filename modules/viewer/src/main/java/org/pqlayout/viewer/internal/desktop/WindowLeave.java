package org.pqlayout.viewer.internal.desktop;

import java.awt.EventQueue;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.openide.windows.WindowSystemEvent;
import org.openide.windows.WindowSystemListener;

/**
 * Closes the arc window whenever Gephi stores its windows, as it does on leaving the Overview, and
 * reopens it on the return. If the tab in front is missing when they are loaded, as after
 * uninstalling, the Graph pane collapses. So ours is never stored.
 */
final class WindowLeave implements WindowSystemListener {
  private static final WindowLeave ONLY = new WindowLeave();

  private TopComponent window;
  private String leftRole;

  static void watch(TopComponent opened) {
    if (ONLY.window == null) {
      WindowManager.getDefault().addWindowSystemListener(ONLY);
    }
    ONLY.window = opened;
  }

  @Override
  public void beforeSave(WindowSystemEvent event) {
    if (window.isOpened()) {
      leftRole = WindowManager.getDefault().getRole();
      window.close();
    }
  }

  @Override
  public void afterLoad(WindowSystemEvent event) {
    if (leftRole != null && leftRole.equals(WindowManager.getDefault().getRole())) {
      leftRole = null;
      EventQueue.invokeLater(WindowOpener::open);
    }
  }

  @Override
  public void afterSave(WindowSystemEvent event) {}

  @Override
  public void beforeLoad(WindowSystemEvent event) {}
}
