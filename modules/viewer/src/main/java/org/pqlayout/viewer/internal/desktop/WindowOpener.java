package org.pqlayout.viewer.internal.desktop;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import org.gephi.graph.api.GraphModel;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.pqlayout.bridge.shared.LayoutRunHook;

/**
 * Brings the arc window to the front whenever the Layout runs, since the Graph shows only a line.
 */
@ServiceProvider(service = LayoutRunHook.class)
public final class WindowOpener implements LayoutRunHook {
  @Override
  public void layoutStarted(GraphModel graphModel) {
    if (!GraphicsEnvironment.isHeadless()) {
      EventQueue.invokeLater(WindowOpener::open);
    }
  }

  static void open() {
    TopComponent window = WindowManager.getDefault().findTopComponent(ArcTopComponent.ID);
    if (window != null) {
      window.open();
      window.requestActive();
    }
  }
}
