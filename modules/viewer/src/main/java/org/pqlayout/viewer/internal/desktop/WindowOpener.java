package org.pqlayout.viewer.internal.desktop;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.beans.PropertyChangeEvent;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.pqlayout.bridge.shared.LayoutRunHook;
import org.pqlayout.bridge.shared.ResultStore;

/**
 * Brings the arc window to the front whenever the Layout runs, since the Graph shows only a line.
 * Gephi drops the window when the user leaves the Overview, so it also returns with the Graph.
 */
@ServiceProvider(service = LayoutRunHook.class)
public final class WindowOpener implements LayoutRunHook {
  private static final String GRAPH_WINDOW = "GraphTopComponent";

  private final AtomicBoolean isListening = new AtomicBoolean();

  @Override
  public void layoutStarted(GraphModel graphModel) {
    if (!GraphicsEnvironment.isHeadless()) {
      EventQueue.invokeLater(this::open);
    }
  }

  private void open() {
    TopComponent window = WindowManager.getDefault().findTopComponent(ArcTopComponent.ID);
    if (window != null) {
      window.open();
      window.requestActive();
    }
    if (!isListening.getAndSet(true)) {
      TopComponent.getRegistry().addPropertyChangeListener(this::windowsChanged);
    }
  }

  private void windowsChanged(PropertyChangeEvent event) {
    if (TopComponent.Registry.PROP_TC_OPENED.equals(event.getPropertyName())
        && event.getNewValue().getClass().getSimpleName().equals(GRAPH_WINDOW)) {
      // Off the event thread, since it waits for the graph's lock.
      RequestProcessor.getDefault().execute(this::openOverASpine);
    }
  }

  private void openOverASpine() {
    Workspace workspace = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    if (workspace != null && ResultStore.of(workspace).isOnSpine()) {
      EventQueue.invokeLater(this::open);
    }
  }
}
