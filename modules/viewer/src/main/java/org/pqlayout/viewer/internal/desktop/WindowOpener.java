package org.pqlayout.viewer.internal.desktop;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gephi.graph.api.GraphModel;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.pqlayout.bridge.shared.LayoutRunHook;

/** Opens the arc window the first time the Layout runs after Gephi starts, and never again. */
@ServiceProvider(service = LayoutRunHook.class)
public final class WindowOpener implements LayoutRunHook {
  private final AtomicBoolean opened = new AtomicBoolean();

  @Override
  public void layoutStarted(GraphModel graphModel) {
    if (!GraphicsEnvironment.isHeadless() && !opened.getAndSet(true)) {
      EventQueue.invokeLater(WindowOpener::open);
    }
  }

  private static void open() {
    TopComponent window = WindowManager.getDefault().findTopComponent(ArcTopComponent.ID);
    if (window != null) {
      window.open();
      window.requestActive();
    }
  }
}
