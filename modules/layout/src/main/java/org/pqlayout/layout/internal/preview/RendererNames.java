package org.pqlayout.layout.internal.preview;

import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.spi.Renderer;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/**
 * Has a project name Gephi's own renderers where ours stand in for them. With the plugin, Gephi
 * reads those names as ours. Without it, it would drop our names and add its own turned off.
 *
 * <p>It stores nothing itself: its position only lets it run before Preview is saved.
 */
@ServiceProvider(service = WorkspacePersistenceProvider.class, position = 1)
public final class RendererNames implements WorkspaceXMLPersistenceProvider {
  @Override
  public String getIdentifier() {
    return "pqrenderers";
  }

  @Override
  public void writeXML(XMLStreamWriter writer, Workspace workspace) {
    PreviewModel model = workspace.getLookup().lookup(PreviewModel.class);
    if (model == null) {
      return;
    }
    // Preview collects its properties on first use. While saving, it would ask Gephi's renderers.
    model.getProperties();
    // This is the model's own array. Setting another would reset the renderers' properties.
    ManagedRenderer[] managed = model.getManagedRenderers();
    for (int i = 0; managed != null && i < managed.length; i++) {
      if (managed[i] instanceof SavedAsGephis) {
        ((SavedAsGephis) managed[i]).saver = null;
      }
      Class<?> type = managed[i].getRenderer().getClass();
      if (type.getPackage() == getClass().getPackage()) {
        managed[i] = new SavedAsGephis(managed[i]);
      }
    }
  }

  @Override
  public void readXML(XMLStreamReader reader, Workspace workspace) {}

  /** Gives Gephi's renderer once, to the thread that is saving. */
  private static final class SavedAsGephis extends ManagedRenderer {
    private volatile Thread saver = Thread.currentThread();

    SavedAsGephis(ManagedRenderer ours) {
      super(ours.getRenderer(), ours.isEnabled());
    }

    @Override
    public Renderer getRenderer() {
      Renderer ours = super.getRenderer();
      if (saver != Thread.currentThread()) {
        return ours;
      }
      saver = null;
      return Lookup.getDefault().lookupAll(Renderer.class).stream()
          .filter(other -> other.getClass() == ours.getClass().getSuperclass())
          .map(Renderer.class::cast)
          .findAny()
          .orElse(ours);
    }
  }
}
