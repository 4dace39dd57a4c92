package org.pqlayout.viewer.internal.desktop;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gephi.graph.api.GraphModel;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.pqlayout.bridge.shared.LayoutRunHook;

/**
 * Brings the arc window to the front whenever the Layout runs, since the Graph shows only a line. A
 * user who has closed the window is left alone until Gephi restarts.
 */
@ServiceProvider(service = LayoutRunHook.class)
public final class WindowOpener implements LayoutRunHook {
  private final AtomicBoolean opened = new AtomicBoolean();

  @Override
  public void layoutStarted(GraphModel graphModel) {
    if (!GraphicsEnvironment.isHeadless()) {
      EventQueue.invokeLater(this::open);
    }
  }

  private void open() {
    TopComponent window = WindowManager.getDefault().findTopComponent(ArcTopComponent.ID);
    if (window != null && (!opened.getAndSet(true) || window.isOpened())) {
      window.open();
      window.requestActive();
    }
  }
}
